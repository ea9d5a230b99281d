/* Weeks of daily puzzles, with a mark for how each day went. */
#ifndef UI_WIDGETS_CALENDAR_H
#define UI_WIDGETS_CALENDAR_H

#include "store/daily_log.h"
#include "ui/term/canvas.h"

enum { CALENDAR_WEEK_WIDTH = 21, CALENDAR_MONTH_WIDTH = 28, CALENDAR_MONTH_HEIGHT = 11 };

/* "Mo". */
const char *calendar_weekday(Day day);

/* Draws this week in two rows: the names of the days, and their marks. */
void calendar_draw_week(Canvas *canvas, int x, int y, const DailyLog *log, Day today);

/* Draws the chosen day's month, and a legend. A click on a day is an ACTION_ITEM with that day. */
void calendar_draw_month(Canvas *canvas, Rect area, const DailyLog *log, Day today, Day chosen);

#endif
