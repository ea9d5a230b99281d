/*
 * `play --plain`: the game as lines of text, for a screen reader, a terminal that cannot move its
 * cursor, or another program.
 */
#ifndef UI_PLAIN_PLAIN_PLAY_H
#define UI_PLAIN_PLAIN_PLAY_H

#include "store/launch.h"

/*
 * Plays the launch's game, which it takes over, and returns whether it was solved; after training,
 * true. `error` says if the game could not be stored, or the answers could not be written.
 */
bool plain_play_run(const Launch *launch, Message *error);

#endif
