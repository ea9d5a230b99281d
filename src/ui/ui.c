#include "ui/ui.h"

#include "base/memory.h"
#include "puzzle/words.h"
#include "store/seen.h"
#include "ui/apply_settings.h"
#include "ui/main_loop.h"
#include "ui/term/signals.h"
#include "ui/widgets/notice.h"
#include <stdio.h>
#include <stdlib.h>

/* The screen that the command line asks for, to be opened over the menu. */
static Navigation first_screen(const Launch *launch)
{
    if (launch->mode == LAUNCH_MENU) {
        return screen_stay();
    }
    if (launch->mode == LAUNCH_TRAINING) {
        return (Navigation){
            .go = GO_OVER, .screen = SCREEN_TRAINING, .training_choice = &launch->training};
    }
    if (launch->mode == LAUNCH_REVIEW) {
        return (Navigation){.go = GO_OVER, .screen = SCREEN_REVIEW, .finished = launch->save.game};
    }
    return (Navigation){.go = GO_OVER,
                        .screen = launch->mode == LAUNCH_LEVELS ? SCREEN_LEVELS : SCREEN_PLAY,
                        .pack_file = launch->levels,
                        .level.watch = launch->mode == LAUNCH_WATCH,
                        .method = launch->method,
                        .script = launch->scripted ? &launch->script : NULL};
}

static void hear(void *context, NewsKind kind, const Message *news)
{
    App *app = context;
    if (kind == NEWS_TROUBLE) {
        notice_add(&app->notice, news);
    } else {
        app->remark = *news;
    }
}

static void print_shares(const Autosave *autosave, bool unicode)
{
    if (autosave->daily.par > 0 && autosave->daily.day != autosave->newest_daily.day) {
        puts(daily_log_share(&autosave->daily, unicode).text);
    }
    if (autosave->newest_daily.par > 0) {
        puts(daily_log_share(&autosave->newest_daily, unicode).text);
    }
    fflush(stdout);
}

static void rescue(void *context)
{
    App *app = context;
    terminal_close(app->terminal);
    autosave_flush(&app->autosave);
}

bool ui_run(const Launch *launch, Message *error)
{
    App app = {.terminal = terminal_open(error),
               .ascii = launch->ascii,
               .feedback = launch->feedback,
               .carry = launch->carry};
    if (app.terminal == NULL) {
        game_free(launch->save.game);
        return false;
    }
    words_choose(WORDING_SCREEN);
    app.input = input_new();
    app.remark = *error;
    app.autosave = (Autosave){.listener = {hear, &app}, .player = &app.settings.name};
    memory_set_rescue(rescue, &app);
    autosave_adopt(&app.autosave, launch->mode == LAUNCH_REVIEW ? (Save){0} : launch->save);
    notice_add(&app.notice, &launch->notice);
    apply_settings_file(&app);
    const Message trouble = seen_trouble();
    notice_add(&app.notice, &trouble);

    ScreenStack stack = {.app = &app};
    const Navigation menu = screen_open(SCREEN_MENU, NULL);
    const Navigation first = first_screen(launch);
    screen_stack_go(&stack, &menu);
    stack.uncovered = true; /* the menu fills itself in when it is first revealed */
    screen_stack_go(&stack, &first);
    main_loop_run(&stack);
    screen_stack_close_to(&stack, 0);

    autosave_adopt(&app.autosave, (Save){0});
    memory_set_rescue(NULL, NULL);
    terminal_close(app.terminal);
    if (!signals_ending()) {
        print_shares(&app.autosave, app.canvas.unicode);
    }
    if (!message_empty(&app.parting) && !signals_ending()) {
        puts(app.parting.text);
        fflush(stdout);
    }
    canvas_free(&app.canvas);
    free(app.input);
    *error = app.autosave.failure;
    return message_empty(error);
}

void ui_pass_on_signal(void)
{
    signals_die();
}
