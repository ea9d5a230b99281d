#include "cli/commands.h"

#define METHODS_HELP                                                                \
    "Methods: auto takes any puzzle, and walsh any ordered Hanoi on three pegs.\n"  \
    "From tower to tower: recursive, iterative, counting, mutual (Spin-Out), and\n" \
    "parallel (Hanoi and SF). recursive also joins any two corners, and locks\n"    \
    "Spin-Out."

const Command COMMANDS[] = {
    {.name = "play",
     .run = command_play,
     .options = WITH_PUZZLE | WITH(ROUTE) | WITH_SCREEN | WITH(PLAIN),
     .summary = "play a puzzle, with hints and a score",
     .details = "Press ? in the game for the rules and the keys. Up to 64 pieces.",
     .example = "play sf -n 3"},
    {.name = "watch",
     .run = command_watch,
     .options =
         WITH_PUZZLE | WITH(ROUTE) | WITH(METHOD) | WITH(MOVES) | WITH(PEG_BASE) | WITH_SCREEN,
     .summary = "watch the computer solve a puzzle",
     .details =
         "Space pauses, the arrows step, + and - set the speed, and w takes over.\n" METHODS_HELP,
     .example = "watch -n 64"},
    {.name = "resume",
     .run = command_resume,
     .options = WITH_SCREEN | WITH(PLAIN),
     .summary = "go on with the saved game",
     .details = "The game is saved as you play, with all its moves.",
     .example = "resume"},
    {.name = "train",
     .run = command_train,
     .options = WITH(ASCII) | WITH(PLAIN),
     .takes_family = true,
     .summary = "solve short puzzles, chosen to suit your rating",
     .details = "PUZZLE is hanoi, sf, spinout or combination, and each has its own rating.\n"
                "The first detour ends an attempt. Your mistakes come back on later days.",
     .example = "train sf"},
    {.name = "sprint",
     .run = command_sprint,
     .options = WITH(SEED) | WITH(ASCII) | WITH(PLAIN),
     .takes_family = true,
     .summary = "solve as many puzzles as you can in three minutes",
     .details = "PUZZLE is hanoi, sf, spinout or combination. A detour costs ten seconds.\n"
                "Within a release, a seed gives everyone the same run.",
     .example = "sprint --seed 1883"},
    {.name = "distance",
     .run = command_distance,
     .options = WITH_PUZZLE | WITH(BATCH) | WITH(EXPLAIN),
     .summary = "print the fewest moves from start to goal",
     .details = "Exact at any size on three pegs and in sf, spinout and combination. Bans, and\n"
                "hanoi on more pegs, need a search, which has a limit; beyond it, tower to\n"
                "tower on five or more free pegs is only the best known.\n"
                "A batch may also be CSV, from a spreadsheet.",
     .example = "distance --from '5 4 1|6 2|3' --to '6 3|5 4 1|2'"},
    {.name = "hint",
     .run = command_hint,
     .options = WITH_PUZZLE | WITH(ROUTE),
     .summary = "print the next optimal move",
     .details = "A move is piece, from, to, as in '1 A C'. Prints nothing if already solved.",
     .example = "hint --from 100 --to 011"},
    {.name = "solve",
     .run = command_solve,
     .options = WITH_PUZZLE | WITH(ROUTE) | WITH(FORMAT) | WITH(METHOD) | WITH(SKIP) | WITH(LIMIT),
     .summary = "print every move of the shortest solution",
     .details = "Formats: moves (the default), labels (the start, then each position), and\n"
                "json (one array of [piece, from, to], with places as numbers).\n" METHODS_HELP,
     .example = "solve spinout -n 3 --format labels"},
    {.name = "position",
     .run = command_position,
     .options = WITH_PUZZLE | WITH(ROUTE) | WITH(AFTER),
     .summary = "print the position after some number of moves",
     .details = "The moves are not made, so any number takes no time.",
     .example = "position sf -n 5 --after 23"},
    {.name = "index",
     .run = command_index,
     .options = WITH_PUZZLE | WITH(ROUTE) | WITH(OF) | WITH(EXPLAIN),
     .summary = "print how many moves into the route a position lies",
     .details = "Exits 1 if it is off the route.",
     .example = "index sf --of 42333"},
    {.name = "score",
     .run = command_score,
     .options = WITH_PUZZLE | WITH(ROUTE) | WITH(FORMAT) | WITH(PEG_BASE) | WITH(INFER) |
                WITH(FIELD) | WITH_MEMBERS | WITH(STRICT),
     .takes_files = true,
     .summary = "replay a list of moves, and score it",
     .details = "Reads FILE, or standard input, in the forms that programs print: '1 A C',\n"
                "'A -> C', '1 3', 'Move disk 1 from A to C', [[1, 0, 2], ...] and their like.\n"
                "Several files, a directory, or JSON Lines (--field) give a row for each list.\n"
                "Formats: text (the default), csv, and json (one object a line).\n"
                "Exits 0 if every list solves the puzzle with no illegal move, 2 if any cannot\n"
                "be read, and otherwise 1. A JSON Lines record may be up to 32 MiB.",
     .example = "solve -n 3 | towerspin score -n 3\n"
                "  towerspin score --infer --format csv homework/ > marks.csv\n"
                "  towerspin score --field response --pieces-field n answers.jsonl"},
    {.name = "code",
     .run = command_code,
     .options = WITH_PUZZLE | WITH(OF),
     .summary = "correct a position to the perfect code",
     .details = "Every position is in the code, or one move from exactly one that is.",
     .example = "code --of 012"},
    {.name = "graph",
     .run = command_graph,
     .options = WITH_PUZZLE | WITH(ROUTE) | WITH(FORMAT),
     .summary = "print the graph of all positions",
     .details = "Formats: dot (the default), svg, and edges (two labels a line). The first two\n"
                "mark the route, and the perfect code unless there are lanes or free pegs.\n"
                "svg is not for hanoi on four pegs or more. There is no graph for a jumble or\n"
                "with bans. Up to 100,000 positions.",
     .example = "graph -n 4 --format svg"},
    {.name = "stats",
     .run = command_stats,
     .options = WITH_PUZZLE | WITH(DISTANCES),
     .summary = "print exact counts of positions, moves and distances",
     .details = "Sums run over ordered pairs. Means are rounded to six decimals.\n"
                "With --distances, each line is distance<tab>positions.",
     .example = "stats -n 4"},
    {.name = "levels",
     .run = command_levels,
     .options = WITH(LEVELS),
     .summary = "list the levels, or check a file of them",
     .details = "Each line is id<tab>par<tab>title. Your own packs go "
                "in\n$XDG_DATA_HOME/towerspin/levels, which is usually under ~/.local/share.",
     .example = "levels"},
    {.name = "scores",
     .run = command_scores,
     .summary = "print your best results and the Hall of Fame",
     .details = "100 points on a dealt puzzle with a par of 31 or more enters the Hall of Fame.",
     .example = "scores"},
    {.name = "history",
     .run = command_history,
     .options = WITH(FORMAT),
     .summary = "print your finished games, newest first",
     .details = "Formats: text (the default), csv, and json (one object a line).",
     .example = "history --format csv > games.csv"},
    {.name = "review",
     .run = command_review,
     .options = WITH(CARRY) | WITH(ASCII) | WITH(PLAIN),
     .takes_number = true,
     .summary = "go over a finished game, and find better moves",
     .details = "NUMBER is the one that 'towerspin history' shows. The default is 1, the newest.",
     .example = "review 2"},
    {0},
};
