/* A game's score: the moves made, the penalties, and the points and stars that they earn. */
#ifndef GAME_SCORE_H
#define GAME_SCORE_H

#include <stdbool.h>

#include "base/buffer.h"
#include <gmp.h>
#include <stdint.h>

typedef struct {
    /* The fewest moves from the start to the goal. */
    mpz_t par;
    mpz_t moves;
    mpz_t remaining; /* the distance still to go */
    unsigned long illegal;
    unsigned long hints;
    unsigned long undos;
} Score;

typedef enum { PENALTY_EXCESS, PENALTY_ILLEGAL, PENALTY_HINTS, PENALTY_UNDOS } Penalty;
enum { PENALTY_COUNT = PENALTY_UNDOS + 1, SCORE_PERFECT = 100 };

/* Everything starts at 0. Pair it with score_clear. */
void score_init(Score *score);

void score_clear(Score *score);

bool score_solved(const Score *score);

/*
 * Counts the penalties of one kind. The excess is moves + remaining - par, so it is known after
 * every move, and not only at the end.
 */
void score_penalty(const Score *score, Penalty penalty, mpz_t count);

bool score_has_excess(const Score *score);

/* floor(100 par / (par + all penalties)) once solved, and 0 until then. */
int score_points(const Score *score);

/* Returns 0 to 3 stars: one for reaching each of 50, 80 and 100 points. */
int score_stars(int points);

/* The `key: value` lines that `score` prints; a NULL `first_detour` is none. Free the text. */
Buffer score_summary(const Score *score, const char *first_detour);

#endif
