#include "ui/screens/play/play_won.h"

#include <math.h>

#include "controller/next_game.h"
#include "controller/stakes.h"
#include "ui/apply_settings.h"
#include "ui/screens/play/play_moves.h"

static Navigation go_on(const Play *play)
{
    Level next;
    if (next_game_kind(play->game) == NEXT_DAY) {
        return (Navigation){
            .go = GO_FROM_MENU, .screen = SCREEN_CALENDAR, .level.origin = play->game->origin};
    }
    return next_game_find(play->game, &next) ? screen_play_level(GO_INSTEAD, &next) : screen_back();
}

bool play_won_offers_larger(const Play *play)
{
    return stakes_tower(play->game) > 1 && next_game_larger(play->game, &(Puzzle){0});
}

bool play_won_takes(ActionKind kind)
{
    return kind == ACTION_SELECT || kind == ACTION_PAUSE || kind == ACTION_NEXT ||
           kind == ACTION_CARRY_MORE;
}

Navigation play_won_act(Play *play, ActionKind kind)
{
    Puzzle larger;
    if (kind == ACTION_CARRY_MORE) {
        return play_won_offers_larger(play) && next_game_larger(play->game, &larger)
                   ? screen_play(GO_INSTEAD, &larger, NULL)
                   : screen_stay();
    }
    if (!play_card_showing(play)) {
        play->since_solved = fmax(play->since_solved, PLAY_CARD_DELAY);
        play->card_closed = false;
        return screen_stay();
    }
    if (kind != ACTION_NEXT && play->game->first_try != NULL) {
        return play_moves_command(play, ACTION_REVIEW);
    }
    if (kind != ACTION_NEXT && controller_offers_retry(&play->controller)) {
        return play_moves_command(play, ACTION_RESTART);
    }
    return go_on(play);
}

static Navigation sign(Screen *screen, const Answer *answer)
{
    App *app = screen->app;
    const Message former = app->settings.name;
    if (answer->text.text[0] != '\0') {
        app->settings.name = message_tidy(answer->text.text);
        apply_settings_change(app, SETTING_NAME);
        autosave_sign(&app->autosave, former.text);
    }
    return screen_stay();
}

Navigation play_won_sign(const Play *play)
{
    const App *app = play->screen.app;
    if (!play_solved(play) || app->autosave.award != AWARD_HALL) {
        return screen_stay();
    }
    return screen_ask(
        (Question){.kind = ASK_TEXT,
                   .title = "Hall of Fame",
                   .text = message_of("Your name, in place of %s:", app->settings.name.text),
                   .verb = "sign",
                   .answered = sign});
}
