/* The win screen: confetti, and one card with the result and what it has earned. */
#ifndef UI_SCREENS_PLAY_WIN_CARD_H
#define UI_SCREENS_PLAY_WIN_CARD_H

#include "controller/controller.h"
#include "ui/term/canvas.h"

/* It has all fallen by the time `progress` reaches 1. */
void win_card_draw_confetti(Canvas *canvas, Rect area, double progress);

int win_card_rows(Canvas *canvas, const Controller *controller);

/* Draws the card for the current game, which is solved. Returns the card's inside. */
Rect win_card_draw(Canvas *canvas, Rect area, const Controller *controller);

#endif
