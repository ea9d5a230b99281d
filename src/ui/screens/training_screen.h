/*
 * The choice of a puzzle to train or sprint in, and the result of a sprint. It owns the Training
 * that the play screen shows over it.
 */
#ifndef UI_SCREENS_TRAINING_SCREEN_H
#define UI_SCREENS_TRAINING_SCREEN_H

#include "ui/screen.h"

/* If the navigation has a `training_choice`, that is begun at once. */
Screen *training_screen_new(App *app, const Navigation *navigation);

#endif
