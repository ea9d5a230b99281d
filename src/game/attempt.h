/*
 * What one attempt at a puzzle has taken and seen, beside the slips that its Score counts. The
 * controller writes it, and a saved game holds all of it.
 */
#ifndef GAME_ATTEMPT_H
#define GAME_ATTEMPT_H

#include <stdbool.h>
#include <stdint.h>

/* Start with `{0}`. */
typedef struct {
    double seconds;    /* time played */
    int64_t finished;  /* when it was solved, in seconds since 1970; 0 until then */
    bool helped;       /* by autoplay, the coach, the map, or a review before the end */
    bool watched;      /* the computer has made a move, even if that was then undone */
    bool only_watched; /* and the player has made none of their own, unless by a redo */
    bool hint_paid;    /* this position's hint has been counted */
    bool overnight;    /* it is a daily puzzle that was begun on its day, which has since ended */
    uint64_t kept;     /* a digest of the moves with which it was last solved and kept, or 0 */
    /* A restart keeps these two. */
    bool eased; /* the puzzle is meant to be graded at the end, but was asked for live */
    bool shown; /* some of the solution has been seen, in this attempt or an earlier one */
} Attempt;

/* The attempt that follows a restart. */
static inline Attempt attempt_after(const Attempt *last)
{
    return (Attempt){.eased = last->eased, .shown = last->shown};
}

static inline void attempt_help(Attempt *attempt)
{
    attempt->helped = attempt->shown = true;
}

#endif
