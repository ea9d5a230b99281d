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

# Sets `typed` to the words up to the cursor. Bash also breaks words at = and :, so this joins those.
_towerspin_split() {
    local line=${COMP_LINE:0:COMP_POINT} last=-1 piece before='>' i
    typed=()
    for ((i = 0; i <= COMP_CWORD; i++)); do
        piece=${COMP_WORDS[i]}
        [[ $line == [[:space:]]* || $piece == [\<\>]* || $before == [\<\>]* ]] && last=$((last + 1))
        line=${line#"${line%%[![:space:]]*}"}
        typed[last]+=${line:0:${#piece}} line=${line:${#piece}} before=$piece
    done
    [[ ${typed[last]} == [\<\>]* ]] && typed+=('')
}

_towerspin() {
    local program word previous kept command='' pack=() words='' typed last plain quote i
    local commands puzzles=$'hanoi\nsf\nspinout\ncombination'
    _towerspin_unquote "$1"
    program=$plain
    commands=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')

    _towerspin_split
    last=$((${#typed[@]} - 1))
    word=${typed[last]} previous=${typed[last - 1]}
    [[ $word == --*=* ]] && previous=${word%%=*}= word=${word#*=}
    for ((i = 1; i < last; i++)); do
        if [[ -z $command && $'\n'$commands$'\n' == *$'\n'"${typed[i]}"$'\n'* ]]; then
            command=${typed[i]}
        elif [[ ${typed[i]} == --levels?(=*) ]]; then
            plain=${typed[i + 1]}
            [[ ${typed[i]} == *=* ]] && plain=${typed[i]#*=}
            _towerspin_unquote "$plain"
            pack=(--levels "$plain")
        fi
    done

    # Bash replaces only $2, which is the part of the word after any opening quote, = or :.
    _towerspin_unquote "${word%"$2"}"
    kept=$plain
    _towerspin_unquote "$word"
    word=$plain

    case $previous in
    [\<\>]*) compopt -o default 2>/dev/null ;;
    --level | --level=)
        words=$("$program" levels "${pack[@]}" 2>/dev/null | cut -f 1)
        [[ ${#pack[@]} -eq 0 ]] && words+=$'\ntoday'
        ;;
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
    --carry | --field | --pieces-field | --pegs-field | --from-field | --to-field) ;;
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
        [[ -n $i && $i == "$word"* ]] && COMPREPLY+=("$(_towerspin_quote "${i:${#kept}}" "$quote")")
    done <<<"$words"

    # Bash offers files by itself only when nothing else matches.
    if [[ $command == score && $words == "$puzzles" && ${#COMPREPLY[@]} -gt 0 ]]; then
        compopt -o filenames 2>/dev/null
        while IFS= read -r i; do
            COMPREPLY+=("$i")
        done < <(compgen -f -- "$word")
    fi
    return 0
}

complete -F _towerspin towerspin
