/* Puzzles and positions for tests, and the translation between the oracle's and the engine's. */
#ifndef SUPPORT_SAMPLES_H
#define SUPPORT_SAMPLES_H

#include "base/random.h"
#include "game/game.h"
#include "rules/classic.h"
#include "rules/puzzle_spec.h"
#include "rules/rules.h"
#include "support/oracle.h"

/* For static tables, which cannot call rules_shape. */
#define CLASSIC_SHAPE(name, peg_count, spinner_count, piece_count)          \
    {                                                                       \
        .family = (name), .pegs = (peg_count), .spinners = (spinner_count), \
        .pieces = (piece_count), .rule = &RULE_CLASSIC                      \
    }

/* A PuzzleSpec for a table, as in SAMPLE(HANOI, [FIELD_PIECES] = "4"). */
#define SAMPLE(name, ...)                                \
    {                                                    \
        .family = FAMILY_##name, .text = { __VA_ARGS__ } \
    }

/* Every family, in sizes small enough to try every pair of positions. */
enum { SAMPLES_SMALL = 17 };
extern const Shape SMALL_SHAPES[SAMPLES_SMALL];

/* Every family at 64 and at 1,000 pieces. */
enum { SAMPLES_LARGE = 10 };
extern const Shape LARGE_SHAPES[SAMPLES_LARGE];

Oracle samples_oracle(const Shape *shape);

Position samples_position(const Shape *shape, int state);

int samples_state(const Shape *shape, const Position *position);

/* The move between two neighbouring states. */
Move samples_move(const Shape *shape, int from, int to);

/* Whether the oracle allows a move. */
bool samples_legal(const Shape *shape, const Position *position, Move move);

Position samples_random(const Shape *shape, Random *random);

/* The usual puzzle of this size, from tower to tower. */
Puzzle samples_towers(Family family, int pegs, int spinners, int pieces);

/* The test fails if the spec is refused. */
Puzzle samples_build(const PuzzleSpec *spec);

/* From positions in any notation; either may be NULL for the default. */
Puzzle samples_puzzle(Family family, const char *from, const char *to);

/* The caller frees it. */
Game *samples_game(const Puzzle *puzzle);

#endif
