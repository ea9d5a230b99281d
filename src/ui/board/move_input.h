/* Turns the player's pointing, lifting and dropping into moves. It never changes the game. */
#ifndef UI_BOARD_MOVE_INPUT_H
#define UI_BOARD_MOVE_INPUT_H

#include "base/message.h"
#include "ui/action.h"
#include "ui/board/scene.h"

typedef struct {
    Move move;      /* to try, legal or not; piece 0 for none */
    bool carry;     /* that move is a carry */
    Flight flight;  /* to show; with a move, only if that proves legal */
    bool again;     /* the action only put a piece down: repeat it afterwards */
    Message remark; /* why nothing happened, or empty */
} Gesture;

/* `carry_limit` is the most pieces that the hand may take at once. */
Gesture move_input_act(Hand *hand, const Shape *shape, const Position *position, int carry_limit,
                       Action action);

/* Lets go of anything held, which returns to its place. */
Flight move_input_put_back(Hand *hand, const Shape *shape, const Position *position);

/* Empties the hand, and points it at where a move ended. */
void move_input_follow(Hand *hand, const Shape *shape, Move move);

#endif
