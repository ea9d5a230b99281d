/* Scoring the 25-disc solution, against the textbook recursion printing it, and many answers. */
#include <stdio.h>
#include <stdlib.h>

#include "base/message.h"
#include "bench.h"
#include "support/sandbox.h"

enum { DISCS = 25, ROUNDS = 3, ANSWERS = 2000, ANSWER_DISCS = 8, ANSWER_BYTES = 8192 };
enum { MIXED_DISCS = 7 };

typedef enum { STYLE_BARE, STYLE_ENGLISH, STYLE_LEARNED, STYLE_COUNT } Style;

static const char *const STYLE_NAMES[] = {"1 A C", "Move disk 1 from A to C",
                                          "Krok 1: dysk 1 z A na C"};

static void print_move(FILE *file, Style style, int disc, char from, char to)
{
    static int step;
    step = disc == 1 && step >= (1 << DISCS) - 1 ? 1 : step + 1;
    if (style == STYLE_LEARNED) {
        fprintf(file, "Krok %d: dysk %d z %c na %c\n", step, disc, from, to);
    } else {
        fprintf(file, style == STYLE_ENGLISH ? "Move disk %d from %c to %c\n" : "%d %c %c\n", disc,
                from, to);
    }
}

static void hanoi(FILE *file, Style style, int disc, char from, char spare, char to)
{
    if (disc > 0) {
        hanoi(file, style, disc - 1, from, to, spare);
        print_move(file, style, disc, from, to);
        hanoi(file, style, disc - 1, spare, from, to);
    }
}

static FILE *create(const char *path)
{
    FILE *file = fopen(path, "w");
    if (file == NULL) {
        sandbox_fail("cannot write %s", path);
    }
    return file;
}

static double print_to(const char *path, Style style)
{
    const double start = bench_now();
    FILE *file = create(path);
    hanoi(file, style, DISCS, 'A', 'B', 'C');
    fclose(file);
    return bench_now() - start;
}

/* Ends a record with a solution in sentences, and prose after it to make up the size. */
static void write_response(FILE *file, long start, int discs, int from, int spare, int to)
{
    char *moves = NULL;
    size_t length = 0;
    FILE *list = open_memstream(&moves, &length);
    hanoi(list, STYLE_ENGLISH, discs, (char)('A' + from), (char)('A' + spare), (char)('A' + to));
    fclose(list);
    fputs("\"response\": \"", file);
    for (const char *at = moves; *at != '\0'; at++) {
        fprintf(file, *at == '\n' ? "\\n" : "%c", *at);
    }
    while (ftell(file) - start < ANSWER_BYTES) {
        fputs("I have checked this with care, and believe that it is right.\\n", file);
    }
    fputs("\"}\n", file);
    free(moves);
}

static void write_answers(const char *path)
{
    FILE *file = create(path);
    for (int i = 0; i < ANSWERS; i++) {
        const long start = ftell(file);
        fprintf(file, "{\"id\": %d, \"n\": %d, ", i, ANSWER_DISCS);
        write_response(file, start, ANSWER_DISCS, 0, 1, 2);
    }
    fclose(file);
}

/*
 * The puzzles differ in discs, pegs, start and goal. Each answer keeps to three pegs, so on more it
 * is too long, and scoring it needs a search.
 */
static void write_mixed_answers(const char *path)
{
    FILE *file = create(path);
    for (int i = 0; i < ANSWERS; i++) {
        const int discs = 1 + i % MIXED_DISCS;
        const int pegs = 3 + i % 4;
        const int from = i / 4 % pegs;
        const int to = (from + 1 + i / 28 % (pegs - 2)) % pegs;
        const long start = ftell(file);
        fprintf(file, "{\"n\": %d, \"pegs\": %d, \"start\": %d, \"goal\": %d, ", discs, pegs, from,
                to);
        write_response(file, start, discs, from, (from + pegs - 1) % pegs, to);
    }
    fclose(file);
}

static void bench_answers(void)
{
    write_answers("answers");
    bench_report(
        "2,000 answers of 8 KB, as JSON Lines",
        bench_time(ROUNDS,
                   "exec towerspin score --field response --pieces-field n --format csv answers"),
        "s", 2);
    bench_report(
        "the same with --infer",
        bench_time(ROUNDS, "exec towerspin score --field response --infer --format csv answers"),
        "s", 2);
    write_mixed_answers("answers");
    bench_report(
        "the same with mixed puzzles of up to 7 discs",
        bench_time(ROUNDS,
                   "exec towerspin score --field response --pieces-field n --pegs-field pegs "
                   "--from-field start --to-field goal --peg-base 0 --format csv answers"),
        "s", 2);
}

void bench_score(void)
{
    const char *command = "exec towerspin score -n 25 list 2>/dev/null";
    for (Style style = 0; style < STYLE_COUNT; style++) {
        double ratios[ROUNDS];
        print_to("list", style);
        for (int i = 0; i < ROUNDS; i++) {
            ratios[i] = bench_time(1, command) / print_to("/dev/null", style);
        }
        bench_report(message_of("score '%s', over printf to /dev/null", STYLE_NAMES[style]).text,
                     bench_median(ratios, ROUNDS), "x", 2);
    }
    bench_report("peak resident", bench_memory(command), "MB", 8);
    bench_answers();
}
