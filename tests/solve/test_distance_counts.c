/* `stats --distances`, against the oracles' searches. */
#include <stdlib.h>

#include "puzzle/family.h"
#include "puzzle/notation.h"
#include "support/ban_oracle.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/heaps.h"
#include "support/lane_oracle.h"
#include "support/samples.h"
#include "support/sandbox.h"

/* Compares the command's lines with a tally of `distances`, which this frees. */
static void check_counts(const char *options, int *distances, int states)
{
    const Outcome *outcome = sandbox_run("towerspin stats --distances %s", options);
    const char *rest = outcome->out;
    for (int distance = 0, count = 1; count > 0; distance++) {
        count = 0;
        for (int state = 0; state < states; state++) {
            count += distances[state] == distance;
        }
        const Message line = count > 0 ? message_of("%d\t%d\n", distance, count) : (Message){0};
        REQUIRE(strncmp(rest, line.text, strlen(line.text)) == 0, "%s: no line %s%s", options,
                line.text, outcome->err);
        rest += strlen(line.text);
    }
    ck_assert_str_eq(rest, "");
    ck_assert_int_eq(outcome->status, 0);
    free(distances);
}

TEST_LOOP(the_classic_rule_agrees_with_search_at_a_corner_and_elsewhere, SAMPLES_SMALL)
{
    const Shape *shape = &SMALL_SHAPES[_i];
    const Oracle oracle = samples_oracle(shape);
    Random random = {7};
    const Position goals[] = {position_corner(shape, (Place)(shape_places(shape) - 1)),
                              samples_random(shape, &random), samples_random(shape, &random)};
    for (int i = 0; i < COUNT_OF(goals); i++) {
        char goal[NOTATION_POSITION_SIZE];
        notation_position(shape, &goals[i], goal);
        check_counts(message_of("%s -n %d --pegs %d --spinners %d --to '%s'",
                                family_facts(shape->family)->name, shape->pieces, shape->pegs,
                                shape->spinners, goal)
                         .text,
                     oracle_distances(oracle, samples_state(shape, &goals[i])),
                     oracle_states(oracle));
    }
}

/* Each is one-way somewhere, so the distances to the goal are not those from it. */
TEST_LOOP(lanes_agree_with_search, 2)
{
    const int pegs = 3 + _i;
    LaneOracle oracle = {.pegs = pegs, .discs = 3, .lane[0][2] = true};
    char lanes[128];
    for (int peg = 0; peg < pegs; peg++) {
        oracle.lane[peg][(peg + 1) % pegs] = true;
    }
    lane_oracle_write(&oracle, lanes);
    const int states = lane_oracle_states(&oracle);
    int *distances = memory_new((size_t)states, sizeof *distances);
    for (int from = 0; from < states; from++) {
        int *onward = lane_oracle_distances(&oracle, from);
        distances[from] = onward[pegs + 2];
        free(onward);
    }
    check_counts(message_of("--pegs %d --lanes '%s' --to 012", pegs, lanes).text, distances,
                 states);
}

TEST(free_pegs_and_bans_agree_with_search)
{
    BanOracle oracle = {.size = {.towers = 4, .pieces = 5}, .free_pegs = true};
    const int states = oracle_states(oracle.size);
    check_counts("--pegs 4 -n 5", ban_oracle_distances(&oracle, states - 1), states);
    oracle.banned[1][1] = oracle.banned[3][2] = true;
    check_counts("--pegs 4 -n 5 --ban '1:B 3:C'", ban_oracle_distances(&oracle, states - 1),
                 states);
}

TEST(a_jumble_counts_every_way_to_stack_the_discs)
{
    const Heaps goal = {.pegs = 3, .discs = 5, .height = {3, 2}, .disc = {{5, 2, 1}, {4, 3}}};
    int count = 0;
    Reached *all = heaps_search(&goal, &count);
    int *distances = memory_new((size_t)count, sizeof *distances);
    for (int i = 0; i < count; i++) {
        distances[i] = all[i].distance;
    }
    free(all);
    check_counts("--from '1 2 3 4 5||' --to '5 2 1|4 3|'", distances, count);
}

TEST(the_formula_has_no_limit)
{
    examples_check(&(Example){"towerspin stats sf -n 1000 --distances | sed -n '1024{p;q;}'",
                              "1023\t1048576\n"});
}

static const Example REFUSALS[] = {
    {"towerspin stats --distances --pegs 4 -n 14", "2^26 positions"},
    {"towerspin stats --distances --lanes cyclic -n 13", "2^20 positions"},
    {"towerspin stats --distances --to 0120120120120", "2^20 positions"},
    {"towerspin stats --distances --ban 1:B -n 13", "2^20 positions"},
    {"towerspin stats --distances --from '1 2 3 4 5 6 7 8||'", "2^20 positions"},
    {"towerspin stats --distances --ban '1:B 2:B' -n 2", "cannot be reached"},
};

TEST_LOOP(what_cannot_be_counted_is_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}
