/* Jumbles and free pegs on the real binary. */
#include "support/console.h"
#include "support/harness.h"
#include <signal.h>

TEST(a_jumble_is_marked_and_a_move_that_cannot_be_reversed_can_be_undone)
{
    Console *console = console_play("--from '1 2||'");
    console_await(console, "2!");
    console_type(console, "1331");
    console_await(console, "Disc 2 cannot go to A: it would lie on the smaller disc 1.");
    console_await_gone(console, "2!");
    console_type(console, "un");
    console_await(console, "2!");
    console_await(console, "Hint: disc 2 from A to C.");
    console_type(console, "n\t \t\t ");
    console_await(console, "Solved in 2 moves");
    console_quit(console);
}

TEST(the_editor_makes_a_jumble)
{
    Console *console = console_play("-n 3");
    console_type(console, "ejbjb");
    console_await(console, "Par 3");
    console_type(console, "\rw+++");
    console_await(console, "Solved in 3 moves");
    console_type(console, "Y");
    console_await(console, "--from '1 2 3||'");
    console_quit(console);
}

TEST(free_pegs_show_the_excess_and_explain_themselves)
{
    Console *console = console_play("--pegs 4 -n 3");
    console_type(console, "14");
    console_await(console, "Moves 1   Par 5   Excess 1");
    console_type(console, "?");
    console_await(console, "In the SF");
    console_type(console, "?nnnnnnnnnn");
    console_await(console, "Solved in 6 moves");
    console_quit(console);
}

TEST_LOOP(a_long_search_shows_its_progress_and_can_be_stopped, 2)
{
    Console *console = console_start(80, 24, "exec towerspin --pegs 9 -n 8 --lanes cyclic");
    console_await(console, "Searching");
    console_type(console, _i == 0 ? KEY_ESCAPE : "\003");
    if (_i == 0) {
        console_await(console, "Daily puzzle");
        console_type(console, "q");
    }
    ck_assert_int_eq(console_finish(console), _i == 0 ? 0 : 128 + SIGINT);
}

TEST(beyond_the_search_a_puzzle_can_be_watched_but_not_taken_over)
{
    Console *console = console_play("watch --pegs 5 -n 64");
    console_await(console, "best known");
    console_type(console, "g100\rw");
    console_await(console, "To play by hand, the limit");
    console_quit(console);
    console = console_play("resume");
    console_await(console, "Moves 100 ");
    console_type(console, "R\033OF");
    console_await(console, "Solved");
    console_quit(console);
}

TEST(a_marked_disc_may_go_back_onto_a_larger_one_as_the_advice_allows)
{
    Console *console = console_play("--from '1 3 2||'");
    console_await(console, "but never onto a smaller");
    console_type(console, "1221");
    console_await(console, "Moves 2 ");
    console_quit(console);
}
