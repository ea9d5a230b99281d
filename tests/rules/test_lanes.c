/* Hanoi with lanes, against a search of its own and against published counts. */
#include <stdlib.h>

#include "puzzle/lanes.h"
#include "solve/stats.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/lane_oracle.h"
#include "support/samples.h"

enum { THREE_PEG_SETS = 64, FOUR_PEG_SETS = 4096 };

/* False if the program refuses these lanes. */
static bool shape_of(const LaneOracle *oracle, Shape *shape)
{
    char text[100];
    Message error;
    lane_oracle_write(oracle, text);
    *shape = rules_shape(FAMILY_HANOI, oracle->pegs, 0, oracle->discs);
    const bool accepted = lanes_parse(shape, text, &error);
    rules_choose(shape);
    return accepted;
}

static Position position_of(const Shape *shape, int state)
{
    Position position = {0};
    for (int disc = 1; disc <= shape->pieces; disc++, state /= shape->pegs) {
        position.place[disc] = (Place)(state % shape->pegs);
    }
    return position;
}

/* The distance, the route, and the position and the next move at one point along it. */
static void check_pair(const LaneOracle *oracle, Solver *solver, int start, int expected)
{
    const Shape *shape = &solver->puzzle.shape;
    const Position from = position_of(shape, start);
    const int middle = start % (expected + 1);
    mpz_t count;
    mpz_init(count);
    solver_distance(solver, &from, count);
    REQUIRE(mpz_cmp_si(count, expected) == 0, "%s from %d", lanes_text(shape).text, start);
    Route *route = solver_route(solver, &from);
    int state = start;
    int middle_state = start;
    Move middle_move = {0};
    for (int made = 0; made <= expected; made++) {
        const Move move = route_next(route);
        middle_state = made == middle ? state : middle_state;
        middle_move = made == middle ? move : middle_move;
        REQUIRE((move.piece == 0) == (made == expected), "the route has the wrong length");
        const int next =
            made < expected ? lane_oracle_move(oracle, state, move.from, move.to) : state;
        const Position before = position_of(shape, state);
        const Position after = position_of(shape, next);
        REQUIRE(next >= 0 && position_largest_misplaced(shape, &before, &after) == move.piece,
                "an illegal move from %d", state);
        state = next;
    }
    Position there = position_of(shape, state);
    REQUIRE(position_equal(shape, &there, &solver->puzzle.goal), "it ends at %d", state);
    const Position sought = position_of(shape, middle_state);
    mpz_set_si(count, middle);
    route_seek(route, count, &there);
    REQUIRE(position_equal(shape, &there, &sought) && move_equal(route_next(route), middle_move),
            "seeking %d from %d", middle, start);
    route_free(route);
    mpz_clear(count);
}

/* Checks the routes from one state to every `step`th. */
static void check_from(const LaneOracle *oracle, const Shape *shape, int start, int step)
{
    int *distance = lane_oracle_distances(oracle, start);
    for (int goal = start % step; goal < lane_oracle_states(oracle); goal += step) {
        const Puzzle puzzle = {*shape, position_of(shape, start), position_of(shape, goal),
                               .course = COURSE_SHORTEST};
        Solver *solver = solver_new(&puzzle);
        check_pair(oracle, solver, start, distance[goal]);
        solver_free(solver);
    }
    free(distance);
}

TEST_LOOP(on_three_pegs_every_pair_agrees_under_all_usable_lanes, 4)
{
    int usable = 0;
    for (unsigned set = 0; set < THREE_PEG_SETS; set++) {
        const LaneOracle oracle = lane_oracle_of(3, _i + 1, set);
        Shape shape;
        const bool accepted = shape_of(&oracle, &shape);
        REQUIRE(accepted == lane_oracle_usable(&oracle), "set %u", set);
        usable += accepted;
        for (int start = 0; accepted && start < lane_oracle_states(&oracle); start++) {
            check_from(&oracle, &shape, start, 1);
        }
    }
    ck_assert_int_eq(usable, 18);
}

/* Which way the largest disc goes can change with the size, so larger puzzles are sampled too. */
TEST(on_three_pegs_a_sample_of_eight_discs_agrees)
{
    Random random = {8};
    for (unsigned set = 0; set < THREE_PEG_SETS; set++) {
        const LaneOracle oracle = lane_oracle_of(3, 8, set);
        Shape shape;
        if (shape_of(&oracle, &shape)) {
            check_from(&oracle, &shape, random_below(&random, lane_oracle_states(&oracle)), 499);
        }
    }
}

TEST_LOOP(on_more_pegs_a_sample_agrees, 2)
{
    Random random = {4};
    for (int tried = 0; tried < 100; tried++) {
        const int pegs = 4 + _i;
        const unsigned set = (unsigned)random_below(&random, 1 << pegs * (pegs - 1));
        const LaneOracle oracle = lane_oracle_of(pegs, 5 - _i, set);
        Shape shape;
        const bool accepted = shape_of(&oracle, &shape);
        REQUIRE(accepted == lane_oracle_usable(&oracle), "set %u", set);
        if (accepted) {
            check_from(&oracle, &shape, random_below(&random, lane_oracle_states(&oracle)), 61);
        }
    }
}

TEST(distances_that_outgrow_a_byte_agree)
{
    LaneOracle oracle = {.pegs = 4, .discs = 9};
    for (int peg = 0; peg < oracle.pegs; peg++) {
        oracle.lane[peg][(peg + 1) % oracle.pegs] = true;
    }
    Shape shape;
    ck_assert(shape_of(&oracle, &shape));
    check_from(&oracle, &shape, 0, (lane_oracle_states(&oracle) - 1) / 3); /* to each tower */
}

/* Checks every move from one state, and returns how many are legal. */
static int check_moves(const LaneOracle *oracle, const Shape *shape, int state)
{
    const Position position = position_of(shape, state);
    Move moves[RULE_MOVES_MAX];
    int legal = 0;
    for (int i = 0; i < shape->pieces * shape->pegs; i++) {
        const int disc = 1 + i / shape->pegs;
        const Move move = move_of(disc, position.place[disc], (Place)(i % shape->pegs));
        const int next = lane_oracle_move(oracle, state, move.from, move.to);
        const bool allowed = next >= 0 && position_of(shape, next).place[disc] == move.to;
        REQUIRE(rule_allows(shape, &position, move) == allowed, "state %d, move %d", state, i);
        legal += allowed;
    }
    REQUIRE(rule_legal_moves(shape, &position, moves) == legal, "state %d", state);
    return legal;
}

TEST(the_legal_moves_and_the_count_of_edges_agree)
{
    for (unsigned set = 0; set < FOUR_PEG_SETS; set += set < THREE_PEG_SETS ? 1 : 13) {
        const LaneOracle oracle = lane_oracle_of(set < THREE_PEG_SETS ? 3 : 4, 3, set);
        Shape shape;
        if (!shape_of(&oracle, &shape)) {
            continue;
        }
        int moves = 0;
        bool two_way = true;
        for (int state = 0; state < lane_oracle_states(&oracle); state++) {
            const int from = state % shape.pegs;
            const int to = state / shape.pegs % shape.pegs;
            moves += check_moves(&oracle, &shape, state);
            two_way &= oracle.lane[from][to] == oracle.lane[to][from];
        }
        Stats stats;
        stats_count(&stats, &shape, NULL);
        REQUIRE(mpz_cmp_si(stats.edges, two_way ? moves / 2 : moves) == 0, "set %u", set);
        stats_clear(&stats);
    }
}

/* Linear Hanoi takes 3^n - 1 moves. Atkinson's cyclic counts are Q = 2R + 1 and R = 2R + Q + 2. */
TEST(a_thousand_discs_take_the_published_counts)
{
    mpz_t along;
    mpz_t against;
    mpz_t found;
    mpz_inits(along, against, found, NULL);
    for (int discs = 0; discs < PIECES_MAX; discs++) {
        mpz_mul_2exp(found, against, 1);
        mpz_add(against, found, along);
        mpz_add_ui(against, against, 2);
        mpz_add_ui(along, found, 1);
    }
    const char *const lanes[] = {"cyclic", "cyclic", "linear"};
    for (int i = 0; i < COUNT_OF(lanes); i++) {
        const PuzzleSpec spec = {.text = {[FIELD_PIECES] = "1000",
                                          [FIELD_LANES] = lanes[i],
                                          [FIELD_TO] = i == 0 ? "B" : "C"}};
        Puzzle puzzle;
        PuzzleFault fault;
        ck_assert(puzzle_build(&spec, &puzzle, &fault));
        Solver *solver = solver_new(&puzzle);
        solver_distance(solver, &puzzle.start, found);
        solver_free(solver);
        ck_assert_int_eq(mpz_cmp(found, i == 1 ? against : along), 0);
        mpz_ui_pow_ui(along, 3, PIECES_MAX);
        mpz_sub_ui(along, along, 1);
    }
    mpz_clears(along, against, found, NULL);
}

static const Example ANSWERS[] = {
    {"towerspin distance -n 3 --lanes 'a>b, b>c, c>a' --from C --to A", "15\n"},
    {"towerspin distance -n 3 --lanes 'A -> B -> C -> A'", "21\n"},
    {"towerspin distance -n 8 --pegs 4 --lanes CYCLIC", "400\n"},
    {"towerspin distance -n 4 --pegs 4 --lanes star", "20\n"},
    {"printf '00 22\\n22 00\\n' | towerspin distance --batch --lanes cyclic", "7\n5\n"},
    /* Halfway along the linear route, every disc is on the middle peg. */
    {"towerspin position -n 5 --lanes linear --after 121", "11111\n"},
    {"towerspin index -n 5 --lanes linear --of B", "121\n"},
    /* A long route is written from copies of its repeated stretches. */
    {"towerspin solve -n 10 --lanes linear | towerspin score -n 10 --lanes linear | sed -n '2p;7p'",
     "moves: 59048\npoints: 100\n"},
    {"towerspin solve -n 11 --lanes 'a>b b>c c-a' --seed 1 --format json |"
     "towerspin score -n 11 --lanes 'a>b b>c c-a' --seed 1 | grep points",
     "points: 100\n"},
    {"echo '1 A C' | towerspin score -n 1 --lanes cyclic 2>&1 | grep -e 'other way' -c", "1\n"},
    {"towerspin graph -n 1 --lanes cyclic --format edges", "0 1\n1 2\n2 0\n"},
    {"towerspin graph -n 1 --lanes linear --format edges", "0 1\n1 2\n"},
    {"towerspin graph -n 1 --pegs 4 --lanes 'a>b>c>d b-a d>a' | grep -e digraph -c -e ' -> '",
     "6\n"},
    {"towerspin graph -n 2 --lanes cyclic --format svg | grep -c -e '<title>' -e 'perfect'", "9\n"},
    {"towerspin stats -n 3 --lanes linear 2>/dev/null", "positions: 27\nedges: 26\n"},
    /* 4^13 positions, and each of the three lanes is of no use in 2^13 of them. */
    {"towerspin stats -n 13 --pegs 4 --lanes star 2>&-", "positions: 67108864\nedges: 100651008\n"},
    {"echo 'levels=({id=\"a\";puzzle=\"hanoi\";pieces=2;lanes=\"cyclic\"})' > f;"
     "towerspin distance --levels f",
     "7\n"},
};

TEST_LOOP(the_commands_answer, COUNT_OF(ANSWERS))
{
    examples_check(&ANSWERS[_i]);
}

static const Example REFUSALS[] = {
    {"towerspin distance --lanes 'A>B B>C'", "from peg B to peg A"},
    {"towerspin distance --lanes 'A-B B-C' --pegs 4", "from peg A to peg D"},
    {"towerspin distance --lanes 'A-B B-D'", "there is no peg D"},
    {"towerspin distance --lanes 'A-B B-C C-D'", "did you mean --pegs 4?"},
    {"towerspin distance --lanes 'A-B B-C C-D D-E'", "did you mean --pegs 5?"},
    {"towerspin code -n 2 --lanes cyclic", "no perfect code"},
    {"towerspin code -n 13 --pegs 4 --lanes star", "no perfect code"},
    {"towerspin graph -n 13 --pegs 4 --lanes star", "100,000 positions"},
    {"towerspin distance --lanes 'A>A'", "two different pegs"},
    {"towerspin distance --lanes ring", "give cyclic, linear, star"},
    {"towerspin distance --lanes ''", "give cyclic, linear, star"},
    {"towerspin distance sf --lanes cyclic", "they are for hanoi"},
    {"towerspin distance --lanes cyclic --pegs 4 -n 14", "13 discs on 4 pegs"},
    {"towerspin distance --lanes cyclic --from '1 2||'", "with no lanes"},
    {"towerspin distance --lanes cyclic --random=jumbled", "no lanes"},
    {"towerspin distance --lanes cyclic --random=twice", "lanes"},
    {"towerspin solve --lanes cyclic --route tour", "no tour for puzzles with lanes"},
    {"towerspin solve --lanes cyclic --method recursive", "do not keep to lanes"},
    {"towerspin code --lanes cyclic --of 012", "no perfect code"},
    {"towerspin graph --lanes star --pegs 4 -n 2 --format svg", "choose dot or edges"},
};

TEST_LOOP(what_lanes_lack_is_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}
