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
    ck_assert_int_eq(access(OLDER, F_OK) == 0, PAIRS[_i].kept);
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
    SaveFile *listed = save_files_list(&count);
    ck_assert_int_eq(count, COUNT_OF(files));
    for (int i = 0; i < count; i++) {
        ASSERT_CONTAINS(listed[i].path.text, names[i].text);
    }
    free(listed);
}
