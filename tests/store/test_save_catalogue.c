/* Twins among the saved games: an older one is deleted only if nothing is lost with it. */
#include <stdlib.h>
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
    for (int i = 0; i < opening.undos; i++) {
        game_undo(game);
        game_redo(game);
    }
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
