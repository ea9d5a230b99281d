#include "game/deal.h"

#include "base/random.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "solve/classic_distance.h"
#include "solve/graph_search.h"

/* A seed must always give the same puzzle, so never add, drop or reorder a random_below call. */

enum {
    SCATTER_TRIES = 1000,
    GOAL_TRIES = 6,
    STUCK_GOAL_TRIES = 64, /* while no move at all leads into the goals that were drawn */
};

const char *const DEAL_NAMES[DEAL_KINDS] = {"both", "start", "goal", "twice", "jumbled"};

bool deal_sets(DealKind kind, Field field)
{
    if (field == FIELD_FROM) {
        return kind != DEAL_GOAL;
    }
    return field == FIELD_TO && kind != DEAL_START && kind != DEAL_JUMBLED;
}

bool deal_fits(DealKind kind, const Shape *shape, Message *why)
{
    if (kind == DEAL_JUMBLED) {
        const char *bans = bans_exist(shape) ? " and no bans" : "";
        return (rule_offers(shape, NULL, FEATURE_JUMBLES) && shape->pieces >= 2 &&
                shape->pieces <= JUMBLE_MAX) ||
               message_fail(why, "it is for hanoi on three pegs, with 2 to %d discs%s", JUMBLE_MAX,
                            lanes_exist(shape) ? " and no lanes" : bans);
    }
    if ((kind == DEAL_TWICE && !rule_require(shape, NULL, FEATURE_DETOUR_DEALS, why)) ||
        !rule_check_size(shape, "to deal", why)) {
        return false;
    }
    if (kind == DEAL_TWICE && shape_places(shape) < 3) {
        return message_fail(why, "with one spinner no piece ever moves twice; it needs 2 or more");
    }
    return kind != DEAL_TWICE || shape->pieces >= 3 ||
           message_fail(why, "it needs 3 pieces or more for the largest to move twice");
}

static void scatter(const Shape *shape, Position *position, Random *random)
{
    *position = (Position){0};
    for (int piece = shape->pieces; piece > 0; piece--) {
        position->place[piece] = (Place)random_below(random, shape_places(shape));
    }
}

/*
 * Makes a detour likely, by putting the second largest piece, at the start and the goal, on the
 * bridges to a random place. Returns whether moving the largest piece twice is now strictly
 * shorter.
 */
static bool invite_detour(Puzzle *puzzle, Random *random)
{
    const Shape *shape = &puzzle->shape;
    const int largest = shape->pieces;
    const Place via = (Place)random_below(random, shape_places(shape));
    puzzle->start.place[largest - 1] = shape_bridge(shape, puzzle->start.place[largest], via);
    puzzle->goal.place[largest - 1] = shape_bridge(shape, via, puzzle->goal.place[largest]);
    mpz_t distance;
    mpz_init(distance);
    const Crossing crossing = distance_between(shape, &puzzle->start, &puzzle->goal, distance);
    mpz_clear(distance);
    return crossing.via != crossing.to;
}

/* Shuffles the discs, and drops each in turn on some peg. */
static void jumble(const Shape *shape, Position *position, Random *random)
{
    int order[JUMBLE_MAX] = {0};
    int stacks[3][JUMBLE_MAX];
    int heights[3] = {0};
    for (int i = 0; i < shape->pieces; i++) {
        const int other = random_below(random, i + 1);
        order[i] = order[other];
        order[other] = i + 1;
    }
    for (int i = 0; i < shape->pieces; i++) {
        const int peg = random_below(random, 3);
        stacks[peg][heights[peg]++] = order[i];
    }
    *position = (Position){0};
    for (int peg = 0; peg < 3; peg++) {
        position_pile(position, peg, stacks[peg], heights[peg]);
    }
}

/* Draws a valid position. Where those are too rare to hit, it counts on to the next one. */
static bool scatter_validly(const Shape *shape, Position *position, Random *random)
{
    for (int tries = 0; tries < SCATTER_TRIES; tries++) {
        scatter(shape, position, random);
        if (rule_position_valid(shape, position, NULL)) {
            return true;
        }
    }
    for (int wraps = 0; wraps < 2 && !rule_position_valid(shape, position, NULL);) {
        wraps += !position_increment(shape, position, shape->pieces);
    }
    return rule_position_valid(shape, position, NULL);
}

/*
 * Where a goal may be out of reach, one end is drawn from the positions that a search joins to the
 * other. With both ends to choose, it tries a few goals for one that lets the largest piece move.
 */
static bool deal_by_search(DealKind kind, Puzzle *puzzle, Random *random)
{
    const Shape *shape = &puzzle->shape;
    if (kind == DEAL_START) {
        return graph_search_draw(shape, &puzzle->goal, SEARCH_TO_ANCHOR, random, &puzzle->start) >
               0;
    }
    if (kind == DEAL_GOAL) {
        return graph_search_draw(shape, &puzzle->start, SEARCH_FROM_ANCHOR, random, &puzzle->goal) >
               0;
    }
    Puzzle tried = *puzzle;
    int best = 0;
    for (int tries = 0;
         best < shape->pieces && tries < (best > 0 ? GOAL_TRIES : STUCK_GOAL_TRIES) &&
         scatter_validly(shape, &tried.goal, random);
         tries++) {
        const int largest =
            graph_search_draw(shape, &tried.goal, SEARCH_TO_ANCHOR, random, &tried.start);
        if (largest > best) {
            best = largest;
            *puzzle = tried;
        }
    }
    return best > 0;
}

bool deal_apply(Deal deal, Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    Random random = {deal.seed};
    puzzle->other_route = false;
    if (!rule_always_solvable(shape)) {
        return deal_by_search(deal.kind, puzzle, &random);
    }
    for (bool good = false; !good;) {
        if (deal.kind == DEAL_JUMBLED) {
            jumble(shape, &puzzle->start, &random);
            good = position_is_jumbled(&puzzle->start);
            continue;
        }
        if (deal_sets(deal.kind, FIELD_FROM)) {
            scatter(shape, &puzzle->start, &random);
        }
        if (deal_sets(deal.kind, FIELD_TO)) {
            scatter(shape, &puzzle->goal, &random);
        }
        good = puzzle->start.place[shape->pieces] != puzzle->goal.place[shape->pieces] &&
               (deal.kind != DEAL_TWICE || invite_detour(puzzle, &random));
    }
    return true;
}

int deal_daily_pieces(Family family)
{
    return family_facts(family)->usual_pieces + 1;
}
