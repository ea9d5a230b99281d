/* `--route other`, against a search that counts the shortest routes. */
#include <stdlib.h>

#include "base/memory.h"
#include "solve/classic_route.h"
#include "solve/route_index.h"
#include "store/config/puzzle_keys.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/heaps.h"
#include "support/samples.h"

/* How many shortest routes lead from a state to the one at distance 0. `counts` starts as 0s. */
static int count_routes(Oracle oracle, const int *distance, int *counts, int state)
{
    int neighbours[ORACLE_NEIGHBOURS_MAX];
    const int total = counts[state] == 0 ? oracle_neighbours(oracle, state, neighbours) : 0;
    for (int i = 0; i < total; i++) {
        if (distance[neighbours[i]] < distance[state]) {
            counts[state] += count_routes(oracle, distance, counts, neighbours[i]);
        }
    }
    return distance[state] == 0 ? 1 : counts[state];
}

/* Walks the other route by its hints, and returns whether it ever leaves the first route. */
static bool walk_other(const Puzzle *puzzle, int length)
{
    const Shape *shape = &puzzle->shape;
    Solver *solver = solver_new(puzzle);
    Route *first = classic_route(shape, &puzzle->start, &puzzle->goal, TIE_FIRST);
    Route *other = solver_route(solver, &puzzle->start);
    Position position = puzzle->start;
    bool differs = false;
    for (int i = 0; i < length; i++) {
        const Move move = route_next(other);
        REQUIRE(samples_legal(shape, &position, move) &&
                    move_equal(move, solver_hint(solver, &position)),
                "move %d", i);
        differs |= !move_equal(move, route_next(first));
        position_apply(&position, move);
    }
    REQUIRE(route_next(other).piece == 0 && position_equal(shape, &position, &puzzle->goal),
            "it does not end after %d", length);
    route_free(first);
    route_free(other);
    solver_free(solver);
    return differs;
}

TEST_LOOP(there_is_another_route_just_where_search_counts_two, SAMPLES_SMALL)
{
    const Shape *shape = &SMALL_SHAPES[_i];
    const Oracle oracle = samples_oracle(shape);
    const int states = oracle_states(oracle);
    for (int to = 0; to < states; to++) {
        int *distance = oracle_distances(oracle, to);
        int *counts = memory_new((size_t)states, sizeof *counts);
        for (int from = 0; from < states; from++) {
            const Puzzle puzzle = {*shape, samples_position(shape, from),
                                   samples_position(shape, to), .other_route = true};
            const int count = count_routes(oracle, distance, counts, from);
            REQUIRE(count == 1 + distance_is_tied(shape, &puzzle.start, &puzzle.goal),
                    "%d routes from %d to %d", count, from, to);
            REQUIRE(count == 1 || walk_other(&puzzle, distance[from]), "from %d to %d", from, to);
        }
        free(counts);
        free(distance);
    }
}

/* Where an arrangement is in the search's list. */
static int find_heaps(const Reached *all, const Heaps *heaps)
{
    char wanted[32];
    char text[32];
    heaps_write(heaps, wanted);
    for (int i = 0;; i++) {
        heaps_write(&all[i].heaps, text);
        if (strcmp(text, wanted) == 0) {
            return i;
        }
    }
}

/* The list is nearest first, so `counts` is already known for all that are nearer than this one. */
static int count_jumble_routes(const Reached *all, const int *counts, int at)
{
    int count = at == 0;
    for (int way = 0; way < 9 * all->heaps.discs; way++) {
        Heaps after = all[at].heaps;
        if (heaps_move(&after, way / 9 + 1, way / 3 % 3, way % 3)) {
            const int next = find_heaps(all, &after);
            count += all[next].distance < all[at].distance ? counts[next] : 0;
        }
    }
    return count;
}

static Place mirrored(Place peg, Place goal)
{
    return peg == goal ? peg : (Place)(3 - goal - peg);
}

/* Walks both routes. Only the first solver's index may accept both, and the other's only its own.
 */
static void walk_mirror(Puzzle puzzle, Reached start)
{
    const Place goal = puzzle.goal.place[1];
    Solver *usual = solver_new(&puzzle);
    puzzle.other_route = true;
    Solver *second = solver_new(&puzzle);
    Route *first = solver_route(usual, &puzzle.start);
    Route *other = solver_route(second, &puzzle.start);
    Position on_first = puzzle.start;
    Position on_other = puzzle.start;
    mpz_t index;
    mpz_init(index);
    for (int made = 1; made <= start.distance; made++) {
        const Move twin = route_next(first);
        const Move move = route_next(other);
        REQUIRE(heaps_move(&start.heaps, move.piece, move.from, move.to) &&
                    move_equal(move, move_of(twin.piece, mirrored(twin.from, goal),
                                             mirrored(twin.to, goal))) &&
                    move_equal(move, solver_hint(second, &on_other)),
                "move %d", made);
        position_apply(&on_first, twin);
        position_apply(&on_other, move);
        REQUIRE(route_index_of(usual, &on_other, index, NULL) && mpz_cmp_si(index, made) == 0 &&
                    route_index_of(second, &on_other, index, NULL) &&
                    route_index_of(second, &on_first, index, NULL) == (made == start.distance),
                "index %d", made);
    }
    REQUIRE(position_equal(&puzzle.shape, &on_other, &puzzle.goal), "it ends elsewhere");
    mpz_clear(index);
    route_free(first);
    route_free(other);
    solver_free(usual);
    solver_free(second);
}

TEST_LOOP(a_jumble_has_another_route_just_where_search_counts_two, 3)
{
    Heaps tower = {.pegs = 3, .discs = 4};
    for (int disc = tower.discs; disc > 0; disc--) {
        tower.disc[_i][tower.height[_i]++] = disc;
    }
    int total = 0;
    int ties = 0;
    Reached *all = heaps_search(&tower, &total);
    int *counts = memory_new((size_t)total, sizeof *counts);
    for (int i = 0; i < total; i++) {
        char stacks[32];
        heaps_write(&all[i].heaps, stacks);
        const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, stacks, message_of("%c", 'A' + _i).text);
        counts[i] = count_jumble_routes(all, counts, i);
        REQUIRE(counts[i] == 1 + solver_has_other_route(&puzzle), "%d from %s", counts[i], stacks);
        if (counts[i] == 2) {
            walk_mirror(puzzle, all[i]);
            ties++;
        }
    }
    ck_assert_int_eq(ties, 4 * 3 * 2 - 1);
    free(counts);
    free(all);
}

/* Release 1.1 reads the other route from an ordered start, but refuses it from a jumble. */
TEST_LOOP(only_from_a_jumble_does_it_need_format_3, 2)
{
    Puzzle puzzle = samples_puzzle(FAMILY_HANOI, _i == 0 ? "2 1||" : "1 2||", "A");
    puzzle.other_route = true;
    ck_assert_int_eq(puzzle_keys_format(&puzzle), 2 + _i);
}

/*
 * A tie at 1,000 discs. The goal's 999 small discs are 2^999 - 1 moves from a tower on C, and one
 * fewer from one on B, which pays for moving the largest twice.
 */
#define LARGE_TIE "z=$(printf %0999d 0); p=\"--from 1$z --to ${z}1\"; "

static const Example EXAMPLES[] = {
    {"towerspin solve --level hinz-tie --route other --format labels | xargs", "10 20 21 01\n"},
    {"towerspin solve -n 3 --route other 2>&1; echo $?",
     "towerspin: there is no other route: the shortest is the only one\n1\n"},
    {"towerspin position --from 10 --to 01 --route other --after 1", "20\n"},
    {"for at in 21 12; do towerspin index --from 10 --to 01 --route other --of $at 2>&-; echo $?; "
     "done | xargs",
     "2 0 1\n"},
    {"echo BC AB CA | towerspin score --from 10 --to 01 --route other | grep points",
     "points: 100\n"},
    {"echo 'format = 2; levels = ({id = \"x\"; title = \"X\"; puzzle = \"hanoi\"; from = \"10\"; "
     "to = \"01\"; route = \"other\";});' > p.cfg; towerspin solve --levels p.cfg --level x | head "
     "-1",
     "2 B C\n"},
    {"towerspin hint --from 10 --to 01 --route other", "2 B C\n"},
    {"towerspin solve --from '1 2||' --route other 2>&-; echo $?", "1\n"},
    {"towerspin position --from '1 2||' --to A --route other --after 1", "20\n"},
    {"echo AC AB CA BA | towerspin score --from '1 2||' --to A --route other | grep points",
     "points: 100\n"},
    {LARGE_TIE "towerspin solve $p --limit 1; towerspin solve $p --route other --limit 1",
     "1 A C\n1000 B C\n"},
};

TEST_LOOP(commands_take_the_other_route, COUNT_OF(EXAMPLES))
{
    examples_check(&EXAMPLES[_i]);
}

static const Example REFUSALS[] = {
    {"towerspin solve --pegs 4 --route other", "no formula for a second route"},
    {"towerspin solve --lanes cyclic --route other", "no formula for a second route"},
    {"towerspin solve --from '1 2||' --to 01 --route other", "make the goal a tower"},
    {"towerspin solve --from '1 2 3 4||' --seed 1 --random=goal --route other",
     "make the goal a tower"},
    {"towerspin solve --level tour-1 --route other", "this level is a tour"},
    {"towerspin solve --level hinz-tie --route other --method walsh", "choose auto"},
};

TEST_LOOP(other_rules_refuse_it, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}
