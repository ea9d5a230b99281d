/* The play screen once the puzzle is solved. */
#ifndef UI_SCREENS_PLAY_PLAY_WON_H
#define UI_SCREENS_PLAY_PLAY_WON_H

#include "ui/screens/play/play_state.h"

/* Whether an action has a meaning of its own once the puzzle is solved. */
bool play_won_takes(ActionKind kind);

/*
 * Enter shows the score card, and from there does the best thing next: it tries again, goes back to
 * the review, or goes on. Tab always goes on, and the key for one more piece opens a larger tower.
 */
Navigation play_won_act(Play *play, ActionKind kind);

/* Whether to offer that larger tower. */
bool play_won_offers_larger(const Play *play);

/* Asks for the player's name, if the game has entered the Hall of Fame. */
Navigation play_won_sign(const Play *play);

#endif
