/*
 * The picture of a spinner, at every size: a wheel with a slot in it. The slot is vertical
 * when the spinner is locked, and horizontal when it is free.
 */
#ifndef UI_BOARD_SPINNER_H
#define UI_BOARD_SPINNER_H

#include "ui/term/canvas.h"

/*
 * The sizes of a wheel. The first three take one row: two wheels are `▮▬`, `(▮ ▬)` and `(▮)(▬)`.
 * Each size after those has two rows more than the last.
 */
typedef enum { FACE_PACKED, FACE_NARROW, FACE_ROW, FACE_SMALL, FACE_LARGE, FACE_HUGE } Face;

/* The rows that a wheel reaches above and below its hub. */
int spinner_radius(Face face);

/* The columns that a wheel of this radius takes. */
int spinner_width(int radius);

/* The columns that so many wheels take side by side. */
int spinner_row_width(Face face, int count);

/* The middle of one of them, in columns from the left of the first. */
int spinner_row_x(Face face, int nth);

/* The colour of a spinner that is not on a disc. `turn` runs from 0 for free to 1 for locked. */
Style spinner_style(double turn);

/* Draws a wheel centred on a cell. */
void spinner_draw(Canvas *canvas, int x, int y, int radius, double turn, Style style);

/* Draws wheels side by side, from column `x` on. With a NULL style, each has its own colour. */
void spinner_draw_row(Canvas *canvas, int x, int y, Face face, const double turns[], int count,
                      const Style *style);

#endif
