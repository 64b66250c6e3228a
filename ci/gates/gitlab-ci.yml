# A job for .gitlab-ci.yml. Set the CI/CD variable GTFCHECK_SOURCE to gtfcheck's git URL.
# GTFCHECK_REF, if set, is the tag, branch or commit id to build. Faults appear in the merge
# request, under Code Quality and as failed tests.
gtfcheck:
  image: debian:stable-slim
  before_script:
    - apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git make
  script:
    - tree=$(mktemp -d)
    - git clone -q -- "${GTFCHECK_SOURCE:?}" "$tree"
    - git -C "$tree" checkout -q "${GTFCHECK_REF:-HEAD}" --
    - '"$tree/ci/setup.sh" build'
    - make -s -C "$tree" -j"$(nproc)" BUILD=build build/gtfcheck
    # The last command gives the verdict.
    - '"$tree/build/gtfcheck" . --format gitlab -o gl-code-quality-report.json >/dev/null || true'
    - '"$tree/build/gtfcheck" . --format junit -o gtfcheck.xml'
  artifacts:
    when: always
    reports:
      junit: gtfcheck.xml
      codequality: gl-code-quality-report.json
