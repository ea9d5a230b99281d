/* Everything that a picture of the board depends on. */
#ifndef UI_BOARD_SCENE_H
#define UI_BOARD_SCENE_H

#include <stddef.h>

#include "base/number.h"
#include "game/carry.h"
#include "game/game.h"
#include "puzzle/position.h"

/* What the player is pointing at and holding. */
typedef struct {
    int cursor; /* a peg, or in Spin-Out a piece, from 0 */
    int held;   /* the piece picked up, or 0 */
    bool carry; /* every smaller piece is held with it */
    int spin;   /* that the held piece will have when put down, if that is the player's choice */
    int buried; /* the buried piece that the cursor is on, or 0 */
    /*
     * The bit of the spinner that the last mouse press turned, or 0. If the press proves to be the
     * start of a drag, the spinner is turned back.
     */
    int nudged;
} Hand;

/*
 * The animation of one moving piece. The game has already made the move, so this affects only the
 * picture.
 */
typedef struct {
    Move move; /* its piece is 0 if nothing is moving */
    bool from_hand;
    bool to_hand;
    double progress; /* from 0 to 1 */
} Flight;

/* A move that has just been refused. `{0}` is none. */
typedef struct {
    int piece;
    int culprit; /* the piece that was in its way, or 0 */
} Refusal;

typedef struct {
    const Shape *shape;
    const Position *position;
    const Position *goal; /* NULL to leave it out */
    const Hand *hand;     /* NULL for no cursor, and nothing to click */
    bool guides;          /* mark what can move, and where */
    int carry_limit;      /* the most pieces that the hand may take at once */
    const char *carried;  /* a caption for the pieces that it is carrying, or NULL */
    Flight flight;
    Move hint; /* a move to point out; piece 0 for none */
    Move aim;  /* a later move that is being worked towards; piece 0 for none */
    Move made; /* in a review, a move that was worse than the hint; piece 0 for none */
    Refusal refusal;
    const Game *tour; /* if the game is a tour, on which a repeat is no move; else NULL */
    int chosen;       /* in the editor, where any piece can be picked; else 0 */
    double victory;   /* how far the celebration has gone, from 0 to 1 */
} Scene;

/* The place that a piece is shown as having: a held piece shows the spin chosen for it. */
static inline Place scene_place(const Scene *scene, int piece)
{
    const Place place = scene->position->place[piece];
    const bool dialled = scene->hand != NULL && piece == scene->hand->held;
    return dialled ? shape_place(scene->shape, shape_peg(scene->shape, place), scene->hand->spin)
                   : place;
}

/* The most pieces that the hand could take hold of now, or 0. */
static inline int scene_graspable(const Scene *scene)
{
    const int ready = carry_most_ready(scene->shape, scene->position);
    return scene->hand != NULL && scene->hand->held == 0 ? number_min(ready, scene->carry_limit)
                                                         : 0;
}

static inline bool scene_is_carrying(const Scene *scene)
{
    return scene->hand != NULL && scene->hand->carry;
}

/* Whether the player could make the move. */
static inline bool scene_allows(const Scene *scene, Move move)
{
    return scene->tour != NULL ? game_judge(scene->tour, move).verdict == VERDICT_LEGAL
                               : rule_allows(scene->shape, scene->position, move);
}

static inline bool scene_can_move(const Scene *scene, int piece)
{
    return scene->tour != NULL ? game_can_move(scene->tour, piece)
                               : rule_can_move(scene->shape, scene->position, piece);
}

/* How one of a piece's spinners stands at this moment, from 0 for free to 1 for locked. */
static inline double scene_turn(const Scene *scene, int piece, int spinner)
{
    const Move move = scene->flight.move;
    const int bit = 1 << spinner % SPINNERS_MAX;
    const bool turning = move.piece == piece && ((move.from ^ move.to) & bit) != 0;
    const double done = turning ? scene->flight.progress : 1;
    return (scene_place(scene, piece) & bit) != 0 ? done : 1 - done;
}

#endif
