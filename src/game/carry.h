/*
 * The carry, which moves the K smallest pieces as one. They go from one corner of their own puzzle
 * to another by a shortest route, while the larger pieces stay still. A carry is written as the
 * Move of piece K.
 */
#ifndef GAME_CARRY_H
#define GAME_CARRY_H

#include "solve/solver.h"

/*
 * The most pieces that stand ready to be carried: they are the smallest, on top of one peg, in
 * order, and all but the largest of them are free. Any fewer are ready too.
 */
int carry_most_ready(const Shape *shape, const Position *position);

/* Whether the carry can be made. If not, `why` is a sentence. `solver` is the whole puzzle's. */
bool carry_check(Solver *solver, const Position *position, Move carry, Message *why);

/* Makes a carry without asking whether it can be made. */
void carry_apply(const Shape *shape, Position *position, Move carry);

/* How many moves a carry is. */
void carry_length(Solver *solver, Move carry, mpz_t moves);

/* Those moves, from a position where the carry can be made. Free the route before the solver. */
Route *carry_route(Solver *solver, const Position *from, Move carry);

/* "discs 1-3 from A to C", "pieces 1-3, so that 3 ends free", and the like. */
Message carry_words(const Shape *shape, Move carry);

/* These say what a carry of so many pieces needs: of the position, and of the player. */
Message carry_unready_words(const Shape *shape, int pieces);
Message carry_unearned_words(const Shape *shape, int pieces);

#endif
