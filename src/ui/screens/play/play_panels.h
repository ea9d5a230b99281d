/* The panels beside the board: the map, and the notes of the coach or of a method. */
#ifndef UI_SCREENS_PLAY_PLAY_PANELS_H
#define UI_SCREENS_PLAY_PLAY_PANELS_H

#include "ui/screens/play/play_state.h"

/*
 * Follows a key for the map, the big map or the code. `just_toggled` says that the same key has
 * opened or closed the map, so that what it names is turned on, and never off.
 */
void play_panels_change_map(Play *play, ActionKind kind, bool just_toggled);

/* While the coach is present, hides the map unless there is room for the notes as well. */
void play_panels_make_room(Play *play);

/*
 * Draws the map and the panel that are open, and returns the room that is left for the board. If
 * the panel names a move that it is working towards, `aim` receives it.
 */
Rect play_panels_draw(Canvas *canvas, Rect board, const Play *play, Move *aim);

#endif
