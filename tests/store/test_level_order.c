/* The order in which levels are played, which is not that in which they are listed. */
#include <stdlib.h>

#include "puzzle/bans.h"
#include "puzzle/lanes.h"
#include "store/levels.h"
#include "support/harness.h"
#include "support/sandbox.h"

/* A bit for each rule that a puzzle uses. */
static unsigned rules_of(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const bool extras[] = {shape->spinners > 1, bans_exist(shape), lanes_exist(shape),
                           position_is_jumbled(&puzzle->start),
                           shape->family == FAMILY_HANOI && shape->pegs > 3 && !bans_exist(shape)};
    unsigned rules = 1U << shape->family;
    for (int i = 0; i < COUNT_OF(extras); i++) {
        rules |= (unsigned)extras[i] << (FAMILY_COUNT + i);
    }
    return rules;
}

TEST(a_challenge_comes_after_its_lessons_and_kinds_alternate_in_a_long_run)
{
    setenv("TOWERSPIN_DATA", SOURCE_ROOT, 1);
    Levels *levels = levels_arrange(levels_open(NULL));
    unsigned taught = 0;
    unsigned before = 0;
    for (int i = 0; i < levels->count; i++) {
        const Level level = levels_get(levels, i);
        const LevelEntry *entry = &levels->entries[i];
        const unsigned rules = rules_of(&level.puzzle);
        const int chapter = levels_chapter_start(levels, entry->chapter + 1);
        ck_assert((strstr(entry->id, "challenge") != NULL) == (entry->turn > 0));
        taught |= level.origin.lesson ? rules : 0;
        ck_assert_msg(entry->turn == 0 || (rules & ~taught) == 0, "%s", entry->id);
        ck_assert_msg(entry->turn < 2 || levels->entries[chapter - 1].turn <= 3 || rules != before,
                      "%s", entry->id);
        before = rules;
    }
    levels_free(levels);
}

static const char *const STEPS[][2] = {
    {"hanoi-11", "challenge-4"}, {"challenge-15", "sf-1"},         {"challenge-22", "ban-1"},
    {"ban-6", "challenge-45"},   {"challenge-31", "challenge-27"}, {"challenge-21", "mine"},
    {"mine", "spinout-1"},       {"challenge-44", "stray"},
};

TEST_LOOP(the_next_level_follows_that_order, COUNT_OF(STEPS))
{
    setenv("TOWERSPIN_DATA", SOURCE_ROOT, 1);
    sandbox_write_text(
        SANDBOX_DATA "/levels/own.cfg",
        "format = 3; follows = { sf = [\"mine\"]; absent = [\"stray\"]; }; levels = ("
        "{ id = \"stray\"; puzzle = \"sf\"; }, { id = \"mine\"; puzzle = \"sf\"; });");
    Level next;
    ck_assert(levels_after(&(Origin){.level = message_of("%s", STEPS[_i][0])}, &next));
    ck_assert_str_eq(next.origin.level.text, STEPS[_i][1]);
}

TEST(scripts_still_see_the_challenges_last_and_by_number)
{
    const Message wanted = message_of("%s", sandbox_run("seq -f challenge-%%g 44")->out);
    ck_assert_str_eq(
        sandbox_run("towerspin levels | cut -f1 | grep -A44 -x lanes-11 | sed 1d")->out,
        wanted.text);
}

static const char *const MISTAKES[][2] = {
    {"{ sf = [\"b\"]; }", "'b' is not a level of this pack"},
    {"{ sf = [\"a\"]; hanoi = [\"A\"]; }", "'A' is listed twice"},
    {"{ sf = \"a\"; }", "this must be a list"},
    {"{ sf = [1]; }", "this must be text"},
    {"[\"a\"]", "this must be a group"},
};

TEST_LOOP(a_mistake_in_follows_is_reported, COUNT_OF(MISTAKES))
{
    sandbox_write_text(
        "p.cfg",
        message_of("follows = %s; levels = ({ id = \"a\"; puzzle = \"sf\"; });", MISTAKES[_i][0])
            .text);
    LevelPack *pack = level_pack_read("p.cfg");
    ASSERT_CONTAINS(level_pack_error(pack)->text, MISTAKES[_i][1]);
    level_pack_free(pack);
}
