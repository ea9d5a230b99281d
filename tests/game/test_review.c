/* Reviews of random games, against the brute-force search. */
#include <stdlib.h>

#include "game/review_text.h"
#include "support/driver.h"
#include "support/harness.h"
#include "support/samples.h"

enum { MOVES = 200 };

static bool names_a_fault(const char *words)
{
    static const char *const faults[] = {", but ", ", which ", ", where ", "already solved"};
    const Message first = message_of("%.*s", (int)strcspn(words, "\n"), words);
    bool named = false;
    for (int i = 0; i < COUNT_OF(faults); i++) {
        named |= strstr(first.text, faults[i]) != NULL;
    }
    return named;
}

TEST_LOOP(every_step_has_the_distance_that_a_search_finds, SAMPLES_SMALL)
{
    const Shape *shape = &SMALL_SHAPES[_i];
    const Puzzle puzzle = puzzle_classic(shape);
    Game *game = samples_game(&puzzle);
    Random random = {(uint64_t)_i};
    for (int i = 0; i < MOVES && !score_solved(&game->score); i++) {
        Move moves[RULE_MOVES_MAX];
        const int count = rule_legal_moves(shape, &game->position, moves);
        const int choice = random_below(&random, 12);
        if (choice == 0) {
            game_move(game, move_of(1, game->position.place[1], game->position.place[1]));
        } else if (choice == 1) {
            game_undo(game);
        } else {
            game_move(game, choice <= 3 ? moves[random_below(&random, count)]
                                        : solver_hint(game->solver, &game->position));
        }
    }
    int *searched = oracle_distances(samples_oracle(shape), samples_state(shape, &puzzle.goal));
    Review review;
    review_init(&review, game, &game->history);
    Message headline = {0}; /* of the mistake that is under way */
    int run_cost = 0;
    size_t mistakes = 0;
    for (size_t i = 0; i + 1 < review.count; i++) {
        const ReviewStep *step = &review.steps[i];
        const ReviewText text = review_text(&review, i);
        const Position after = review_position(&review, i + 1);
        const int was = searched[samples_state(shape, &text.position)];
        const int cost = searched[samples_state(shape, &after)] + 1 - was;
        const bool refused = !samples_legal(shape, &text.position, step->move);
        REQUIRE((int)step->to_go == was, "step %zu", i);
        REQUIRE((step->kind == STEP_REFUSED) == refused && (step->kind == STEP_GOOD) == (cost == 0),
                "step %zu", i);
        if (step->kind == STEP_DETOUR && run_cost == 0) {
            headline = text.headline;
            ASSERT_CONTAINS(headline.text, message_of("Mistake %zu of", ++mistakes).text);
            REQUIRE(names_a_fault(text.words.text), "%s", text.words.text);
        } else if (step->kind == STEP_DETOUR) {
            ASSERT_CONTAINS(text.headline.text, message_of("part of mistake %zu.", mistakes).text);
        }
        run_cost += refused ? 0 : cost;
        if (run_cost > 0 && (cost == 0 || i + 2 == review.count)) {
            ASSERT_CONTAINS(headline.text, message_of("cost %d move", run_cost).text);
            run_cost = 0;
        }
    }
    ck_assert_uint_eq(review.mistakes, mistakes);
    const Position end = review_position(&review, review.count - 1);
    ck_assert(position_equal(shape, &end, &game->position));
    review_clear(&review);
    game_free(game);
    free(searched);
}

static const struct {
    Family family;
    Move move;
    const char *from;
    const char *to;
    const char *fault;
} DETOURS[] = {
    {FAMILY_SPINOUT,
     {2, 1, 0},
     "11111",
     NULL,
     "You freed piece 2, but it had to stay locked for piece 3 to turn."},
    {FAMILY_HANOI, {2, 1, 2}, "010", "C", "You put disc 2 on C, where disc 3 had to go."},
    {FAMILY_HANOI, {2, 0, 2}, "101", "B", "You put disc 2 on C, but disc 1 had to move first."},
    {FAMILY_HANOI,
     {1, 0, 2},
     "0",
     "B",
     "You put disc 1 on C, but the shortest way has it on B next."},
    {FAMILY_SF,
     {1, 0, 1},
     "00",
     "E",
     "You put disc 1 on B, but it had to be on C for disc 2 to reach E."},
    {FAMILY_COMBINATION,
     {1, 1, 2},
     "11",
     "C",
     "You put piece 1 on B, free, but it had to be locked for piece 2 to reach C free."},
};

TEST_LOOP(a_detour_is_told_with_its_fault, COUNT_OF(DETOURS))
{
    const Puzzle puzzle = samples_puzzle(DETOURS[_i].family, DETOURS[_i].from, DETOURS[_i].to);
    Game *game = samples_game(&puzzle);
    ck_assert_int_eq(game_move(game, DETOURS[_i].move).verdict, VERDICT_LEGAL);
    Review review;
    review_init(&review, game, &game->history);
    const ReviewText text = review_text(&review, 0);
    ck_assert_str_eq(text.words.text, DETOURS[_i].fault);
    review_clear(&review);
    game_free(game);
}

/* Takes piece 1 to the next peg and back so many times, and then makes the best moves. */
static void dither(Game *game, int times, int best)
{
    for (; times > 0; times--) {
        const Place from = game->position.place[1];
        const Move move = move_of(1, from, (Place)((from + 1) % 3));
        game_move(game, move);
        game_move(game, move_reversed(move));
    }
    for (; best > 0 && !score_solved(&game->score); best--) {
        game_move(game, solver_hint(game->solver, &game->position));
    }
}

static Game *practise(const Game *game, size_t moves)
{
    Review review;
    review_init(&review, game, &game->history);
    Game *practice = review_practice(&review, moves);
    review_clear(&review);
    return practice;
}

static int practice_points(const Game *game)
{
    Score score;
    review_practice_score(game, &score);
    const int points = score_points(&score);
    score_clear(&score);
    return points;
}

static const char *const VERDICTS[] = {
    "Mistake fixed: you wasted no move from there.", "Better: 2 moves wasted, against 4 before.",
    "4 moves wasted, as before.", "6 moves wasted, against 4 before."};

TEST_LOOP(practice_is_judged_from_where_it_began, COUNT_OF(VERDICTS))
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 3);
    Game *game = samples_game(&puzzle);
    dither(game, 1, 2);
    dither(game, 2, MOVES);
    Game *practice = practise(game, 4);
    dither(practice, _i, MOVES);
    ck_assert_int_eq(practice_points(practice), 100 * 5 / (5 + 2 * _i));
    ck_assert_str_eq(review_practice_verdict(practice).text, VERDICTS[_i]);
    ck_assert_str_eq(review_practice_comparison(practice).text,
                     message_of("Whole game: %d over par now, 6 before.", 2 + 2 * _i).text);
    ck_assert(game_is_assisted(practice) && !game_was_helped(practice));
    game_free(practice);
    game_free(game);
}

TEST(practice_begins_earlier_after_an_undo_or_a_restart)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 3);
    Game *game = samples_game(&puzzle);
    dither(game, 1, MOVES);
    Game *practice = practise(game, 2);
    Controller *controller = driver_open(practice, PLAYER_PERSON);
    driver_send(controller, COMMAND_UNDO);
    driver_send(controller, COMMAND_UNDO);
    dither(practice, 0, MOVES);
    ck_assert_int_eq(practice_points(practice), 100 * 7 / (7 + 2));
    game_free(practice);

    practice = practise(game, 4);
    attempt_help(&practice->attempt);
    ck_assert(game_was_helped(practice));
    game_restart(practice);
    dither(practice, 0, MOVES);
    ck_assert_int_eq(practice_points(practice), 100);
    ck_assert_str_eq(review_practice_verdict(practice).text, "Mistake fixed: you wasted no move.");
    game_free(practice);
    game_free(game);
}
