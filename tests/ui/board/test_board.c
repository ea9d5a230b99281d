/* What the board and its goal show, on the real binary. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"

static Console *show(int width, int height, const char *arguments)
{
    Console *console =
        console_start(width, height, message_of("exec towerspin %s", arguments).text);
    console_await(console, "q quit");
    return console;
}

static const struct {
    int width;
    int height;
    const char *arguments;
    const char *keys;
    const char *shown;
} SIGHTS[] = {
    /* In 4:3|2:1||3:2 1:3|, piece 2 has only its right spinner upright, and piece 3 its left. */
    {80, 24, "--level combination-11", "", "2(━ ┃)"},
    {60, 20, "--level combination-11", "", "3(┃ ━)"},
    {80, 24, "--level combination-11 --ascii", "", "2[- |]"},
    {80, 24, "--level combination-11", "m", "4(━ ━)"}, /* the goal, beside the map */
    {80, 24, "combination -n 3 --spinners 2", "", "(┃)(┃)"},
    {80, 24, "combination -n 2", "", "╹"},
    {200, 60, "combination -n 2", "s", "████●████"},
    {80, 24, "--level spinout-8", "", "Goal    (┃)\n"},
    {60, 20, "combination -n 4 --from 1301 --to 3232", "", "1(━)"}, /* the goal is whole */
    {80, 24, "-n 64", "", "1-57"},
    {80, 24, "watch -n 5", " ", "─ A "},
};

TEST_LOOP(spinners_and_goals_are_pictures, COUNT_OF(SIGHTS))
{
    Console *console = show(SIGHTS[_i].width, SIGHTS[_i].height, SIGHTS[_i].arguments);
    console_type(console, SIGHTS[_i].keys);
    console_await(console, "%s", SIGHTS[_i].shown);
    console_quit(console);
}

TEST(the_goals_pegs_are_evenly_spaced)
{
    Console *console = show(80, 24, "--level reve-5");
    int columns[4];
    for (int peg = 0; peg < COUNT_OF(columns); peg++) {
        columns[peg] = console_await(console, "─ %c ─", 'A' + peg).x;
    }
    ck_assert_int_eq(columns[1] - columns[0], columns[2] - columns[1]);
    ck_assert_int_eq(columns[2] - columns[1], columns[3] - columns[2]);
    console_quit(console);
}

TEST(the_board_grows_and_its_words_keep_near_it)
{
    Console *console = show(200, 60, "combination -n 2");
    const Spot top = console_await(console, "▼");
    const Spot names = console_await(console, "B [2]");
    const Spot words = console_await(console, "Match the goal");
    ck_assert_int_ge(names.y - top.y, 60 / 2);
    ck_assert_int_le(words.y - names.y, 4);
    ck_assert_int_ge(words.x, 200 / 5);
    console_quit(console);
}

TEST(excess_explains_itself_once)
{
    Console *console = show(80, 24, "-n 3");
    console_type(console, "12");
    console_await(console, "Excess counts the moves over par");
    console_type(console, "21");
    console_await(console, "Excess 2");
    console_await_gone(console, "Excess counts");
    console_quit(console);
}

TEST(a_panel_points_at_the_board)
{
    Console *console = show(80, 24, "-n 5");
    console_type(console, "c");
    console_await(console, "aim: 5");
    console_await(console, "C [3] ◀");
    console_quit(console);
}

TEST(the_browser_shows_a_goal_of_five_discs_whole_and_solid)
{
    Console *console = show(80, 24, "");
    console_type(console, "5j\t"
                          "jjjjjjjjjj");
    console_await(console, "Five discs on five pegs");
    console_await(console, "q quit");
    console_await(console, "▐██5██▌ │");
    ck_assert(strstr(console_text(console), "1-2") == NULL);
    ck_assert(strstr(console_text(console), "░") == NULL);
    console_quit(console);
}

TEST(the_largest_disc_on_the_last_peg_has_room_for_its_marks)
{
    Console *console = show(80, 24, "sf --from 422 --to 000");
    console_await(console, "3█████▌◂");
    console_quit(console);
}
