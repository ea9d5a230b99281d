#include "game/rated_deal.h"

#include <limits.h>

#include "base/number.h"
#include "base/random.h"
#include "puzzle/bans.h"
#include "rules/rules.h"

enum {
    SEEDS = 10000000, /* few enough digits to read out */
    LONGEST = 30,
    POINT_MISS = 32, /* a point of score matters more than any number of moves */
    IDLE_BANS_MISS = 3 * POINT_MISS,
    /* Effort is counted, not timed, so a search ends the same way on every machine. */
    BUDGET = 70000, /* in distances by the classic formula */
    QUICK_BUDGET = 12000,
    TRY_COST = 20,
    ROUTE_COST = 16,
    TABLE_STEPS_PER_COST = 200,
    SEARCHED_MOVES_PER_COST = 10,
    QUICK_POSITIONS_MAX = 1 << 12,
    RATED_POSITIONS_MAX = 1 << 15,
    UNRATED_POSITIONS_MAX = 1 << 20,
};

/* Where a kind has no decisions to offer, these still make the harder bands longer. */
static const Interval PARS[BAND_COUNT] = {
    [BAND_EASY] = {4, 10},
    [BAND_MEDIUM] = {7, 18},
    [BAND_HARD] = {10, 24},
    [BAND_FIENDISH] = {12, LONGEST},
};

/* The difficulty and length that a search aims for, and the limits on its work. */
typedef struct {
    Interval scores;
    Interval pars;
    int longest; /* as for rating_of */
    int positions_max;
    int budget;
    int (*score)(const Rating *rating);
    const Recent *recent; /* the puzzles to pass over, or NULL */
} DealTarget;

/* The positions that a solver may have to search. */
static int64_t table_size(const Shape *shape)
{
    int64_t positions = !rule_offers(shape, NULL, FEATURE_FORMULA);
    for (int piece = 1; piece <= shape->pieces; piece++) {
        positions *= shape_places(shape);
    }
    return positions;
}

static int most_pieces(Shape shape, int positions_max)
{
    const int most = number_min(RATING_PIECES_MAX, rule_most_pieces(&shape));
    shape.pieces = RATED_DEAL_PIECES_LEAST;
    while (shape.pieces <= most && table_size(&shape) <= positions_max) {
        shape.pieces++;
    }
    return shape.pieces - 1;
}

/* Without bridges, a formula lays out a route for each distance. */
static int cost_of(const RatedDeal *tried)
{
    const Shape *shape = &tried->puzzle.shape;
    if (!rule_always_solvable(shape)) {
        return TRY_COST + tried->rating.work +
               (int)(table_size(shape) * shape_places(shape) / SEARCHED_MOVES_PER_COST);
    }
    const bool by_route =
        rule_offers(shape, NULL, FEATURE_FORMULA) && !rule_offers(shape, NULL, FEATURE_BRIDGES);
    const int each = position_is_jumbled(&tried->puzzle.start) ? ROUTE_COST / 4 : 1;
    return TRY_COST + tried->rating.work * (by_route ? ROUTE_COST : each) +
           (int)(table_size(shape) * shape->pegs * shape->pegs / TABLE_STEPS_PER_COST);
}

static int miss_of(const DealTarget *target, const Rating *rating)
{
    const bool too_long = rating->par > number_max(target->longest, target->pars.most);
    const int points =
        too_long ? RATING_SCORE_MAX + 1 : interval_miss(target->scores, target->score(rating));
    return POINT_MISS * points + interval_miss(target->pars, rating->par);
}

/* Whether a deal has bans, but would have the same par without them. */
static bool bans_are_idle(const RatedDeal *tried)
{
    Puzzle open = tried->puzzle;
    open.shape = rules_without_bans(&open.shape);
    return bans_exist(&tried->puzzle.shape) && rating_of(&open, 0).par == tried->rating.par;
}

/* Whether to try a piece more (1) or fewer (-1). More pieces make room for more decisions. */
static int resize(const DealTarget *target, const Rating *rating)
{
    if (interval_miss(target->pars, rating->par) > 0) {
        return rating->par < target->pars.least ? 1 : -1;
    }
    return target->score(rating) < target->scores.least ? 1 : -1;
}

static RatedDeal search(Shape shape, Deal deal, const DealTarget *target)
{
    const int most = most_pieces(shape, target->positions_max);
    Random random = {deal.seed};
    RatedDeal best = {0};
    int best_miss = INT_MAX;
    const int least = number_max(RATED_DEAL_PIECES_LEAST, bans_largest_piece(&shape));
    shape.pieces = least;
    for (int spent = 0; spent < target->budget && best_miss > 0;) {
        RatedDeal tried = {.deal = {deal.kind, (uint64_t)random_below(&random, SEEDS)},
                           .puzzle = puzzle_classic(&shape)};
        if (!deal_apply(tried.deal, &tried.puzzle)) {
            spent += cost_of(&tried);
            continue;
        }
        if (target->recent != NULL && recent_has(target->recent, &tried.puzzle)) {
            spent += TRY_COST;
            shape.pieces = number_min(shape.pieces + 1, most); /* the small ones soon run out */
            continue;
        }
        tried.rating = rating_of(&tried.puzzle, target->longest);
        const int miss =
            miss_of(target, &tried.rating) + (bans_are_idle(&tried) ? IDLE_BANS_MISS : 0);
        if (miss < best_miss) {
            best = tried;
            best_miss = miss;
        }
        spent += cost_of(&tried);
        shape.pieces = number_clamp(shape.pieces + resize(target, &tried.rating), least, most);
    }
    return best;
}

RatedDeal rated_deal_in_band(const Shape *shape, Deal deal, Band band)
{
    const DealTarget target = {rating_band_scores(band),
                               PARS[band],
                               LONGEST,
                               RATED_POSITIONS_MAX,
                               BUDGET,
                               rating_score,
                               NULL};
    return search(*shape, deal, &target);
}

int rated_deal_short_score(const Rating *rating)
{
    return number_clamp(rating->par - 2, 0, rating_score(rating));
}

RatedDeal rated_deal_at_once(const Shape *shape, Deal deal, Interval scores, Interval pars,
                             const Recent *recent)
{
    const DealTarget target = {
        scores, pars, pars.most, QUICK_POSITIONS_MAX, QUICK_BUDGET, rated_deal_short_score, recent};
    return search(*shape, deal, &target);
}

RatedDeal rated_deal_of_length(const Shape *shape, Deal deal, int least_par)
{
    const DealTarget target = {.scores = {0, RATING_SCORE_MAX},
                               .pars = {least_par, INT_MAX},
                               .positions_max = UNRATED_POSITIONS_MAX,
                               .budget = 3 * BUDGET,
                               .score = rating_score};
    return search(*shape, deal, &target);
}
