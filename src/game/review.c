#include "game/review.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/number.h"
#include "game/carry.h"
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
    mpz_t moves; /* so far */
    mpz_t length;
    mpz_t expected;
    Route *route; /* or NULL */
    int good;     /* moves running */
} Grader;

static void apply(const Shape *shape, Position *position, Step step)
{
    if (step.carry) {
        carry_apply(shape, position, step.move);
    } else {
        position_apply(position, step.move);
    }
}

static void length_of(Solver *solver, Step step, mpz_t moves)
{
    if (step.carry) {
        carry_length(solver, step.move, moves);
    } else {
        mpz_set_ui(moves, 1);
    }
}

/* Makes the step, and returns whether each of its moves brought the goal nearer. */
static bool grade(Grader *grader, Step step)
{
    apply(&grader->solver->puzzle.shape, &grader->position, step);
    length_of(grader->solver, step, grader->length);
    mpz_add(grader->moves, grader->moves, grader->length);
    mpz_sub(grader->to_go, grader->to_go, grader->length);
    if (grader->route != NULL && !step.carry && move_equal(step.move, route_next(grader->route))) {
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

static void grader_init(Grader *grader, const Game *game, const Position *position)
{
    *grader = (Grader){.solver = game->solver, .position = *position};
    mpz_inits(grader->to_go, grader->moves, grader->length, grader->expected, NULL);
    solver_distance(game->solver, position, grader->to_go);
}

static void grader_clear(Grader *grader)
{
    mpz_clears(grader->to_go, grader->moves, grader->length, grader->expected, NULL);
    route_free(grader->route);
}

bool review_step_is_good(const Game *game, const Position *position, Step step)
{
    Grader grader;
    grader_init(&grader, game, position);
    const bool good = grade(&grader, step);
    grader_clear(&grader);
    return good;
}

Move review_good_carry(const Game *game, const Position *position, int pieces)
{
    for (int to = 0; to < shape_places(&game->puzzle.shape); to++) {
        const Move carry = move_of(pieces, position->place[pieces], (Place)to);
        if (carry_check(game->solver, position, carry, &(Message){0}) &&
            review_step_is_good(game, position, (Step){carry, true})) {
            return carry;
        }
    }
    return (Move){0};
}

int review_first_mistakes(const Game *game, size_t steps, Position found[], int most)
{
    const History *history = &game->history;
    const SolverRun *run = history->runs;
    Grader grader;
    int count = 0;
    bool astray = false;
    grader_init(&grader, game, &game->puzzle.start);
    for (size_t i = 0; i < history->made.count && i < steps && count < most; i++) {
        const Move move = history->made.moves[i];
        const Step step = move.piece != 0 ? (Step){move, false} : (Step){run++->carry, true};
        if (step.move.piece == 0) {
            break;
        }
        const Position before = grader.position;
        const bool good = grade(&grader, step);
        if (!good && !astray) {
            found[count++] = before;
        }
        astray = !good;
    }
    grader_clear(&grader);
    return count;
}

bool review_possible(const Game *game, const History *history, Message *why)
{
    size_t steps = history->made.count + history->refused_count;
    for (size_t i = 0; i < history->run_count; i++) {
        const SolverRun *run = &history->runs[i];
        const int moves = number_min(number_saturated(run->moves), REVIEW_STEPS_MAX + 1);
        steps = run->carry.piece != 0 ? steps : steps + (size_t)moves - 1;
    }
    if (game_is_tour(game)) {
        return message_fail(why, "A tour has no detours, so there is nothing to review.");
    }
    if (!game_playable(&game->puzzle, why)) {
        return message_fail(why, "This puzzle is too large for its moves to be graded.");
    }
    if (steps == 0) {
        return message_fail(why, "There are no moves to review yet.");
    }
    return steps <= REVIEW_STEPS_MAX ||
           message_fail(why, "A review takes up to %d moves.", REVIEW_STEPS_MAX);
}

void review_init(Review *review, const Game *game, const History *history)
{
    const StepStack made = history_steps(game->solver, history);
    Grader grader;
    *review =
        (Review){.game = game,
                 .history = history,
                 .steps = memory_new(made.count + history->refused_count + 1, sizeof(ReviewStep))};
    score_init(&review->score);
    grader_init(&grader, game, &game->puzzle.start);
    bool astray = false;
    for (size_t i = 0; i <= made.count; i++) {
        ReviewStep step = {STEP_REFUSED, .made = i, .to_go = mpz_get_d(grader.to_go)};
        while (review->refusals < history->refused_count &&
               mpz_cmp_ui(grader.moves, history->refused[review->refusals].after) == 0) {
            step.move = history->refused[review->refusals++].move;
            review->steps[review->count++] = step;
        }
        step = (ReviewStep){STEP_END, .made = i, .to_go = step.to_go};
        if (i < made.count) {
            const bool good = grade(&grader, made.steps[i]);
            review->mistakes += !good && !astray;
            astray = !good;
            step.kind = good ? STEP_GOOD : STEP_DETOUR;
            step.move = made.steps[i].move;
            step.carry = made.steps[i].carry;
            step.mistake = good ? 0 : review->mistakes;
        }
        review->steps[review->count++] = step;
    }
    mpz_set(review->score.par, game->score.par);
    mpz_set(review->score.moves, grader.moves);
    mpz_set(review->score.remaining, grader.to_go);
    grader_clear(&grader);
    free(made.steps);
}

void review_clear(Review *review)
{
    free(review->steps);
    score_clear(&review->score);
}

static Step step_at(const Review *review, size_t index)
{
    return (Step){review->steps[index].move, review->steps[index].carry};
}

Position review_position(const Review *review, size_t index)
{
    const Puzzle *puzzle = &review->game->puzzle;
    Position position = puzzle->start;
    for (size_t i = 0; i < index; i++) {
        if (review->steps[i].kind != STEP_REFUSED) {
            apply(&puzzle->shape, &position, step_at(review, i));
        }
    }
    return position;
}

void review_moves_before(const Review *review, size_t index, mpz_t moves)
{
    mpz_t length;
    mpz_init(length);
    mpz_set_ui(moves, 0);
    for (size_t i = 0; i < index; i++) {
        if (review->steps[i].kind != STEP_REFUSED) {
            length_of(review->game->solver, step_at(review, i), length);
            mpz_add(moves, moves, length);
        }
    }
    mpz_clear(length);
}

/* The excess at a position that took so many moves to reach. */
static void excess_at(const Game *game, const Position *position, const mpz_t moves, mpz_t excess)
{
    solver_distance(game->solver, position, excess);
    mpz_add(excess, excess, moves);
    mpz_sub(excess, excess, game->score.par);
}

void review_excess_before(const Review *review, size_t index, mpz_t excess)
{
    const Position position = review_position(review, index);
    mpz_t moves;
    mpz_init(moves);
    review_moves_before(review, index, moves);
    excess_at(review->game, &position, moves, excess);
    mpz_clear(moves);
}

bool review_first_detour(const Review *review, mpz_t number)
{
    const Game *game = review->game;
    if (review->mistakes == 0) {
        return false;
    }
    size_t index = 0;
    while (review->steps[index].kind != STEP_DETOUR) {
        index++;
    }
    /* The excess never falls, so halving finds the first move after which there is any. */
    Route *route = history_route(&game->puzzle, game->solver, review->history);
    mpz_t good;
    mpz_t middle;
    mpz_t excess;
    mpz_inits(good, middle, excess, NULL);
    review_moves_before(review, index, good);
    review_moves_before(review, index + 1, number);
    for (;;) {
        Position position;
        mpz_add(middle, good, number);
        mpz_fdiv_q_2exp(middle, middle, 1);
        if (mpz_cmp(middle, good) == 0) {
            break;
        }
        route_seek(route, middle, &position);
        excess_at(game, &position, middle, excess);
        mpz_set(mpz_sgn(excess) > 0 ? number : good, middle);
    }
    mpz_clears(good, middle, excess, NULL);
    route_free(route);
    return true;
}

size_t review_mistake_start(const Review *review, size_t index)
{
    size_t start = index;
    for (size_t i = index; i-- > 0 && review->steps[i].kind != STEP_GOOD;) {
        start = review->steps[i].kind == STEP_DETOUR ? i : start;
    }
    return start;
}

size_t review_mistake_end(const Review *review, size_t index)
{
    while (review->steps[index].kind == STEP_DETOUR || review->steps[index].kind == STEP_REFUSED) {
        index++;
    }
    return index;
}

size_t review_next_mistake(const Review *review, size_t index, bool back)
{
    size_t before = index;
    size_t after = index;
    size_t first = index;
    size_t last = index;
    for (size_t i = 0, mistakes = 0, stops = 0; i < review->count; i++) {
        const ReviewStep *step = &review->steps[i];
        if (step->kind == STEP_REFUSED || step->mistake > mistakes) {
            mistakes += step->kind != STEP_REFUSED;
            first = stops++ == 0 ? i : first;
            before = i < index ? i : before;
            after = i > index && after == index ? i : after;
            last = i;
        }
    }
    if (back) {
        return before != index ? before : last;
    }
    return after != index ? after : first;
}

/* A game that has had the review's steps before this one, and its refusals if they are wanted. */
static Game *replay(const Review *review, size_t index, const Origin *origin, bool refusals)
{
    Game *game = game_new(&review->game->puzzle, origin);
    for (size_t i = 0; i < index; i++) {
        if (review->steps[i].kind != STEP_REFUSED) {
            game_replay_step(game, step_at(review, i));
        } else if (refusals) {
            history_refuse(&game->history, review->steps[i].move, mpz_get_ui(game->score.moves));
        }
    }
    game_settle(game);
    return game;
}

static FirstTry first_try_of(const Review *review, size_t index)
{
    FirstTry first = {.options = origin_options(&review->game->origin, &review->game->puzzle)};
    mpz_t count;
    mpz_init(count);
    review_moves_before(review, index, count);
    first.shared = big_count_of(count);
    review_excess_before(review, index, count);
    first.shared_excess = big_count_of(count);
    score_penalty(&review->score, PENALTY_EXCESS, count);
    first.excess = big_count_of(count);
    mpz_clear(count);
    return first;
}

Game *review_practice(const Review *review, size_t index)
{
    const Game *game = review->game;
    const Message title = origin_title(&game->origin, &game->puzzle);
    const Origin origin = {.title = game->origin.practice ? title
                                                          : message_of("Practice: %s", title.text),
                           .feedback = FEEDBACK_LIVE,
                           .lesson = game->origin.lesson,
                           .practice = true,
                           .first_try = first_try_of(review, index)};
    Game *practice = replay(review, index, &origin, false);
    practice->first_try = replay(review, review->count - 1, NULL, true);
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
    big_count_get(&first->shared, score->moves);
    big_count_get(&first->shared_excess, score->par);
    mpz_add(score->par, score->par, game->score.par);
    mpz_sub(score->par, score->par, score->moves);
    mpz_sub(score->moves, game->score.moves, score->moves);
}
