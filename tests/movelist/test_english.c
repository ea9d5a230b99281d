/* How one line is read by its English wording, where no pattern could be learned. */
#include <stdlib.h>
#include <string.h>

#include "support/harness.h"
#include "support/lists.h"
#include "support/samples.h"

/* Scores the two-disc solution, with this text in place of its middle move. */
static int points_with(const char *middle, Message *error)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, "00", NULL);
    const Message list = message_of("Move disk 1 from A to B\n%s\nBC\n", middle);
    return lists_points(&puzzle, list.text, strlen(list.text), error);
}

static void check_points(const char *middle, int expected)
{
    Message error = {0};
    ck_assert_msg(points_with(middle, &error) == expected, "%s\n%s", middle, error.text);
}

/* Each moves the disc that replaces the @ from A to C. */
static const char *const MOVES[] = {
    "Move @ from A to C",
    "Disc @: 1 3",
    "7 @ A C",
    "A @ C",
    "A C (@)",
    "A -> C (moves disk @)",
    "A, C: disc @",
    "(A, C): disc @",
    "To C from A: disc @",
    "Disc @ moves from A to C",
    "Move disc @ from (source) A to (target) C",
    "Move disc @ from source peg A to target peg C.",
    "disc @, source: 1, target: 3",
    "disc: @\nsource: 1\ntarget: 3",
    "disc @ source: 1 target: 3 [2] [1] []",
    "disc @ source: 1 target: 3 | Source: | Spare: 1 | Target: 2",
    "Move disc @ from source: 1 to target: 3, 1",
    "Move disc @ (2 is largest) from A to C",
    "Move disc no. @ from Peg-A to Peg: C",
    "After that, move disc @ from A to C, which is empty",
    "With the way now quite clear, move disc @ from A to C",
    "Final: move disc @ from A to C",
    "Enter move (e.g. A B): @ A C",
    "Enter n: move disc @ from A to C",
    "[INFO] disc @ from A to C",
    "| now for the hard part | disc @ | A to C |",
    "{\"disk\": @, \"action\": \"move\", \"from\": \"A\", \"to\": \"C\"}",
    "{\"note\": \"at last\"}, {\"disk\": @, \"from\": \"A\", \"to\": \"C\"}",
    "{\n\"from\": \"A\",\n\"to\": \"C\",\n\"note\": \"frees peg A\",\n\"disk\": @\n}",
    "{\n\"from_peg\": \"A\",\n\"to_peg\": \"C\",\n\"disk_size\": @\n}",
    "- size: @\n  source_peg: A\n  target_peg: C",
    "[\n@,\n\"A\",\n\"C\"\n]",
    "Move disc @:\nA -> C",
    "Move disc @\nFrom: A\nTo: C",
    "Disc @:\nA to C",
    "- Disk: @\n- From: A\n- To: C",
    "Target,Source,Size\nC,A,@",
};

TEST_LOOP(a_move_is_read_and_its_disc_is_checked, COUNT_OF(MOVES))
{
    Message line = message_of("%s", MOVES[_i]);
    char *disc = strchr(line.text, '@');
    *disc = '2';
    check_points(line.text, 100);
    *disc = '3';
    check_points(line.text, 0);
}

static const char *const PROSE[] = {
    "The tower has moved from A to B.",
    "Move 2 discs from A to C",
    "Move n-1 discs from B to C",
    "Move disk n from A to C",
    "A has only disc 2, and C is empty",
    "A [2] B [1] C []",
    "A: disc 2",
    "Disc 1 on B",
    "[DEBUG] n=1 src=B dst=C aux=A",
    "A 2\nB | 1\n[C]",
    "A - 2 1",
    "Result: A(2,1) B(-) C(-)",
    "Now A has empty; B has 1; C has 2.",
    "Tower A contains: 2, 1",
    "Tower moved from A to B!",
    "Solved: A -> B in 7 moves",
    "Total: 3 moves (A -> B)",
    "Aantal zetten -> 7",
    "A: B: 1 C:",
    "(A)|(B)|(C)",
    "State: 2 | 1 | -",
    "hanoi(1, B, C)",
    "Time: 3, calls: 7",
};

TEST_LOOP(prose_between_moves_is_skipped, COUNT_OF(PROSE))
{
    check_points(message_of("%s\nAC", PROSE[_i]).text, 100);
}

static const struct {
    const char *open; /* between a peg's name and its discs */
    const char *between;
    const char *empty;
    const char *close;
} PILES[] = {
    {": ", " ", "", "\n"},     {": ", ", ", "-", "\n"}, {": ", " ", "empty", " | "},
    {" peg: ", " ", "", ", "}, {" [", ", ", "", "]\n"}, {" peg [", ", ", "", "]  "},
    {" = [", ", ", "", "]\n"},
};

static void add_piles(Buffer *list, int form, const int peg_of[], int discs)
{
    static const char *const names[] = {"Origin", "Spare", "Destination"};
    for (int peg = 0; peg < 3; peg++) {
        Message pile = {0};
        for (int disc = discs; disc > 0; disc--) {
            if (peg_of[disc] == peg) {
                message_add(&pile, "%s%d", message_empty(&pile) ? "" : PILES[form].between, disc);
            }
        }
        buffer_add(list, message_of("%s%s%s%s", names[peg], PILES[form].open,
                                    message_empty(&pile) ? PILES[form].empty : pile.text,
                                    PILES[form].close)
                             .text);
    }
    buffer_add(list, "\n");
}

/* The solution for `discs`, with the piles after each move, and without move number `lost`. */
static int points_with_piles(int form, int discs, int lost)
{
    const ListForm words = {"Move disk %d from %F to %T\n",
                            .pegs = {"Origin", "Spare", "Destination"}};
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, message_of("%0*d", discs, 0).text, NULL);
    ListMove moves[15];
    int peg_of[5] = {0};
    Buffer list = {0};
    lists_solve(discs, moves);
    add_piles(&list, form, peg_of, discs);
    for (int step = 1; step < 1 << discs; step++) {
        if (step != lost) {
            lists_add_move(&list, &words, moves[step - 1], step);
        }
        peg_of[moves[step - 1].disc] = moves[step - 1].to;
        add_piles(&list, form, peg_of, discs);
    }
    const int points = lists_points(&puzzle, list.text, list.length, &(Message){0});
    free(list.text);
    return points;
}

TEST_LOOP(a_name_and_its_pile_are_no_move, COUNT_OF(PILES))
{
    for (int discs = 2; discs <= 4; discs++) {
        ck_assert_int_eq(points_with_piles(_i, discs, 0), 100);
        ck_assert_int_eq(points_with_piles(_i, discs, (1 << discs) - 1), 0);
    }
}

static const char *const BROKEN[] = {
    "Move it to C",
    "put 2 on C",
    "disc 2 across to C",
    "A over to C",
    "A to C is wrong",
    "left tp right",
    "from A C",
    "Put the largest disc on B",
    "To move disk 2 from A to C, clear it first.",
    "Disc 2 oops: A -> C",
    "[2, 0, oops]",
    "2 -> ?",
    "A -> C\ndisc 2",
    "{\"from\": \"A\"}",
};

TEST_LOOP(a_broken_move_is_refused, COUNT_OF(BROKEN))
{
    Message error = {0};
    ck_assert_msg(points_with(BROKEN[_i], &error) < 0 &&
                      strstr(error.text, "looks like a move") != NULL,
                  "%s\n%s", BROKEN[_i], error.text);
}

/* Each heads the move under it, which is made once. */
static const char *const HEADINGS[] = {
    "Step 2: Move disk 2 from A to C", "2. Move disk 2 from A to C",
    "Move disk 2 from A to C:",        "Move the largest disk from A to C",
    "\n**Move disk 2 from A to C**",
};

TEST_LOOP(a_heading_is_no_second_move, COUNT_OF(HEADINGS))
{
    check_points(message_of("%s\n- A -> C", HEADINGS[_i]).text, 100);
}
