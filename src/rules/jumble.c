#include "rules/jumble.h"

#include "rules/stacking.h"
#include "solve/jumble_solver.h"
#include "solve/stats.h"

static FeatureSet features(const Shape *shape)
{
    (void)shape;
    return OFFERS(INDEX) | OFFERS(OTHER_ROUTE);
}

static Message advice(const Shape *shape, const Position *position, int held)
{
    return held != 0
               ? stacking_advice(shape, position, held)
               : message_of("A disc marked ! lies above a smaller one. Any top disc can go "
                            "onto a larger one or an empty peg, but never onto a smaller one.");
}

static const char *how_solved(const Puzzle *puzzle)
{
    (void)puzzle;
    return "Every way to gather the others was tried, before each move of each largest disc.";
}

/*
 * There are (n + 2)! / 2 ways to stack n discs on three pegs (Hinz, Theorem 5). Each of the three
 * pairs of pegs allows one move, except in the n! positions where both are empty.
 */
static void stats(const Shape *shape, Stats *counts)
{
    const unsigned long discs = (unsigned long)shape->pieces;
    mpz_fac_ui(counts->positions, discs + 2);
    mpz_divexact_ui(counts->positions, counts->positions, 2);
    mpz_fac_ui(counts->edges, discs);
    mpz_sub(counts->edges, counts->positions, counts->edges);
    mpz_mul_ui(counts->edges, counts->edges, 3);
}

static const HelpPage HELP = {
    .title = "Jumble",
    .family = FAMILY_HANOI,
    .pegs = 3,
    .position = "2 4|5 1 3|",
    .text = "A start may have large discs on small ones, marked. The rule does not change: a top "
            "disc goes onto a larger one or an empty peg. So some moves cannot be reversed, though "
            "undo still works.",
    .caption = "Here disc 3, marked !, can go onto 4, but never back onto 1.",
};

const Rule RULE_JUMBLE = {
    .name = "a jumble",
    .judge = stacking_judge,
    .legal_moves = stacking_legal_moves,
    .solver = jumble_solver,
    .features = features,
    .instead = "put the discs in order",
    .stats = stats,
    .advice = advice,
    .hint_reason = stacking_hint_reason,
    .how_solved = how_solved,
    .help = {[FAMILY_HANOI] = &HELP},
};
