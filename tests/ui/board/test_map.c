/* The map and the tours, on the real binary. */
#include "support/console.h"
#include "support/harness.h"

TEST(the_map_follows_the_player_to_the_goal_and_marks_a_detour)
{
    Console *console = console_play("-n 2");
    console_type(console, "m");
    const Spot legend = console_await(console, "@ you");
    const Spot top = console_await(console, "@");
    const Spot goal = console_await(console, "★");
    ck_assert(top.y < goal.y && top.x < goal.x && goal.y < legend.y);
    console_await(console, "3 to go");
    console_type(console, "13");
    console_await(console, "Moves 1   Par 3   Excess 1");
    console_type(console, "32");
    console_await(console, "2 to go");
    const Spot detour = console_await(console, "×");
    const Spot here = console_await(console, "@");
    ck_assert(detour.y == here.y && detour.x < top.x && top.x < here.x);
    console_type(console, "o");
    console_await(console, "◆ code");
    console_type(console, "m");
    console_await_gone(console, "you");
    console_quit(console);
}

static const char *const MAPS[][2] = {
    {"watch -n 64", "zoomed to discs 1-5"},
    {"watch spinout -n 64", "zoomed to pieces"},
    {"watch combination --pegs 15 --spinners 4 -n 64 --route circuit", "You are here"},
    {"watch sf --ascii", "@ you"},
    {"watch --pegs 4", "Map: moves from here"},
    {"play --from '1 2||'", "A→C"},
};

TEST_LOOP(a_large_map_zooms_and_every_puzzle_has_one, COUNT_OF(MAPS))
{
    Console *console = console_play(MAPS[_i][0]);
    console_type(console, "m");
    console_await(console, "%s", MAPS[_i][1]);
    console_quit(console);
}

TEST(a_tour_counts_refuses_a_repeat_and_is_won_by_another_way)
{
    Console *console = console_play("sf -n 1 --route tour");
    console_type(console, "12"
                          "21");
    console_await(console, "already visited");
    console_await(console, "visited 2 of 5 positions");
    console_type(console, "23n");
    console_await(console, "undo 2 moves to rejoin");
    console_type(console, "3445");
    console_await(console, "Solved in 4 moves, ");
    console_await(console, "  80 points");
    console_quit(console);
}

static int count_of(Console *console, const char *mark)
{
    int count = 0;
    for (const char *at = console_text(console); (at = strstr(at, mark)) != NULL; at++) {
        count++;
    }
    return count - 1; /* one is in the legend */
}

TEST(a_small_map_marks_each_position_and_those_visited)
{
    Console *console = console_play("--level tour-1");
    console_type(console, "1332");
    console_await(console, "visited 3 of 9");
    ck_assert_int_eq(count_of(console, "●"), 2);
    ck_assert_int_eq(count_of(console, "○"), 6);
    console_quit(console);
}

/* Two discs take 3 moves on four pegs. Putting disc 1 on D first leaves 3 still to make. */
TEST(without_a_fractal_the_map_has_the_trail_and_the_moves_from_here)
{
    Console *console = console_play("--pegs 4 -n 2 --ascii");
    console_type(console, "14m");
    const int here = console_await(console, "You are here").y;
    ck_assert_int_eq(console_await(console, "x   1  A>D").y, here - 1);
    ck_assert_int_eq(console_await(console, "+>  1  D>B").y, here + 1);
    console_quit(console);
}
