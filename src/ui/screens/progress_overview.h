/* The first page of Progress: the ratings, the last dailies, and the head of the Hall of Fame. */
#ifndef UI_SCREENS_PROGRESS_OVERVIEW_H
#define UI_SCREENS_PROGRESS_OVERVIEW_H

#include "controller/progress_report.h"
#include "ui/term/canvas.h"

/*
 * Returns the area that it leaves for the recent games, under their heading. A click on a day is
 * an ACTION_ITEM with that day as its index, and PROGRESS_DAY_CLICK as its detail.
 */
Rect progress_overview_draw(Canvas *canvas, Rect area, const ProgressReport *report);

enum { PROGRESS_DAY_CLICK = 3 };

#endif
