#include "game/autoplay.h"
#include "game/duration.h"
#include "support/driver.h"
#include "support/harness.h"
#include "support/samples.h"

static Game *hanoi(const char *from, const char *to)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, from, to);
    return samples_game(&puzzle);
}

static long excess(const Game *game)
{
    mpz_t count;
    mpz_init(count);
    score_penalty(&game->score, PENALTY_EXCESS, count);
    const long value = mpz_get_si(count);
    mpz_clear(count);
    return value;
}

TEST(every_penalty_costs_the_same)
{
    Game *game = hanoi("00", "22");
    Controller *controller = driver_open(game, PLAYER_PERSON);
    driver_move(controller, move_of(1, 0, 2));
    ck_assert_int_eq(excess(game), 1);
    ck_assert_int_eq(driver_move(controller, move_of(2, 0, 2)).ruling.verdict,
                     VERDICT_ONTO_SMALLER);
    driver_move(controller, move_of(1, 2, 1));
    driver_send(controller, COMMAND_HINT);
    driver_move(controller, driver_send(controller, COMMAND_HINT).move);
    driver_send(controller, COMMAND_UNDO);
    driver_send(controller, COMMAND_REDO);
    ck_assert_int_eq(score_points(&game->score), 0);
    driver_move(controller, move_of(1, 1, 2));

    ck_assert_int_eq(score_points(&game->score), 42); /* 300 / (3 + 1 + 1 + 1 + 1) */
    game_restart(game);
    ck_assert_uint_eq(game->score.illegal + game->score.hints + game->score.undos, 0);
    ck_assert_int_eq(game_undo(game).move.piece + game_redo(game).move.piece, 0);
    game_free(game);
}

TEST(nothing_to_do_is_worth_100)
{
    Game *game = hanoi("012", "012");
    ck_assert_int_eq(game_hint(game).piece, 0);
    ck_assert_int_eq(score_points(&game->score), 100);
    game_free(game);
}

/* Hinz, Example 1a: the route that the solver does not take is as good. */
TEST(the_other_route_of_a_tie_has_no_excess)
{
    Game *game = hanoi("10", "01");
    game_move(game, move_of(2, 1, 2));
    game_move(game, move_of(1, 0, 1));
    game_move(game, move_of(2, 2, 0));
    ck_assert_int_eq(score_points(&game->score), 100);
    game_free(game);
}

TEST(a_new_move_forgets_what_was_undone)
{
    Game *game = hanoi("000", "222");
    game_move(game, move_of(1, 0, 1));
    ck_assert(move_equal(game_undo(game).move, move_of(1, 1, 0)));
    game_move(game, move_of(1, 0, 2));
    ck_assert_int_eq(game_redo(game).move.piece, 0);
    ck_assert_int_eq(excess(game), 0);
    game_free(game);
}

TEST(autoplay_can_be_undone_move_by_move)
{
    Game *game = hanoi("000", "222");
    game_move(game, move_of(1, 0, 1));
    Autoplay *autoplay = autoplay_new(game);
    ck_assert_int_eq(autoplay_back(autoplay).piece, 0);
    ck_assert(!game_is_assisted(game));
    ck_assert_int_eq(autoplay_run(autoplay, AUTOPLAY_USUAL_SPEED, 0.4).piece, 0);
    ck_assert(move_equal(autoplay_run(autoplay, AUTOPLAY_USUAL_SPEED, 0.2), move_of(1, 1, 2)));
    autoplay_run(autoplay, AUTOPLAY_USUAL_SPEED, 1);
    ck_assert(move_equal(autoplay_back(autoplay), move_of(1, 1, 2)));
    autoplay_free(autoplay);

    ck_assert(game_is_assisted(game));
    ck_assert(move_equal(game_undo(game).move, move_of(2, 1, 0)));
    ck_assert(move_equal(game_undo(game).move, move_of(1, 2, 1)));
    ck_assert(move_equal(game_undo(game).move, move_of(1, 1, 0)));
    ck_assert_int_eq(game_undo(game).move.piece, 0);
    game_free(game);
}

TEST(the_whole_legend_is_one_entry_of_history)
{
    const Puzzle puzzle = puzzle_classic(&LARGE_SHAPES[0]);
    Game *game = samples_game(&puzzle);
    Autoplay *autoplay = autoplay_new(game);
    autoplay_run(autoplay, AUTOPLAY_SPEEDS - 1, 1e13);
    autoplay_free(autoplay);
    const Message moves = message_count(game->score.moves, 20);
    ck_assert_str_eq(moves.text, "18446744073709551615");
    ck_assert(score_solved(&game->score));
    ck_assert_uint_eq(game->history.made.count, 1);
    ck_assert(move_equal(game_undo(game).move, move_of(1, 2, 1)));
    game_free(game);
}

/* Lucas: more than five thousand million centuries, at a move a second. */
TEST(the_legend_takes_billions_of_centuries)
{
    const Message legend = duration_words(18446744073709551615.0);
    const Message brief = duration_words(0.2);
    const Message clock = duration_clock(3723);
    ck_assert_str_eq(legend.text, "5.8 billion centuries");
    ck_assert_str_eq(brief.text, "1 second");
    ck_assert_str_eq(clock.text, "1:02:03");
}
