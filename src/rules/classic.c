#include "rules/classic.h"

#include "puzzle/bridge.h"
#include "puzzle/words.h"
#include "rules/jumble.h"
#include "rules/stacking.h"
#include "solve/classic_solver.h"
#include "solve/stats.h"

/* What is wrong with a larger piece's move, when no disc is on it or in its way. */
typedef enum {
    FAULT_SCATTERED,      /* the culprit is not on the peg of the next smaller piece */
    FAULT_SMALLER_LOCKED, /* the culprit should be free */
    FAULT_CANNOT_TURN,    /* the next smaller piece is free, and so cannot turn it */
    FAULT_WRONG_PLACE,    /* it can move, but only to some other place */
} FaultKind;

typedef struct {
    FaultKind kind;
    int culprit;
} Fault;

/* Finds why a larger piece's move is illegal. Its "driver" is the next smaller piece. */
static Fault find_fault(const Shape *shape, const Position *position, Move move)
{
    const int driver = move.piece - 1;
    const Place base = shape_freed(shape, position->place[driver]);
    for (int piece = driver - 1; piece > 0; piece--) {
        if (shape_freed(shape, position->place[piece]) != base) {
            return (Fault){FAULT_SCATTERED, piece};
        }
    }
    for (int piece = driver - 1; piece > 0; piece--) {
        if (position->place[piece] != base) {
            return (Fault){FAULT_SMALLER_LOCKED, piece};
        }
    }
    const bool still = bridge_natural_move(shape, position, move.piece).to == move.from;
    return (Fault){still ? FAULT_CANNOT_TURN : FAULT_WRONG_PLACE, driver};
}

static Ruling judge(const Shape *shape, const Position *position, Move move)
{
    if (move.piece == 1 || move_equal(move, bridge_larger_move(shape, position))) {
        return (Ruling){VERDICT_LEGAL, 0};
    }
    /* A disc that is in the way is the plainest reason to give, so look for that first. */
    const Ruling stacking = stacking_judge(shape, position, move);
    return stacking.verdict != VERDICT_LEGAL
               ? stacking
               : (Ruling){VERDICT_FORBIDDEN, find_fault(shape, position, move).culprit};
}

static int legal_moves(const Shape *shape, const Position *position, Move moves[RULE_MOVES_MAX])
{
    int count = 0;
    for (int place = 0; place < shape_places(shape); place++) {
        moves[count] = move_of(1, position->place[1], (Place)place);
        count += place != position->place[1];
    }
    moves[count] = bridge_larger_move(shape, position);
    return count + (moves[count].piece != 0);
}

/* Piece 1 lands as it was aimed. The next smaller piece decides any other's spin. */
static Place landing(const Shape *shape, const Position *position, int piece, Place aimed)
{
    if (piece == 1) {
        return aimed;
    }
    const Place turned = bridge_natural_move(shape, position, piece).to;
    return shape_place(shape, shape_peg(shape, aimed), shape_spin(shape, turned));
}

static Message wrong_place(const Shape *shape, const Position *position, Move move)
{
    const Place only = bridge_natural_move(shape, position, move.piece).to;
    const int driver = move.piece - 1;
    if (shape_peg(shape, only) == shape_peg(shape, move.to)) {
        const Message spin = words_spin(shape, shape_spin(shape, only));
        if (shape->spinners == 1) {
            return message_of("can only end %s: piece %d is %s.", spin.text, driver,
                              shape_spin(shape, position->place[driver]) != 0
                                  ? "locked, and so turns it"
                                  : "free, and so does not turn it");
        }
        return message_of("can only end %s: it turns the spinners that piece %d has %s.", spin.text,
                          driver, words_spinner(true));
    }
    return message_of(driver == 1 ? "can only go to %c: it jumps over %s 1 on %c."
                                  : "can only go to %c: it jumps over the small %ss on %c.",
                      words_peg(shape, only), words_noun(shape),
                      words_peg(shape, position->place[driver]));
}

static Message refusal(const Shape *shape, const Position *position, Move move)
{
    const Fault fault = find_fault(shape, position, move);
    const int driver = move.piece - 1;
    switch (fault.kind) {
    case FAULT_SCATTERED:
        return message_of("cannot move until all smaller %ss share a peg: %d is on %c, %d on %c.",
                          words_noun(shape), fault.culprit,
                          words_peg(shape, position->place[fault.culprit]), driver,
                          words_peg(shape, position->place[driver]));
    case FAULT_SMALLER_LOCKED:
        return message_of(
            "cannot %s while piece %d is %s: it needs %s free%s.", words_verb(shape), fault.culprit,
            words_spin(shape, shape_spin(shape, position->place[fault.culprit])).text,
            words_smallest(shape, driver - 1).text,
            shape_places(shape) == 2 ? message_of(" and piece %d locked", driver).text : "");
    case FAULT_CANNOT_TURN:
        if (shape->spinners == 1) {
            return message_of("cannot turn while piece %d is free: it needs piece %d locked.",
                              driver, driver);
        }
        return message_of("cannot turn while piece %d is free: it turns only the spinners that "
                          "the next smaller piece has %s.",
                          driver, words_spinner(true));
    case FAULT_WRONG_PLACE:
        break;
    }
    return wrong_place(shape, position, move);
}

static FeatureSet features(const Shape *shape)
{
    return OFFERS(TOURS) | OFFERS(OTHER_ROUTE) | OFFERS(MAP) | OFFERS(GRAPH) |
           OFFERS(GRAPH_LAYOUT) | OFFERS(CODE) | OFFERS(COACH) | OFFERS(INDEX) | OFFERS(METHODS) |
           OFFERS(DETOUR_DEALS) | OFFERS(BRIDGES) | OFFERS(REVERSIBLE) | OFFERS(FORMULA) |
           (shape->family == FAMILY_HANOI ? OFFERS(JUMBLES) : 0);
}

/* "reach B", "be free" or "reach B free". */
static Message arrival(const Shape *shape, Place place)
{
    Message words =
        shape->pegs > 1 ? message_of("reach %c", words_peg(shape, place)) : message_of("be");
    if (shape->spinners > 0) {
        message_add(&words, " %s", words_spin(shape, shape_spin(shape, place)).text);
    }
    return words;
}

/*
 * Works down from a large move, each piece to the place that the one above needs it in, and returns
 * the last of those moves that is a larger piece's than `piece`.
 */
static Move nearest_link(const Shape *shape, const Position *position, Move link, int piece)
{
    Place target = shape_bridge(shape, link.from, link.to);
    for (int between = link.piece - 1; between > piece; between--) {
        if (position->place[between] != target) {
            link = move_of(between, position->place[between], target);
        }
        target = shape_bridge(shape, position->place[between], target);
    }
    return link;
}

/* The part of what `link` needs that `move` brings about: "piece 2 must be locked". */
static Message requirement(const Shape *shape, Move link, Move move)
{
    if (shape->spinners == 0) {
        return words_gathering(shape, link);
    }
    const Message pieces = move.piece == link.piece - 1 ? message_of("piece %d", move.piece)
                                                        : words_smallest(shape, link.piece - 2);
    return message_of("%s must be %s", pieces.text, words_place(shape, move.to).text);
}

static Message hint_reason(Solver *solver, const Position *position, Move move)
{
    const Shape *shape = &solver->puzzle.shape;
    const Crossing crossing = solver_crossing(solver, position);
    const char *noun = words_noun(shape);
    const bool twice = crossing.via != crossing.to;
    if (move.piece == crossing.piece && twice) {
        return message_of("It must %s in the end, and here two moves are quicker than one.",
                          arrival(shape, crossing.to).text);
    }
    if (move.piece == crossing.piece) {
        return move.piece == 1
                   ? message_of("It is the last %s out of place.", noun)
                   : message_of("It is the largest %s out of place, and its way is clear.", noun);
    }
    const Move aim = move_of(crossing.piece, crossing.from, crossing.via);
    const Move link = nearest_link(shape, position, aim, move.piece);
    Message words = message_of("%s %d must %s%s", noun, aim.piece, arrival(shape, aim.to).text,
                               twice ? " (two moves are quicker here)" : "");
    if (link.piece != aim.piece) {
        message_add(&words, ". Before that, %s %d must %s", noun, link.piece,
                    arrival(shape, link.to).text);
    }
    message_add(&words, ", so %s.", requirement(shape, link, move).text);
    return words_capital(words);
}

const Rule RULE_CLASSIC = {
    .name = "the classic rule",
    .judge = judge,
    .legal_moves = legal_moves,
    .refusal = refusal,
    .solver = classic_solver,
    .landing = landing,
    .features = features,
    .jumbled = &RULE_JUMBLE,
    .stats = stats_of_classic,
    .hint_reason = hint_reason,
};
