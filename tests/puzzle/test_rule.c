/* What the program makes of a new rule that has only the required members. */
#include <stdlib.h>

#include "game/deal.h"
#include "game/referee.h"
#include "rules/stacking.h"
#include "solve/classic_solver.h"
#include "solve/methods/method.h"
#include "support/harness.h"
#include "support/lane_oracle.h"
#include "support/samples.h"

/* Cyclic Hanoi, with the mistake of borrowing the classic solver. */
static Ruling judge(const Shape *shape, const Position *position, Move move)
{
    return move.to == (move.from + 1) % 3 ? stacking_judge(shape, position, move)
                                          : (Ruling){VERDICT_FORBIDDEN, 0};
}

static Message refusal(const Shape *shape, const Position *position, Move move)
{
    (void)shape;
    (void)position;
    return message_of("must not go to %c.", shape_peg_letter(move.to));
}

static const Rule BARE = {.name = "a bare rule",
                          .judge = judge,
                          .legal_moves = stacking_legal_moves,
                          .refusal = refusal,
                          .solver = classic_solver};

static Puzzle bare_puzzle(void)
{
    Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 3);
    puzzle.shape.rule = &BARE;
    return puzzle;
}

TEST(whatever_it_leaves_out_is_refused)
{
    const Puzzle puzzle = bare_puzzle();
    Message why;
    for (int feature = 0; feature < FEATURE_COUNT; feature++) {
        ck_assert(!rule_require(&puzzle.shape, &puzzle.start, (Feature)feature, &why));
        ASSERT_CONTAINS(why.text, "a bare rule");
    }
    for (int method = 0; method < METHOD_COUNT; method++) {
        ck_assert(method_fits((Method)method, &puzzle) == (method == METHOD_AUTO));
    }
    ck_assert(!deal_fits(DEAL_TWICE, &puzzle.shape, &why));
    ck_assert(!deal_fits(DEAL_JUMBLED, &puzzle.shape, &why));
}

TEST(the_referee_catches_a_solver_that_breaks_the_rule)
{
    const Puzzle puzzle = bare_puzzle();
    Solver *solver = solver_new(&puzzle);
    Referee referee;
    referee_init(&referee, &puzzle, solver);
    referee_move(&referee, solver_hint(solver, &puzzle.start), 1);
    ck_assert_uint_eq(referee.illegal, 1);
    ASSERT_CONTAINS(referee_reason(&referee, referee.reports.moves).text,
                    "Disc 1 must not go to C.");
    referee_clear(&referee);
    solver_free(solver);
}

/* The same rule with no solver. Its moves go one way, so the search must follow them backwards. */
static const Rule UNSOLVED = {.name = "a rule with no solver",
                              .judge = judge,
                              .legal_moves = stacking_legal_moves,
                              .refusal = refusal};

TEST(the_general_search_is_right_for_one_way_moves)
{
    const LaneOracle oracle = {3, 4, .lane = {[0][1] = true, [1][2] = true, [2][0] = true}};
    Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 4);
    puzzle.shape.rule = &UNSOLVED;
    mpz_t distance;
    mpz_init(distance);
    for (int start = 0; start < lane_oracle_states(&oracle); start += 7) {
        int *expected = lane_oracle_distances(&oracle, start);
        puzzle.start = samples_position(&puzzle.shape, start);
        for (int goal = 0; goal < lane_oracle_states(&oracle); goal++) {
            puzzle.goal = samples_position(&puzzle.shape, goal);
            Solver *solver = solver_new(&puzzle);
            solver_distance(solver, &puzzle.start, distance);
            REQUIRE(mpz_cmp_si(distance, expected[goal]) == 0, "%d to %d", start, goal);
            solver_free(solver);
        }
        free(expected);
    }
    mpz_clear(distance);
}

static bool stop_at_once(void *context, double fraction)
{
    *(double *)context = fraction;
    return false;
}

TEST(the_general_search_reports_stops_and_carries_on)
{
    Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 10);
    puzzle.shape.rule = &UNSOLVED;
    Solver *solver = solver_new(&puzzle);
    double fraction = 0;
    ck_assert(!solver_prepare(solver, NULL, (Progress){stop_at_once, &fraction}));
    ck_assert(fraction > 0 && fraction < 1);
    ck_assert(!solver_knows(solver, &puzzle.start));
    /* Against the cycle, a tower takes r(n) = 2 r(n - 1) + 2 r(n - 2) + 3 moves. */
    long against[11] = {0, 2};
    for (int n = 2; n <= 10; n++) {
        against[n] = 2 * against[n - 1] + 2 * against[n - 2] + 3;
    }
    Route *route = solver_route(solver, &puzzle.start);
    ck_assert_int_eq(mpz_get_si(route->length), against[10]);
    route_free(route);
    solver_free(solver);
}
