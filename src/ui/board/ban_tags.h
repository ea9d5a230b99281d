/*
 * Draws a puzzle's bans as tags: under each peg, the pieces that may not
 * stand there, and in Spin-Out, under each piece, the spins that it may not have.
 */
#ifndef UI_BOARD_BAN_TAGS_H
#define UI_BOARD_BAN_TAGS_H

#include "ui/board/scene.h"
#include "ui/term/canvas.h"

/* How many rows the tags need under pegs that have `slot` columns each. */
int ban_tags_rows(const Shape *shape, int slot);

/* Draws every peg's tags. Each peg has an equal share of the area. */
void ban_tags_draw(Canvas *canvas, Rect area, const Scene *scene);

/* How a Spin-Out stack is shown in a tag: as it stands, or on its side with the top at the left. */
typedef enum { STACK_UPRIGHT, STACK_ON_SIDE } StackView;

/* The most bans that any one piece has. */
int ban_tags_most(const Shape *shape);

/* How many rows Spin-Out's tags need. */
int ban_tags_stack_rows(const Shape *shape, StackView view);

/* Draws one Spin-Out piece's tags, in the middle of the area. */
void ban_tags_draw_stacks(Canvas *canvas, Rect area, const Scene *scene, int piece, StackView view);

#endif
