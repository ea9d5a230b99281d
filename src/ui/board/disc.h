/* One piece of a peg puzzle: a disc with its number and any spinners. */
#ifndef UI_BOARD_DISC_H
#define UI_BOARD_DISC_H

#include "ui/board/scene.h"
#include "ui/board/spinner.h"

typedef struct {
    int piece;
    int x;         /* of its middle */
    int y;         /* of its label */
    int reach;     /* half columns each side of the middle one */
    int thickness; /* rows */
    Face face;     /* of its spinners */
    int hidden;    /* larger pieces under it that are not drawn */
    int smallest;  /* if it stands for the pieces from this one up to `piece`; otherwise 0 */
} Disc;

/* The widest label, which is a number and the spinners, that the puzzle has. */
int disc_label_width(const Shape *shape, Face face);

/* The least reach at which a disc holds a label of this width. */
int disc_least_reach(const Canvas *canvas, int label_width, int thickness);

/* The cells that it covers, near enough to click. */
Rect disc_area(const Disc *disc);

void disc_draw(Canvas *canvas, const Scene *scene, const Disc *disc);

/* Makes each of its spinners clickable. */
void disc_offer_spinners(Canvas *canvas, const Scene *scene, const Disc *disc);

/*
 * Draws a shaded outline of the disc where it could land, with the spin that it would have at
 * `place`.
 */
void disc_draw_ghost(Canvas *canvas, const Shape *shape, const Disc *disc, Place place, Ink ink);

#endif
