/* A game looked back on: every move made or refused, and how far the goal was at each. */
#ifndef GAME_REVIEW_H
#define GAME_REVIEW_H

#include "game/game.h"

enum { REVIEW_STEPS_MAX = 2000000 };

/*
 * A detour is a move or a carry that lies on no shortest route, and a "mistake" is a run of
 * detours with no good step between them. The last step is the position reached.
 */
typedef enum { STEP_GOOD, STEP_DETOUR, STEP_REFUSED, STEP_END } StepKind;

typedef struct {
    StepKind kind;
    Move move;
    bool carry;
    size_t made;    /* the moves and carries made before it */
    size_t mistake; /* for a detour, which mistake it is part of, from 1; otherwise 0 */
    double to_go;   /* from the position before it */
} ReviewStep;

typedef struct {
    const Game *game; /* only its puzzle, its origin and its solver are used */
    const History *history;
    ReviewStep *steps;
    size_t count;
    size_t mistakes;
    size_t refusals;
    Score score; /* its par, moves and remaining distance */
} Review;

/* Whether these moves of the game's puzzle can be reviewed. If not, `why` is a sentence. */
bool review_possible(const Game *game, const History *history, Message *why);

/* The game and the history must outlive the review. Pair it with review_clear. */
void review_init(Review *review, const Game *game, const History *history);
void review_clear(Review *review);

/* Whether a step that can be made from the position lies on a shortest route. */
bool review_step_is_good(const Game *game, const Position *position, Step step);

/* A carry of so many pieces that lies on a shortest route. Its piece is 0 if there is none. */
Move review_good_carry(const Game *game, const Position *position, int pieces);

/*
 * Finds the position before each of a game's first mistakes, and returns how many it found. It
 * needs no Review, and reads at most so many steps, stopping where the computer first took over.
 */
int review_first_mistakes(const Game *game, size_t steps, Position found[], int most);

/* The position before a step. */
Position review_position(const Review *review, size_t index);

/* How many moves had been made before a step. */
void review_moves_before(const Review *review, size_t index, mpz_t moves);

/* The excess that the steps before this one had brought. */
void review_excess_before(const Review *review, size_t index, mpz_t excess);

/* Sets `number` to that of the first move that was a detour, even inside a carry. False if none. */
bool review_first_detour(const Review *review, mpz_t number);

/* The first step of the mistake that a detour is part of, and the step after its last. */
size_t review_mistake_start(const Review *review, size_t index);
size_t review_mistake_end(const Review *review, size_t index);

/* The next mistake or refusal after a step, or before it, going round the ends. `index` if none. */
size_t review_next_mistake(const Review *review, size_t index, bool back);

/* Makes a practice game that has had the steps before this one. The caller frees it. */
Game *review_practice(const Review *review, size_t index);

/*
 * The score of the moves that a practice game does not share with its first try, with par counted
 * from where they begin. For any other game it is the whole score. Pair it with score_clear.
 */
void review_practice_score(const Game *game, Score *score);

#endif
