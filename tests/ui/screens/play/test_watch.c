/* Methods and the coach on the real binary. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

static const struct {
    const char *arguments;
    const char *after_two; /* what the panel shows after two moves */
} PANELS[] = {
    {"watch -n 3", "Disc 2 is even, so 1"},
    {"watch -n 3 --method recursive", "▸ move disc 1 to B"},
    {"watch sf --method iterative", "ring, 2 pegs left."},
    {"watch -n 4 --method counting", "Gray    0 0 1 1"},
    {"watch spinout -n 3 --method mutual", "lock piece 1"},
    {"watch -n 3 --method parallel", "  2        1  1 right  B"},
    {"watch combination --method recursive", "free pieces 1-4 onto C"},
    {"watch sf", "Still to do"},
    {"watch --level hinz-thrice", "▸ disc 5  B → A"},
};

TEST_LOOP(each_method_shows_its_workings_and_steps_back, COUNT_OF(PANELS))
{
    Console *console = console_play(PANELS[_i].arguments);
    console_type(console, "\033OHll");
    console_await(console, "Moves 2 ");
    console_await(console, "%s", PANELS[_i].after_two);
    console_type(console, "ll");
    console_await(console, "Moves 4 ");
    console_type(console, "hh");
    console_await(console, "Moves 2 ");
    console_await(console, "%s", PANELS[_i].after_two);
    console_quit(console);
}

TEST(walsh_leads_with_words_and_keeps_the_table_a_key_away)
{
    Console *console = console_play("watch -n 3");
    console_type(console, "\033OHll");
    console_await(console, "Moves 2 ");
    console_await(console, "To do it yourself");
    ck_assert_ptr_null(strstr(console_text(console), "lies on"));
    console_click_on(console, "p table");
    console_await(console, "lies on C B A");
    console_type(console, "p");
    console_await_gone(console, "Method");
    console_type(console, "p");
    console_await(console, "To do it yourself");
    console_quit(console);
}

static const int SIZES[][2] = {{60, 20}, {80, 24}};

TEST_LOOP(every_method_opens_with_its_aim_and_the_bar_has_the_key_to_the_next, COUNT_OF(SIZES))
{
    static const char *const methods[] = {"walsh",    "recursive", "iterative",
                                          "counting", "parallel",  "auto"};
    Console *console = console_start(SIZES[_i][0], SIZES[_i][1], "exec towerspin watch -n 9");
    console_await(console, "Space pause  Tab method");
    console_type(console, "\033OH");
    for (int i = 0; i < COUNT_OF(methods); i++) {
        const Spot title = console_await(console, "Method: %s", methods[i]);
        ck_assert_int_eq(console_await(console, "Clearing the way to move").y, title.y + 1);
        console_await(console, "disc 9 to C.");
        console_click_on(console, "Tab method");
    }
    console_quit(console);
}

TEST(any_move_of_the_legend_can_be_reached)
{
    Console *console = console_play("watch -n 64");
    console_type(console, "g92233720368547758099\177\1778\r");
    console_await(console, "Moves 9223372036854775808 ");
    console_type(console, "\t");
    console_await(console, "Method: recursive");
    console_type(console, "\033OF");
    console_await(console, "Solved in 18446744073709551615 moves");
    console_type(console, "\033OH");
    console_await(console, "Moves 0 ");
    console_type(console, "gq\r");
    console_await(console, "'q' is not a move number");
    console_quit(console);
}

TEST(a_tower_method_joins_a_game_only_on_its_route)
{
    Console *console = console_play("sf -n 2");
    console_type(console, "13w \t");
    console_await(console, "Method: recursive");
    console_type(console, "w34w \t");
    console_await(console, "No other method fits");
    console_quit(console);
}

TEST(the_coach_keeps_a_note_and_marks_the_game_assisted)
{
    Console *console = console_play("-n 3");
    console_type(console, "c1312");
    console_await(console, "Largest moved so far: 2");
    console_type(console, "3213");
    console_await(console, "Disc 3 is home.");
    console_type(console, "212313\r");
    console_await(console, "Assisted");
    console_quit(console);
}

static const char *const LISTS[][2] = {
    {"printf 'AC\\nAB\\nCA\\nAC'",
     "Line 3, move 3, is a detour: disc 1 from C to A. Better: disc 1 from C to B."},
    {"printf 'AC\\nAB\\nAC\\nCB'", "Line 3, move 3, is illegal. Disc 3 cannot go to C"},
    {"echo AC AB", "The list ends here, short of the goal. Next would be: disc 1 from C to B."},
};

TEST_LOOP(a_list_is_watched_up_to_its_first_fault, COUNT_OF(LISTS))
{
    Console *console =
        console_start(80, 24, message_of("%s | towerspin watch -n 3 --moves -", LISTS[_i][0]).text);
    console_await(console, "q quit");
    console_type(console, "+++++");
    console_await(console, "%s", LISTS[_i][1]);
    console_await(console, "Moves 2 ");
    console_type(console, "w32");
    console_await(console, "Moves 3   Par 7   Excess 0");
    console_quit(console);
}

TEST(a_list_on_the_other_tied_route_can_be_taken_over_and_exported)
{
    sandbox_write_text("list", "BC AB CA");
    Console *console = console_play("watch --from 10 --to 01 --moves list");
    console_type(console, "\033OFhwuAB"
                          "x\r");
    console_await(console, "Your moves are in moves.txt.");
    console_type(console, "x\r");
    console_await(console, "moves.txt already exists");
    console_quit(console);
    ck_assert_str_eq(sandbox_run("cat moves.txt")->out,
                     "# towerspin score hanoi -n 2 --from 10 --to 01\n2 B C\n1 A B\n");
}
