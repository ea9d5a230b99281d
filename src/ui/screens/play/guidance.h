/* The running commentary under the board, which teaches the rules by saying what can move. */
#ifndef UI_SCREENS_PLAY_GUIDANCE_H
#define UI_SCREENS_PLAY_GUIDANCE_H

#include "game/game.h"
#include "ui/board/scene.h"
#include "ui/keymap.h"

/* Before the first move, the commentary says how to make one. */
typedef enum { MOMENT_START, MOMENT_LESSON_START, MOMENT_UNDER_WAY } Moment;

/* For a scene with a hand. */
Message guidance_for(const Scene *scene, const Keymap *keymap, Moment moment);

/* Which moves lead somewhere new. */
Message guidance_for_tour(const Game *game);

/* How to carry so many pieces, for a player who has earned that and never done it. */
Message guidance_for_first_carry(const Scene *scene, const Keymap *keymap, int pieces);

/* "3 discs, 7 moves", for the pieces that the hand is carrying. It is empty if it has none. */
Message guidance_carry_caption(const Game *game, const Hand *hand);

#endif
