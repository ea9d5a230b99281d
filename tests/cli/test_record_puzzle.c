/* Records with puzzles of their own. Each par is worked out from the rules. */
#include "support/examples.h"
#include "support/harness.h"

/* Each record is the members between its braces, with ' for ". */
#define SCORE(records, options, columns)                                              \
    "printf '{%s}\\n' " records " | tr \\' \\\" | towerspin score --field r " options \
    " --format csv | sed 1d | cut -d, -f" columns " | tr -d '\"'"
#define R(members) "\"" members "\" "
#define ENDS "--from-field f --to-field t "

static const Example SCORED[] = {
    /* Three discs take 7 moves on three pegs, and 5 on more. */
    {SCORE(R("'p':3, 'r':'AB'") R("'p':4, 'r':'AB'") R("'p':'5', 'r':'AB'"), "-n 3 --pegs-field p",
           "5,7"),
     "C,7\nD,5\nE,5\n"},
    {SCORE(R("'f':'b', 't':1, 'r':'BC BA CA'") R("'f':[[2.0],['1'],[]], 't':3.0, 'r':'AC BC'")
               R("'f':'01', 't':'2 1||', 'r':'BA'") R("'f':[[1,2],[],[]], 't':'C', 'r':'AC AC'"),
           ENDS "-n 2 --peg-base 1", "2,7"),
     "solved,3\nsolved,2\nsolved,1\nsolved,2\n"},
    {SCORE(R("'f':1, 't':2, 'r':'BC'"), ENDS "-n 1 --peg-base 0", "2-5"), "solved,1,B,C\n"},
    {SCORE(R("'f':'0', 'r':'AC'") R("'f':'221', 'r':'BC'"), "--from-field f", "2,3"),
     "solved,1\nsolved,3\n"},
    /* Too large to search, so each start needs Frame and Stewart's route from its own peg. */
    {"for f in A B; do echo \"{\\\"f\\\": \\\"$f\\\", \\\"r\\\": $(towerspin solve --pegs 4 -n 20 "
     "--from $f --format json | tr -d '\\n')}\"; done | towerspin score --field r --pegs 4 -n 20 "
     "--from-field f --format csv | sed 1d | cut -d, -f2,4,7",
     "solved,A,289\nsolved,B,289\n"},
    /* The options need not suit the usual puzzle. */
    {SCORE(R("'p':4, 'r':'AD'") R("'p':3, 'r':'AC'"), "-n 1 --pegs-field p --to D", "2"),
     "solved\nunreadable\n"},
    {SCORE(R("'p':4, 'r':'AB BC CD'") R("'p':3, 'r':'AB BC'"), "-n 1 --pegs-field p --lanes cyclic",
           "2,7"),
     "solved,3\nsolved,2\n"},
    {SCORE(R("'f':'B', 'r':'BC'") R("'f':'A', 'r':'AC'"), "-n 1 --from-field f --ban 1:A", "2"),
     "solved\nunreadable\n"},
    {SCORE(R("'n':9, 'r':'AB'"), "--pieces-field n --ban 9:B", "2,7"), "failed,511\n"},
    /* What a record gives is not inferred. */
    {SCORE(R("'t':'C', 'r':'BC BA CA'") R("'t':'000', 'r':'BC BA CA'") R("'t':'A', 'r':'BC BA CA'"),
           "--infer --to-field t", "2-5"),
     "failed,2,B,C\nfailed,3,B,A\nsolved,2,B,A\n"},
};

TEST_LOOP(each_record_has_its_own_puzzle, COUNT_OF(SCORED))
{
    examples_check(&SCORED[_i]);
}

#define NOTE(members, options) SCORE(R(members ", 'r':'AB'"), options, "13-")

static const Example UNREADABLE[] = {
    {NOTE("'f':'A'", ENDS), "the record has no member 't'\n"},
    {NOTE("'f':null", ENDS), "the member 'f' is null, and not a position or a peg\n"},
    {NOTE("'f':1", ENDS),
     "the member 'f' is 1, a peg's number; give --peg-base 0 or 1, for the first peg's\n"},
    {NOTE("'f':0", ENDS "--peg-base 1"),
     "the member 'f' is 0, and no peg has that number, with --peg-base 1\n"},
    {NOTE("'f':1.5", ENDS "--peg-base 1"),
     "the member 'f' is 1.5, and no peg has that number, with --peg-base 1\n"},
    {NOTE("'f':0, 't':3", ENDS "--peg-base 0"),
     "the member 't' is 'D': there is no peg D; the pegs are A to C\n"},
    {NOTE("'f':'1'", "-n 3 --from-field f"),
     "the member 'f' is '1': it has 1 piece, but the puzzle has 3; make them agree; for a peg, "
     "write its letter, or its number without quotes\n"},
    {NOTE("'p':2", "--pegs-field p") " | cut -d: -f1", "the member 'p' is '2'\n"},
    {NOTE("'t':'01'", "--infer --to-field t"),
     "the member 't' is '01': --infer is for lists from tower to tower; leave it out\n"},
    /* Disc 2 cannot go from A to C unless disc 1 is on B. */
    {NOTE("'f':'A', 't':'C'", ENDS "-n 2 --ban '1:B 2:B'"),
     "the member 'f' is 'A', and 't' is 'C': --ban: the goal cannot be reached from the start\n"},
};

TEST_LOOP(a_record_that_makes_no_puzzle_names_the_member, COUNT_OF(UNREADABLE))
{
    examples_check(&UNREADABLE[_i]);
}
