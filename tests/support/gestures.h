/* Whether a player can make a move on the board, found by trying every key or click in turn. */
#ifndef SUPPORT_GESTURES_H
#define SUPPORT_GESTURES_H

#include "puzzle/position.h"

typedef enum {
    DEVICE_ARROWS,  /* the arrow keys, and the key that lifts and drops */
    DEVICE_NUMBERS, /* the number keys, with those that spin, turn and drop */
    DEVICE_MOUSE,   /* clicks on the board, as it is drawn on an 80x24 terminal */
} Device;
enum { DEVICE_COUNT = DEVICE_MOUSE + 1 };

extern const char *const DEVICE_NAMES[DEVICE_COUNT];

/*
 * Returns a legal move that no series of the device's presses makes, from an empty hand and with no
 * other move tried on the way. Its piece is 0 if every legal move can be made.
 */
Move gestures_missing_move(Device device, const Shape *shape, const Position *position);

#endif
