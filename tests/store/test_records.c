/* Which of two results is the better, and the order of the Hall of Fame. */
#include "store/records.h"
#include "support/harness.h"
#include "support/sandbox.h"

/* One result, as a file has it. `key` is "level" for a best result, or "name" in the Hall. */
static Message entry(const char *key, const char *who, int points, int par, int seconds)
{
    return message_of("{ %s = \"%s\"; title = \"\"; command = \"towerspin\"; date = \"2026-12-21\";"
                      " points = %d; moves = %d; par = %d; seconds = %d; }",
                      key, who, points, par, par, seconds);
}

static void write_records(const char *path, const char *best, const char *hall)
{
    sandbox_write_text(path, message_of("format = 1; best = (%s); hall = (%s);", best, hall).text);
}

/* Each is compared with a result of 80 points in 60 seconds. */
static const struct {
    int points;
    int seconds;
    bool better;
} RIVALS[] = {{81, 600, true}, {80, 59, true}, {80, 61, false}, {79, 1, false}};

TEST_LOOP(points_decide_and_time_only_breaks_a_tie, COUNT_OF(RIVALS))
{
    const int points = RIVALS[_i].points;
    const int seconds = RIVALS[_i].seconds;
    write_records(SANDBOX_DATA "/records.cfg", entry("level", "x", 80, 7, 60).text, "");
    write_records(SANDBOX_DATA "/records-waiting.cfg", entry("level", "x", points, 7, seconds).text,
                  "");
    Records records;
    ck_assert(records_load(&records, &(Message){0}));
    ck_assert_uint_eq(records.best.count, 1);
    ck_assert_int_eq(records.best.results[0].points, RIVALS[_i].better ? points : 80);
    ck_assert_int_eq(records.best.results[0].seconds, RIVALS[_i].better ? seconds : 60);
    records_clear(&records);
}

TEST(the_hall_has_the_greatest_par_first_and_then_the_quickest)
{
    static const char *const order[] = {"longest", "quick", "middling", "slow"};
    const Message arrivals = message_of("%s, %s, %s", entry("name", "slow", 100, 31, 90).text,
                                        entry("name", "longest", 100, 63, 500).text,
                                        entry("name", "quick", 100, 31, 20).text);
    write_records(SANDBOX_DATA "/records.cfg", "", entry("name", "middling", 100, 31, 50).text);
    write_records(SANDBOX_DATA "/records-waiting.cfg", "", arrivals.text);
    Records records;
    ck_assert(records_load(&records, &(Message){0}));
    ck_assert_uint_eq(records.hall.count, COUNT_OF(order));
    for (int i = 0; i < COUNT_OF(order); i++) {
        ck_assert_str_eq(records.hall.results[i].who.text, order[i]);
    }
    records_clear(&records);
}
