/* What the board and its goal show, on the real binary. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/samples.h"
#include "ui/board/board.h"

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
    /* In 4:3|2:1||3:2 1:3|, piece 2 has only its right spinner locked, and piece 3 its left. */
    {80, 24, "--level combination-11", "", "2(▬ ▮)"},
    {60, 20, "--level combination-11", "", "3(▮ ▬)"},
    {80, 24, "--level combination-11 --ascii", "", "2(- |)"},
    {80, 24, "--level combination-11", "m", "4(▬ ▬)"}, /* the goal, beside the map */
    {80, 24, "combination -n 3 --spinners 2", "", "(▮)(▮)"},
    {80, 24, "combination -n 2", "", "1███ ██"},
    {200, 60, "combination -n 2", "s", "1▐█▌         ▐█▌"},
    {80, 24, "--level spinout-8", "", "Goal    (▮)\n"},
    {60, 20, "combination -n 4 --from 1301 --to 3232", "", "1(▬)"}, /* the goal is whole */
    /* A lifted or refused piece shows what it jumps over, where it lands and what is in its way. */
    {80, 24, "--level combination-3", "1", " over 1 "},
    {80, 24, "--level combination-3", "1", "1 turns 2"},
    {80, 24, "--level combination-3", "1", " lands ▽"},
    {80, 24, "--level combination-6", "1", "1 must be free"},
    {80, 24, "--level combination-6", "13", " blocked"},
    {80, 24, "--level sf-7", "13", "1 must be on B"},
    {60, 20, "--level combination-11", "1", "2→D"},
    {80, 24, "--level ban-1", "13", "Disc 1 can go to A. Disc 2"},
    {80, 24, "--level ban-5", "1", "Piece 1 will be free."},
    {80, 24, "--level ban-5", "1sd", "Piece 1 is banned from being locked."},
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
    const Spot names = console_await(console, "    B");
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
    console_await(console, " C ◀");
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

/* Whether a pin or a bolt is drawn on a spinner, on an ASCII Spin-Out board with one row for each.
 */
static bool looks_held(const Canvas *canvas, int piece, int spinner)
{
    const Cell *column = canvas->cells;
    while (column->glyph != (uint32_t)('0' + piece)) {
        column++;
    }
    const int pin = 2 * canvas->width;
    const int bolt = (3 + spinner) * canvas->width + 2;
    return column[pin].glyph == 'v' || column[bolt].glyph == '<';
}

TEST_LOOP(a_spinner_looks_held_just_when_no_move_turns_it, 2)
{
    const Puzzle puzzle = samples_towers(FAMILY_SPINOUT, 1, 1 + _i, 6 - 2 * _i);
    const Shape *shape = &puzzle.shape;
    Canvas canvas = {0};
    Position position = position_tower(shape, 0);
    do {
        Move moves[RULE_MOVES_MAX];
        int turned[PIECES_MAX + 1] = {0};
        for (int i = rule_legal_moves(shape, &position, moves); i-- > 0;) {
            turned[moves[i].piece] |= moves[i].from ^ moves[i].to;
        }
        canvas_reset(&canvas, 60, 5 + shape->spinners);
        board_draw(&canvas, canvas.clip, &(Scene){.shape = shape, .position = &position});
        for (int piece = 1; piece <= shape->pieces; piece++) {
            for (int spinner = 0; spinner < shape->spinners; spinner++) {
                ck_assert(looks_held(&canvas, piece, spinner) == !(turned[piece] >> spinner & 1));
            }
        }
    } while (position_increment(shape, &position, shape->pieces));
    canvas_free(&canvas);
}
