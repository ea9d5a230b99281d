/* `stats`: the graph of all positions, in numbers. */
#include <stdlib.h>

#include "cli/commands.h"
#include "cli/progress_bar.h"
#include "solve/distance_counts.h"
#include "solve/stats.h"

enum { DECIMALS = 6, SCALE = 1000000 };

/* Rounded to the nearest, and without the zeros that would end it. */
static void print_ratio(Output *output, const char *key, const mpz_t top, const mpz_t bottom)
{
    mpz_t whole;
    mpz_init(whole);
    mpz_mul_ui(whole, top, 2UL * SCALE);
    mpz_add(whole, whole, bottom);
    mpz_fdiv_q(whole, whole, bottom);
    mpz_fdiv_q_2exp(whole, whole, 1);
    unsigned long fraction = mpz_fdiv_q_ui(whole, whole, SCALE);
    int decimals = DECIMALS;
    for (; decimals > 0 && fraction % 10 == 0; decimals--) {
        fraction /= 10;
    }
    output_print(output, "%s%s%s%.*lu\n", key, message_count(whole, MESSAGE_SIZE).text,
                 decimals > 0 ? "." : "", decimals, fraction);
    mpz_clear(whole);
}

static void print_pairs(Output *output, const Stats *stats)
{
    mpz_t pairs;
    mpz_init(pairs);
    mpz_mul(pairs, stats->positions, stats->positions);
    output_count(output, "distance-sum: ", stats->sum);
    print_ratio(output, "mean-distance: ", stats->sum, pairs);
    mpz_mul(pairs, pairs, stats->diameter);
    print_ratio(output, "mean-over-diameter: ", stats->sum, pairs);
    output_count(output, "largest-moves-once: ", stats->once);
    output_count(output, "largest-moves-tie: ", stats->tie);
    output_count(output, "largest-moves-twice: ", stats->twice);
    mpz_clear(pairs);
}

/* There are 2^pieces lines, so this may go on until the reader stops it. */
static void print_corner_distances(Output *output, const Shape *shape)
{
    mpz_t distance;
    mpz_t count;
    mpz_inits(distance, count, NULL);
    while (output->error == 0 && !mpz_tstbit(distance, (mp_bitcnt_t)shape->pieces)) {
        distance_counts_by_formula(shape, distance, count);
        output_number(output, distance);
        output_count(output, "\t", count);
        mpz_add_ui(distance, distance, 1);
    }
    mpz_clears(distance, count, NULL);
}

static bool print_distances(Request *request)
{
    Puzzle *puzzle = &request->puzzle;
    puzzle->course = COURSE_SHORTEST; /* a level may be a tour */
    if (distance_counts_have_formula(puzzle)) {
        print_corner_distances(&request->output, &puzzle->shape);
        return true;
    }
    if (!distance_counts_fit(puzzle, &request->error) || !request_solver(request)) {
        request->answer_is_no = false; /* a goal out of reach is an error here */
        return false;
    }
    progress_bar_search(request->solver, NULL);
    const DistanceCounts counts = distance_counts_tally(request->solver);
    for (size_t distance = 0; distance < counts.length; distance++) {
        output_print(&request->output, "%zu\t%ld\n", distance, counts.at[distance]);
    }
    free(counts.at);
    return true;
}

Status command_stats(Request *request)
{
    const Position *start = &request->puzzle.start;
    request->any_size = true;
    if (options_has(request->options.given, OPTION_DISTANCES)) {
        return request_puzzle(request) && print_distances(request) ? STATUS_DONE : STATUS_ERROR;
    }
    if (!request_puzzle(request) || !request_feature(request, start, FEATURE_STATS)) {
        return STATUS_ERROR;
    }
    Output *output = &request->output;
    Stats stats;
    stats_count(&stats, &request->puzzle.shape, start);
    output_count(output, "positions: ", stats.positions);
    output_count(output, "edges: ", stats.edges);
    if (!rule_offers(&request->puzzle.shape, start, FEATURE_REVERSIBLE)) {
        request_remark(request, "some moves cannot be reversed, so edges are counted one way each");
    }
    if (mpz_sgn(stats.diameter) > 0) {
        output_count(output, "diameter: ", stats.diameter);
        output_count(output, "distance-sum-to-corner: ", stats.sum_to_corner);
        print_ratio(output, "mean-distance-to-corner: ", stats.sum_to_corner, stats.positions);
    } else {
        request_remark(request, message_of("for %s no formula is known for the distances",
                                           rule_at(&request->puzzle.shape, start)->name)
                                    .text);
    }
    if (mpz_sgn(stats.sum) > 0) {
        print_pairs(output, &stats);
    }
    stats_clear(&stats);
    return STATUS_DONE;
}
