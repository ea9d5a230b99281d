/* Lanes on the real binary. */
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

TEST(lanes_are_drawn_and_a_wrong_way_move_is_refused)
{
    Console *console = console_play("--lanes cyclic -n 2");
    console_await(console, "──▶  B  ──");
    console_await(console, "──◀──");
    console_type(console, "13");
    console_await(console, "Disc 1 cannot go from A to C: that lane runs the other way.");
    console_await(console, "Moves 0");
    console_quit(console);
}

TEST(hints_undo_help_and_autoplay_keep_to_the_lanes)
{
    Console *console = console_play("--lanes cyclic -n 2");
    console_type(console, "12u?");
    console_await(console, "only along an arrow");
    console_type(console, "?n");
    console_await(console, "Hint: disc 1 from A to B.");
    console_type(console, "nm");
    console_await(console, "Map: moves from here");
    console_type(console, "w++++");
    console_await(console, "Solved in 7 moves");
    console_quit(console);
}

TEST(a_game_with_lanes_is_saved_and_resumed)
{
    Console *console = console_play("--pegs 4 --lanes 'a>b>c>d>a b>d' -n 2");
    console_type(console, "1224");
    console_await(console, "Moves 2");
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("cat " SANDBOX_DATA "/saved-game.cfg")->out, "format = 2;");
    console = console_play("resume");
    console_type(console, "42");
    console_await(console, "that lane runs the other way");
    console_await(console, "Moves 2");
    console_quit(console);
}

TEST(they_are_chosen_from_the_menu_and_dealt)
{
    Console *console = console_play("");
    console_type(console, "\t\tll");
    console_await(console, "◂ linear ▸");
    console_type(console, "81");
    console_await(console, "Difficulty");
    console_type(console, "\r");
    console_await(console, "Linear Hanoi · ");
    console_quit(console);
}

TEST(the_editor_takes_any_lanes_and_saves_them_in_a_level)
{
    sandbox_write_text(SANDBOX_DATA "/levels/my-levels.cfg", "format = 1; # mine\nlevels = ();\n");
    Console *console = console_play("-n 1");
    console_type(console, "eaA>B\r");
    console_await(console, "The lanes are not changed: no way");
    console_type(console, "\025a-b b>c c>a\r");
    console_await(console, "Par 2");
    console_type(console, "wOdd\r");
    console_await(console, "Saved.");
    console_quit(console);
    ck_assert_str_eq(
        sandbox_run("towerspin solve --level my-odd; head -1 " SANDBOX_DATA "/levels/*")->out,
        "1 A B\n1 B C\nformat = 2; # mine\n");
}

TEST(lanes_that_would_cross_are_listed_under_each_peg)
{
    Console *console = console_play("-n 3 --pegs 4 --lanes 'A>B B>C C>D D>A A>C D>B'");
    const Spot first = console_await(console, "→BC");
    ck_assert_int_eq(console_await(console, "→AB").y, first.y);
    console_type(console, "ez+");
    console_await(console, "That removed the lanes");
    console_type(console, "q");
    console_quit(console);
}
