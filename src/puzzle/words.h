/* Puzzles, moves and goals in plain English. */
#ifndef PUZZLE_WORDS_H
#define PUZZLE_WORDS_H

#include "base/message.h"
#include "puzzle/position.h"

/* "disc" or "piece". */
const char *words_noun(const Shape *shape);

/* Returns "move", or "turn" in Spin-Out, whose pieces never change peg. */
const char *words_verb(const Shape *shape);

/* The letter of a place's peg. */
char words_peg(const Shape *shape, Place place);

/* "Peg B has no disc to lift." */
Message words_empty_peg(const Shape *shape, int peg);

/* The message with a capital first letter. */
Message words_capital(Message message);

/*
 * Describes the size, as in "4 discs, 5 pegs". It mentions the pegs only in SF or if there are more
 * than three, and the spinners only if there are several.
 */
Message words_size(const Shape *shape);

/* Names the pieces from 1 to `pieces`: "disc 1" or "discs 1-3". */
Message words_smallest(const Shape *shape, int pieces);

/*
 * What one spinner's two states are called. The screen says "locked" and "free", as it does of a
 * whole piece. Commands and plain play say "upright" and "flat", which scripts depend on.
 */
typedef enum { WORDING_LINES, WORDING_SCREEN } Wording;

/* Chooses the wording for the whole process. It starts as WORDING_LINES. */
void words_choose(Wording wording);

/* One spinner's state, in the wording chosen. */
const char *words_spinner(bool locked);

/*
 * "free" or "locked" if every spinner is. Otherwise it gives the spinners as the board has them:
 * "(▮)(▬)" along a piece on a peg, and "locked over free" or "▮ over ▬ over ▬" down a Spin-Out
 * stack. In WORDING_LINES the signs are ┃ and ━.
 */
Message words_spin(const Shape *shape, int spin);

/* "on B", "locked" or "on B, locked". */
Message words_place(const Shape *shape, Place place);

/* A move as something to do: "move disc 1 to C", "free piece 3" or "move piece 2 to C, free". */
Message words_order(const Shape *shape, Move move);

/* "disc 1 from A to C", "free piece 3" or "piece 2 from A to C, ending free". */
Message words_move(const Shape *shape, Move move);

/* What the smaller pieces must do before a move of piece 2 or more: "discs 1-3 gather on C". */
Message words_gathering(const Shape *shape, Move move);

/* A step of so many pegs to the right, told the shorter way round the ring: "2 pegs left". */
Message words_stride(const Shape *shape, int stride);

/* Returns "1 move" or "31 moves". A count longer than `digits` digits is written like 1.8e19. */
Message words_moves(const mpz_t count, int digits);

/* Draws a rating out of three stars, as in "★★☆". */
Message words_stars(int stars);

#endif
