/*
 * The endless stream of short puzzles behind training and the sprint. A harder puzzle has more to
 * think about for each move. What it deals may change between releases.
 */
#ifndef GAME_STREAM_H
#define GAME_STREAM_H

#include "base/random.h"
#include "game/recent.h"

enum { STREAM_PAR_LEAST = 3, STREAM_PAR_MOST = 12 };

/* The variations that are dealt only to a player who has met them. A set is a sum of these. */
typedef enum {
    VARIANT_BANS = 1 << 0,
    VARIANT_LANES = 1 << 1,
    VARIANT_JUMBLE = 1 << 2,
    VARIANT_FREE_PEGS = 1 << 3,
} Variant;
typedef unsigned Variants;

typedef struct {
    Puzzle puzzle;
    int difficulty; /* on the scale of skill.h */
} StreamPuzzle;

Variants stream_variants_of(const Puzzle *puzzle);

/* Deals a puzzle that is not recent, as near to a difficulty as a fixed amount of work can find. */
StreamPuzzle stream_deal(Family family, int difficulty, Variants met, const Recent *recent,
                         Random *random);

/* The puzzle for a player with this rating after so many attempts. It is the same each time. */
StreamPuzzle stream_training(Family family, int rating, int attempts, Variants met,
                             const Recent *recent);

/*
 * The puzzle of a sprint with this number, from 0. `recent` holds the sprint's earlier puzzles and
 * no others, so that it is the same for everyone. Free pegs and bans come in late.
 */
StreamPuzzle stream_sprint(Family family, uint64_t seed, int number, const Recent *recent);

#endif
