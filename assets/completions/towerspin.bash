# Completion for towerspin. Commands, options and levels come from the program itself.

# Sets `plain` to what the shell would make of a word, and `quote` to any quote that it leaves open.
# It expands a leading ~/ and simple variables, and runs nothing.
_towerspin_unquote() {
    local rest=$1 char variable='^\$(([A-Za-z_][A-Za-z_0-9]*)|\{([A-Za-z_][A-Za-z_0-9]*)\})'
    plain='' quote=''
    [[ $rest == \~/* ]] && plain=$HOME rest=${rest:1}
    while [[ -n $rest ]]; do
        if [[ $quote != \' && $rest =~ $variable ]]; then
            char=${BASH_REMATCH[2]}${BASH_REMATCH[3]}
            plain+=${!char-} rest=${rest:${#BASH_REMATCH[0]}}
            continue
        fi
        char=${rest:0:1} rest=${rest:1}
        if [[ $char == "$quote" ]]; then
            quote=''
        elif [[ -z $quote && $char == [\"\'] ]]; then
            quote=$char
        elif [[ $char == \\ && (-z $quote || $quote$rest == \"[\"\\\$\`]*) ]]; then
            plain+=${rest:0:1} rest=${rest:1}
        else
            plain+=$char
        fi
    done
}

# Prints a word as it must be typed after the open quote $2, or outside quotes if that is empty.
_towerspin_quote() {
    case $2 in
    \') sed "s/'/'\\\\''/g" <<<"$1" ;;
    \") sed 's/["\\$`]/\\&/g; s/!/"\\!"/g; s/"$/""/' <<<"$1" ;;
    *) printf %q "$1" ;;
    esac
}

_towerspin() {
    local program word=$2 previous=$3 command='' pack=() words='' plain quote i
    local commands puzzles=$'hanoi\nsf\nspinout\ncombination'
    _towerspin_unquote "$1"
    program=$plain
    commands=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')

    # Bash makes three words of --option=value.
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}=
    elif [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        previous+='=' word=
    fi
    for ((i = 1; i < COMP_CWORD; i++)); do
        if [[ -z $command && $'\n'$commands$'\n' == *$'\n'"${COMP_WORDS[i]}"$'\n'* ]]; then
            command=${COMP_WORDS[i]}
        elif [[ ${COMP_WORDS[i]} == --levels ]]; then
            plain=${COMP_WORDS[i + 1]}
            [[ $plain == = ]] && plain=${COMP_WORDS[i + 2]}
            _towerspin_unquote "$plain"
            pack=(--levels "$plain")
        fi
    done

    # Bash leaves an opening quote out of $2.
    [[ ${COMP_WORDS[COMP_CWORD]} == [\"\']"$word" ]] && word=${COMP_WORDS[COMP_CWORD]}
    _towerspin_unquote "$word"
    word=$plain

    case $previous in
    --level | --level=) words=$("$program" levels "${pack[@]}" 2>/dev/null | cut -f 1) ;;
    --levels | --levels= | --moves | --moves=) compopt -o default 2>/dev/null ;;
    --method | --method=) words=$(printf '%s\n' auto walsh recursive iterative counting mutual parallel) ;;
    --lanes | --lanes=) words=$(printf '%s\n' cyclic linear star none) ;;
    --route | --route=) words=$(printf '%s\n' shortest other tour circuit) ;;
    --random=) words=$(printf '%s\n' both start goal twice jumbled) ;;
    --feedback | --feedback=) words=$(printf '%s\n' live end) ;;
    --peg-base | --peg-base=) words=$(printf '%s\n' 0 1) ;;
    --format | --format=)
        words=$(printf '%s\n' moves labels json)
        [[ $command == graph ]] && words=$(printf '%s\n' dot svg edges)
        [[ $command == @(score|history) ]] && words=$(printf '%s\n' text csv json)
        ;;
    *= | -n | --pieces | --pegs | --spinners | --ban | --from | --to | --seed | --skip | --limit | --after | --of) ;;
    --carry | --field | --pieces-field) ;;
    *)
        if [[ $word == -* ]]; then
            words=$("$program" ${command:+"$command"} --help | sed -n 's/^  [-a-z, ]\{4\}\(--[a-z-]*\).*/\1/p')
        elif [[ -z $command ]]; then
            words=$commands$'\n'$puzzles
        elif [[ $command != @(resume|levels|scores|history|review) ]]; then
            words=$puzzles
            [[ $command == score ]] && compopt -o default 2>/dev/null
        fi
        ;;
    esac

    # Not compgen -W, which would expand whatever a level's id has in it.
    COMPREPLY=()
    while IFS= read -r i; do
        [[ -n $i && $i == "$word"* ]] && COMPREPLY+=("$(_towerspin_quote "$i" "$quote")")
    done <<<"$words"
    return 0
}

complete -F _towerspin towerspin
