#include "rules/free_pegs.h"

#include "rules/stacking.h"
#include "solve/distance_table.h"
#include "solve/frame_stewart.h"
#include "solve/search_solver.h"

static bool applies(const Shape *shape)
{
    return shape->family == FAMILY_HANOI && shape->pegs > 3;
}

static FeatureSet features(const Shape *shape)
{
    (void)shape;
    return OFFERS(GRAPH) | OFFERS(INDEX) | OFFERS(REVERSIBLE) | OFFERS(LARGE_TOWERS);
}

static Solver *solver(const Puzzle *puzzle)
{
    return search_solver(puzzle, frame_stewart_route);
}

/* Bousch proved Frame and Stewart's count for four pegs. On more, only a search can prove it. */
static bool par_is_proved(const Shape *shape)
{
    return shape->pegs == 4 || shape->pieces <= distance_table_most_pieces(shape);
}

static const char *title(const Shape *shape)
{
    (void)shape;
    return "Reve's puzzle";
}

static Message advice(const Shape *shape, const Position *position, int held)
{
    return held != 0 ? stacking_advice(shape, position, held)
                     : message_of("Any top disc can go onto a larger one or an empty peg, so the "
                                  "small ones can spread out.");
}

static const char *how_solved(const Puzzle *puzzle)
{
    return puzzle_joins_towers(puzzle)
               ? "Frame and Stewart: park some small discs, move the rest with a peg fewer, fetch "
                 "them."
               : "No formula is known, so every position was searched, outwards from the goal.";
}

static const HelpPage HELP = {
    .title = "Reve's",
    .family = FAMILY_HANOI,
    .pegs = 4,
    .position = "4 3|1|2|",
    .text = "With four pegs or more this is the Reve's puzzle. Any top disc can go onto any larger "
            "one, so the small discs can spread out.",
    .caption = "Here 3 can go to D while 1 and 2 lie apart. In the SF puzzle they would have to "
               "share a peg.",
};

const Rule RULE_FREE_PEGS = {
    .name = "free pegs",
    .judge = stacking_judge,
    .legal_moves = stacking_legal_moves,
    .solver = solver,
    .applies = applies,
    .features = features,
    .instead = "sf has one on 5 pegs and more",
    .missing = {[FEATURE_TOURS] = "there are no tours on free pegs; sf has them on 5 pegs and more",
                [FEATURE_GRAPH_LAYOUT] = "there is no svg for free pegs; choose dot or edges"},
    .most_pieces = distance_table_most_pieces,
    .limit_log = DISTANCE_TABLE_LIMIT_LOG,
    .par_is_proved = par_is_proved,
    .stats = stacking_stats,
    .title = title,
    .advice = advice,
    .hint_reason = stacking_hint_reason,
    .how_solved = how_solved,
    .help = {[FAMILY_HANOI] = &HELP},
};
