/* Progress: the ratings, the dailies, the finished games, the best results and the Hall of Fame. */
#ifndef UI_SCREENS_PROGRESS_SCREEN_H
#define UI_SCREENS_PROGRESS_SCREEN_H

#include "ui/screen.h"

Screen *progress_screen_new(App *app, const Navigation *navigation);

#endif
