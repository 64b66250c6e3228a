#!/usr/bin/env bash
# Checks a folder of fonts, and prints each rule's share of them as a Markdown table.
# Usage: ci/survey.sh DIR [RULE]
# With a rule, prints that rule's findings instead, so that each can be read and judged.
set -euo pipefail

folder=${1:-} rule=${2:-}
if [ ! -d "$folder" ]; then
    echo "survey: ${folder:+"$folder is not a folder; "}give a folder of fonts, as in make survey DIR=fonts" >&2
    exit 2
fi

gtfcheck=${BUILD:-build}/gtfcheck
[ -z "$rule" ] || "$gtfcheck" explain "$rule" >/dev/null

report=$(mktemp)
trap 'rm -f "$report"' EXIT

# A font that fails is a result. One that cannot be read would make every share wrong.
"$gtfcheck" check --no-config --json --max-repeats 0 -- "$folder" >"$report" || [ $? -eq 1 ] || exit 2

if [ -n "$rule" ]; then
    jq -r --arg rule "$rule" '
        .files[] | .path as $font | .diagnostics[] | select(.rule == $rule)
        | "\(.path // $font):\(.line // .offset): \(.message)" | gsub("[[:cntrl:]]"; "?")' "$report"
    exit
fi

jq -r '
    (.files | length) as $total
    | def share: "\(. * 1000 / $total | round | "\(. / 10 | floor).\(. % 10)")%";
      def fonts(test): [.files[] | select(test)] | length | "\(.) (\(share))";

    "Of \($total) fonts, \(fonts(.counts.error > 0)) have an error,"
        + " \(fonts(.counts.error == 0 and .counts.warning > 0)) have only warnings"
        + " and \(fonts(.counts.error + .counts.warning == 0)) have neither.",
    "",
    "| Rule | Severity | Fonts | Share | Diagnostics | Median in a font | Most in a font |",
    "|---|---|--:|--:|--:|--:|--:|",
    ([.files[].diagnostics | group_by(.rule)[] | {rule: .[0].rule, severity: .[0].severity, count: length}]
        | group_by(.rule) | sort_by(-length)[]
        | (map(.count) | sort) as $counts
        | "| `\(.[0].rule)` | \(.[0].severity) | \(length) | \(length | share) | \($counts | add)"
            + " | \($counts[length / 2 | floor]) | \($counts[-1]) |")' "$report"
