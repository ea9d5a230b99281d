/* `make bench`: speed and memory against their targets. It reports, and never fails on a figure. */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

double bench_now(void);

/* Sorts the samples. */
double bench_median(double *samples, int count);

/* The median time of a shell command over several runs. Its output is thrown away. */
double bench_time(int runs, const char *command);

/* The peak resident memory of a shell command, in MB. Begin it with `exec`. */
double bench_memory(const char *command);

/* The median, over alternating runs, of one command's time divided by another's. */
double bench_ratio(int runs, const char *command, const char *baseline);

/* One line of the report. A target of 0 is no target. */
void bench_report(const char *what, double figure, const char *unit, double target);

void bench_screen(void);
void bench_commands(void);
void bench_routes(void);
void bench_saves(void);
void bench_history(void);
void bench_review(void);
void bench_deals(void);
void bench_graphs(void);
void bench_searches(void);
void bench_bans(void);
void bench_score(void);
void bench_training(void);

#endif
