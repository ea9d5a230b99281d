/* The graph of all positions: its code, its counts, its layout and its exports. */
#include <math.h>
#include <stdlib.h>

#include "base/buffer.h"
#include "puzzle/family.h"
#include "puzzle/notation.h"
#include "solve/graph_layout.h"
#include "solve/perfect_code.h"
#include "solve/stats.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/lane_oracle.h"
#include "support/samples.h"
#include "support/sandbox.h"

static bool coded(const Shape *shape, int state)
{
    const Position position = samples_position(shape, state);
    return perfect_code_correction(shape, &position).piece == 0;
}

TEST_LOOP(the_code_is_perfect, SAMPLES_SMALL)
{
    Shape shape = SMALL_SHAPES[_i];
    for (shape.pieces++; shape.pieces > 0; shape.pieces--) {
        ck_assert(coded(&shape, 0));
        for (int state = 0; state < oracle_states(samples_oracle(&shape)); state++) {
            Position position = samples_position(&shape, state);
            int around[ORACLE_NEIGHBOURS_MAX + 1];
            int count = oracle_neighbours(samples_oracle(&shape), state, around);
            int found = 0;
            around[count++] = state;
            position_apply(&position, perfect_code_correction(&shape, &position));
            for (int i = 0; i < count; i++) {
                found += coded(&shape, around[i]);
                REQUIRE(coded(&shape, around[i]) == (around[i] == samples_state(&shape, &position)),
                        "state %d", state);
            }
            REQUIRE(found == 1, "state %d", state);
        }
    }
}

/* Tallies every pair, and how the largest piece can cross between them, by search. */
typedef struct {
    long edges;
    long diameter;
    long to_corner;
    long sum;
    long crossings[4]; /* 1 for once, 2 for twice, 3 for either */
} LevelProgress;

static int crossings_between(Oracle oracle, int *const distance[], int from, int to)
{
    const int source = oracle_digit(oracle, from, oracle.pieces);
    const int target = oracle_digit(oracle, to, oracle.pieces);
    int ways = 0;
    for (int state = 0; source != target && state < oracle_states(oracle); state++) {
        int around[ORACLE_NEIGHBOURS_MAX];
        const bool leaving = oracle_digit(oracle, state, oracle.pieces) == source;
        for (int i = leaving ? oracle_neighbours(oracle, state, around) : 0; i-- > 0;) {
            const int next = oracle_digit(oracle, around[i], oracle.pieces);
            if (next != source &&
                distance[from][state] + 1 + distance[around[i]][to] == distance[from][to]) {
                ways |= next == target ? 1 : 2;
            }
        }
    }
    return ways;
}

static LevelProgress progress(Oracle oracle)
{
    const int states = oracle_states(oracle);
    int **distance = memory_new((size_t)states, sizeof *distance);
    LevelProgress sums = {0};
    for (int from = 0; from < states; from++) {
        distance[from] = oracle_distances(oracle, from);
    }
    for (int pair = 0; pair < states * states; pair++) {
        const int length = distance[pair / states][pair % states];
        sums.edges += length == 1 && pair / states < pair % states;
        sums.diameter = length > sums.diameter ? length : sums.diameter;
        sums.to_corner += pair < states ? length : 0;
        sums.sum += length;
        if (oracle.towers == 3 && oracle.spinners == 0) {
            sums.crossings[crossings_between(oracle, distance, pair / states, pair % states)]++;
        }
    }
    for (int from = 0; from < states; from++) {
        free(distance[from]);
    }
    free(distance);
    return sums;
}

TEST_LOOP(the_statistics_equal_brute_force_sums, SAMPLES_SMALL)
{
    for (Shape shape = SMALL_SHAPES[_i]; shape.pieces > 0; shape.pieces--) {
        const LevelProgress sums = progress(samples_oracle(&shape));
        Stats stats;
        stats_count(&stats, &shape, NULL);
        ck_assert_int_eq(mpz_get_si(stats.positions), oracle_states(samples_oracle(&shape)));
        ck_assert_int_eq(mpz_get_si(stats.edges), sums.edges);
        ck_assert_int_eq(mpz_get_si(stats.diameter), sums.diameter);
        ck_assert_int_eq(mpz_get_si(stats.sum_to_corner), sums.to_corner);
        ck_assert_int_eq(mpz_get_si(stats.sum), shape_places(&shape) == 3 ? sums.sum : 0);
        ck_assert_int_eq(mpz_get_si(stats.once), sums.crossings[1]);
        ck_assert_int_eq(mpz_get_si(stats.twice), sums.crossings[2]);
        ck_assert_int_eq(mpz_get_si(stats.tie), sums.crossings[3]);
        stats_clear(&stats);
    }
}

static Point point_of(const Shape *shape, const GraphLayout *layout, int state)
{
    const Position position = samples_position(shape, state);
    const Position address = graph_layout_address(
        shape, &position, graph_layout_facing(shape, &position, shape->pieces), shape->pieces);
    return graph_layout_point(layout, &address);
}

TEST_LOOP(in_the_layout_positions_keep_apart_and_small_puzzles_have_only_short_edges, SAMPLES_SMALL)
{
    const Shape *shape = &SMALL_SHAPES[_i];
    const Oracle oracle = samples_oracle(shape);
    const GraphLayout layout = graph_layout_plan(shape, shape->pieces, 2);
    for (int a = 0; a < oracle_states(oracle); a++) {
        const Point from = point_of(shape, &layout, a);
        int *distance = oracle_distances(oracle, a);
        REQUIRE(from.x > -1e-9 && from.y > -1e-9 && from.x < layout.size.x + 1e-9 &&
                    from.y < layout.size.y + 1e-9,
                "outside");
        for (int b = 0; b < a; b++) {
            const Point to = point_of(shape, &layout, b);
            const double apart = hypot(from.x - to.x, from.y - to.y);
            REQUIRE(apart > 0.5 && (distance[b] > 1 || shape_places(shape) > 3 || apart < 1.001),
                    "%d and %d are %f apart", a, b, apart);
        }
        free(distance);
    }
}

TEST_LOOP(the_edge_list_is_the_oracles, SAMPLES_SMALL)
{
    const Shape *shape = &SMALL_SHAPES[_i];
    const Oracle oracle = samples_oracle(shape);
    Buffer expected = {0};
    for (int a = 0; a < oracle_states(oracle); a++) {
        int around[ORACLE_NEIGHBOURS_MAX];
        for (int i = oracle_neighbours(oracle, a, around); i-- > 0;) {
            for (int end = 0; a < around[i] && end < 2; end++) {
                const Position position = samples_position(shape, end == 0 ? a : around[i]);
                char label[NOTATION_POSITION_SIZE];
                notation_label(shape, &position, label);
                buffer_add(&expected, label);
                buffer_add(&expected, end == 0 ? " " : "\n");
            }
        }
    }
    sandbox_write_text("expected", expected.text);
    free(expected.text);
    ck_assert_int_eq(sandbox_run("sort expected > a; towerspin graph %s -n %d --pegs %d --spinners "
                                 "%d --format edges | sort | cmp - a",
                                 family_facts(shape->family)->name, shape->pieces, shape->pegs,
                                 shape->spinners)
                         ->status,
                     0);
}

TEST_LOOP(free_pegs_have_an_edge_for_each_move_and_no_other, 3)
{
    const int pegs = 4 + _i;
    const LaneOracle oracle = lane_oracle_of(pegs, 3, ~0U);
    const char *edges = sandbox_run("towerspin graph --pegs %d -n 3 --format edges", pegs)->out;
    size_t bytes = 0;
    for (int from = 0; from < lane_oracle_states(&oracle); from++) {
        for (int pair = 0; pair < pegs * pegs; pair++) {
            const int to = lane_oracle_move(&oracle, from, pair / pegs, pair % pegs);
            if (to > from) {
                const Message line =
                    message_of("%d%d%d %d%d%d\n", from / pegs / pegs, from / pegs % pegs,
                               from % pegs, to / pegs / pegs, to / pegs % pegs, to % pegs);
                REQUIRE(strstr(edges, line.text) != NULL, "no edge %s", line.text);
                bytes += strlen(line.text);
            }
        }
    }
    ck_assert_uint_eq(strlen(edges), bytes);
}

static const Example ANSWERS[] = {
    /* Three discs cross four pegs in five moves. */
    {"towerspin graph --pegs 4 -n 3 | grep -c orange", "5\n"},
    /* Hinz, Propositions 4, 6 and 7, and Corollary 3: 466/885 is 0.526554. */
    {"towerspin stats -n 4",
     "positions: 81\nedges: 120\ndiameter: 15\ndistance-sum-to-corner: "
     "810\nmean-distance-to-corner: 10\ndistance-sum: 53160\n"
     "mean-distance: 8.102423\nmean-over-diameter: 0.540162\nlargest-moves-once: "
     "3996\nlargest-moves-tie: 138\nlargest-moves-twice: 240\n"},
    {"towerspin stats -n 1000 | grep over", "mean-over-diameter: 0.526554\n"},
    /* Disc 1 has 6 moves with disc 2 on each of 4 pegs, and disc 2 has 3 with disc 1 on each. */
    {"towerspin stats --pegs 4 -n 2 2>&-", "positions: 16\nedges: 36\n"},
    {"towerspin code --of 012; towerspin code --of 1212", "011\n1212\n"},
    {"towerspin graph -n 3 > g; grep -c pos= g; grep -c -e -- g; grep -c orange g; grep -c square "
     "g",
     "27\n39\n7\n7\n"},
    {"towerspin graph -n 3 --format svg > g; grep -c '<title>' g; grep -c '^<rect "
     "class=.code.*title' g; grep -c '>222</text>' g",
     "27\n7\n1\n"},
    {"towerspin graph combination --pegs 5 -n 5 --format edges | wc -l", "499995\n"},
};

TEST_LOOP(the_published_answers_hold, COUNT_OF(ANSWERS))
{
    examples_check(&ANSWERS[_i]);
}

static const Example REFUSALS[] = {
    {"towerspin graph -n 11", "100,000 positions"},
    {"towerspin graph -n 1000", "100,000 positions"},
    {"towerspin graph --pegs 4 --format svg", "choose dot or edges"},
    {"towerspin graph --pegs 4 -n 9", "100,000 positions"},
    {"towerspin graph --from '1 2||'", "no graph for a jumble"},
    {"towerspin graph --format png", "choose dot, svg or edges"},
    {"towerspin code --of '1 2||'", "no perfect code for a jumble"},
};

TEST_LOOP(what_has_no_graph_is_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}
