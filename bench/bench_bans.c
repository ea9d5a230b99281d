/* The general search at its limit of 2^20 positions, in its deepest and its widest graphs. */
#include "base/memory.h"
#include "bench.h"
#include "support/samples.h"

static const struct {
    const char *what;
    PuzzleSpec spec;
} CASES[] = {
    {"bans: every position of 12 discs on 3 pegs",
     {.text = {[FIELD_PIECES] = "12", [FIELD_BAN] = "12:B"}}},
    {"the same, 10 discs on 4 free pegs",
     {.text = {[FIELD_PEGS] = "4", [FIELD_PIECES] = "10", [FIELD_BAN] = "10:B"}}},
    {"the same, 6 discs on 9 free pegs",
     {.text = {[FIELD_PEGS] = "9", [FIELD_PIECES] = "6", [FIELD_BAN] = "6:B"}}},
    {"the same, SF with 5 discs on 15 pegs",
     {.family = FAMILY_SF,
      .text = {[FIELD_PEGS] = "15", [FIELD_PIECES] = "5", [FIELD_BAN] = "5:B"}}},
    {"the same, Spin-Out with 20 pieces",
     {.family = FAMILY_SPINOUT,
      .text =
          {[FIELD_PIECES] = "20", [FIELD_FROM] = "00000000000000000000", [FIELD_BAN] = "20:1"}}},
    {"the same, Spin-Out with 5 pieces of 4 spinners",
     {.family = FAMILY_SPINOUT,
      .text = {[FIELD_SPINNERS] = "4", [FIELD_PIECES] = "5", [FIELD_BAN] = "5:1"}}},
    {"the same, Combination with 3 pieces in 88 places",
     {.family = FAMILY_COMBINATION,
      .text = {[FIELD_PEGS] = "11",
               [FIELD_SPINNERS] = "3",
               [FIELD_PIECES] = "3",
               [FIELD_BAN] = "3:B1"}}},
};

/* Each ban is on the largest piece, which leaves the most positions to search. */
void bench_bans(void)
{
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const Puzzle puzzle = samples_build(&CASES[i].spec);
        double seconds[3];
        for (int run = 0; run < COUNT_OF(seconds); run++) {
            Solver *solver = solver_new(&puzzle);
            const double start = bench_now();
            solver_prepare(solver, NULL, (Progress){0});
            seconds[run] = bench_now() - start;
            solver_free(solver);
        }
        bench_report(CASES[i].what, bench_median(seconds, COUNT_OF(seconds)), "s", 1);
    }
}
