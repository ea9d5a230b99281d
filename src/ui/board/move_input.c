#include "ui/board/move_input.h"

#include "base/number.h"
#include "puzzle/rule.h"
#include "puzzle/words.h"

typedef struct {
    Hand *hand;
    const Shape *shape;
    const Position *position;
    int carry_limit;
    Gesture gesture;
} Grip;

static bool on_pegs(const Grip *grip)
{
    return grip->shape->pegs > 1;
}

static int cursor_for(const Shape *shape, int piece, Place place)
{
    return shape->pegs > 1 ? shape_peg(shape, place) : piece - 1;
}

/* Where the held piece hovers. */
static Place hovering(const Hand *hand, const Shape *shape)
{
    return shape_place(shape, shape->pegs > 1 ? hand->cursor : 0, hand->spin);
}

void move_input_follow(Hand *hand, const Shape *shape, Move move)
{
    *hand = (Hand){.cursor = cursor_for(shape, move.piece, move.to)};
}

Flight move_input_put_back(Hand *hand, const Shape *shape, const Position *position)
{
    const int piece = hand->carry ? 0 : hand->held; /* several pieces go back at once, unseen */
    const Flight flight = {move_of(piece, hovering(hand, shape), position->place[piece]), true,
                           false, 0};
    *hand = (Hand){.cursor = hand->cursor};
    return flight;
}

static void try_move(Grip *grip, Move move)
{
    grip->gesture.move = move;
    grip->gesture.flight = (Flight){.move = move};
}

static void pick_up(Grip *grip, int piece)
{
    const Place place = grip->position->place[piece];
    *grip->hand = (Hand){.cursor = cursor_for(grip->shape, piece, place),
                         .held = piece,
                         .spin = shape_spin(grip->shape, place)};
    grip->gesture.flight = (Flight){.move = move_of(piece, place, place), .to_hand = true};
}

static void put_down(Grip *grip)
{
    const Shape *shape = grip->shape;
    const int piece = grip->hand->held;
    const Place from = grip->position->place[piece];
    const Place over = hovering(grip->hand, shape);
    const bool carry = grip->hand->carry;
    const Place to =
        over != from && !carry ? rule_drop(shape, grip->position, piece, over).to : over;
    grip->gesture.flight = (Flight){.move = move_of(piece, over, to), .from_hand = true};
    grip->gesture.carry = carry;
    grip->gesture.move = to != from ? move_of(piece, from, to) : (Move){0};
    *grip->hand = (Hand){.cursor = grip->hand->cursor};
}

/* Takes the smallest pieces in hand, so many of them, unless that is more than may be carried. */
static void take_hold(Grip *grip, int pieces)
{
    const Shape *shape = grip->shape;
    const Hand before = *grip->hand;
    if (before.held > 1 && !before.carry) {
        grip->gesture.remark = message_of("A carry starts with %s 1.", words_noun(shape));
    } else if (pieces > shape->pieces) {
        grip->gesture.remark = message_of("There is no other %s to take.", words_noun(shape));
    } else if (pieces > 1 && pieces > grip->carry_limit) {
        grip->gesture.remark = carry_unearned_words(shape, pieces);
    } else if (pieces > carry_most_ready(shape, grip->position)) {
        grip->gesture.remark = carry_unready_words(shape, pieces);
    } else {
        pick_up(grip, pieces);
        grip->hand->carry = pieces > 1;
        grip->hand->cursor = before.held != 0 && on_pegs(grip) ? before.cursor : grip->hand->cursor;
        grip->gesture.flight = (Flight){0};
    }
}

/* Whether the player chooses the spin of what is in hand: piece 1, or the largest of a carry. */
static bool holds_dial(const Grip *grip)
{
    return grip->hand->carry ? grip->shape->spinners > 0
                             : grip->hand->held == 1 && rule_spin_is_chosen(grip->shape, 1);
}

/* Changes the spin that the piece in hand will be put down with. An empty hand takes piece 1. */
static void dial(Grip *grip, int add, int flip)
{
    Hand *hand = grip->hand;
    if (hand->held != 0 ? !holds_dial(grip) : !rule_spin_is_chosen(grip->shape, 1)) {
        return;
    }
    if (hand->held == 0) {
        pick_up(grip, 1);
    }
    const Place before = hovering(hand, grip->shape);
    hand->spin = ((hand->spin + add) ^ flip) & shape_locked(grip->shape);
    grip->gesture.flight.from_hand = !grip->gesture.flight.to_hand;
    grip->gesture.flight.to_hand = true;
    grip->gesture.flight.move = move_of(hand->held, before, hovering(hand, grip->shape));
    if (shape_places(grip->shape) == 2) {
        put_down(grip); /* there is nothing else to choose */
        grip->gesture.flight.move = grip->gesture.move;
    }
}

/* Turns a spinner, counting from 0 in the order that they are read: leftmost, or topmost, first. */
static void turn_spinner(Grip *grip, int nth)
{
    if (nth < grip->shape->spinners) {
        dial(grip, 0, 1 << (on_pegs(grip) ? grip->shape->spinners - 1 - nth : nth));
    }
}

static void lay_flat(Grip *grip)
{
    const Hand *hand = grip->hand;
    dial(grip, 0, hand->held != 0 ? hand->spin : shape_spin(grip->shape, grip->position->place[1]));
}

static void point_at(Grip *grip, int cursor)
{
    Hand *hand = grip->hand;
    const Place before = hovering(hand, grip->shape);
    hand->cursor = number_wrap(cursor, on_pegs(grip) ? grip->shape->pegs : grip->shape->pieces);
    hand->buried = 0;
    if (hand->held != 0 && before != hovering(hand, grip->shape)) {
        grip->gesture.flight =
            (Flight){move_of(hand->held, before, hovering(hand, grip->shape)), true, true, 0};
    }
}

static void lift_drop_or_turn(Grip *grip)
{
    Hand *hand = grip->hand;
    const int piece =
        on_pegs(grip) ? position_top(grip->shape, grip->position, hand->cursor) : hand->cursor + 1;
    if (shape_places(grip->shape) == 2 && (hand->held != 0 || piece == 1)) {
        dial(grip, 1, 0); /* a lone spinner has only one other way to stand */
    } else if (hand->held != 0) {
        put_down(grip);
    } else if (hand->buried != 0) {
        try_move(grip, rule_larger_turn(grip->shape, grip->position));
    } else if (piece == 0) {
        grip->gesture.remark = words_empty_peg(grip->shape, hand->cursor);
    } else if (on_pegs(grip) || rule_spin_is_chosen(grip->shape, piece)) {
        pick_up(grip, piece);
    } else {
        try_move(grip, rule_drop(grip->shape, grip->position, piece, 0));
    }
}

static void use_numbered(Grip *grip, int index)
{
    const Shape *shape = grip->shape;
    const int count = on_pegs(grip) ? shape->pegs : shape->pieces;
    if (index >= count) {
        grip->gesture.remark = message_of("There is no %s %d: the last is %d.",
                                          on_pegs(grip) ? "peg" : "piece", index + 1, count);
        return;
    }
    const Place before = hovering(grip->hand, shape);
    const bool held = grip->hand->held != 0;
    point_at(grip, index);
    lift_drop_or_turn(grip);
    if (held) {
        grip->gesture.flight.move.from = before; /* it slides over before it drops */
    }
}

static void point_at_piece(Grip *grip, int piece)
{
    point_at(grip, cursor_for(grip->shape, piece, grip->position->place[piece]));
    if (on_pegs(grip) && position_top(grip->shape, grip->position, grip->hand->cursor) != piece) {
        grip->hand->buried = piece;
    }
}

/* Where several discs can move, Tab goes round the pegs that have one, or that can take it. */
static void jump_round(Grip *grip)
{
    const Hand *hand = grip->hand;
    const Position *position = grip->position;
    for (int step = 1; step <= grip->shape->pegs; step++) {
        const int peg = (hand->cursor + step) % grip->shape->pegs;
        const int top = position_top(grip->shape, position, peg);
        const Place over = shape_place(grip->shape, peg, hand->spin);
        if (hand->held != 0 ? peg == shape_peg(grip->shape, position->place[hand->held]) ||
                                  rule_allows(grip->shape, position,
                                              rule_drop(grip->shape, position, hand->held, over))
                            : top != 0 && rule_can_move(grip->shape, position, top)) {
            point_at(grip, peg);
            return;
        }
    }
}

/* Goes to the next piece that can move or, with one in hand, the next peg that can take it. */
static void jump(Grip *grip)
{
    const Hand *hand = grip->hand;
    const Move larger = rule_larger_move(grip->shape, grip->position);
    const int smallest = cursor_for(grip->shape, 1, grip->position->place[1]);
    if (hand->carry) {
        point_at(grip, hand->cursor + 1);
    } else if (!rule_offers(grip->shape, grip->position, FEATURE_BRIDGES) || hand->held == 1) {
        jump_round(grip);
    } else if (hand->held > 1) {
        const bool back =
            hand->held != larger.piece || hand->cursor == shape_peg(grip->shape, larger.to);
        point_at(grip,
                 shape_peg(grip->shape, back ? grip->position->place[hand->held] : larger.to));
    } else {
        const bool on_smallest = hand->cursor == smallest && hand->buried == 0;
        point_at_piece(grip, on_smallest && larger.piece != 0 ? larger.piece : 1);
    }
}

static void go_vertically(Grip *grip, bool up)
{
    Hand *hand = grip->hand;
    const Move turn = rule_larger_turn(grip->shape, grip->position);
    const bool over_smallest = !on_pegs(grip) && hand->cursor == 0;
    if (holds_dial(grip) || (over_smallest && rule_spin_is_chosen(grip->shape, 1))) {
        dial(grip, up ? 1 : -1, 0);
    } else if (!on_pegs(grip)) {
        return;
    } else if (up && hand->buried != 0) {
        hand->buried = 0;
    } else if (up == (hand->held == 0)) {
        lift_drop_or_turn(grip);
    } else if (!up && turn.piece != 0 && shape_peg(grip->shape, turn.from) == hand->cursor) {
        hand->buried = turn.piece;
    }
}

static void turn_larger(Grip *grip)
{
    const Move turn = rule_larger_turn(grip->shape, grip->position);
    if (turn.piece != 0) {
        try_move(grip, turn);
    } else if (grip->shape->spinners > 0) {
        grip->gesture.remark = message_of("No larger piece can turn where it is just now.");
    }
}

/*
 * Whether, in Spin-Out, the action turns away from a held piece. The piece is then put down
 * first, with the spin that the player has chosen for it.
 */
static bool leaves_dial(const Grip *grip, Action action)
{
    const bool stays = action.kind == ACTION_UP || action.kind == ACTION_DOWN ||
                       (action.kind >= ACTION_CARRY && action.kind <= ACTION_FLAT) ||
                       action.kind == ACTION_SELECT || action.kind == ACTION_DRAG ||
                       action.kind == ACTION_RELEASE ||
                       (action.kind == ACTION_NUMBER && action.index == grip->hand->held - 1) ||
                       (action.kind == ACTION_SPINNER && action.index == grip->hand->held);
    return !on_pegs(grip) && grip->hand->held != 0 && !stays;
}

static void click(Grip *grip, Action action)
{
    const int piece = action.index;
    if (action.kind == ACTION_SPINNER &&
        (grip->hand->carry || rule_spin_is_chosen(grip->shape, piece))) {
        dial(grip, 0, 1 << action.detail);
        grip->hand->nudged = 1 << action.detail;
        return;
    }
    const bool second_click = grip->hand->buried == piece;
    point_at_piece(grip, piece);
    if (action.kind == ACTION_SPINNER || second_click) {
        lift_drop_or_turn(grip);
    }
}

static void perform(Grip *grip, Action action)
{
    const int rightwards = on_pegs(grip) ? 1 : -1; /* Spin-Out counts from the right */
    const bool holding = on_pegs(grip) && grip->hand->held != 0;
    switch (action.kind) {
    case ACTION_NUMBER:
        use_numbered(grip, action.index);
        break;
    case ACTION_LEFT:
    case ACTION_RIGHT:
        point_at(grip,
                 grip->hand->cursor + (action.kind == ACTION_RIGHT ? rightwards : -rightwards));
        break;
    case ACTION_UP:
    case ACTION_DOWN:
        go_vertically(grip, action.kind == ACTION_UP);
        break;
    case ACTION_SELECT:
        lift_drop_or_turn(grip);
        break;
    case ACTION_NEXT:
        jump(grip);
        break;
    case ACTION_CARRY:
        take_hold(grip, number_max(2, number_min(grip->carry_limit,
                                                 carry_most_ready(grip->shape, grip->position))));
        break;
    case ACTION_CARRY_MORE:
        take_hold(grip, number_max(2, grip->hand->held + 1));
        break;
    case ACTION_CARRY_FEWER:
        if (grip->hand->carry) {
            take_hold(grip, grip->hand->held - 1);
        }
        break;
    case ACTION_GRAB:
        take_hold(grip, action.index);
        break;
    case ACTION_SPIN:
    case ACTION_SPIN_2:
    case ACTION_SPIN_3:
    case ACTION_SPIN_4:
        turn_spinner(grip, (int)action.kind - ACTION_SPIN);
        break;
    case ACTION_FLAT:
        lay_flat(grip);
        break;
    case ACTION_TURN:
        if (!holding) {
            turn_larger(grip);
        }
        break;
    case ACTION_PIECE:
    case ACTION_SPINNER:
        click(grip, action);
        break;
    case ACTION_DRAG:
        if (holding) {
            point_at(grip, action.index);
        }
        break;
    case ACTION_RELEASE:
        if (holding) {
            use_numbered(grip, action.index);
        }
        break;
    default:
        break;
    }
}

Gesture move_input_act(Hand *hand, const Shape *shape, const Position *position, int carry_limit,
                       Action action)
{
    Grip grip = {.hand = hand, .shape = shape, .position = position, .carry_limit = carry_limit};
    const bool dragging = action.kind == ACTION_DRAG || action.kind == ACTION_RELEASE;
    if (!dragging || (shape->pegs > 1 && action.index != hand->cursor)) {
        hand->spin ^= dragging ? hand->nudged : 0;
        hand->nudged = 0;
    }
    if (leaves_dial(&grip, action)) {
        put_down(&grip);
        grip.gesture.again = true;
    } else {
        perform(&grip, action);
    }
    /* Only single pieces are animated. */
    grip.gesture.flight = hand->carry || grip.gesture.carry ? (Flight){0} : grip.gesture.flight;
    return grip.gesture;
}
