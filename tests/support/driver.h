/* A game under the controller, with no files and no front end. */
#ifndef SUPPORT_DRIVER_H
#define SUPPORT_DRIVER_H

#include "controller/controller.h"

/* Takes the game over. The controller lasts until the next call; the caller frees the game. */
Controller *driver_open(Game *game, Player player);

/* These send a command that is already confirmed. */
Reply driver_send(Controller *controller, CommandKind kind);
Reply driver_move(Controller *controller, Move move);

#endif
