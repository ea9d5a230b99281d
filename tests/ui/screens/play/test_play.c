/* Whole games on the real binary. The moves come from the oracle. */
#include <stdlib.h>

#include "puzzle/family.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

typedef void Player(Console *console, const Shape *shape, Move move);

static const struct {
    const char *arguments; /* NULL to choose it from the menu */
    Shape shape;
    const char *from;
    const char *to;
} GAMES[] = {
    {NULL, CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 5), NULL, NULL},
    {NULL, CLASSIC_SHAPE(FAMILY_SF, 5, 0, 4), NULL, NULL},
    {NULL, CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 1, 7), NULL, NULL},
    {NULL, CLASSIC_SHAPE(FAMILY_COMBINATION, 3, 1, 4), NULL, NULL},
    {"--from 100210 --to 011021", CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 6), "100210", "011021"},
    {"spinout --spinners 2 --from 1230 --to 3012", CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 2, 4), "1230",
     "3012"},
    {"combination --from 145 --to 032", CLASSIC_SHAPE(FAMILY_COMBINATION, 3, 1, 3), "145", "032"},
};

static int state_of(const Shape *shape, const char *label, const Position *usual)
{
    return label != NULL ? (int)strtol(label, NULL, shape_places(shape))
                         : samples_state(shape, usual);
}

static void play_at_par(Console *console, int game, Player *player)
{
    const Shape *shape = &GAMES[game].shape;
    const Puzzle classic = puzzle_classic(shape);
    int *distance =
        oracle_distances(samples_oracle(shape), state_of(shape, GAMES[game].to, &classic.goal));
    int state = state_of(shape, GAMES[game].from, &classic.start);
    const int par = distance[state];
    console_await(console, "n hint");
    console_await(console, "? help  q quit"); /* the last row of a whole frame */
    for (int made = 0; made < par; made++) {
        int neighbours[ORACLE_NEIGHBOURS_MAX];
        int next = oracle_neighbours(samples_oracle(shape), state, neighbours) - 1;
        while (distance[neighbours[next]] >= distance[state]) {
            next--;
        }
        console_await(console, "Moves %d   Par %d   Excess 0", made, par);
        player(console, shape, samples_move(shape, state, neighbours[next]));
        state = neighbours[next];
    }
    console_await(console, "Solved in %d moves, ", par);
    console_await(console, "  100 points");
    free(distance);
}

/* The keys of the spinners that the player must turn. Spin-Out's are read from bit 0. */
static Message spin_keys(const Shape *shape, Move move)
{
    Message keys = {0};
    for (int nth = 0; move.piece == 1 && shape_places(shape) > 2 && nth < shape->spinners; nth++) {
        const int bit = shape->pegs > 1 ? shape->spinners - 1 - nth : nth;
        message_add(&keys, "%.*s", (move.from ^ move.to) >> bit & 1, &"sdfg"[nth]);
    }
    return keys;
}

static void by_keys(Console *console, const Shape *shape, Move move)
{
    const int from = shape->pegs > 1 ? shape_peg(shape, move.from) + 1 : move.piece;
    const int to = shape->pegs > 1 ? shape_peg(shape, move.to) + 1 : move.piece;
    const Message spins = spin_keys(shape, move);
    if (from == to && message_empty(&spins)) {
        console_type(console, shape->pegs > 1 ? "t" : message_of("%d", move.piece).text);
    } else {
        console_type(console, message_of("%d%s%d", from, spins.text, to).text);
    }
}

static Spot spot_of(Console *console, const Shape *shape, int piece, Place place)
{
    if (shape->pegs > 1) {
        const Spot name =
            console_await(console, "    %c", shape_peg_letter(shape_peg(shape, place)));
        return (Spot){name.x + 4, name.y - 2};
    }
    const Spot corner = console_await(console, "╔");
    const int pitch = (console_await(console, "━▶").x - corner.x - 3) / shape->pieces;
    return (Spot){corner.x + 1 + (shape->pieces - piece) * pitch + pitch / 2, corner.y - 1};
}

static void by_mouse(Console *console, const Shape *shape, Move move)
{
    const bool in_place = shape_peg(shape, move.from) == shape_peg(shape, move.to);
    const bool in_stack = shape->spinners > 1;
    Spot from = spot_of(console, shape, move.piece, move.from);
    const Spot to = spot_of(console, shape, move.piece, move.to);
    if (shape->pegs > 1 && in_place && move.piece > 1) {
        console_click_on(console, "↻");
        return;
    }
    from.y += shape->pegs > 1 ? 2 : 0;
    console_click(console, from);
    const Message spins = spin_keys(shape, move);
    for (const char *key = spins.text; *key != '\0'; key++) {
        console_click_on(console, *key == 'd' ? "d spin  " : (in_stack ? "s d spin" : "s spin  "));
    }
    if (!in_place || !message_empty(&spins)) {
        console_click(console, to);
    }
    console_await_gone(console, " spin  ");
}

TEST_LOOP(each_puzzle_is_solved_at_par_by_keys_alone, COUNT_OF(GAMES))
{
    sandbox_decline_lessons();
    Console *console = console_play(GAMES[_i].arguments != NULL ? GAMES[_i].arguments : "");
    if (GAMES[_i].arguments == NULL) {
        console_type(console, message_of("%.*s\r", (int)GAMES[_i].shape.family, "jjj").text);
    }
    play_at_par(console, _i, by_keys);
    console_await(console, "Perfect.");
    console_quit(console);
}

TEST_LOOP(each_puzzle_is_solved_at_par_by_mouse_alone, COUNT_OF(GAMES))
{
    sandbox_decline_lessons();
    Console *console = console_play(GAMES[_i].arguments != NULL ? GAMES[_i].arguments : "");
    if (GAMES[_i].arguments == NULL) {
        console_click_on(console, "Combination");
        console_await(console, "1 spinner");
        if (GAMES[_i].shape.family != FAMILY_COMBINATION) {
            console_click_on(console, family_facts(GAMES[_i].shape.family)->title);
        }
        console_click_on(console, "Enter play");
    }
    play_at_par(console, _i, by_mouse);
    console_await(console, "Esc board  ? help  q quit");
    console_click_on(console, "q quit");
    ck_assert_int_eq(console_finish(console), 0);
}

TEST(a_disc_can_be_dragged)
{
    Console *console = console_play("-n 1");
    console_button(console, console_await(console, "    A"), true);
    console_button(console, console_await(console, "    C"), false);
    console_await(console, "Solved in 1 move, ");
    console_await(console, "  100 points");
    console_quit(console);
}

TEST(clicking_a_spinner_sets_the_spin_of_the_same_move)
{
    Console *console = console_play("combination -n 1");
    const Spot label = console_await(console, "1███ ██");
    console_click(console, (Spot){label.x + 4, label.y});
    console_await(console, "Piece 1 will be free");
    console_click_on(console, "    C");
    console_await(console, "Solved in 1 move, ");
    console_await(console, "  100 points");
    console_quit(console);
}

TEST(dragging_a_piece_by_its_spinner_does_not_turn_it)
{
    Console *console = console_play("combination --from 1 --to 5");
    const Spot label = console_await(console, "1███ ██");
    console_button(console, (Spot){label.x + 4, label.y}, true);
    console_button(console, console_await(console, "    C"), false);
    console_await(console, "Solved in 1 move, ");
    console_await(console, "  100 points");
    console_quit(console);
}

/* Each takes piece 1 of a stack from one spin to another. To lift it and set it down is no move. */
static const char *const DIALLINGS[][3] = {
    {"11s1", "0", "1"}, {"\r\rd\r", "0", "2"}, {"1s1", "0", "1"},  {"s\r", "0", "1"},
    {"ssd1", "0", "2"}, {"sd\r", "0", "3"},    {"k\r", "0", "1"},  {"j\r", "0", "3"},
    {"0\r", "3", "0"},  {"s0d\r", "1", "2"},   {"fgs\r", "2", "3"}};

TEST_LOOP(each_spinner_of_a_stack_has_a_key, COUNT_OF(DIALLINGS))
{
    Console *console = console_play(
        message_of("spinout --spinners 2 --from %s --to %s", DIALLINGS[_i][1], DIALLINGS[_i][2])
            .text);
    console_type(console, DIALLINGS[_i][0]);
    console_await(console, "Solved in 1 move, ");
    console_await(console, "  100 points");
    console_quit(console);
}

TEST(the_key_of_a_spinner_that_is_not_there_is_taken_for_a_pegs_letter)
{
    Console *console = console_play("sf --pegs 7 -n 2");
    console_type(console, "d");
    console_await(console, "d does nothing here. For peg D, press 4.");
    console_type(console, "g");
    console_await(console, "For peg G, press 7.");
    console_quit(console);
    console = console_play("combination --pegs 7 --spinners 2 -n 2");
    console_type(console, "f");
    console_await(console, "For peg F, press 6.");
    console_type(console, "d");
    console_await(console, "Piece 1 will be");
    console_quit(console);
}

TEST(the_cursor_keys_reach_every_move)
{
    Console *console = console_play("combination --from '2:1 1:1||' --to '2||1'");
    console_type(console, "\t  ");
    console_await(console, "Moves 1 ");
    console_type(console, KEY_ARROW_UP KEY_ARROW_LEFT "\r");
    console_await(console, "Solved in 2 moves, ");
    console_await(console, "  100 points");
    console_quit(console);
}

TEST(the_keypad_and_the_pegs_past_nine_have_keys)
{
    Console *console = console_play("sf --pegs 15 -n 1");
    console_type(console, "\033Oq\033[1;5Q"
                          "O");
    console_await(console, "Solved in 1 move, ");
    console_await(console, "  100 points");
    console_quit(console);
}

TEST(the_score_card_shows_how_the_points_were_lost)
{
    Console *console = console_play("-n 2");
    console_type(console, "1313");
    console_await(console, "Disc 2 cannot go to C: it would lie on the smaller disc 1.");
    console_await(console, "Moves 1   Par 3   Excess 1");
    console_type(console, "11urn");
    console_await(console, "Hint: disc 1 from C to B. Disc 2 must reach C, so disc 1 goes to B.");
    console_type(console, "n1323\r");
    console_await(console, "  42 points");
    console_await(console, "Solved in 4 moves, par 3");
    console_await(console, "1 extra move, 1 illegal move, 1 hint and 1 undo cost 58");
    console_type(console, "R");
    console_await(console, "Moves 0   Par 3   Excess 0");
    console_quit(console);
}

TEST(a_long_game_is_not_restarted_by_one_key)
{
    sandbox_decline_lessons();
    Console *console = console_play("");
    console_type(console, "1"
                          "12211221122112211221"
                          "R");
    console_await(console, "Restart?");
    console_type(console, KEY_ESCAPE);
    console_await_gone(console, "Restart?");
    console_await(console, "Moves 10 ");
    console_type(console, "R\r");
    console_await(console, "Moves 0 ");
    console_quit(console);
}

TEST(autoplay_can_be_paused_stepped_taken_over_and_left_to_finish)
{
    Console *console = console_play("-n 4");
    console_type(console, "13w lllh");
    console_await(console, "Paused");
    console_await(console, "Moves 3   Par 15   Excess 1");
    console_type(console, "w23");
    console_await(console, "Moves 4   Par 15   Excess 1");
    console_type(console, "w++++++");
    console_await(console, "Solved in 16 moves, ");
    console_await(console, "  93 points");
    console_await(console, "Assisted");
    console_type(console, "Rw");
    console_await(console, "Solved in 15 moves");
    console_quit(console);
}

TEST(the_whole_legend_can_be_watched)
{
    Console *console = console_play("watch -n 64");
    console_await(console, "Par 18446744073709551615");
    console_type(console, "-");
    console_await(console, "5.8 billion centuries left");
    console_await(console, " more");
    console_quit(console);
}

TEST_LOOP(help_teaches_each_puzzle_with_a_picture, FAMILY_COUNT)
{
    static const char *const rules[] = {"never put a disc", "jumps over", "locked (▮) or free (▬)",
                                        "all in one move"};
    Console *console = console_play(family_facts((Family)_i)->name);
    console_type(console, "?");
    console_await(console, "%s", rules[_i]);
    console_await(console, "█");
    console_click_on(console, "Keys");
    console_await(console, "show the next optimal move");
    console_type(console, KEY_ESCAPE);
    console_await(console, "Moves 0");
    console_quit(console);
}
