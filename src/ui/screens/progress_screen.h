/* The screen of records: the Timewasters' Hall of Fame, and the best result for each level. */
#ifndef UI_SCREENS_PROGRESS_SCREEN_H
#define UI_SCREENS_PROGRESS_SCREEN_H

#include "ui/screen.h"

Screen *progress_screen_new(App *app, const Navigation *navigation);

#endif
