# Copy into .gitlab-ci.yml, and set the CI/CD variable GTFCHECK_SOURCE to gtfcheck's git URL.
# GTFCHECK_REF, if set, is the tag or branch to build. Faults appear in the merge request's tests.
gtfcheck:
  image: debian:stable-slim
  before_script:
    - apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git make
  script:
    - tree=$(mktemp -d)
    - git clone -q --depth 1 ${GTFCHECK_REF:+--branch "$GTFCHECK_REF"} -- "${GTFCHECK_SOURCE:?}" "$tree"
    - '"$tree/ci/setup.sh" build'
    - make -s -C "$tree" -j"$(nproc)" BUILD=build build/gtfcheck
    - '"$tree/build/gtfcheck" . --format junit -o gtfcheck.xml'
  artifacts:
    when: always
    reports:
      junit: gtfcheck.xml
