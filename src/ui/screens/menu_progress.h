/* What the menu knows of the player's progress: the levels, the lessons, the daily and the rating.
 */
#ifndef UI_SCREENS_MENU_PROGRESS_H
#define UI_SCREENS_MENU_PROGRESS_H

#include "store/level_progress.h"

typedef struct {
    Day day;
    bool solved; /* that day's puzzle */
    int streak;
    Family trained; /* last */
    int rating;     /* in that puzzle */
    int attempts;
} Standing;

/* It is cached. A file that cannot be read is reported by the screen that lists it. */
Standing menu_progress_today(void);

/*
 * Finds the lesson to offer a player who chooses this puzzle, and how its lessons stand. Lessons
 * are offered until they are all solved or have been declined.
 */
bool menu_progress_lesson(const Shape *shape, Level *lesson, LevelProgress *lessons);

void menu_progress_decline_lessons(const Shape *shape);

#endif
