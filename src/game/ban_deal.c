#include "game/ban_deal.h"

#include "base/number.h"
#include "base/random.h"
#include "game/deal.h"
#include "puzzle/bans.h"
#include "rules/rules.h"
#include "solve/solver.h"

enum {
    POSITIONS_MAX = 1 << 16,
    MOVES_SEARCHED = 1 << 23, /* for each ban, over all its tries */
    TRIES_MAX = 24,
    STARTS_MAX = 8,
};

/* Takes away pieces if it must, and returns how many positions are left. */
static int make_room(Shape *shape)
{
    shape->lanes = (Lanes){0};
    shape->spinners += shape_places(shape) == 2; /* of two places, a ban would leave no move */
    int positions = 1;
    int pieces = 0;
    for (; pieces < shape->pieces && positions * shape_places(shape) <= POSITIONS_MAX; pieces++) {
        positions *= shape_places(shape);
    }
    shape->pieces = pieces;
    rules_choose(shape);
    return positions;
}

/* It is -1 if the goal is out of reach. */
static int par_of(const Puzzle *puzzle)
{
    Solver *solver = solver_new(puzzle);
    mpz_t par;
    mpz_init(par);
    solver_distance(solver, &puzzle->start, par);
    const int moves = number_saturated(par);
    mpz_clear(par);
    solver_free(solver);
    return moves;
}

/* Lists where each piece stops on the shortest route. Only a ban there can make it longer. */
static int list_stops(const Puzzle *puzzle, Ban stops[BAN_BITS])
{
    const Shape *shape = &puzzle->shape;
    const Position usual = puzzle_classic(shape).start;
    Solver *solver = solver_new(puzzle);
    Route *route = solver_route(solver, &puzzle->start);
    bool listed[BAN_BITS] = {false};
    int count = 0;
    for (Move move; (move = route_next(route)).piece != 0;) {
        const int bit = (move.piece - 1) * shape_places(shape) + move.to;
        const bool is_end = move.to == puzzle->start.place[move.piece] ||
                            move.to == puzzle->goal.place[move.piece] ||
                            move.to == usual.place[move.piece];
        if (!listed[bit] && !is_end) {
            listed[bit] = true;
            stops[count++] =
                (Ban){move.piece, shape_peg(shape, move.to), shape_spin(shape, move.to)};
        }
    }
    route_free(route);
    solver_free(solver);
    return count;
}

/*
 * Adds the first ban tried that makes the puzzle longer, and returns true. Failing that, it adds
 * any that leaves the puzzle solvable.
 */
static bool add_ban(Puzzle *puzzle, int tries, Random *random)
{
    Ban stops[BAN_BITS];
    const Puzzle before = *puzzle;
    const int par = par_of(puzzle);
    for (int left = list_stops(puzzle, stops); left > 0 && tries > 0; tries--) {
        const int drawn = random_below(random, left);
        Puzzle tried = before;
        bans_set(&tried.shape, stops[drawn], true, &(Message){0});
        stops[drawn] = stops[--left];
        rules_choose(&tried.shape);
        /* A ban that completes a peg would merge with the others there, and so not be one more. */
        const int longer =
            bans_count(&tried.shape) > bans_count(&before.shape) ? par_of(&tried) - par : -1;
        if (longer >= 0) {
            *puzzle = tried;
        }
        if (longer > 0) {
            return true;
        }
    }
    return false;
}

Puzzle ban_deal(const Shape *shape, int count, uint64_t seed)
{
    Random random = {seed};
    Shape open = rules_without_bans(shape);
    if (count == 0) {
        return puzzle_classic(&open);
    }
    const int positions = make_room(&open);
    const int places = shape_places(&open);
    /* On free pegs, listing a position's moves means judging every pair of pegs. */
    const int work = rule_offers(&open, NULL, FEATURE_BRIDGES) ? places : 4 * places * places;
    const int tries = number_clamp(MOVES_SEARCHED / positions / work, 2, TRIES_MAX);
    Puzzle best = puzzle_classic(&open);
    int best_merit = 0; /* a longer puzzle matters more than the number of bans */
    for (int start = 0; best_merit < 2 * count && start < number_min(tries, STARTS_MAX); start++) {
        Puzzle tried = puzzle_classic(&open);
        if (start > 0) {
            deal_apply((Deal){DEAL_START, seed + (uint64_t)start}, &tried);
        }
        bool longer = false;
        for (int i = 0; i < count; i++) {
            longer |= add_ban(&tried, tries, &random);
        }
        const int merit = bans_count(&tried.shape) + (longer ? count : 0);
        if (merit > best_merit) {
            best = tried;
            best_merit = merit;
        }
    }
    return best;
}
