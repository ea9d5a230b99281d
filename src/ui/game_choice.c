#include "ui/game_choice.h"

#include "controller/next_game.h"
#include "game/review.h"
#include "ui/widgets/notice.h"

bool game_choice_replaces(const Autosave *autosave, const Navigation *navigation)
{
    const Game *game = autosave_unfinished(autosave);
    const Level *level = &navigation->level;
    if (navigation->screen != SCREEN_PLAY || navigation->source == GAME_CURRENT ||
        navigation->source == GAME_OF_PRACTICE) {
        return false;
    }
    if (navigation->source == GAME_OF_SAVE) {
        return !save_files_same(navigation->stamp, autosave->save.stamp);
    }
    /* A game that is saved is looked up like any other, since a better one may be saved too. */
    return game == NULL || !autosave->unsaved ||
           !origin_same_level(&game->origin, &level->origin) ||
           !puzzle_equal(&game->puzzle, &level->puzzle);
}

bool game_choice_take(App *app, const Navigation *navigation)
{
    if (navigation->source != GAME_CURRENT) {
        autosave_flush(&app->autosave);
    }
    if (navigation->source == GAME_OF_PRACTICE) {
        autosave_push(&app->autosave, quiz_practice(navigation->quiz));
    }
    if (!game_choice_replaces(&app->autosave, navigation)) {
        return true;
    }
    Message news = {0};
    const Save save = navigation->source == GAME_OF_SAVE
                          ? save_files_read(navigation->stamp, &news)
                          : next_game_open(&navigation->level, &news);
    notice_add(&app->notice, &news);
    if (save.game != NULL) {
        autosave_adopt(&app->autosave, save);
    }
    return save.game != NULL;
}
