/* The list of saved games: its order, and which of two twins it deletes. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "store/save_catalogue.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

#define NEWER SANDBOX_DATA "/saved-game.cfg"
#define OLDER SANDBOX_DATA "/set-aside/game-1.cfg"

/* A game of one move, which has been undone and redone so many times. */
typedef struct {
    Place to;
    int undos;
} Opening;

static void save(const char *path, Opening opening)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 3);
    Game *game = samples_game(&puzzle);
    Message error = {0};
    game_move(game, move_of(1, 0, opening.to));
    game->score.undos = (unsigned long)opening.undos;
    sandbox_write_text(path, ""); /* to make its directory */
    ck_assert_msg(save_format_write(path, game, &error), "%s", error.text);
    game_free(game);
}

static const struct {
    Opening older;
    Opening newer;
    bool kept;
} PAIRS[] = {
    {{2, 0}, {2, 0}, false},
    {{2, 1}, {2, 0}, false},
    {{2, 0}, {2, 1}, true}, /* the older has the better score */
    {{1, 0}, {2, 0}, true}, /* the moves differ */
};

TEST_LOOP(an_older_game_is_kept_unless_it_is_a_twin_and_no_better, COUNT_OF(PAIRS))
{
    save(OLDER, PAIRS[_i].older);
    save(NEWER, PAIRS[_i].newer);
    const SaveCatalogue catalogue = save_catalogue_read();
    ck_assert_int_eq(catalogue.count, 1 + PAIRS[_i].kept);
    ck_assert_int_eq(*sandbox_run("ls " SANDBOX_DATA "/set-aside")->out != '\0', PAIRS[_i].kept);
    ck_assert_int_eq(access(NEWER, F_OK), 0);
    free(catalogue.entries);
}

TEST(games_set_aside_are_listed_newest_first_even_within_a_second)
{
    /* For each file, when it was written and its place in the list. */
    static const struct {
        struct timespec written;
        int place;
    } files[] = {
        {{1000, 100000000}, 2}, {{1001, 0}, 0}, {{999, 900000000}, 3}, {{1000, 500000000}, 1}};
    Message names[COUNT_OF(files)];
    for (int i = 0; i < COUNT_OF(files); i++) {
        const Message path = message_of(SANDBOX_DATA "/set-aside/game-%d.cfg", i + 1);
        const struct timespec times[] = {files[i].written, files[i].written};
        save(path.text, (Opening){2, i});
        ck_assert_int_eq(utimensat(AT_FDCWD, path.text, times, 0), 0);
        names[files[i].place] = path;
    }
    int count = 0;
    SaveFile *listed = save_files_select("", &count);
    ck_assert_int_eq(count, COUNT_OF(files));
    for (int i = 0; i < count; i++) {
        ASSERT_CONTAINS(listed[i].path.text, names[i].text);
    }
    free(listed);
}

/* Sets aside a game of one move of the level with this name, which was saved at such a time. */
static Origin set_aside(const char *file, const char *level, time_t time)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 3);
    const Origin origin = {.level = message_of("%s", level)};
    const Message path = message_of(SANDBOX_DATA "/set-aside/%s", file);
    Game *game = game_new(&puzzle, &origin);
    ck_assert(game_prepare(game, (Progress){0}));
    game_move(game, move_of(1, 0, 1));
    sandbox_write_text(path.text, "");
    ck_assert(save_format_write(path.text, game, &(Message){0}));
    ck_assert_int_eq(utimensat(AT_FDCWD, path.text, (struct timespec[]){{time, 0}, {time, 0}}, 0),
                     0);
    game_free(game);
    return origin;
}

static bool resumes(const Origin *origin)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 3);
    const Save save = save_catalogue_resume(&puzzle, origin, &(Message){0});
    const bool found = save.game != NULL && origin_same_level(&save.game->origin, origin);
    game_free(save.game);
    return found;
}

static int count_selected(const char *part)
{
    int count = 0;
    free(save_files_select(part, &count));
    return count;
}

TEST(games_that_have_been_read_once_are_found_by_name)
{
    const Origin first = set_aside("game-1.cfg", "first", 999);
    const Origin second = set_aside("game-2.cfg", "second", 1000);
    const Origin own = set_aside("keep.cfg", "own", 5);
    ck_assert_int_eq(count_selected("nothing"), 3);
    ck_assert(resumes(&first));
    ck_assert_int_eq(count_selected("nothing"), 1); /* a name that the player gave is kept */
    ck_assert(resumes(&first) && resumes(&second) && resumes(&own));
    ck_assert(!resumes(&(Origin){.level = message_of("third")}));

    /* A copy of the folder need not keep the times. */
    sandbox_run("touch " SANDBOX_DATA "/set-aside/game-*");
    ck_assert(resumes(&first));
    const SaveCatalogue newest = save_catalogue_newest();
    ck_assert_str_eq(newest.entries[0].summary.origin.level.text, "second");
    free(newest.entries);
    ck_assert_int_eq(count_selected(""), 3);
}

TEST(a_damaged_newest_game_does_not_hide_the_one_before)
{
    const Origin first = set_aside("game-1.cfg", "first", 999);
    set_aside("game-2.cfg", "second", 1000);
    ck_assert(resumes(&first));
    sandbox_run("for f in " SANDBOX_DATA "/set-aside/game-*1000.*; do echo '(' > $f; done");
    const SaveCatalogue newest = save_catalogue_newest();
    ck_assert(newest.count == 1 && !message_empty(&newest.error));
    ck_assert_str_eq(newest.entries[0].summary.origin.level.text, "first");
    free(newest.entries);
}

static Message newest_level(void)
{
    const SaveCatalogue newest = save_catalogue_newest();
    const Message level = newest.entries[0].summary.origin.level;
    free(newest.entries);
    return level;
}

TEST(the_newest_of_a_large_folder_follows_each_change_to_it)
{
    set_aside("game-1.cfg", "first", 999);
    sandbox_run("cd " SANDBOX_DATA "/set-aside; touch $(seq -f game-00000000001-%%g.cfg 300)");
    for (int visit = 0; visit < 3; visit++) { /* to label it, to cache its name, and to use that */
        ck_assert_str_eq(newest_level().text, "first");
    }
    ck_assert_int_eq(access(SANDBOX_DATA "/cache/newest", F_OK), 0);
    set_aside("game-2.cfg", "second", 1000);
    for (int visit = 0; visit < 3; visit++) {
        ck_assert_str_eq(newest_level().text, "second");
    }
    sandbox_run("rm " SANDBOX_DATA "/set-aside/game-*1000.*");
    ck_assert_str_eq(newest_level().text, "first");
}
