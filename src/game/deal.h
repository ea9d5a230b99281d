/*
 * A "deal" is a random start or goal, as made by --random. A seed gives the same puzzle on every
 * machine, in every release.
 */
#ifndef GAME_DEAL_H
#define GAME_DEAL_H

#include "puzzle/puzzle.h"

typedef enum {
    DEAL_BOTH,
    DEAL_START,
    DEAL_GOAL,
    DEAL_TWICE, /* both ends, such that the largest piece must move twice */
    DEAL_JUMBLED,
} DealKind;
enum { DEAL_KINDS = DEAL_JUMBLED + 1 };

typedef struct {
    DealKind kind;
    uint64_t seed;
} Deal;

extern const char *const DEAL_NAMES[DEAL_KINDS];

/* Whether this kind of deal chooses the field. Only FIELD_FROM and FIELD_TO can be chosen. */
bool deal_sets(DealKind kind, Field field);

/* Whether this kind of deal can be made for the shape. If not, `why` says what the deal needs. */
bool deal_fits(DealKind kind, const Shape *shape, Message *why);

/*
 * Replaces the puzzle's start, its goal or both with random positions. deal_fits must be true. The
 * new start never equals the goal, and has a route to it. Returns false, with the ends unchanged,
 * if the rule lets nothing move.
 */
bool deal_apply(Deal deal, Puzzle *puzzle);

/*
 * Returns the number of pieces in the daily puzzle. It is one more than the family's default, which
 * often makes par high enough for the Hall of Fame.
 */
int deal_daily_pieces(Family family);

#endif
