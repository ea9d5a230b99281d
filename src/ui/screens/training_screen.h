/* The choice of a puzzle to train or sprint in, with the ratings and the best sprints. */
#ifndef UI_SCREENS_TRAINING_SCREEN_H
#define UI_SCREENS_TRAINING_SCREEN_H

#include "ui/screen.h"

Screen *training_screen_new(App *app, const Navigation *navigation);

#endif
