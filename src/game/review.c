#include "game/review.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/number.h"
#include "game/history_route.h"

/*
 * Asking the solver for a distance can be slow, but a move that matches its route is known to be
 * good. So after this many good moves running, the route is followed for as long as it matches.
 */
enum { GOOD_BEFORE_FOLLOWING = 8 };

typedef struct {
    Solver *solver;
    Position position;
    mpz_t to_go;
    mpz_t expected;
    Route *route; /* or NULL */
    int good;     /* moves running */
} Grader;

/* Makes the move, and returns whether it brought the goal nearer. */
static bool grade(Grader *grader, Move move)
{
    position_apply(&grader->position, move);
    mpz_sub_ui(grader->to_go, grader->to_go, 1);
    if (grader->route != NULL && move_equal(move, route_next(grader->route))) {
        return true;
    }
    route_free(grader->route);
    grader->route = NULL;
    mpz_swap(grader->expected, grader->to_go);
    solver_distance(grader->solver, &grader->position, grader->to_go);
    const bool nearer = mpz_cmp(grader->to_go, grader->expected) == 0;
    grader->good = nearer ? grader->good + 1 : 0;
    if (grader->good == GOOD_BEFORE_FOLLOWING) {
        grader->route = solver_route(grader->solver, &grader->position);
        grader->good = 0;
    }
    return nearer;
}

bool review_possible(const Game *game, const History *history, Message *why)
{
    Route *route = history_route(&game->puzzle, game->solver, history);
    mpz_add_ui(route->length, route->length, history->refused_count);
    const bool empty = mpz_sgn(route->length) == 0;
    const bool fits = mpz_cmp_ui(route->length, REVIEW_STEPS_MAX) <= 0;
    route_free(route);
    if (game_is_tour(game)) {
        return message_fail(why, "A tour has no detours, so there is nothing to review.");
    }
    if (!game_playable(&game->puzzle, why)) {
        return message_fail(why, "This puzzle is too large for its moves to be graded.");
    }
    if (empty) {
        return message_fail(why, "There are no moves to review yet.");
    }
    return fits || message_fail(why, "A review takes up to %d moves.", REVIEW_STEPS_MAX);
}

void review_init(Review *review, const Game *game, const History *history)
{
    Route *route = history_route(&game->puzzle, game->solver, history);
    const size_t moves = mpz_get_ui(route->length);
    Grader grader = {.solver = game->solver, .position = game->puzzle.start};
    *review = (Review){.game = game,
                       .steps = memory_new(moves + history->refused_count + 1, sizeof(ReviewStep))};
    score_init(&review->score);
    mpz_set(review->score.par, game->score.par);
    mpz_set(review->score.moves, route->length);
    mpz_init_set(grader.to_go, game->score.par);
    mpz_init(grader.expected);
    for (size_t made = 0; made <= moves; made++) {
        ReviewStep step = {STEP_REFUSED, .made = made, .to_go = mpz_get_d(grader.to_go)};
        while (review->refusals < history->refused_count &&
               history->refused[review->refusals].after == made) {
            step.move = history->refused[review->refusals++].move;
            review->steps[review->count++] = step;
        }
        step.move = route_next(route);
        step.kind = STEP_END;
        if (made < moves) {
            step.kind = grade(&grader, step.move) ? STEP_GOOD : STEP_DETOUR;
        }
        review->detours += step.kind == STEP_DETOUR;
        review->steps[review->count++] = step;
    }
    mpz_set(review->score.remaining, grader.to_go);
    mpz_clears(grader.to_go, grader.expected, NULL);
    route_free(grader.route);
    route_free(route);
}

void review_clear(Review *review)
{
    free(review->steps);
    score_clear(&review->score);
}

Position review_position(const Review *review, size_t index)
{
    Position position = review->game->puzzle.start;
    for (size_t i = 0; i < index; i++) {
        if (review->steps[i].kind != STEP_REFUSED) {
            position_apply(&position, review->steps[i].move);
        }
    }
    return position;
}

size_t review_next_mistake(const Review *review, size_t index, bool back)
{
    size_t at = index;
    do {
        at = (at + (back ? review->count - 1 : 1)) % review->count;
    } while (at != index && review->steps[at].kind != STEP_DETOUR &&
             review->steps[at].kind != STEP_REFUSED);
    return at;
}

/* The excess after so many of a route's moves. */
static int excess_after(const Game *game, Route *route, const mpz_t moves)
{
    Position position;
    mpz_t excess;
    mpz_init(excess);
    route_seek(route, moves, &position);
    solver_distance(game->solver, &position, excess);
    mpz_add(excess, excess, moves);
    mpz_sub(excess, excess, game->score.par);
    const int count = number_saturated(excess);
    mpz_clear(excess);
    return count;
}

static FirstTry first_try_of(const Game *game, const History *history, size_t moves)
{
    Route *route = history_route(&game->puzzle, game->solver, history);
    FirstTry first = {.options = origin_options(&game->origin, &game->puzzle),
                      .shared = (int)moves};
    mpz_t shared;
    mpz_init_set_ui(shared, moves);
    first.shared_excess = excess_after(game, route, shared);
    first.excess = excess_after(game, route, route->length);
    mpz_clear(shared);
    route_free(route);
    return first;
}

Game *review_practice(const Game *game, const History *history, size_t moves)
{
    const Message title = origin_title(&game->origin, &game->puzzle);
    const Origin origin = {.title = game->origin.practice ? title
                                                          : message_of("Practice: %s", title.text),
                           .feedback = FEEDBACK_LIVE,
                           .lesson = game->origin.lesson,
                           .practice = true,
                           .first_try = first_try_of(game, history, moves)};
    Game *practice = game_new(&game->puzzle, &origin);
    Route *route = history_route(&game->puzzle, game->solver, history);
    for (size_t made = 0; made < moves; made++) {
        game_replay_move(practice, route_next(route));
    }
    route_free(route);
    game_settle(practice);
    practice->attempt.shown = true;
    return practice;
}

void review_practice_score(const Game *game, Score *score)
{
    const FirstTry *first = &game->origin.first_try;
    score_init(score);
    score->illegal = game->score.illegal;
    score->hints = game->score.hints;
    score->undos = game->score.undos;
    mpz_set(score->remaining, game->score.remaining);
    mpz_sub_ui(score->moves, game->score.moves, (unsigned long)first->shared);
    mpz_add_ui(score->par, game->score.par, (unsigned long)first->shared_excess);
    mpz_sub_ui(score->par, score->par, (unsigned long)first->shared);
}
