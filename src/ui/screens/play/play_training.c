#include "ui/screens/play/play_training.h"

#include "controller/learnt.h"
#include "puzzle/bans.h"
#include "store/clock.h"
#include "ui/widgets/frame.h"

/* Seconds after a detour for which the keys of the moves that were to follow it are ignored. */
static const double STUMBLE = 0.4;

enum { HURRY = 20 }; /* seconds left */

bool play_training_has_ended(const Play *play)
{
    return play_training(play) != NULL && training_phase(play_training(play)) != PHASE_PLAYING;
}

bool play_training_is_brief(const Play *play)
{
    const Training *training = play_training(play);
    const bool cramped = play->screen.app->canvas.width < 80; /* they would hide what is at stake */
    return training != NULL && (training->returned || ((training->dealt > 1 || cramped) &&
                                                       !bans_exist(play_shape(play))));
}

/* The game that the screen was showing has been freed. */
static void show_next(Play *play)
{
    App *app = play->screen.app;
    const Terms terms = play->controller.terms;
    *play = (Play){.screen = play->screen, .game = app->autosave.save.game};
    play->learnt = learnt_puzzle(play_shape(play));
    controller_open(&play->controller, &app->autosave, terms);
    play->screen.context = CONTEXT_PLAY;
    screen_fit_board(&play->screen, play_shape(play));
}

static Navigation go_on(Play *play)
{
    controller_take_over(&play->controller);
    if (!training_next(play_training(play))) {
        return screen_back();
    }
    show_next(play);
    return screen_stay();
}

static Navigation end_sprint(Screen *screen, const Answer *answer)
{
    (void)answer;
    training_stop(play_training((Play *)screen));
    return screen_stay();
}

static Navigation quit(Screen *screen, const Answer *answer)
{
    end_sprint(screen, answer);
    return (Navigation){.go = GO_QUIT};
}

static Navigation leave(const Play *play, Go go)
{
    if (play_training(play) == NULL || !training_clock_runs(play_training(play))) {
        return (Navigation){.go = go};
    }
    return screen_ask((Question){.title = "End the sprint?",
                                 .text = {"Your score so far counts. The clock is still running."},
                                 .verb = go == GO_QUIT ? "quit" : "end it",
                                 .quitting = go == GO_QUIT,
                                 .answered = go == GO_QUIT ? quit : end_sprint});
}

Navigation play_training_confirm_quit(Screen *screen)
{
    return leave((Play *)screen, GO_QUIT);
}

Navigation play_training_move_on(Screen *screen)
{
    Training *training = play_training((Play *)screen);
    if (training == NULL) {
        return screen_stay();
    }
    training_watch_clock(training);
    return training_phase(training) == PHASE_TIME_UP ? screen_back() : screen_stay();
}

/* After an action on the board. In a sprint, it brings on the next puzzle. */
static void follow(Play *play, Action action)
{
    const Training *training = play_training(play);
    const bool missed = training_phase(training) == PHASE_MISSED;
    const bool moves_on = training_moves_on(training);
    const Message verdict =
        missed ? message_of("You missed the last puzzle. That costs %d seconds.", SPRINT_PENALTY)
               : message_of("Solved! +1");
    if (moves_on) {
        go_on(play);
        const Message news = keymap_expand(&play->screen.app->keymap, play->game->origin.text.text);
        play_say(play, missed ? INK_BAD : INK_GOOD, message_of("%s %s", verdict.text, news.text));
    }
    /* At the cursor, the key that would lift the next piece is also the key for the next puzzle. */
    if (missed && (moves_on || action.kind == ACTION_SELECT)) {
        play->deaf_until = clock_stopwatch() + STUMBLE;
        play->stumble = moves_on ? play->note : training_verdict_words(training);
    }
}

Navigation play_training_act(Play *play, Action action, Navigation (*usual)(Play *, Action))
{
    const bool ended = play_training_has_ended(play);
    if (ended) { /* the computer may have got there, and its keys no longer apply */
        action.kind = action.kind == ACTION_PAUSE ? ACTION_SELECT : action.kind;
    }
    const bool on_board = action.kind <= ACTION_TURN || action.kind >= ACTION_PIECE;
    if (action.kind == ACTION_BACK && play_back_meaning(play) == BACK_LEAVES) {
        return leave(play, GO_BACK);
    }
    if (action.kind == ACTION_EDIT) {
        play_say(play, INK_PLAIN, message_of("The editor is for games of your own."));
        return screen_stay();
    }
    if (on_board && clock_stopwatch() < play->deaf_until) {
        play_say(play, INK_BAD, play->stumble);
        play->screen.app->remark = message_of("Keys typed just after a miss are dropped.");
        return screen_stay();
    }
    if (!play_training(play)->at_stake &&
        (action.kind == ACTION_NEXT || (ended && action.kind == ACTION_SELECT))) {
        return go_on(play);
    }
    if (ended && on_board) {
        return screen_stay();
    }
    const Navigation next = usual(play, action);
    follow(play, action);
    return next;
}

void play_training_draw_status(Canvas *canvas, Rect row, const Play *play)
{
    const Training *training = play_training(play);
    const double left = training_time_left(training);
    if (training_clock_runs(training)) {
        frame_gauge(canvas, row, left <= HURRY ? INK_BAD : INK_GOOD, left / SPRINT_LENGTH);
    } else if (!play->learnt || training->dealt == 1 || !training->at_stake || training->returned) {
        canvas_fitted(canvas, row.x, row.y, row.width,
                      style_of(training->at_stake && training->returned ? INK_HINT : INK_FAINT),
                      training_status_words(training).text);
    }
}

void play_training_add_keys(KeyBar *bar, const Play *play)
{
    const Training *training = play_training(play);
    key_bar_add(bar, ACTION_SELECT, training_is_spent(training) ? "done" : "next");
    if (training_phase(training) == PHASE_MISSED) {
        key_bar_add(bar, ACTION_UNDO, "try again");
        key_bar_add(bar, ACTION_REVIEW, NULL);
        key_bar_add(bar, ACTION_RESTART, NULL);
    }
}
