# A GitHub Action that checks fonts and annotates their faults. Use it from gtfcheck's repository,
# or let "gtfcheck init --github" copy it to yours, and give it a source.
name: gtfcheck
description: Check GTF, Psion FON and SFD fonts, and annotate their faults

inputs:
  paths:
    description: Fonts and folders to check, one a line; globs such as src/**/*.sfd are expanded
    default: .
  options:
    description: More options for gtfcheck, such as --strict
    default: ""
  format:
    description: With "true", an SFD font that "gtfcheck format" would change fails the step
    default: "false"
  sarif:
    description: A file to write a SARIF report to as well
    default: ""
  base:
    description: A branch or commit id to compare the fonts with, such as a pull request's base
    default: ""
  fail-on:
    description: What in that comparison fails the step, of loss, change and nothing
    default: loss
  source:
    description: The git URL of gtfcheck, if this action is a copy
    default: ""
  ref:
    description: The tag, branch or commit id of the source to build
    default: ""

runs:
  using: composite
  steps:
    # Inputs go through the environment, so that none is ever read as shell code.
    - name: Fetch gtfcheck
      id: fetch
      shell: bash
      env:
        SOURCE: ${{ inputs.source }}
        REF: ${{ inputs.ref }}
      run: |
        home=$RUNNER_TEMP/gtfcheck
        tree=$home/source
        mkdir -p "$home"
        rm -rf "$tree"
        if [ -n "$SOURCE" ]; then
          git init -q "$tree"
          # An abbreviated commit id can be found only in the whole history.
          if git -C "$tree" fetch -q --depth 1 -- "$SOURCE" "${REF:-HEAD}" 2>/dev/null; then
            commit=FETCH_HEAD
          else
            git -C "$tree" fetch -q --tags -- "$SOURCE" '+refs/heads/*:refs/remotes/origin/*'
            commit=$(git -C "$tree" rev-parse -q --verify --end-of-options "$REF^{commit}") || {
              echo "::error::The input \"ref\" is no tag, branch or commit of the source"
              exit 2
            }
          fi
          git -C "$tree" checkout -q --detach "$commit"
        elif [ -f "$GITHUB_ACTION_PATH/../../validator/include/gtfcheck.h" ]; then
          ln -s "$GITHUB_ACTION_PATH/../.." "$tree"
        else
          echo "::error::Give this action the git URL of gtfcheck as its input \"source\""
          exit 2
        fi
        cd "$tree"
        hash=$(find Makefile validator ci -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum)
        echo "key=gtfcheck-${ImageOS:-$(uname -s)}-$(uname -m)-${hash%% *}" | tee "$home/key" >>"$GITHUB_OUTPUT"

    - name: Restore the build
      id: restore
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/gtfcheck/bin
        key: ${{ steps.fetch.outputs.key }}

    - name: Build gtfcheck
      shell: bash
      run: |
        cd "$RUNNER_TEMP/gtfcheck"
        if ! cmp -s key bin/key || ! bin/gtfcheck --version; then
          source/ci/setup.sh build
          make -s -C source -j"$(nproc)" BUILD=build build/gtfcheck
          install -D -t bin source/build/gtfcheck key
        fi
        echo "$PWD/bin" >>"$GITHUB_PATH"

    # Saved now, since actions/cache saves nothing once a font has failed the job.
    - name: Save the build
      if: steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/gtfcheck/bin
        key: ${{ steps.fetch.outputs.key }}

    - name: Check fonts
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        OPTIONS: ${{ inputs.options }}
        SARIF: ${{ inputs.sarif }}
        FORMAT: ${{ inputs.format }}
        BASE: ${{ inputs.base }}
        FAIL_ON: ${{ inputs.fail-on }}
      run: |
        shopt -s globstar
        read -r -a options <<<"${OPTIONS//$'\n'/ }"
        paths=() pathspecs=()
        while read -r line; do
          # A name such as Sans[wght].sfd stands for itself. So does a glob that matches nothing,
          # which then fails as unreadable.
          if [ -e "$line" ]; then
            paths+=("$line")
            pathspecs+=(":(literal)$line")
          elif [ -n "$line" ]; then
            IFS=$'\n'
            paths+=($line)
            unset IFS
            # Only git can match a font that was deleted.
            pathspecs+=(":(glob)$line" ":(glob)$line/**")
          fi
        done <<<"${PATHS//$'\r'/}"
        check() { gtfcheck check "${options[@]}" "$@" -- "${paths[@]}"; }

        status=0
        if [ -n "$SARIF" ]; then
          mkdir -p -- "$(dirname -- "$SARIF")"
          check --format sarif -o "$SARIF" >/dev/null || status=$?
        fi
        # GitHub shows ten annotations of a level, so the whole report goes in the summary.
        check --format markdown >>"$GITHUB_STEP_SUMMARY" 2>/dev/null || true
        check --format github || status=$?
        if [ "$FORMAT" = true ]; then
          gtfcheck format --check -- "${paths[@]}" || {
            status=$(($? > status ? $? : status))
            echo "::error::Not every font is formatted; run \"gtfcheck format\" on those named above"
          }
        fi
        [ -n "$BASE" ] || exit $status

        is_shallow() { [ "$(git rev-parse --is-shallow-repository)" = true ]; }
        fetch() {
          local depth=()
          ! is_shallow || depth=(--depth "$1")
          git fetch -q --no-tags "${depth[@]}" origin -- "${@:2}"
        }
        head=$(git rev-parse HEAD)
        mapfile -t parents < <(git cat-file -p HEAD | sed -n '/^$/q; s/^parent //p')
        # A pull request is checked out as its merge with the base, and the base branch may have
        # moved since. What it gained would seem lost here, so its tip is never the commit to use.
        if [[ ${GITHUB_BASE_REF-} = "$BASE" && ${GITHUB_REF-} = refs/pull/*/merge &&
          ${GITHUB_SHA-} = "$head" && ${#parents[@]} -eq 2 ]]; then
          commit=${parents[0]}
          git cat-file -e "$commit" 2>/dev/null || fetch 1 "$commit"
        else
          fetch 1 "$BASE" || {
            echo "::error::The input \"base\" is no branch or commit id of this repository"
            exit 2
          }
          tip=$(git rev-parse FETCH_HEAD)
          depth=1
          until commit=$(git merge-base "$tip" HEAD); do
            if ! is_shallow || [ $depth -gt 1000000 ]; then
              commit=$tip
              break
            fi
            depth=$((depth * 16))
            fetch $depth "$tip" "$head"
          done
        fi
        compare() {
          "$RUNNER_TEMP/gtfcheck/source/ci/gates/compare.sh" "$commit" --fail-on "$FAIL_ON" "$@" \
            -- "${pathspecs[@]}"
        }
        # GitHub drops a summary over 1 MiB.
        compare --format markdown >"$RUNNER_TEMP/gtfcheck/changes" 2>/dev/null || true
        room=$((1024 * 1024 - $(wc -c <"$GITHUB_STEP_SUMMARY") - 1))
        { echo && head -c "$room" "$RUNNER_TEMP/gtfcheck/changes"; } >>"$GITHUB_STEP_SUMMARY"
        compare || {
          status=$(($? > status ? $? : status))
          echo "::error::The comparison with the base has failed; the step's summary lists the changes"
        }
        exit $status
