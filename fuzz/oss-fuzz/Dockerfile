# For projects/gtfcheck/ in OSS-Fuzz, with project.yaml and build.sh. Give REPOSITORY the value of
# main_repo in project.yaml.
FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
ARG REPOSITORY
RUN apt-get update && apt-get install -y --no-install-recommends \
    make pkg-config zip libjansson-dev libpng-dev libexpat1-dev zlib1g-dev nettle-dev
RUN git clone --depth 1 "${REPOSITORY:?is not set in the Dockerfile}" gtfcheck
COPY build.sh $SRC/
WORKDIR $SRC/gtfcheck
