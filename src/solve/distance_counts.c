#include "solve/distance_counts.h"

#include <string.h>

#include "base/memory.h"
#include "solve/stats.h"

enum { JUMBLE_PEGS = 3, NEXT_PEG = 0 };

bool distance_counts_have_formula(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    return rule_offers(shape, &puzzle->start, FEATURE_BRIDGES) &&
           rule_offers(shape, &puzzle->start, FEATURE_FORMULA) &&
           position_is_corner(shape, &puzzle->goal);
}

/* Each piece gives one bit of the distance, which is 0 at one of its places and 1 at the rest. */
void distance_counts_by_formula(const Shape *shape, const mpz_t distance, mpz_t count)
{
    mpz_ui_pow_ui(count, (unsigned long)shape_places(shape) - 1, mpz_popcount(distance));
}

bool distance_counts_fit(const Puzzle *puzzle, Message *why)
{
    static const char purpose[] = "to count distances";
    const Shape *shape = &puzzle->shape;
    if (!rule_offers(shape, NULL, FEATURE_FORMULA)) {
        return rule_check_size(shape, purpose, why);
    }
    Stats stats;
    stats_count(&stats, shape, &puzzle->start);
    const bool few = mpz_cmp_ui(stats.positions, 1UL << RULE_SEARCH_LIMIT_LOG) <= 0;
    stats_clear(&stats);
    return few || message_fail(why, "%s here, the limit is 2^%d positions; use fewer pieces",
                               purpose, RULE_SEARCH_LIMIT_LOG);
}

typedef struct {
    Solver *solver;
    mpz_t distance;
    DistanceCounts counts;
} Tally;

static void tally_position(Tally *tally, const Position *position)
{
    DistanceCounts *counts = &tally->counts;
    solver_distance(tally->solver, position, tally->distance);
    const long distance = mpz_get_si(tally->distance);
    while ((long)counts->length <= distance) {
        counts->at = memory_grow(counts->at, &counts->capacity, counts->length + 1, sizeof(long));
        counts->at[counts->length++] = 0;
    }
    if (distance >= 0) {
        counts->at[distance]++;
    }
}

/*
 * `row` has the first `placed` discs, peg by peg from the bottom up, with NEXT_PEG after each peg.
 * This tallies every way to put the other discs in among them.
 */
static void tally_jumbles(Tally *tally, const int row[], int placed)
{
    const int length = placed + JUMBLE_PEGS;
    if (placed < tally->solver->puzzle.shape.pieces) {
        int longer[JUMBLE_MAX + JUMBLE_PEGS];
        memcpy(longer + 1, row, (size_t)length * sizeof *row);
        for (int slot = 0; slot < length; slot++) {
            longer[slot] = placed + 1;
            tally_jumbles(tally, longer, placed + 1);
            longer[slot] = row[slot];
        }
        return;
    }
    Position position = {0};
    for (int i = 0, foot = 0, peg = 0; i < length; i++) {
        if (row[i] == NEXT_PEG) {
            position_pile(&position, peg++, row + foot, i - foot);
            foot = i + 1;
        }
    }
    tally_position(tally, &position);
}

DistanceCounts distance_counts_tally(Solver *solver)
{
    const Shape *shape = &solver->puzzle.shape;
    /* One search is quicker than a formula that must be worked out for every position. */
    Solver *search =
        rule_offers(shape, NULL, FEATURE_FORMULA) ? solver_new_searching(&solver->puzzle) : NULL;
    Tally tally = {.solver = search != NULL ? search : solver};
    mpz_t positions;
    mpz_inits(tally.distance, positions, NULL);
    solver_prepare(tally.solver, NULL, (Progress){0});
    if (position_is_jumbled(&solver->puzzle.start)) {
        tally_jumbles(&tally, (const int[JUMBLE_PEGS]){NEXT_PEG, NEXT_PEG, NEXT_PEG}, 0);
    } else {
        Position position = {0};
        stats_count_positions(shape, positions);
        for (unsigned long left = mpz_get_ui(positions); left > 0; left--) {
            tally_position(&tally, &position);
            position_increment(shape, &position, shape->pieces);
        }
    }
    mpz_clears(tally.distance, positions, NULL);
    solver_free(search);
    return tally.counts;
}
