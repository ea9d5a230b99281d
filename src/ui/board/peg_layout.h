/* The geometry of a row of pegs: where each disc goes, in the room that there is. */
#ifndef UI_BOARD_PEG_LAYOUT_H
#define UI_BOARD_PEG_LAYOUT_H

#include "puzzle/rule.h"
#include "ui/board/disc.h"

enum { PEG_LAYOUT_SMALL_PUZZLE = 9 }; /* pieces */

typedef struct {
    const Shape *shape;
    Rect area;     /* the part of the room that it uses */
    int slot;      /* columns for each peg */
    int thickness; /* rows for each disc */
    int shown;     /* larger pieces than this may share one level at the foot of each peg */
    int levels;    /* that a peg can hold */
    int base_y;    /* the pegs are named in the row below */
    int ban_rows;  /* under their names */
    int hover_y;   /* of a lifted disc's label */
    int jump_y;    /* of a jump's path */
    int least_reach;
    int most_reach;
    int tip_y; /* of the pegs */
    Face face;
    /* Large discs may lie on small ones, so any disc may be on top and need its own width. */
    bool jumbled;
} PegLayout;

/*
 * Whether to draw the path by which a larger disc jumps over the smaller ones. Hanoi has no need
 * of it, since there a disc has only one place to go and nothing to turn it.
 */
static inline bool peg_layout_has_jumps(const Shape *shape)
{
    return shape->pegs > (shape->spinners > 0 ? 1 : 3) && rule_offers(shape, NULL, FEATURE_BRIDGES);
}

/*
 * Whether the pieces larger than `shown` always share a level and a width. In a jumble or a small
 * puzzle each disc keeps its own, and only a peg that is too full hides any.
 */
static inline bool peg_layout_sinks(const PegLayout *layout)
{
    return !layout->jumbled && layout->shape->pieces > PEG_LAYOUT_SMALL_PUZZLE;
}

/* Takes the thickest discs that fit; failing that, thin ones; failing that, only the smallest. */
PegLayout peg_layout_plan(const Canvas *canvas, Rect room, const Shape *shape);

/* The fewest rows in which every disc is shown. */
int peg_layout_least_rows(const Shape *shape);

int peg_layout_x(const PegLayout *layout, int peg);

/* A piece at a level of a peg, counting from 0 at the foot. */
Disc peg_layout_disc(const PegLayout *layout, int piece, int peg, int level);

#endif
