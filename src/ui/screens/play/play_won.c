#include "ui/screens/play/play_won.h"

#include <math.h>

#include "controller/next_game.h"
#include "ui/apply_settings.h"

Navigation play_won_go_on(Play *play)
{
    if (!play_card_showing(play)) {
        play->since_solved = fmax(play->since_solved, PLAY_CARD_DELAY);
        play->card_closed = false;
        return screen_stay();
    }
    if (next_game_kind(play->game) == NEXT_DAY) {
        return (Navigation){
            .go = GO_FROM_MENU, .screen = SCREEN_CALENDAR, .level.origin = play->game->origin};
    }
    Level next;
    return next_game_find(play->game, &next) ? screen_play_level(GO_INSTEAD, &next) : screen_back();
}

static Navigation sign(Screen *screen, const Answer *answer)
{
    App *app = screen->app;
    const Message former = app->settings.name;
    if (answer->text.text[0] != '\0') {
        app->settings.name = message_tidy(answer->text.text);
        apply_settings_change(app, SETTING_NAME);
        autosave_record(&app->autosave, former.text);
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
