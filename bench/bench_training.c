/* The wait for the next puzzle in training, and the storing of a result. */
#include <math.h>

#include "bench.h"
#include "game/skill.h"
#include "game/stream.h"
#include "store/training_log.h"
#include "support/sandbox.h"

enum { RUNS = 3, TRIALS = 31, RATING_STEP = 7, TARGET_MS = 50, EVERY_VARIANT = 15 };

static double deal_once(Family family, int rating, Variants met)
{
    const double start = bench_now();
    stream_training(family, rating, 1, met, &(Recent){0});
    return 1e3 * (bench_now() - start);
}

static double slowest_deal(void)
{
    double slowest = 0;
    for (int i = 0; SKILL_LEAST + i * RATING_STEP / FAMILY_COUNT <= SKILL_MOST; i++) {
        const Family family = (Family)(i % FAMILY_COUNT);
        const int rating = SKILL_LEAST + i * RATING_STEP / FAMILY_COUNT;
        const Variants met = i % 3 == 0 ? 0 : EVERY_VARIANT;
        double samples[RUNS] = {deal_once(family, rating, met)};
        if (samples[0] > slowest) {
            for (int run = 1; run < RUNS; run++) {
                samples[run] = deal_once(family, rating, met);
            }
            slowest = fmax(slowest, bench_median(samples, RUNS));
        }
    }
    return slowest;
}

/* Makes the record that of a player with `*context` attempts. */
static void age(TrainingRecord *record, void *context)
{
    *record = training_log_empty().of[0];
    while (record->attempts < *(const int *)context) {
        training_log_rate(record, SKILL_FIRST, record->attempts % 3 > 0, record->attempts / 30);
    }
}

static void add_result(TrainingRecord *record, void *context)
{
    (void)context;
    training_log_rate(record, SKILL_FIRST, true, 400);
}

static double store_after(int attempts)
{
    Message error;
    const bool aged = training_log_update(FAMILY_HANOI, age, &attempts, &error);
    const double start = bench_now();
    if (!aged || !training_log_update(FAMILY_HANOI, add_result, NULL, &error)) {
        sandbox_fail("%s", error.text);
    }
    return bench_now() - start;
}

void bench_training(void)
{
    double seconds[TRIALS];
    double ratios[TRIALS];
    bench_report("the next puzzle in training, slowest at any rating", slowest_deal(), "ms",
                 TARGET_MS);
    for (int i = 0; i < TRIALS; i++) {
        seconds[i] = store_after(10);
        ratios[i] = store_after(10000) / seconds[i];
    }
    bench_report("store a rating after 10 attempts", 1e3 * bench_median(seconds, TRIALS), "ms", 0);
    bench_report("the same after 10,000, over that", bench_median(ratios, TRIALS), "x", 1.5);
}
