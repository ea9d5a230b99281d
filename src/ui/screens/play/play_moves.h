/* The player's own actions on the play screen: moves, hints, undo, restart and the like. */
#ifndef UI_SCREENS_PLAY_PLAY_MOVES_H
#define UI_SCREENS_PLAY_PLAY_MOVES_H

#include "ui/screens/play/play_state.h"

/* Sends the controller the command that an action stands for, and shows the reply. */
Navigation play_moves_command(Play *play, ActionKind action);

/* Hands the game to the computer without asking, or takes it back. */
void play_moves_watch(Play *play);
void play_moves_take_over(Play *play);

/* Points at, lifts, drops, turns or carries. */
Navigation play_moves_use_hand(Play *play, Action action);

/* Returns any piece that is held to where it was. */
void play_moves_put_back(Play *play);

#endif
