#include "game/stream.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/number.h"
#include "game/ban_deal.h"
#include "game/rated_deal.h"
#include "game/skill.h"
#include "puzzle/bans.h"
#include "puzzle/lanes.h"
#include "rules/rules.h"

/* Difficulties. A puzzle's is BASE, with so much for each point of score and for each move. */
enum {
    BASE = 350,
    PER_POINT = 120,
    PER_MOVE = 30,
    HARDEST = 1900, /* about the most that fits in STREAM_PAR_MOST moves */
    NEAR_ENOUGH = 60,
    SPREAD = 100,
    BREATHER = 450,
    EASIEST = BASE + STREAM_PAR_LEAST * PER_MOVE,
    WARM_UP = 200, /* by which the very first puzzle is easier */
    SPRINT_STEP = 55,
};

enum {
    USUAL_PAR = 8,
    BREATHER_ONE_IN = 5,
    BREATHER_OVER_REST = 10, /* so that two puzzles in three should still be solved */
    TOP_SCORE = 8,           /* a kind that reaches this is also dealt when more is wanted */
    SPRINT_FREE_PEGS_FROM = 10,
    SPRINT_BANS_FROM = 14,
    TRIES = 3,
    SEEDS = 1 << 30,
};

/* A kind of deal, and the scores for which it is used. */
typedef struct {
    Family family;
    int pegs;
    int spinners;
    Interval scores;
    int extra; /* the difficulty of having more moves to choose from, or a rule to keep in mind */
    DealKind deal;
    LanePattern lanes;
    int bans;
    Variants needs;
} Kind;

/* For each family and each score up to TOP_SCORE, some kind needs no variation. */
static const Kind KINDS[] = {
    {FAMILY_HANOI, 3, 0, {0, 8}, .extra = 0},
    {FAMILY_HANOI, 3, 0, {7, 8}, 0, .deal = DEAL_TWICE},
    {FAMILY_HANOI, 3, 0, {0, 2}, 100, DEAL_JUMBLED, .needs = VARIANT_JUMBLE},
    {FAMILY_HANOI, 4, 0, {0, 8}, 200, .needs = VARIANT_FREE_PEGS},
    {FAMILY_HANOI, 3, 0, {0, 0}, 200, .lanes = LANES_CYCLIC, .needs = VARIANT_LANES},
    {FAMILY_HANOI, 4, 0, {1, 4}, 250, .lanes = LANES_LINEAR, .needs = VARIANT_LANES},
    {FAMILY_HANOI, 4, 0, {1, 3}, 250, .lanes = LANES_STAR, .needs = VARIANT_LANES},
    {FAMILY_HANOI, 3, 0, {0, 4}, 150, .bans = 1, .needs = VARIANT_BANS},
    {FAMILY_SF, 5, 0, {0, 8}, .extra = 50},
    {FAMILY_SF, 5, 0, {7, 8}, 50, .deal = DEAL_TWICE},
    {FAMILY_SF, 7, 0, {2, 8}, .extra = 200},
    {FAMILY_SF, 7, 0, {7, 8}, 200, .deal = DEAL_TWICE},
    {FAMILY_SF, 5, 0, {1, 8}, 200, .bans = 2, .needs = VARIANT_BANS},
    {FAMILY_SPINOUT, 1, 1, {0, 1}, .extra = 0},
    {FAMILY_SPINOUT, 1, 2, {1, 8}, .extra = 100},
    {FAMILY_SPINOUT, 1, 2, {7, 8}, 100, .deal = DEAL_TWICE},
    {FAMILY_SPINOUT, 1, 3, {3, 8}, .extra = 250},
    {FAMILY_SPINOUT, 1, 3, {7, 8}, 250, .deal = DEAL_TWICE},
    {FAMILY_SPINOUT, 1, 2, {2, 8}, 250, .bans = 2, .needs = VARIANT_BANS},
    {FAMILY_COMBINATION, 3, 1, {0, 8}, .extra = 50},
    {FAMILY_COMBINATION, 3, 1, {7, 8}, 50, .deal = DEAL_TWICE},
    {FAMILY_COMBINATION, 5, 1, {2, 8}, .extra = 250},
    {FAMILY_COMBINATION, 5, 1, {7, 8}, 250, .deal = DEAL_TWICE},
    {FAMILY_COMBINATION, 3, 1, {1, 8}, 200, .bans = 2, .needs = VARIANT_BANS},
};

Variants stream_variants_of(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const bool free_pegs = shape->family == FAMILY_HANOI && shape->pegs > 3 && !lanes_exist(shape);
    return (bans_exist(shape) ? VARIANT_BANS : 0U) | (lanes_exist(shape) ? VARIANT_LANES : 0U) |
           (position_is_jumbled(&puzzle->start) ? VARIANT_JUMBLE : 0U) |
           (free_pegs ? VARIANT_FREE_PEGS : 0U);
}

/* The score that gives a kind this difficulty at the usual par. It is below 0 if none does. */
static int score_for(const Kind *kind, int difficulty)
{
    const int rest = difficulty - BASE - kind->extra - USUAL_PAR * PER_MOVE;
    return rest < -PER_POINT ? -1 : (rest + PER_POINT / 2) / PER_POINT;
}

/* Draws one of the kinds that suit a difficulty, or else gives the family's first. */
static const Kind *draw_kind(Family family, int difficulty, Variants met, Random *random)
{
    const Kind *drawn = NULL;
    int suited = 0;
    for (const Kind *kind = KINDS; kind < KINDS + COUNT_OF(KINDS); kind++) {
        if (kind->family != family || (kind->needs & ~met) != 0) {
            continue;
        }
        const bool suits =
            interval_miss(kind->scores, number_min(score_for(kind, difficulty), TOP_SCORE)) == 0;
        if (suits ? random_below(random, ++suited) == 0 : drawn == NULL) {
            drawn = kind;
        }
    }
    return drawn;
}

static RatedDeal deal_kind(const Kind *kind, int difficulty, const Recent *recent, Random *random)
{
    const Deal deal = {kind->deal, (uint64_t)random_below(random, SEEDS)};
    const int score = number_max(0, score_for(kind, difficulty));
    Interval pars = {STREAM_PAR_LEAST, STREAM_PAR_MOST};
    Shape shape = rules_shape(kind->family, kind->pegs, kind->spinners, RATED_DEAL_PIECES_LEAST);
    shape.lanes = lanes_of_pattern(kind->lanes, kind->pegs);
    rules_choose(&shape);
    shape = kind->bans > 0 ? ban_deal(&shape, kind->bans, deal.seed).shape : shape;
    if (score == 0) { /* with no decision to make, only the length is left to choose */
        pars.least =
            number_clamp((difficulty - BASE - kind->extra) / PER_MOVE, STREAM_PAR_LEAST, USUAL_PAR);
        pars.most = pars.least + 1;
    }
    return rated_deal_at_once(&shape, deal, (Interval){number_min(score, TOP_SCORE), score}, pars,
                              recent);
}

StreamPuzzle stream_deal(Family family, int difficulty, Variants met, const Recent *recent,
                         Random *random)
{
    StreamPuzzle best = {0};
    int best_miss = INT_MAX;
    /* If no try is short enough, the last resort is an easy plain deal, as most such are. */
    for (int tries = 0; best_miss > NEAR_ENOUGH && tries < TRIES + (best_miss == INT_MAX);
         tries++) {
        const int wanted = tries < TRIES ? difficulty : EASIEST;
        const Kind *kind = draw_kind(family, wanted, met, random);
        const RatedDeal found = deal_kind(kind, wanted, recent, random);
        const int par = found.rating.par;
        const int points = rated_deal_short_score(&found.rating);
        const int rated = BASE + kind->extra + PER_MOVE * par + PER_POINT * points;
        const bool fits = tries == TRIES || (par >= STREAM_PAR_LEAST && par <= STREAM_PAR_MOST);
        if (fits && abs(rated - difficulty) < best_miss) {
            best = (StreamPuzzle){found.puzzle, rated};
            best_miss = abs(rated - difficulty);
        }
    }
    return best;
}

/*
 * Now and then a puzzle is much easier, with no variation, and the rest a little harder to make up
 * for it. Otherwise a strong player would learn that the obvious plan is always wrong.
 */
static StreamPuzzle deal_around(Family family, int difficulty, Variants met, const Recent *recent,
                                Random *random)
{
    const bool breather = random_below(random, BREATHER_ONE_IN) == 0;
    const int ease = number_clamp(difficulty - EASIEST, 0, BREATHER);
    const int wanted = number_min(difficulty, HARDEST) - SPREAD + random_below(random, 2 * SPREAD) +
                       (breather ? -ease : ease / BREATHER_OVER_REST);
    return stream_deal(family, wanted, breather ? 0 : met, recent, random);
}

StreamPuzzle stream_training(Family family, int rating, int attempts, Variants met,
                             const Recent *recent)
{
    Random random = {(uint64_t)rating << 32 | (uint64_t)attempts};
    const int suited = rating - SKILL_MARGIN - WARM_UP / (attempts + 1);
    return deal_around(family, suited, met, recent, &random);
}

StreamPuzzle stream_sprint(Family family, uint64_t seed, int number, const Recent *recent)
{
    const Variants met = (number >= SPRINT_FREE_PEGS_FROM ? VARIANT_FREE_PEGS : 0U) |
                         (number >= SPRINT_BANS_FROM ? VARIANT_BANS : 0U);
    const int difficulty = EASIEST + SPRINT_STEP * number;
    /* The seed is mixed first, so that neighbouring seeds share no puzzles. */
    Random random = {seed};
    random.state = seed ^ (uint64_t)random_below(&random, SEEDS) << 32;
    random.state += (uint64_t)number;
    return (difficulty > HARDEST ? deal_around : stream_deal)(family, difficulty, met, recent,
                                                              &random);
}
