/* The table for free pegs and lanes, against a search that takes one position at a time. */
#include <stdlib.h>

#include "puzzle/lanes.h"
#include "solve/distance_table.h"
#include "solve/frame_stewart.h"
#include "store/save_format.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/lane_oracle.h"
#include "support/samples.h"
#include "support/sandbox.h"

enum { PEG_COUNTS = FREE_PEGS_MAX - 2, STATES_MAX = 8000, RANDOM_LANES = 4 };

/* A table that has yet to search, and the distances that it should find. */
typedef struct {
    LaneOracle oracle;
    Shape shape;
    DistanceTable *table;
    int *expected;
} Trial;

static Trial trial_new(LaneOracle oracle, int goal)
{
    Trial trial = {.oracle = oracle,
                   .shape = rules_shape(FAMILY_HANOI, oracle.pegs, 0, oracle.discs)};
    LaneOracle backwards = oracle;
    char lanes[sizeof "A>B " * FREE_PEGS_MAX * FREE_PEGS_MAX];
    lane_oracle_write(&oracle, lanes);
    REQUIRE(lanes_parse(&trial.shape, lanes, &(Message){0}), "%s", lanes);
    rules_choose(&trial.shape);
    for (int from = 0; from < oracle.pegs; from++) {
        for (int to = 0; to < oracle.pegs; to++) {
            backwards.lane[to][from] = oracle.lane[from][to];
        }
    }
    const Position position = samples_position(&trial.shape, goal);
    trial.table = distance_table_new(&trial.shape, &position);
    trial.expected = lane_oracle_distances(&backwards, goal);
    return trial;
}

static void trial_free(Trial *trial)
{
    distance_table_free(trial->table);
    free(trial->expected);
}

static int found(const Trial *trial, int state)
{
    const Position position = samples_position(&trial->shape, state);
    return distance_table_get(trial->table, &position);
}

/* Any usable lanes in which each is open with the given chance, in hundredths. */
static LaneOracle random_lanes(int pegs, int discs, int chance, Random *random)
{
    LaneOracle oracle = {.pegs = pegs, .discs = discs};
    do {
        for (int from = 0; from < pegs; from++) {
            for (int to = 0; to < pegs; to++) {
                oracle.lane[from][to] = from != to && random_below(random, 100) < chance;
            }
        }
    } while (!lane_oracle_usable(&oracle));
    return oracle;
}

static LaneOracle cycle(int pegs, int discs)
{
    LaneOracle oracle = {.pegs = pegs, .discs = discs};
    for (int from = 0; from < pegs; from++) {
        oracle.lane[from][(from + 1) % pegs] = true;
    }
    return oracle;
}

/* The state after the best move: of the smallest disc that has one, to the first peg. */
static int best_next(const Trial *trial, int state)
{
    const int pegs = trial->oracle.pegs;
    for (int disc = 1, weight = 1; disc <= trial->oracle.discs; disc++, weight *= pegs) {
        const int from = state / weight % pegs;
        for (int to = 0; to < pegs; to++) {
            const int next = lane_oracle_move(&trial->oracle, state, from, to);
            if (next == state + (to - from) * weight &&
                trial->expected[next] == trial->expected[state] - 1) {
                return next;
            }
        }
    }
    return state;
}

static void check_route(const Trial *trial, int state)
{
    Position position = samples_position(&trial->shape, state);
    Route *route = distance_table_route(trial->table, &position);
    while (trial->expected[state] > 0) {
        state = best_next(trial, state);
        position_apply(&position, route_next(route));
        REQUIRE(samples_state(&trial->shape, &position) == state, "%s: the route misses %d",
                lanes_text(&trial->shape).text, state);
    }
    REQUIRE(route_next(route).piece == 0, "the route goes past the goal");
    route_free(route);
}

/* Checks every distance up to `depth`, and that no greater one is known. */
static void check_distances(const Trial *trial, int depth)
{
    for (int state = 0, states = lane_oracle_states(&trial->oracle); state < states; state++) {
        const int expected = trial->expected[state] <= depth ? trial->expected[state] : -1;
        REQUIRE(found(trial, state) == expected, "%d discs, %s: state %d is at %d, not %d",
                trial->oracle.discs, lanes_text(&trial->shape).text, state, expected,
                found(trial, state));
    }
}

/* Searches as far as one start, and then to the end. */
static void check_table(LaneOracle oracle, Random *random)
{
    const int states = lane_oracle_states(&oracle);
    const int start = random_below(random, states);
    Trial trial = trial_new(oracle, random_below(random, states));
    const Position from = samples_position(&trial.shape, start);
    check_distances(&trial, 0);
    REQUIRE(distance_table_search(trial.table, &from, (Progress){0}), "it stopped");
    check_distances(&trial, trial.expected[start]);
    check_route(&trial, start);
    REQUIRE(distance_table_search(trial.table, NULL, (Progress){0}), "it stopped");
    check_distances(&trial, states);
    for (int i = 0; i < 20; i++) {
        check_route(&trial, random_below(random, states));
    }
    trial_free(&trial);
}

/* The sizes run from one disc, which leaves most of a word empty, to a table of many words. */
TEST_LOOP(distances_and_tie_breaks_agree_with_the_search_under_any_lanes, PEG_COUNTS)
{
    const int pegs = 3 + _i;
    Random random = {(uint64_t)_i};
    for (int discs = 1, states = pegs; states <= STATES_MAX; discs++, states *= pegs) {
        check_table(random_lanes(pegs, discs, 100, &random), &random);
        check_table(cycle(pegs, discs), &random);
        for (int i = 0; i < RANDOM_LANES; i++) {
            check_table(random_lanes(pegs, discs, 20 + 15 * i, &random), &random);
        }
    }
}

/* Records the fraction done, which must not go back. */
static bool stop(void *context, double fraction)
{
    double *done = context;
    ck_assert(fraction > *done && fraction <= 1);
    *done = fraction;
    return false;
}

TEST(a_deep_search_that_is_stopped_at_each_report_loses_nothing)
{
    Trial trial = trial_new(cycle(4, 10), 0);
    double done = 0;
    int stops = 0;
    while (!distance_table_search(trial.table, NULL, (Progress){stop, &done})) {
        stops++;
    }
    const int states = lane_oracle_states(&trial.oracle);
    ck_assert_int_ge(stops, 2);
    ck_assert_int_gt(trial.expected[states - 1], UINT8_MAX);
    check_distances(&trial, states);
    trial_free(&trial);
}

/* This is what rule_par_is_proved rests on. One search serves every size: larger discs lie home. */
TEST_LOOP(frame_stewart_equals_the_table_wherever_both_apply, PEG_COUNTS - 1)
{
    Shape shape = rules_shape(FAMILY_HANOI, 4 + _i, 0, 0);
    shape.pieces = rule_most_pieces(&shape);
    Position position = puzzle_classic(&shape).goal;
    DistanceTable *search = distance_table_new(&shape, &position);
    for (int discs = 1; discs <= shape.pieces; discs++) {
        const Puzzle puzzle = samples_towers(FAMILY_HANOI, shape.pegs, 0, discs);
        Route *route = frame_stewart_route(&puzzle, &puzzle.start);
        position.place[discs] = 0;
        distance_table_search(search, &position, (Progress){0});
        ck_assert_int_eq(mpz_get_si(route->length), distance_table_get(search, &position));
        route_free(route);
    }
    distance_table_free(search);
}

static const Example AT_THE_LIMIT[] = {
    /* The Frame-Stewart numbers, with a caveat only beyond the table. */
    {"towerspin distance --pegs 5 -n 11 2>&1", "39\n"},
    {"towerspin distance --pegs 5 -n 12 2>&1 | grep -c 'best known'", "1\n"},
    {"towerspin distance --pegs 4 --from 0000000000001 --to D", "96\n"},
};

TEST_LOOP(the_largest_tables_are_used, COUNT_OF(AT_THE_LIMIT))
{
    examples_check(&AT_THE_LIMIT[_i]);
}

/* Release 1.1 could only watch this size, and saved the solver's moves as a count. */
TEST(a_watched_game_of_release_1_1_can_be_played_on)
{
    sandbox_run("echo '%s' > game.cfg",
                "format = 1; puzzle = \"hanoi\"; pegs = 5; spinners = 0; from = \"00000000000\";"
                "to = \"44444444444\"; route = \"shortest\"; seconds = 0; illegal = 0; hints = 0;"
                "undos = 0; assisted = true; hint-shown = false; made = ( \"*8\" ); undone = ( );"
                "position = \"00000011122\";");
    Message error;
    Game *game = save_format_read("game.cfg", &error);
    ck_assert_msg(game != NULL, "%s", error.text);
    ck_assert(game_playable(&game->puzzle, &error) && game_prepare(game, (Progress){0}));
    ck_assert_int_eq(mpz_get_si(game->score.remaining), 39 - 8);
    game_free(game);
}
