/* The review: steps through a game's moves, and shows what each mistake cost and why. */
#ifndef UI_SCREENS_REVIEW_SCREEN_H
#define UI_SCREENS_REVIEW_SCREEN_H

#include "ui/screen.h"

/*
 * Reviews the game of the navigation's `controller`, which has agreed to that; or else takes over
 * the navigation's `finished` game, for which review_possible must be true.
 */
ScreenConstructor review_screen_new;

#endif
