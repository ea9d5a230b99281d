#include "rules/bans.h"

#include "puzzle/bans.h"
#include "puzzle/lanes.h"
#include "puzzle/words.h"
#include "rules/classic.h"
#include "rules/free_pegs.h"
#include "solve/solver.h"

/* The rule that the puzzle would have without its bans. */
static const Rule *underlying(const Shape *shape)
{
    return RULE_FREE_PEGS.applies(shape) ? &RULE_FREE_PEGS : &RULE_CLASSIC;
}

static Ruling judge(const Shape *shape, const Position *position, Move move)
{
    const Ruling ruling = underlying(shape)->judge(shape, position, move);
    return ruling.verdict != VERDICT_COVERED && bans_forbid(shape, move.piece, move.to)
               ? (Ruling){VERDICT_FORBIDDEN, move.piece}
               : ruling;
}

static int legal_moves(const Shape *shape, const Position *position, Move moves[RULE_MOVES_MAX])
{
    const int listed = underlying(shape)->legal_moves(shape, position, moves);
    int count = 0;
    for (int i = 0; i < listed; i++) {
        if (!bans_forbid(shape, moves[i].piece, moves[i].to)) {
            moves[count++] = moves[i];
        }
    }
    return count;
}

static Message ban_on(const Shape *shape, int piece, Place place)
{
    return bans_words(shape, bans_covering(shape, piece, place));
}

static Message refusal(const Shape *shape, const Position *position, Move move)
{
    return bans_forbid(shape, move.piece, move.to)
               ? message_of("is banned from %s.", ban_on(shape, move.piece, move.to).text)
               : RULE_CLASSIC.refusal(shape, position, move);
}

/* Free pegs have no spinners, so the classic rule's answer serves for them too. */
static Place landing(const Shape *shape, const Position *position, int piece, Place aimed)
{
    return shape->spinners > 0 ? RULE_CLASSIC.landing(shape, position, piece, aimed) : aimed;
}

static bool valid(const Shape *shape, const Position *position, Message *why)
{
    for (int piece = 1; piece <= shape->pieces; piece++) {
        const Place place = position->place[piece];
        if (bans_forbid(shape, piece, place)) {
            return why != NULL &&
                   message_fail(why, "%s %d is %s, which is banned", words_noun(shape), piece,
                                words_place(shape, place).text);
        }
    }
    return !position_is_jumbled(position) ||
           (why != NULL && message_fail(why, "the discs are jumbled, and bans need them in order"));
}

static FeatureSet features(const Shape *shape)
{
    return OFFERS(INDEX) | OFFERS(REVERSIBLE) |
           (underlying(shape) == &RULE_CLASSIC ? OFFERS(BRIDGES) : 0);
}

static const char *title(const Shape *shape)
{
    static const char *const titles[FAMILY_COUNT] = {"Hanoi with bans", "SF with bans",
                                                     "Spin-Out with bans", "Combination with bans"};
    return underlying(shape) == &RULE_CLASSIC ? titles[shape->family] : "Reve's with bans";
}

static Message advice(const Shape *shape, const Position *position, int held)
{
    if (held == 0) {
        return message_of("Any top disc can go onto a larger one or an empty peg, unless a tag "
                          "under the peg bans it.");
    }
    unsigned open = 0;
    for (int peg = 0; peg < shape->pegs; peg++) {
        open |= (unsigned)rule_allows(shape, position, rule_drop(shape, position, held, (Place)peg))
                << peg;
    }
    const Message bans = bans_sentence(shape, held);
    const char *gap = message_empty(&bans) ? "" : " ";
    return open != 0 ? message_of("Disc %d can go to %s.%s%s", held, lanes_peg_list(open).text, gap,
                                  bans.text)
                     : message_of("Disc %d has nowhere to go.%s%s", held, gap, bans.text);
}

/*
 * A piece's next move, and where the route leaves that piece for a larger one's move or for good.
 * That is never where it began, since no smaller piece's move depends on it.
 */
typedef struct {
    Move move;
    Place end;
} Errand;

/* The errand of the route's first piece, then of the first larger piece to move, and so on up. */
static int list_errands(Solver *solver, const Position *position, Errand errands[])
{
    Route *route = solver_route(solver, position);
    int count = 0;
    for (Move move; (move = route_next(route)).piece != 0;) {
        if (count == 0 || move.piece > errands[count - 1].move.piece) {
            errands[count++].move = move;
        }
        if (move.piece == errands[count - 1].move.piece) {
            errands[count - 1].end = move.to;
        }
    }
    route_free(route);
    return count;
}

/* "B", "locked" or "B locked". */
static Message stop_words(const Shape *shape, Place place)
{
    const Message spin = words_spin(shape, shape_spin(shape, place));
    if (shape->pegs == 1) {
        return spin;
    }
    return message_of("%c%s%s", words_peg(shape, place), shape->spinners > 0 ? " " : "",
                      shape->spinners > 0 ? spin.text : "");
}

/* The ban that stops a piece from running its errand in one move. Empty if no one ban does. */
static Message obstacle(const Shape *shape, Errand errand)
{
    const Place from = errand.move.from;
    const Place bridge = shape_bridge(shape, from, errand.end);
    const bool classic = underlying(shape) == &RULE_CLASSIC;
    for (int piece = errand.move.piece - 1; piece > 0; piece--) {
        const Place needed = piece == errand.move.piece - 1 ? bridge : shape_freed(shape, bridge);
        if (classic && bans_forbid(shape, piece, needed)) {
            return message_of("%s %d %s, which is banned", words_noun(shape), piece,
                              words_place(shape, needed).text);
        }
        bool parks = classic;
        for (int peg = 0; peg < shape->pegs; peg++) {
            parks |= peg != from && peg != errand.end && !bans_forbid(shape, piece, (Place)peg);
        }
        if (!parks) {
            return message_of("disc %d on a third peg, and all are banned", piece);
        }
    }
    return (Message){0};
}

/* Why an errand takes more than one move. */
static Message way_round(const Shape *shape, Errand errand)
{
    const Message piece = words_capital(message_of("%s %d", words_noun(shape), errand.move.piece));
    const Message via = stop_words(shape, errand.move.to);
    const Message end = stop_words(shape, errand.end);
    const Message barred = obstacle(shape, errand);
    if (message_empty(&barred)) {
        return message_of("%s goes round by %s: under these bans, that is its quickest way to %s.",
                          piece.text, via.text, end.text);
    }
    if (shape->spinners > 0) { /* it may go round without leaving its peg */
        return message_of("%s must first be %s: straight to %s needs %s.", piece.text,
                          words_place(shape, errand.move.to).text, end.text, barred.text);
    }
    return message_of("%s must go round by %s: straight to %s needs %s.", piece.text, via.text,
                      end.text, barred.text);
}

/* It tells of the nearest errand that goes round, since the moves before that one all serve it. */
static Message hint_reason(Solver *solver, const Position *position, Move move)
{
    const Shape *shape = &solver->puzzle.shape;
    const char *noun = words_noun(shape);
    Errand errands[RULE_SEARCH_LIMIT_LOG] = {0};
    const int count = list_errands(solver, position, errands);
    (void)move;
    for (int i = 0; i < count; i++) {
        if (errands[i].move.to != errands[i].end) {
            return way_round(shape, errands[i]);
        }
    }
    if (count > 1) {
        return message_of("It makes way for %s %d to %s %s.", noun, errands[1].move.piece,
                          shape->pegs > 1 ? "reach" : "be", stop_words(shape, errands[1].end).text);
    }
    return message_of("It is the largest %s out of place, and its way is clear.", noun);
}

static const char *how_solved(const Puzzle *puzzle)
{
    (void)puzzle;
    return "No formula is known, so the positions that keep to the bans were searched, outwards "
           "from the goal.";
}

#define TAGS "A tag under a peg bans that disc from it. "

static const HelpPage HELP[FAMILY_COUNT] = {
    {.title = "Bans",
     .family = FAMILY_HANOI,
     .pegs = 3,
     .bans = "1:B",
     .position = "2||1",
     .text = "A disc may never stand on a peg that it is banned from. That can close the straight "
             "way to a larger disc too, which must then go round.",
     .caption = TAGS "Here disc 1 can never wait on B, so disc 2 reaches C by way of B."},
    {.title = "Bans",
     .family = FAMILY_SF,
     .pegs = 5,
     .bans = "1:C 2:D",
     .position = "2|1|||",
     .text = "A disc may never stand on a peg that it is banned from. No larger disc can jump over "
             "it there, so that one must go round.",
     .caption = TAGS "Here disc 2 cannot jump over C to E, so it goes by way of C."},
    {.title = "Bans",
     .family = FAMILY_SPINOUT,
     .pegs = 1,
     .spinners = 2,
     .bans = "1:3",
     .position = "31",
     .text = "A piece may never have a spin that it is banned from. The next piece then loses the "
             "turn that needs that spin, and must make it in steps.",
     .caption = "Here piece 1 may never be locked, so piece 2 is freed one spinner at a time."},
    {.title = "Bans",
     .family = FAMILY_COMBINATION,
     .pegs = 3,
     .spinners = 1,
     .bans = "1:B1 2:A0",
     .position = "2:1|1|",
     .text = "A piece may be banned from a peg, or from one spin on it. That can close the "
             "straight way to a larger piece too, which must then go round.",
     .caption =
         "Here piece 1 may never be locked on B, so piece 2 cannot be freed on its way to C."},
};

const Rule RULE_BANS = {
    .name = "puzzles with bans",
    .judge = judge,
    .legal_moves = legal_moves,
    .refusal = refusal,
    .landing = landing,
    .valid = valid,
    .applies = bans_exist,
    .features = features,
    .missing = {[FEATURE_METHODS] = "the named methods do not keep to bans; choose auto"},
    .title = title,
    .advice = advice,
    .hint_reason = hint_reason,
    .how_solved = how_solved,
    .help = {&HELP[0], &HELP[1], &HELP[2], &HELP[3]},
};
