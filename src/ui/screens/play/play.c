#include "ui/screens/play/play.h"

#include <math.h>

#include "base/number.h"
#include "controller/learnt.h"
#include "controller/win_words.h"
#include "game/tour_rescue.h"
#include "ui/board/board.h"
#include "ui/game_choice.h"
#include "ui/screens/play/play_draw.h"
#include "ui/screens/play/play_moves.h"
#include "ui/screens/play/play_panels.h"
#include "ui/screens/play/play_training.h"
#include "ui/screens/play/play_watch.h"
#include "ui/screens/play/play_won.h"
#include "ui/widgets/search_progress.h"

static Navigation go_back(Play *play)
{
    switch (play_back_meaning(play)) {
    case BACK_CLOSES_CARD:
        play->card_closed = true;
        break;
    case BACK_CANCELS:
        play_moves_put_back(play);
        play_drop_hint(play);
        break;
    case BACK_TAKES_OVER:
        play_moves_take_over(play);
        break;
    case BACK_LEAVES:
        return screen_back();
    }
    return screen_stay();
}

/* A puzzle too large to play by hand stays with the computer. */
static void hold_watch(Screen *screen)
{
    Play *play = (Play *)screen;
    Message why;
    if (play->controller.autoplay == NULL && !game_playable(&play->game->puzzle, &why)) {
        play_moves_watch(play);
        play->paused = true;
    }
}

static Navigation act_in_game(Play *play, Action action)
{
    Screen *screen = &play->screen;
    if (action.kind == ACTION_HELP || action.kind == ACTION_EDIT) {
        play->learnt &= action.kind != ACTION_HELP;
        return screen_open(action.kind == ACTION_HELP ? SCREEN_HELP : SCREEN_EDITOR,
                           &play->game->puzzle);
    }
    if (action.kind == ACTION_COPY) {
        screen_copy(screen, win_words_to_copy(&play->controller, screen->app->canvas.unicode));
        return screen_stay();
    }
    if (action.kind == ACTION_SIGN) {
        return play_won_sign(play);
    }
    if (action.kind == ACTION_BACK) {
        return go_back(play);
    }
    if (play_solved(play) && play_won_takes(action.kind)) {
        const Navigation next = play_won_act(play, action.kind);
        hold_watch(screen);
        return next;
    }
    if (keymap_command(action.kind) != COMMAND_NONE) {
        const Navigation next = play_moves_command(play, action.kind);
        hold_watch(screen);
        return next;
    }
    if (play->controller.autoplay != NULL) {
        return play_watch_act(play, action);
    }
    return play_moves_use_hand(play, action);
}

static Navigation act(Screen *screen, Action action)
{
    Play *play = (Play *)screen;
    if (action.kind == ACTION_SCROLL) {
        return screen_stay();
    }
    controller_wake(&play->controller);
    play_end_sweep(play);
    play->refusal = (Refusal){0};
    play->note = (Message){0};
    return play_training(play) != NULL ? play_training_act(play, action, act_in_game)
                                       : act_in_game(play, action);
}

static void tick(Screen *screen, double seconds)
{
    Play *play = (Play *)screen;
    controller_tick(&play->controller, seconds);
    play->since_solved =
        play_solved(play) && play->sweep.route == NULL ? play->since_solved + seconds : 0;
    if (play->sweep.route != NULL) {
        play->sweep.progress += seconds / play->sweep.seconds;
    }
    if (play->sweep.progress >= 1) {
        play_end_sweep(play);
    }
    if (play_solved(play) && screen->app->settings.animation == ANIMATION_OFF) {
        play->since_solved = PLAY_CELEBRATION;
    }
    play->card_closed = play->card_closed && play_solved(play);
    if (play->flight.move.piece != 0) {
        play->flight.progress += seconds / play->flight_seconds;
    }
    if (play->flight.progress >= 1) {
        play->flight = (Flight){0};
    }
    play_watch_tick(play, seconds);
}

static double wait(const Screen *screen)
{
    const Play *play = (const Play *)screen;
    if (play->flight.move.piece != 0 || play->sweep.route != NULL ||
        (play_solved(play) && play->since_solved < PLAY_CELEBRATION)) {
        return PLAY_FRAME;
    }
    if (play_is_running(play)) {
        return fmax(2 * PLAY_FRAME, autoplay_wait(play->controller.autoplay, screen->app->speed));
    }
    if (play_training(play) != NULL && training_clock_runs(play_training(play))) {
        return fmod(training_time_left(play_training(play)), 1);
    }
    return controller_clock_runs(&play->controller) ? 1 - fmod(play->game->attempt.seconds, 1)
                                                    : INFINITY;
}

static void release(Screen *screen)
{
    Play *play = (Play *)screen;
    play_end_sweep(play);
    controller_take_over(&play->controller);
    if (play->pushed) {
        autosave_pop(&screen->app->autosave);
    }
}

/* Whether a level that is meant to be watched is one that the player can now carry by themselves.
 */
static bool is_within_reach(const Play *play, const Navigation *navigation)
{
    return navigation->source == GAME_OF_LEVEL && puzzle_moves_tower(&play->game->puzzle) &&
           controller_carry_limit(&play->controller) >= number_max(2, play_shape(play)->pieces - 1);
}

Screen *play_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {.draw = play_draw,
                                    .act = act,
                                    .tick = tick,
                                    .wait = wait,
                                    .release = release,
                                    .reveal = hold_watch,
                                    .move_on = play_training_move_on,
                                    .confirm_quit = play_training_confirm_quit};
    const bool pushed = navigation->source == GAME_OF_PRACTICE;
    if (!game_choice_take(app, navigation) || !search_progress_game(app, app->autosave.save.game)) {
        if (pushed) {
            autosave_pop(&app->autosave);
        }
        return NULL;
    }
    Play *play = screen_allocate(app, &kind, sizeof *play);
    play->game = app->autosave.save.game;
    play->pushed = pushed;
    play->learnt = learnt_puzzle(play_shape(play));
    app->played = true;
    controller_open(
        &play->controller, &app->autosave,
        (Terms){PLAYER_PERSON, &app->settings, app->feedback, app->carry, navigation->training});
    play->screen.context = CONTEXT_PLAY;
    screen_fit_board(&play->screen, play_shape(play));
    play->rescue = tour_rescue(play->game);
    if (game_is_tour(play->game) && board_least_width(play_shape(play)) < APP_LEAST_WIDTH / 2) {
        controller_send(&play->controller, (GameCommand){.kind = COMMAND_MAP});
    }
    if (navigation->script != NULL) {
        controller_watch_script(&play->controller, navigation->script);
        play->screen.context = CONTEXT_WATCH;
    } else if (navigation->level.watch && !is_within_reach(play, navigation)) {
        play->controller.method = navigation->method;
        play_moves_watch(play);
    }
    hold_watch(&play->screen);
    return &play->screen;
}
