/* The play screen while the computer is playing. */
#ifndef UI_SCREENS_PLAY_PLAY_WATCH_H
#define UI_SCREENS_PLAY_PLAY_WATCH_H

#include "ui/screens/play/play_state.h"

/* Handles the keys for watching: pause, step, speed and the like. */
Navigation play_watch_act(Play *play, Action action);

void play_watch_tick(Play *play, double seconds);

/* Where a list of moves has stopped, the move that it should have made. Otherwise piece 0. */
Move play_watch_better(const Play *play);

/* The speed and the time left, or else why the list of moves has stopped. */
Message play_watch_status(const Play *play);

#endif
