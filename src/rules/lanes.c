#include "rules/lanes.h"

#include "puzzle/lanes.h"
#include "rules/stacking.h"
#include "solve/distance_table.h"
#include "solve/lanes_solver.h"
#include "solve/search_solver.h"

static Ruling judge(const Shape *shape, const Position *position, Move move)
{
    const Ruling stacking = stacking_judge(shape, position, move);
    return stacking.verdict == VERDICT_COVERED || lanes_allow(shape, move.from, move.to)
               ? stacking
               : (Ruling){VERDICT_FORBIDDEN, 0};
}

static Message refusal(const Shape *shape, const Position *position, Move move)
{
    const char from = shape_peg_letter(move.from);
    (void)position;
    return message_of("cannot go from %c to %c: %s. From %c, discs go only to %s.", from,
                      shape_peg_letter(move.to),
                      lanes_allow(shape, move.to, move.from) ? "that lane runs the other way"
                                                             : "no lane joins them",
                      from, lanes_peg_list(shape->lanes.exits[move.from]).text);
}

/* Three pegs have a formula. More need the table. */
static Solver *solver(const Puzzle *puzzle)
{
    return puzzle->shape.pegs == 3 ? lanes_solver(puzzle) : search_solver(puzzle, NULL);
}

static int most_pieces(const Shape *shape)
{
    return shape->pegs == 3 ? PIECES_MAX : distance_table_most_pieces(shape);
}

static bool applies(const Shape *shape)
{
    return lanes_exist(shape);
}

static FeatureSet features(const Shape *shape)
{
    FeatureSet offered = OFFERS(GRAPH) | OFFERS(INDEX) | OFFERS(REVERSIBLE);
    for (int from = 0; from < shape->pegs; from++) {
        for (int to = 0; to < from; to++) {
            if (lanes_allow(shape, from, to) != lanes_allow(shape, to, from)) {
                offered &= ~OFFERS(REVERSIBLE);
            }
        }
    }
    /* On three pegs the graph is the classic one, less some of its edges. */
    return shape->pegs == 3 ? offered | OFFERS(FORMULA) | OFFERS(GRAPH_LAYOUT) : offered;
}

static const char *title(const Shape *shape)
{
    static const char *const titles[] = {[LANES_CYCLIC] = "Cyclic Hanoi",
                                         [LANES_LINEAR] = "Linear Hanoi",
                                         [LANES_STAR] = "Star Hanoi",
                                         [LANES_CUSTOM] = "Hanoi with lanes"};
    return titles[lanes_pattern(shape)];
}

static Message advice(const Shape *shape, const Position *position, int held)
{
    static const char *const summaries[] = {
        [LANES_CYCLIC] = "A disc goes only to the next peg, and from the last peg to A",
        [LANES_LINEAR] = "A disc goes only to a neighbouring peg",
        [LANES_STAR] = "A disc goes only to or from peg B",
        [LANES_CUSTOM] = "A disc goes only where an arrow points"};
    if (held == 0) {
        return message_of("%s, and never onto a smaller disc.", summaries[lanes_pattern(shape)]);
    }
    const Place from = position->place[held];
    unsigned open = 0;
    for (int to = 0; to < shape->pegs; to++) {
        open |= (unsigned)rule_allows(shape, position, move_of(held, from, (Place)to)) << to;
    }
    if (open != 0) {
        return message_of("Disc %d can go to %s.", held, lanes_peg_list(open).text);
    }
    return message_of("Disc %d cannot move: from %c it may go only to %s, where a smaller disc is "
                      "in the way.",
                      held, shape_peg_letter(from), lanes_peg_list(shape->lanes.exits[from]).text);
}

static const char *how_solved(const Puzzle *puzzle)
{
    return puzzle->shape.pegs == 3
               ? "Each disc goes directly or through the third peg. The shorter way was worked "
                 "out for each, from the smallest up."
               : "No formula is known, so the positions were searched, backwards from the goal.";
}

static const HelpPage HELP = {
    .title = "Lanes",
    .family = FAMILY_HANOI,
    .pegs = 3,
    .lanes = "cyclic",
    .position = "3|2|1",
    .text = "With lanes, a disc may go only along an arrow, and still never onto a smaller disc. "
            "Where no arrow goes straight to its goal, it makes a move for each arrow on the way.",
    .caption =
        "Here disc 2 may not go back to A, and disc 1 is in its way on C. Only disc 1 can move.",
};

const Rule RULE_LANES = {
    .name = "puzzles with lanes",
    .judge = judge,
    .legal_moves = stacking_legal_moves,
    .refusal = refusal,
    .solver = solver,
    .applies = applies,
    .features = features,
    .missing = {[FEATURE_METHODS] = "the named methods do not keep to lanes; choose auto",
                [FEATURE_GRAPH_LAYOUT] = "with lanes, svg needs three pegs; choose dot or edges"},
    .most_pieces = most_pieces,
    .limit_log = DISTANCE_TABLE_LIMIT_LOG,
    .stats = stacking_stats,
    .title = title,
    .advice = advice,
    .hint_reason = stacking_hint_reason,
    .how_solved = how_solved,
    .help = {[FAMILY_HANOI] = &HELP},
};
