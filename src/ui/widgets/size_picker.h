/* A row of controls for a puzzle's numbers of pieces, pegs and spinners, its lanes and its bans. */
#ifndef UI_WIDGETS_SIZE_PICKER_H
#define UI_WIDGETS_SIZE_PICKER_H

#include "puzzle/puzzle.h"
#include "ui/term/canvas.h"

typedef struct {
    Shape shape;
    Field focus;     /* one of the shape's */
    bool deals_bans; /* it offers a number of bans, and draws them afresh at every change */
    Position start;  /* that goes with the bans that it has drawn */
    int cut;         /* pieces taken away when bans were turned on, which come back when they go */
} SizePicker;

/* The puzzle that it shows: the shape's usual one, unless the bans came with another start. */
Puzzle size_picker_puzzle(const SizePicker *picker);

/* Draws so many bans afresh. */
void size_picker_deal_bans(SizePicker *picker, int count);

/* Whether the shape's family has any choice in a field. */
bool size_picker_adjustable(const Shape *shape, Field field);

/* Changes a field by so many steps, keeping the shape small enough to play. Bans are dropped
 * if lanes are added or their places change. Stepping FIELD_BAN does nothing. */
void size_picker_step(Shape *shape, Field field, int steps);

/* Draws it in the last row of the area, or the last two if it must, and takes those rows away. */
void size_picker_draw(Canvas *canvas, Rect *area, const SizePicker *picker);

/* Left and right change a number, and Tab picks which. False for any other action. */
bool size_picker_act(SizePicker *picker, Action action);

#endif
