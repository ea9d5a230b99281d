/*
 * A puzzle's shape (its family, size and rule), and arithmetic on the places of its pieces.
 *
 * A piece stands on a peg and may carry spinners, each of which is locked or free. Its "spin" has a
 * bit for each spinner, and its "place" is its peg and spin together. docs/rules.md has the rules.
 */
#ifndef PUZZLE_SHAPE_H
#define PUZZLE_SHAPE_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum {
    PIECES_MAX = 1000,
    PIECES_ON_SCREEN_MAX = 64,
    /* The most discs in a jumble, which is a position with some disc above a smaller one. */
    JUMBLE_MAX = 64,
    PEGS_MAX = 15,
    /* The most pegs in the hanoi family. "Free pegs" means ordinary Hanoi on four or more. */
    FREE_PEGS_MAX = 9,
    SPINNERS_MAX = 4,
    PLACES_MAX = PEGS_MAX << SPINNERS_MAX,
};

typedef enum { FAMILY_HANOI, FAMILY_SF, FAMILY_SPINOUT, FAMILY_COMBINATION } Family;
enum { FAMILY_COUNT = FAMILY_COMBINATION + 1 };

typedef struct Rule Rule;

/* For each peg, a bit for each peg that a disc may go to from it. All 0 means no restriction. */
typedef struct {
    uint16_t exits[FREE_PEGS_MAX];
} Lanes;

/*
 * A bit for each place of each piece, set if the piece may never stand there. The most that a
 * puzzle small enough to search can need is two pieces of PLACES_MAX places.
 */
enum { BAN_BITS = 512 };
typedef struct {
    uint64_t bits[BAN_BITS / 64];
} Bans;

/*
 * Spin-Out is the puzzle with one peg; Hanoi and SF are those with no spinners. Make a shape with
 * the functions in rules/rules.h, which choose its rule.
 */
typedef struct {
    Family family;
    int pegs;
    int spinners;
    int pieces;
    Lanes lanes; /* see puzzle/lanes.h */
    Bans bans;   /* see puzzle/bans.h */
    const Rule *rule;
} Shape;

/* A peg and a spin together: peg * 2^spinners + spin. Each bit of a spin is a locked spinner. */
typedef uint8_t Place;

static inline int shape_places(const Shape *shape)
{
    return shape->pegs << shape->spinners;
}

/* The spin with every spinner locked. */
static inline int shape_locked(const Shape *shape)
{
    return (1 << shape->spinners) - 1;
}

static inline Place shape_place(const Shape *shape, int peg, int spin)
{
    return (Place)(peg << shape->spinners | spin);
}

static inline int shape_peg(const Shape *shape, Place place)
{
    return place >> shape->spinners;
}

static inline int shape_spin(const Shape *shape, Place place)
{
    return place & shape_locked(shape);
}

/* The peg halfway between two others, going round a ring of an odd number of pegs. */
static inline int shape_midpoint(const Shape *shape, int a, int b)
{
    const int half = (a + b + ((a + b) & 1) * shape->pegs) / 2;
    return half >= shape->pegs ? half - shape->pegs : half;
}

/*
 * Returns a piece's stride: how many pegs to the right, round the ring, each of its moves takes it
 * while a tower goes from peg `from` to peg `to`. The piece is `larger` sizes smaller than the
 * tower's largest piece.
 */
static inline int shape_stride(const Shape *shape, int from, int to, int larger)
{
    int stride = (to - from + shape->pegs) % shape->pegs;
    for (; larger > 0; larger--) {
        stride = shape_midpoint(shape, 0, stride);
    }
    return stride;
}

/*
 * Returns the "bridge" between two places. Under the classic rule, it is where the next smaller
 * piece must be for a piece to go between `a` and `b`.
 */
static inline Place shape_bridge(const Shape *shape, Place a, Place b)
{
    const int peg = shape_midpoint(shape, shape_peg(shape, a), shape_peg(shape, b));
    return shape_place(shape, peg, shape_spin(shape, a ^ b));
}

/* The same peg with every spinner free. It equals shape_bridge(place, place). */
static inline Place shape_freed(const Shape *shape, Place place)
{
    return (Place)(place & ~shape_locked(shape));
}

/* The inverse of shape_bridge: where a piece at `from` lands if the next smaller is at `bridge`. */
static inline Place shape_across(const Shape *shape, Place from, Place bridge)
{
    const int peg = 2 * shape_peg(shape, bridge) - shape_peg(shape, from) + shape->pegs;
    return shape_place(shape, peg % shape->pegs, shape_spin(shape, from ^ bridge));
}

static inline char shape_peg_letter(int peg)
{
    return (char)('A' + peg);
}

#endif
