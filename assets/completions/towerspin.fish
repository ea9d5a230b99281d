# Completion for towerspin. Commands, options and levels come from the program itself.

function __towerspin_commands
    towerspin --help | sed -n '/^Commands:/,/^$/p' | string replace -rf '^  ([a-z]+) +' '$1\t'
end

function __towerspin_command
    set -l commands (__towerspin_commands | string split -f 1 \t)
    for word in (commandline -opc)
        if contains -- $word $commands
            echo $word
            return
        end
    end
    return 1
end

# Whether the help for the command on the line matches a pattern. One Tab asks this for every
# option, so the help is kept until the line changes.
function __towerspin_help_has
    set -l words (commandline -opc)
    if test "$words" != "$__towerspin_words"
        set -g __towerspin_words $words
        set -g __towerspin_help (towerspin (__towerspin_command) --help)
    end
    string match -qr -- $argv[1] $__towerspin_help
end

function __towerspin_takes
    __towerspin_help_has "^  .{4}--$argv[1][ \[]"
end

function __towerspin_levels
    set -l words (commandline -opc | string replace -r -- '^--levels=' '--levels'\n)
    set -l pack
    set -l at (contains -i -- --levels $words); and set pack --levels $words[(math $at + 1)]
    # The program itself expands ~/.
    set -q pack[2]; and set pack[2] (string replace -r -- '^\$HOME/' '~/' $pack[2])
    towerspin levels $pack 2>/dev/null | cut -f 1,3
    set -q pack[1]; or echo today\t'the daily puzzle'
end

function __towerspin_option
    complete -c towerspin -n "__towerspin_takes $argv[1]" -l $argv
end

complete -c towerspin -f
complete -c towerspin -n 'not __towerspin_command >/dev/null' -a '(__towerspin_commands)'
complete -c towerspin -n '__towerspin_help_has "^Usage:.*PUZZLE"' -a 'hanoi sf spinout combination'
complete -c towerspin -n '__fish_seen_subcommand_from score' -F
complete -c towerspin -n '__fish_seen_subcommand_from solve' -l format -xa 'moves labels json'
complete -c towerspin -n '__fish_seen_subcommand_from graph' -l format -xa 'dot svg edges'
complete -c towerspin -n '__fish_seen_subcommand_from score history' -l format -xa 'text csv json'

for name in pegs spinners from to seed skip limit after of field pieces-field pegs-field from-field to-field
    __towerspin_option $name -x
end
for name in daily batch explain distances infer strict plain ascii help version
    __towerspin_option $name
end
__towerspin_option pieces -s n -x
__towerspin_option level -xa '(__towerspin_levels)'
__towerspin_option levels -rF
__towerspin_option moves -rF
__towerspin_option method -xa 'auto walsh recursive iterative counting mutual parallel'
__towerspin_option lanes -xa 'cyclic linear star none'
__towerspin_option ban -x
__towerspin_option route -xa 'shortest other tour circuit'
__towerspin_option random -fa 'both start goal twice jumbled'
__towerspin_option feedback -xa 'live end'
__towerspin_option carry -x
__towerspin_option peg-base -xa '0 1'
