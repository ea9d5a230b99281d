/* The play screen once the puzzle is solved. */
#ifndef UI_SCREENS_PLAY_PLAY_WON_H
#define UI_SCREENS_PLAY_PLAY_WON_H

#include "ui/screens/play/play_state.h"

/* What Enter does: it shows the score card, and from there goes on to the next puzzle. */
Navigation play_won_go_on(Play *play);

/* Asks for the player's name, if the game has entered the Hall of Fame. */
Navigation play_won_sign(const Play *play);

#endif
