/*
 * Which of several shortest routes each solver takes. A saved game stores a run of the solver's
 * moves as a count, so a solver that broke a tie another way would spoil saved games. The digests
 * here are those of release 1.1's routes, or for bans of the routes that format 3 began with. They
 * must never be changed to suit new code.
 */
#include <inttypes.h>
#include <stdlib.h>

#include "support/harness.h"
#include "support/heaps.h"
#include "support/samples.h"

/* The 32-bit FNV-1a hash of a route's moves. A set of routes has the sum of its routes' digests. */
static uint32_t route_digest(Solver *solver, const Position *from)
{
    Route *route = solver_route(solver, from);
    uint32_t digest = 2166136261U;
    for (Move move = route_next(route); move.piece != 0; move = route_next(route)) {
        const uint32_t parts[] = {move.piece, move.from, move.to};
        for (int i = 0; i < COUNT_OF(parts); i++) {
            digest = (digest ^ parts[i]) * 16777619U;
        }
    }
    route_free(route);
    return digest;
}

static void check_digest(uint32_t digest, uint32_t wanted)
{
    ck_assert_msg(digest == wanted, "some route has changed: the digest is 0x%08" PRIx32, digest);
}

static const struct {
    PuzzleSpec spec;
    uint32_t digest;
} SHAPES[] = {
    {SAMPLE(HANOI, [FIELD_PIECES] = "4"), 0x38e2528f},
    {SAMPLE(SF, [FIELD_PIECES] = "3"), 0x585de781},
    {SAMPLE(SPINOUT, [FIELD_SPINNERS] = "2", [FIELD_PIECES] = "4"), 0x887f5050},
    {SAMPLE(COMBINATION, [FIELD_PIECES] = "3"), 0xaa198b78},
    {SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_PIECES] = "4"), 0x41e06824},
    {SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_PIECES] = "3"), 0x1bb42175},
    {SAMPLE(HANOI, [FIELD_LANES] = "cyclic", [FIELD_PIECES] = "4"), 0x7148a4ef},
    {SAMPLE(HANOI, [FIELD_LANES] = "A>B A-C B>C", [FIELD_PIECES] = "4"), 0x46bd98ec},
    {SAMPLE(HANOI, [FIELD_LANES] = "A>B A-C B-C", [FIELD_PIECES] = "4"), 0x5a6884f7},
    {SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_LANES] = "cyclic", [FIELD_PIECES] = "3"), 0x1ced3180},
    {SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_LANES] = "linear", [FIELD_PIECES] = "3"), 0x71b9f5ee},
    {SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_BAN] = "2:B", [FIELD_PIECES] = "3"), 0xf8889fcc},
    {SAMPLE(SF, [FIELD_BAN] = "1:C", [FIELD_PIECES] = "3"), 0x5adb9419},
    {SAMPLE(COMBINATION, [FIELD_BAN] = "1:B1", [FIELD_PIECES] = "3"), 0x0880c4e8},
};

TEST_LOOP(the_routes_between_all_positions_never_change, COUNT_OF(SHAPES))
{
    Puzzle puzzle = samples_build(&SHAPES[_i].spec);
    const Shape *shape = &puzzle.shape;
    uint32_t digest = 0;
    puzzle.start = puzzle.goal = position_tower(shape, 0);
    do {
        Solver *solver = solver_new(&puzzle);
        Position from = puzzle.start;
        do {
            digest += route_digest(solver, &from);
        } while (position_increment(shape, &from, shape->pieces));
        solver_free(solver);
    } while (position_increment(shape, &puzzle.goal, shape->pieces));
    check_digest(digest, SHAPES[_i].digest);
}

TEST(the_routes_from_all_jumbles_of_five_discs_never_change)
{
    static const char *const goals[] = {"22222", "10202", "01120"};
    const Heaps tower = {.pegs = 3, .discs = 5, .height = {5}, .disc = {{5, 4, 3, 2, 1}}};
    int count = 0;
    Reached *arrangements = heaps_search(&tower, &count);
    uint32_t digest = 0;
    for (int i = 0; i < count * COUNT_OF(goals); i++) {
        char stacks[32];
        heaps_write(&arrangements[i % count].heaps, stacks);
        const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, stacks, goals[i / count]);
        Solver *solver = solver_new(&puzzle);
        digest += route_digest(solver, &puzzle.start);
        solver_free(solver);
    }
    free(arrangements);
    check_digest(digest, 0x0d99e441);
}

TEST(the_routes_between_towers_on_free_pegs_never_change)
{
    uint32_t digest = 0;
    for (int pegs = 4; pegs <= FREE_PEGS_MAX; pegs++) {
        for (int discs = 1; discs <= 30; discs++) {
            const Puzzle puzzle = samples_towers(FAMILY_HANOI, pegs, 0, discs);
            Solver *solver = solver_new(&puzzle);
            digest += route_digest(solver, &puzzle.start);
            solver_free(solver);
        }
    }
    check_digest(digest, 0xe8cc4ae7);
}
