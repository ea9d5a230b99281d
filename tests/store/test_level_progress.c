/* Which level comes next. */
#include "store/level_progress.h"
#include "support/harness.h"

enum { LEVELS = 5 };

static const struct {
    int order[LEVELS]; /* in which each level was first solved, or 0 */
    int solved;
    int next;
} PLAYERS[] = {
    {{0, 0, 0, 0, 0}, 0, 0},  {{1, 2, 0, 0, 0}, 2, 2},
    {{1, 0, 2, 0, 0}, 2, 3}, /* a level that was skipped is not offered again yet */
    {{0, 2, 0, 1, 0}, 2, 2}, /* the level solved last counts, and not the furthest */
    {{1, 0, 0, 2, 3}, 3, 1}, /* from the end it goes back to the first that is unsolved */
    {{5, 4, 3, 2, 1}, 5, -1},
};

TEST_LOOP(the_next_level_follows_the_one_last_solved, COUNT_OF(PLAYERS))
{
    LevelState states[LEVELS];
    for (int i = 0; i < LEVELS; i++) {
        states[i] = (LevelState){.playable = true, .order = PLAYERS[_i].order[i]};
    }
    const LevelProgress progress =
        level_progress_of(&(LevelStates){states, LEVELS}, (LevelFilter){0});
    ck_assert_int_eq(progress.playable, LEVELS);
    ck_assert_int_eq(progress.solved, PLAYERS[_i].solved);
    ck_assert_int_eq(progress.next, PLAYERS[_i].next);
}
