FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
RUN apt-get update && apt-get install -y --no-install-recommends \
    make pkg-config zip libjansson-dev libpng-dev libexpat1-dev zlib1g-dev nettle-dev
COPY . $SRC/gtfcheck
COPY .clusterfuzzlite/build.sh $SRC/
WORKDIR $SRC/gtfcheck
