# shellcheck shell=bash
# Bash completion for gtfcheck and gtfconform. It reads their help, so it knows every option.

_gtfcheck_commands() {
    "$1" --help | awk '/^Commands:/ { on = 1; next } !NF { on = 0 } on { print $1 }'
}

# Each option as a line: its name, and what its value is called if it takes one.
_gtfcheck_options() {
    "$1" help "$2" 2>/dev/null | sed -nE \
        's/^  (-[a-zA-Z],|   ) (--[a-z0-9-]+)( [^ ]+)?  .*/\2\3\n\1\3/p' | tr -d , | grep '^-'
}

# The words that can stand here. With none, bash offers file names.
_gtfcheck_words() {
    local program=$1 command=$2 word=$3 previous=$4 options value
    options=$(_gtfcheck_options "$program" "$command")
    value=$(awk -v name="$previous" '$1 == name { print $2 }' <<<"$options")
    case $value,$word,$command in
    RULE,* | ,*,explain) "$program" rules | cut -d' ' -f1 ;;
    NAME=VALUE,*) "${program%gtfc*}gtfcheck" limits | sed 's/ .*/=/' ;;
    *\|*,*,*) tr '|' '\n' <<<"$value" ;;
    ,-*) grep -o '^--[a-z0-9-]*' <<<"$options" ;;
    ,*,help) _gtfcheck_commands "$program" ;;
    ,*)
        # The first word is a command or a font.
        if [ "$COMP_CWORD" -eq 1 ]; then
            _gtfcheck_commands "$program"
            compgen -f -- "$word"
        fi
        ;;
    esac
}

_gtfcheck() {
    local program=${1/#\~/$HOME} word=$2 previous=$3 command=${COMP_WORDS[1]} candidate
    COMPREPLY=()
    [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " != *" -- "* ]] || return 0
    [ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    _gtfcheck_commands "$program" | grep -qxF -- "$command" || command=check
    while IFS= read -r candidate; do
        [[ $candidate != "$word"* ]] || COMPREPLY+=("$candidate")
    done < <(_gtfcheck_words "$program" "$command" "$word" "$previous")
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace +o filenames 2>/dev/null
    return 0
}

complete -o default -o filenames -F _gtfcheck gtfcheck gtfconform
