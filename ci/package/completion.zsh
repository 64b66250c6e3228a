#compdef gtfcheck gtfconform
# Zsh completion. It reads the programs' help, so it knows every option.

local program=${~words[1]} command=check line name action
local -a verbs names specs match mbegin mend

verbs=(${(f)"$($program --help |
    awk '/^Commands:/ { on = 1; next } !NF { on = 0 } on { $1 = $1 ":"; print }' | sed 's/: /:/')"})

if (( CURRENT == 2 )) && [[ $PREFIX != -* ]]; then
    _alternative 'commands:command: _describe command verbs' 'files:font:_files'
    return
fi
names=(${verbs%%:*})
if (( ${names[(Ie)$words[2]]} )); then
    command=$words[2]
    shift words
    (( CURRENT-- ))
fi

local rules="compadd -- \$(${(q)program} rules | cut -d' ' -f1)"
for line in ${(f)"$($program help $command 2>/dev/null)"}; do
    [[ $line =~ '^  (-[a-zA-Z],|   ) (--[a-z0-9-]+)( [^ ]+)?  +(.*)' ]] || continue
    local letter=${${match[1]%,}// } long=$match[2] value=${match[3]# }
    local help=${${match[4]//\[/\\[}//\]/\\]}
    case $value in
    RULE) action="{$rules}" ;;
    NAME=VALUE) action="{compadd -S= -- \$(${program%gtfc*}gtfcheck limits | cut -d' ' -f1)}" ;;
    *\|*) action="(${value//|/ })" ;;
    *) action=_files ;;
    esac
    for name in $long${value:+=} ${letter:+$letter${value:++}}; do
        specs+=("*${name}[$help]${value:+:${value//:/\\:}:$action}")
    done
done

case $command in
explain) specs+=(":rule:{$rules}") ;;
help) specs=(':command: _describe command verbs') ;;
*) specs+=('*:file:_files') ;;
esac
_arguments -S $specs
