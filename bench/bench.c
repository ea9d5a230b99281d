#include "bench.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "base/memory.h"
#include "support/sandbox.h"

enum { RUNS_MAX = 101 };

double bench_now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double bench_median(double *samples, int count)
{
    qsort(samples, (size_t)count, sizeof *samples, compare);
    return samples[count / 2];
}

static double run(const char *command, struct rusage *usage)
{
    const double start = bench_now();
    const pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        execlp("sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    if (wait4(child, &status, 0, usage) != child || status != 0) {
        sandbox_fail("this failed: %.200s", command);
    }
    return bench_now() - start;
}

double bench_time(int runs, const char *command)
{
    double samples[RUNS_MAX] = {0};
    for (int i = 0; i < runs; i++) {
        samples[i] = run(command, NULL);
    }
    return bench_median(samples, runs);
}

double bench_memory(const char *command)
{
    struct rusage usage = {0};
    run(command, &usage);
    return (double)usage.ru_maxrss / 1024;
}

double bench_ratio(int runs, const char *command, const char *baseline)
{
    double samples[RUNS_MAX] = {0};
    for (int i = 0; i < runs; i++) {
        samples[i] = run(command, NULL) / run(baseline, NULL);
    }
    return bench_median(samples, runs);
}

void bench_report(const char *what, double figure, const char *unit, double target)
{
    printf("  %-62s %8.2f %-3s", what, figure, unit);
    if (target > 0) {
        printf("  target %g%s", target, figure <= target ? "" : "  MISSED");
    }
    printf("\n");
    fflush(stdout);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } groups[] = {
        {"commands", bench_commands}, {"routes", bench_routes},     {"saves", bench_saves},
        {"review", bench_review},     {"score", bench_score},       {"searches", bench_searches},
        {"graphs", bench_graphs},     {"screen", bench_screen},     {"deals", bench_deals},
        {"bans", bench_bans},         {"training", bench_training}, {"history", bench_history},
    };
    for (int i = 0; i < COUNT_OF(groups); i++) {
        if (argc < 2 || strcmp(argv[1], groups[i].name) == 0) {
            printf("%s\n", groups[i].name);
            sandbox_enter();
            groups[i].run();
            sandbox_leave();
        }
    }
    return EXIT_SUCCESS;
}
