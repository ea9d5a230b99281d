/* A box of notes that shares the board's room: beside it, or under Spin-Out's long bar. */
#ifndef UI_SCREENS_PLAY_NOTES_PANEL_H
#define UI_SCREENS_PLAY_NOTES_PANEL_H

#include "puzzle/shape.h"
#include "solve/notes.h"
#include "ui/term/canvas.h"

/* Takes the panel's room out of `board`. Its width is 0 if the board can spare none. */
Rect notes_panel_split(Rect *board, const Shape *shape);

/* Empties the notes, and tells them how much fits in the panel. */
void notes_panel_prepare(Rect panel, Notes *notes);

/* Returns the panel's inside. */
Rect notes_panel_draw(Canvas *canvas, Rect panel, const char *title, const Notes *notes);

#endif
