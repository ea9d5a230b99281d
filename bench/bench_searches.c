/* Jumbles, and the table for free pegs and lanes. */
#include "base/memory.h"
#include "bench.h"
#include "solve/solver.h"
#include "support/samples.h"

enum { JUMBLES = 100, HINTS = 1000 };

static void jumbles(void)
{
    double slowest = 0;
    double largest = 0;
    for (int seed = 0; seed < JUMBLES; seed++) {
        const Message command =
            message_of("exec towerspin hint -n 64 --random=jumbled --seed %d", seed);
        const double seconds = bench_time(3, command.text);
        const double memory = bench_memory(command.text);
        slowest = seconds > slowest ? seconds : slowest;
        largest = memory > largest ? memory : largest;
    }
    bench_report("hint from a 64-disc jumble, slowest of 100", 1e3 * slowest, "ms", 50);
    bench_report("the same, largest", largest, "MB", 32);
}

/* A game fills its whole table before the first move. Left unsolved, it exits with 1. */
static void full_tables(void)
{
    static const struct {
        const char *options;
        double seconds;
        double megabytes;
    } tables[] = {
        {"--pegs 4 -n 12", 0.2, 32},
        {"--pegs 8 -n 8", 0.2, 32},
        {"--pegs 4 -n 12 --lanes cyclic", 0.7, 32},
        {"--pegs 4 -n 13", 2, 128},
        {"--pegs 4 -n 13 --lanes cyclic", 2, 128},
        {"--pegs 9 -n 8 --lanes cyclic", 0, 128},
    };
    for (int i = 0; i < COUNT_OF(tables); i++) {
        const Message command =
            message_of("towerspin play --plain %s </dev/null; test $? = 1", tables[i].options);
        bench_report(message_of("the full table for %s", tables[i].options).text,
                     bench_time(3, command.text), "s", tables[i].seconds);
        bench_report("the same, peak resident", bench_memory(command.text), "MB",
                     tables[i].megabytes);
    }
}

static void hints(void)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 4, 0, 12);
    Solver *solver = solver_new(&puzzle);
    Random random = {1};
    solver_prepare(solver, NULL, (Progress){0});
    const double start = bench_now();
    for (int i = 0; i < HINTS; i++) {
        const Position position = samples_random(&puzzle.shape, &random);
        solver_hint(solver, &position);
    }
    bench_report("each hint from a full table of 12 discs on 4 pegs",
                 1e6 * (bench_now() - start) / HINTS, "us", 0);
    solver_free(solver);
}

/* Each near pair is one move apart and has a goal of its own, so no search serves two. */
static void batches(void)
{
    const char *near =
        "for p in 01 02 03 10 12 13 20 21 23 30; do echo ${p}0123012300 ${p}0123012301; done |"
        "towerspin distance --batch --pegs 4";
    const char *far = "echo 000000000001 333333333332 | towerspin distance --batch --pegs 4";
    bench_report("ten near pairs of 12 discs on 4 pegs, over one far pair",
                 bench_ratio(5, near, far), "x", 1);
}

void bench_searches(void)
{
    jumbles();
    full_tables();
    hints();
    batches();
}
