/* Which searches the cache keeps. A solver that has searched knows a position at once. */
#include "rules/rules.h"
#include "solve/solver_cache.h"
#include "support/harness.h"

/* On four pegs, from a tower on `from` to a position that is no tower, and differs with `goal`. */
static Puzzle puzzle_of(int discs, Place from, int goal)
{
    const Shape shape = rules_shape(FAMILY_HANOI, 4, 0, discs);
    Puzzle puzzle = {shape, .start = position_tower(&shape, from),
                     .goal = position_tower(&shape, 0)};
    for (int disc = 1, rest = goal + 1; rest > 0; disc++, rest /= 4) {
        puzzle.goal.place[disc] = (Place)(rest % 4);
    }
    return puzzle;
}

/* Whether a search that is made first survives so many other goals, to serve another start. */
static bool survives(int others, int their_discs)
{
    SolverCache cache = {0};
    const Puzzle first = puzzle_of(3, 1, 0);
    solver_prepare(solver_cache_get(&cache, &first), NULL, (Progress){0});
    for (int goal = 0; goal < others; goal++) {
        const Puzzle other = puzzle_of(their_discs, 1, goal);
        ck_assert(!solver_knows(solver_cache_get(&cache, &other), &other.start));
    }
    const Puzzle last = puzzle_of(3, 2, 0);
    const bool known = solver_knows(solver_cache_get(&cache, &last), &last.start);
    solver_cache_clear(&cache);
    return known;
}

TEST(a_search_is_shared_until_there_are_too_many_goals)
{
    ck_assert(survives(SOLVER_CACHE_GOALS - 1, 6));
    ck_assert(!survives(SOLVER_CACHE_GOALS, 6));
}

/* Thirteen discs have 2^26 positions, so four such goals fill the cache. */
TEST(large_searches_push_out_the_oldest)
{
    ck_assert(survives(3, 13));
    ck_assert(!survives(4, 13));
}
