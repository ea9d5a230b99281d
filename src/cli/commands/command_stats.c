/* `stats`: the graph of all positions, in numbers. */
#include "cli/commands.h"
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

Status command_stats(Request *request)
{
    const Position *start = &request->puzzle.start;
    request->any_size = true;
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
