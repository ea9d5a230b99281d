#include "ui/screens/editor_draft.h"

#include <string.h>

#include "base/number.h"
#include "game/deal.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "rules/rules.h"
#include "store/clock.h"

static Position *edited(Draft *draft)
{
    return draft->on_goal ? &draft->puzzle.goal : &draft->puzzle.start;
}

/* Takes the picker's shape. The pieces stay put unless the places themselves have changed. */
static void resize(Draft *draft)
{
    const Shape old = draft->puzzle.shape;
    const Shape *shape = &draft->picker.shape;
    Puzzle puzzle = puzzle_classic(shape);
    const bool same_places =
        old.family == shape->family && old.pegs == shape->pegs && old.spinners == shape->spinners;
    for (int piece = 1; same_places && piece <= number_min(old.pieces, shape->pieces); piece++) {
        puzzle.start.place[piece] = draft->puzzle.start.place[piece];
        puzzle.goal.place[piece] = draft->puzzle.goal.place[piece];
    }
    draft->puzzle = puzzle;
    draft->piece = number_min(draft->piece, shape->pieces);
}

/* Gives the chosen piece another peg, or adds to and flips its spin. */
static void put(Draft *draft, int peg, int add, int flip)
{
    const Shape *shape = &draft->puzzle.shape;
    Position *position = edited(draft);
    const Place from = position->place[draft->piece];
    const int spin = ((shape_spin(shape, from) + add) ^ flip) & shape_locked(shape);
    const Move move =
        move_of(draft->piece, from, shape_place(shape, number_wrap(peg, shape->pegs), spin));
    if (move.to != from && position_is_jumbled(position)) {
        position_force(shape, position, move); /* a jumble has no right place to slot it in */
    } else if (move.to != from) {
        position_apply(position, move);
    }
}

bool draft_can_jumble(const Draft *draft)
{
    return !draft->on_goal && rule_offers(&draft->puzzle.shape, NULL, FEATURE_JUMBLES);
}

static void choose(Draft *draft, int piece)
{
    draft->piece = number_wrap(piece - 1, draft->puzzle.shape.pieces) + 1;
}

/* In Spin-Out's row, the arrows that choose and those that change are the other way about. */
static void arrange(Draft *draft, Action action)
{
    const Shape *shape = &draft->puzzle.shape;
    const bool pegs = shape->pegs > 1;
    const int peg = shape_peg(shape, edited(draft)->place[draft->piece]);
    const int across = (action.kind == ACTION_RIGHT) - (action.kind == ACTION_LEFT);
    const int down = (action.kind == ACTION_DOWN) - (action.kind == ACTION_UP);
    if (action.kind == ACTION_PIECE || action.kind == ACTION_SPINNER) {
        choose(draft, action.index);
        put(draft, shape_peg(shape, edited(draft)->place[draft->piece]), 0,
            action.kind == ACTION_SPINNER ? 1 << action.detail : 0);
    } else if (action.kind == ACTION_NUMBER && !pegs && action.index < shape->pieces) {
        choose(draft, action.index + 1);
        put(draft, peg, 1, 0);
    } else if ((action.kind == ACTION_NUMBER || action.kind == ACTION_RELEASE) && pegs &&
               action.index < shape->pegs) {
        put(draft, action.index, 0, action.kind == ACTION_RELEASE ? draft->nudged : 0);
    } else if (action.kind == ACTION_RAISE && draft_can_jumble(draft)) {
        position_force(shape, edited(draft), move_of(draft->piece, (Place)peg, (Place)peg));
    } else if (action.kind == ACTION_TOWER) {
        *edited(draft) = position_tower(shape, edited(draft)->place[draft->piece]);
    } else if (action.kind == ACTION_DEAL) {
        deal_apply((Deal){draft->on_goal ? DEAL_GOAL : DEAL_START, clock_fresh_seed()},
                   &draft->puzzle);
    } else {
        put(draft, peg + across, (action.kind == ACTION_SPIN) - (pegs ? 0 : down), 0);
        choose(draft, draft->piece + (pegs ? down : -across));
    }
}

static bool change_shape(Draft *draft, Action action)
{
    static const ActionKind for_picker[ACTION_KEYED_COUNT] = {[ACTION_MORE] = ACTION_RIGHT,
                                                              [ACTION_FEWER] = ACTION_LEFT,
                                                              [ACTION_WHICH_SIZE] = ACTION_NEXT};
    if (action.kind == ACTION_FAMILY) {
        draft->picker = (SizePicker){
            .shape = rules_usual_shape((draft->puzzle.shape.family + 1) % FAMILY_COUNT)};
    } else if (!size_picker_act(&draft->picker, (int)action.kind < ACTION_KEYED_COUNT
                                                    ? (Action){.kind = for_picker[action.kind]}
                                                    : action)) {
        return false;
    }
    resize(draft);
    return true;
}

/* Keeps the puzzle as it was before an edit, for undo. False if the edit changed nothing. */
static bool remember(Draft *draft, const Puzzle *before)
{
    if (puzzle_equal(before, &draft->puzzle)) {
        return false;
    }
    if (draft->edits == DRAFT_UNDO_DEPTH) {
        memmove(draft->earlier, draft->earlier + 1, (size_t)--draft->edits * sizeof *before);
    }
    draft->earlier[draft->edits++] = *before;
    return true;
}

bool draft_edit(Draft *draft, Action action)
{
    const Puzzle before = draft->puzzle;
    if (!change_shape(draft, action)) {
        arrange(draft, action);
    }
    draft->nudged = action.kind == ACTION_SPINNER ? 1 << action.detail : 0;
    return remember(draft, &before);
}

bool draft_set_shape(Draft *draft, const Shape *shape)
{
    const Puzzle before = draft->puzzle;
    draft->picker.shape = *shape;
    resize(draft);
    return remember(draft, &before);
}

/* Moves the chosen piece off a place that is now banned: back where it was, or on to the next. */
static void step_off(Draft *draft)
{
    const Shape *shape = &draft->puzzle.shape;
    const int piece = draft->piece;
    const int places = shape_places(shape);
    Place *place = &edited(draft)->place[piece];
    for (int i = draft->edits; i-- > 0 && bans_forbid(shape, piece, *place);) {
        const Puzzle *earlier = &draft->earlier[i];
        const Place was = (draft->on_goal ? &earlier->goal : &earlier->start)->place[piece];
        if (shape_places(&earlier->shape) != places || earlier->shape.pieces < piece) {
            break;
        }
        *place = bans_forbid(shape, piece, was) ? *place : was;
    }
    for (int i = 0; i < places && bans_forbid(shape, piece, *place); i++) {
        *place = (Place)((*place + 1) % places);
    }
}

bool draft_ban(Draft *draft, Action action, Message *why)
{
    const Puzzle before = draft->puzzle;
    Shape shape = before.shape;
    const bool clicked = action.index != 0;
    const int piece = clicked ? action.index : draft->piece;
    const Place place = clicked ? (Place)action.detail : edited(draft)->place[piece];
    const bool adding = !bans_forbid(&shape, piece, place);
    const Ban ban = clicked ? bans_covering(&shape, piece, place)
                            : (Ban){piece, shape_peg(&shape, place), shape_spin(&shape, place)};
    if (lanes_exist(&shape) || position_is_jumbled(&before.start)) {
        return message_fail(why, "bans do not go with lanes or a jumble");
    }
    if (!bans_set(&shape, ban, adding, why)) {
        return false;
    }
    rules_choose(&shape);
    if (!rule_check_size(&shape, "to solve it", why)) {
        return false;
    }
    draft->puzzle.shape = draft->picker.shape = shape;
    if (adding) {
        step_off(draft);
    }
    return remember(draft, &before);
}

bool draft_undo(Draft *draft)
{
    if (draft->edits == 0) {
        return false;
    }
    draft->puzzle = draft->earlier[--draft->edits];
    draft->picker = (SizePicker){.shape = draft->puzzle.shape};
    draft->piece = number_min(draft->piece, draft->puzzle.shape.pieces);
    return true;
}
