# A GitHub Action that checks fonts and annotates their faults. Use it from gtfcheck's repository,
# or copy it to .github/actions/gtfcheck/action.yml in yours and give it a source.
name: gtfcheck
description: Check GTF, Psion FON and SFD fonts, and annotate their faults

inputs:
  paths:
    description: Fonts and folders to check, one a line
    default: .
  options:
    description: More options for gtfcheck, such as --strict
    default: ""
  sarif:
    description: A file to write a SARIF report to as well
    default: ""
  source:
    description: The git URL of gtfcheck, if this action is a copy
    default: ""
  ref:
    description: The tag or branch of the source to build
    default: ""

runs:
  using: composite
  steps:
    # Inputs go through the environment, so that none is ever read as shell code.
    - name: Build gtfcheck
      shell: bash
      env:
        SOURCE: ${{ inputs.source }}
        REF: ${{ inputs.ref }}
      run: |
        tree=$GITHUB_ACTION_PATH/../..
        if [ -n "$SOURCE" ]; then
          tree=$(mktemp -d "$RUNNER_TEMP/gtfcheck.XXXXXX")
          git clone -q --depth 1 ${REF:+--branch "$REF"} -- "$SOURCE" "$tree"
        elif [ ! -f "$tree/validator/include/gtfcheck.h" ]; then
          echo "::error::Give this action the git URL of gtfcheck as its input \"source\""
          exit 2
        fi
        "$tree/ci/setup.sh" build
        make -s -C "$tree" -j"$(nproc)" BUILD=build build/gtfcheck
        realpath "$tree/build" >>"$GITHUB_PATH"

    - name: Check fonts
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        OPTIONS: ${{ inputs.options }}
        SARIF: ${{ inputs.sarif }}
      run: |
        mapfile -t paths < <(grep . <<<"$PATHS")
        read -r -a options <<<"${OPTIONS//$'\n'/ }"
        status=0
        if [ -n "$SARIF" ]; then
          gtfcheck check "${options[@]}" --format sarif -o "$SARIF" -- "${paths[@]}" >/dev/null || status=$?
        fi
        gtfcheck check "${options[@]}" --format github -- "${paths[@]}"
        exit $status
