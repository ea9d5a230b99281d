/* Each limit, just under and just over, with memory and processor time capped. */
#include "support/harness.h"
#include "support/sandbox.h"

/* The sanitizers reserve terabytes of address space. */
#if defined(__SANITIZE_ADDRESS__)
#define CAPS_AT(kib) "ulimit -t 60;"
#else
#define CAPS_AT(kib) "ulimit -t 60; ulimit -v " kib ";"
#endif
#define CAPS CAPS_AT("131072")

#define PADDED(size, text) "{ echo '" text "'; yes '' 2>&-; } | head -c " size

static const struct {
    const char *command; /* of $n */
    const char *under;
    const char *over;
    const char *limit; /* as the refusal names it */
} LIMITS[] = {
    {"towerspin hint combination --pegs 15 --spinners 4 --seed 1 -n $n", "1000", "1001", "to 1000"},
    {"towerspin index --route circuit --of $(printf %0${n}d 1)", "1000", "1001", "1000 pieces"},
    {"towerspin stats -n $n", "1000", "1001", "to 1000"},
    {"towerspin distance --pegs 4 -n $n", "1000", "1001", "to 1000"},
    {"towerspin hint --from \"$(seq -s ' ' $n)||\"", "64", "65", "64 discs"},
    {"towerspin hint sf --pegs $n", "15", "17", "to 15"},
    {"towerspin hint --pegs $n", "9", "10", "to 9"},
    {"towerspin hint spinout --spinners $n", "4", "5", "to 4"},
    {"towerspin hint --pegs 4 --seed 1 -n $n", "13", "14", "2^26"},
    {"towerspin hint --pegs 7 --seed 1 -n $n", "9", "10", "2^26"},
    {"towerspin graph combination --pegs 5 --format svg -n $n", "5", "6", "100,000"},
    {"towerspin graph spinout -n $n", "16", "17", "100,000"},
    {PADDED("$n", "levels = ();") " > f; towerspin levels --levels f", "1048576", "1048577",
     "1 MiB"},
    {"{ seq -f '{id=\"%g\";puzzle=\"sf\"},' $n | sed '1s/^/levels=(/'; echo ')'; } > f; towerspin "
     "levels --levels f",
     "40000", "42000", "1 MiB"},
    {"{ printf %0${n}d 1; echo ' A C'; } | towerspin score -n 1", "4096", "4097", "4 KiB"},
};

TEST_LOOP(a_limit_is_reached_and_then_named, COUNT_OF(LIMITS))
{
    const Outcome *outcome =
        sandbox_run(CAPS "n=%s; %s >/dev/null", LIMITS[_i].under, LIMITS[_i].command);
    ck_assert_msg(outcome->status == 0, "%s", outcome->err);
    outcome = sandbox_run(CAPS "n=%s; %s", LIMITS[_i].over, LIMITS[_i].command);
    ck_assert_int_eq(outcome->status, 2);
    ASSERT_CONTAINS(outcome->err, LIMITS[_i].limit);
}

/* A limit that is passed gives way to the complaint that there is no terminal. */
static const char *const ON_SCREEN[][2] = {
    {"play -n 64", "needs a terminal"},           {"play -n 65", "64 pieces"},
    {"watch --pegs 9 -n 64", "needs a terminal"}, {"watch --pegs 9 -n 65", "64 pieces"},
    {"play --pegs 4 -n 13", "needs a terminal"},  {"play --pegs 4 -n 14", "2^26"},
};

TEST_LOOP(the_screens_limits_are_checked_first, COUNT_OF(ON_SCREEN))
{
    ASSERT_CONTAINS(sandbox_run(CAPS "towerspin %s", ON_SCREEN[_i][0])->err, ON_SCREEN[_i][1]);
}

TEST(a_line_of_moves_has_no_limit)
{
    ASSERT_CONTAINS(
        sandbox_run(CAPS "towerspin solve -n 20 | tr '\\n' ';' | towerspin score -n 20")->out,
        "points: 100");
}

/* A shortest route repeats no position, and soon leaves the standard tour. */
TEST(a_list_off_the_standard_tour_takes_little_memory)
{
    const Outcome *outcome = sandbox_run(CAPS_AT(
        "40000") "towerspin solve -n 1000 --limit 50000 | towerspin score -n 1000 --route tour");
    ASSERT_CONTAINS(outcome->out, "moves: 50000\n");
}
