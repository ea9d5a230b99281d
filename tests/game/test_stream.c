/* The stream of short puzzles, and the rating of simulated players on it. */
#include "base/number.h"
#include "game/game.h"
#include "game/rating.h"
#include "game/skill.h"
#include "game/stream.h"
#include "support/brute_par.h"
#include "support/harness.h"
#include "ui/app.h"
#include "ui/board/board.h"

enum { ALL = VARIANT_BANS | VARIANT_LANES | VARIANT_JUMBLE | VARIANT_FREE_PEGS };

TEST_LOOP(every_puzzle_is_short_and_has_only_what_has_been_met, FAMILY_COUNT)
{
    Variants seen = 0;
    for (int rating = SKILL_LEAST; rating <= 2500; rating += 20) {
        const Variants met = rating % 40 == 0 ? ALL : (Variants)rating / 40 % (ALL + 1);
        const Puzzle puzzle = stream_training((Family)_i, rating, 7, met, &(Recent){0}).puzzle;
        const int par = brute_par(&puzzle);
        REQUIRE(par >= 3 && par <= 12, "par %d at %d", par, rating);
        REQUIRE(puzzle.shape.family == (Family)_i, "another puzzle at %d", rating);
        REQUIRE((stream_variants_of(&puzzle) & ~met) == 0, "something new at %d", rating);
        REQUIRE(board_least_width(&puzzle.shape) <= APP_LEAST_WIDTH, "too wide at %d", rating);
        seen |= stream_variants_of(&puzzle);
    }
    ck_assert_uint_eq(seen, _i == FAMILY_HANOI ? ALL : VARIANT_BANS);
}

TEST_LOOP(a_harder_puzzle_has_more_decisions_for_each_move, FAMILY_COUNT)
{
    enum { DEALS = 20 };
    int scores[2] = {0};
    int pars[2] = {0};
    for (int i = 0; i < 2 * DEALS; i++) {
        const Puzzle puzzle = stream_deal((Family)_i, i % 2 == 0 ? 900 : 1700, VARIANT_FREE_PEGS,
                                          &(Recent){0}, &(Random){(uint64_t)i})
                                  .puzzle;
        const Rating rating = rating_of(&puzzle, STREAM_PAR_MOST);
        scores[i % 2] += rating_score(&rating);
        pars[i % 2] += rating.par;
    }
    ck_assert_int_ge((scores[1] - scores[0]) / DEALS, 4);
    ck_assert_int_gt(100 * scores[1] / pars[1], 100 * scores[0] / pars[0]);
}

TEST_LOOP(a_sprint_starts_trivial_and_depends_on_its_seed, FAMILY_COUNT)
{
    int shared = 0;
    for (int number = 0; number < 30; number++) {
        const StreamPuzzle one = stream_sprint((Family)_i, 1883, number, &(Recent){0});
        const StreamPuzzle again = stream_sprint((Family)_i, 1883, number, &(Recent){0});
        const StreamPuzzle other = stream_sprint((Family)_i, 1884, number, &(Recent){0});
        const Rating rating = rating_of(&one.puzzle, STREAM_PAR_MOST);
        ck_assert(puzzle_equal(&one.puzzle, &again.puzzle));
        ck_assert(number >= 10 || stream_variants_of(&one.puzzle) == 0);
        ck_assert(number > 0 || (rating.par <= 4 && rating_score(&rating) == 0));
        ck_assert(number != 20 || rating_score(&rating) >= 5);
        shared += puzzle_equal(&one.puzzle, &other.puzzle);
    }
    ck_assert_int_le(shared, 2);
}

TEST_LOOP(a_sprint_never_repeats_and_ends_with_larger_puzzles_of_new_kinds, FAMILY_COUNT)
{
    enum { LATE = 18, LENGTH = 26 };
    Variants seen = 0;
    for (uint64_t seed = 0; seed < 4; seed++) {
        Puzzle dealt[LENGTH];
        Recent recent = {0};
        for (int number = 0; number < LENGTH; number++) {
            dealt[number] = stream_sprint((Family)_i, seed, number, &recent).puzzle;
            recent_add(&recent, &dealt[number]);
            for (int earlier = 0; earlier < number; earlier++) {
                ck_assert(!puzzle_equal(&dealt[earlier], &dealt[number]));
            }
            const int par = rating_of(&dealt[number], 0).par;
            REQUIRE(number < LATE || par > 6, "puzzle %d has par %d", number, par);
            seen |= stream_variants_of(&dealt[number]);
        }
    }
    ck_assert_uint_ne(seen & (_i == FAMILY_HANOI ? VARIANT_FREE_PEGS : VARIANT_BANS), 0);
}

TEST(three_discs_are_never_rated_as_hard)
{
    for (int rating = 1200; rating < 2000; rating += 10) {
        const StreamPuzzle next = stream_training(FAMILY_HANOI, rating, 30, 0, &(Recent){0});
        ck_assert(next.puzzle.shape.pieces > 3 || next.difficulty < 1200);
    }
}

TEST(a_rating_moves_fast_at_first_and_then_settles)
{
    ck_assert_int_ge(skill_after(1000, 0, 1000, true), 1070);
    ck_assert_int_eq(skill_after(1000, 0, 500, false), 940);
    /* Against an equal, Elo's expected result is a half, so a win and a loss move it as far. */
    ck_assert_int_eq(skill_after(1000, 30, 1000, true) + skill_after(1000, 30, 1000, false), 2000);
    ck_assert_str_eq(skill_text(940, 19).text, "940?");
    ck_assert_str_eq(skill_text(940, 20).text, "940");
    ck_assert_int_le(skill_after(1000, 300, 1000, true), 1015);
    ck_assert_int_eq(skill_after(SKILL_LEAST, 0, 400, false), SKILL_LEAST);
}

/* The moves until the largest piece that is out of place next moves. */
static int look_ahead(const Game *game)
{
    const int largest =
        position_largest_unsettled(&game->puzzle.shape, &game->position, &game->puzzle.goal);
    Route *route = solver_route(game->solver, &game->position);
    int moves = 0;
    for (Move move; (move = route_next(route)).piece != 0 && move.piece < largest;) {
        moves++;
    }
    route_free(route);
    return moves;
}

/*
 * A player who knows nothing of ratings or scores. Wherever a piece that has not just moved has a
 * wrong move, they may slip: the more likely the further ahead they must look, and much more if the
 * largest piece that is out of place must go somewhere other than its goal.
 */
static bool solves(const Puzzle *puzzle, int slips_in_10000, Random *random)
{
    Game *game = game_new(puzzle, NULL);
    bool slipped = false;
    game_prepare(game, (Progress){0});
    for (int last = 0; !score_solved(&game->score) && !slipped;) {
        Move moves[RULE_MOVES_MAX];
        bool choice = false;
        for (int i = rule_legal_moves(&puzzle->shape, &game->position, moves); i-- > 0;) {
            Position after = game->position;
            position_apply(&after, moves[i]);
            choice |= moves[i].piece != last && game_cost(game, &game->position, &after) > 0;
        }
        const Move plan = game_plan(game, &game->position);
        const int strain = look_ahead(game) + (plan.to != puzzle->goal.place[plan.piece] ? 12 : 0);
        slipped = choice && random_below(random, 10000) < slips_in_10000 * strain;
        last = game_hint(game).piece;
        game_move(game, game_hint(game));
    }
    game_free(game);
    return !slipped;
}

TEST_LOOP(players_of_three_strengths_settle_apart_and_solve_two_in_three, FAMILY_COUNT)
{
    enum { SETTLING = 60, COUNTED = 240 };
    static const int slips[] = {900, 250, 110};
    int weaker = 0;
    for (int player = 0; player < COUNT_OF(slips); player++) {
        Random random = {(uint64_t)player};
        Recent recent = {0};
        int rating = SKILL_FIRST;
        int solved = 0;
        int sum = 0;
        for (int attempt = 0; attempt < SETTLING + COUNTED; attempt++) {
            const StreamPuzzle next = stream_training((Family)_i, rating, attempt, ALL, &recent);
            recent_add(&recent, &next.puzzle);
            const bool right = solves(&next.puzzle, slips[player], &random);
            rating = skill_after(rating, attempt, next.difficulty, right);
            solved += attempt >= SETTLING && right;
            sum += attempt >= SETTLING ? rating : 0;
        }
        ck_assert_int_ge(sum / COUNTED, weaker + 150);
        ck_assert_int_ge(100 * solved / COUNTED, 57);
        ck_assert_int_le(100 * solved / COUNTED, 80);
        weaker = sum / COUNTED;
    }
}
