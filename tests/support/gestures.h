/* Whether a player can make a move on the board, found by trying every key or click in turn. */
#ifndef SUPPORT_GESTURES_H
#define SUPPORT_GESTURES_H

#include "game/history.h"

typedef enum {
    DEVICE_ARROWS,  /* the arrow keys, and the keys that lift, drop and carry */
    DEVICE_NUMBERS, /* the number keys, with those that spin, turn, carry and drop */
    DEVICE_MOUSE,   /* clicks on the board, as it is drawn on an 80x24 terminal */
} Device;
enum { DEVICE_COUNT = DEVICE_MOUSE + 1 };

extern const char *const DEVICE_NAMES[DEVICE_COUNT];

/*
 * Returns one of the steps that no series of the device's presses makes, from an empty hand and
 * with nothing else tried on the way. Its piece is 0 if all can be made. It reorders the steps.
 */
Move gestures_missing_step(Device device, const Shape *shape, const Position *position,
                           int carry_limit, StepStack wanted);

/* The same for the legal moves, with no carry earned. */
Move gestures_missing_move(Device device, const Shape *shape, const Position *position);

#endif
