#include "ui/screen_stack.h"

#include <assert.h>
#include <stdlib.h>

#include "controller/reply_words.h"
#include "ui/game_choice.h"
#include "ui/screens/calendar_screen.h"
#include "ui/screens/deal_screen.h"
#include "ui/screens/dialog.h"
#include "ui/screens/editor.h"
#include "ui/screens/help_screen.h"
#include "ui/screens/keys_screen.h"
#include "ui/screens/level_browser.h"
#include "ui/screens/menu.h"
#include "ui/screens/play/play.h"
#include "ui/screens/progress_screen.h"
#include "ui/screens/review_screen.h"
#include "ui/screens/saved_games.h"
#include "ui/screens/settings_screen.h"
#include "ui/screens/training_screen.h"

static ScreenConstructor *const CONSTRUCTORS[] = {
    [SCREEN_MENU] = menu_new,
    [SCREEN_LEVELS] = level_browser_new,
    [SCREEN_DEAL] = deal_screen_new,
    [SCREEN_EDITOR] = editor_new,
    [SCREEN_PROGRESS] = progress_screen_new,
    [SCREEN_SETTINGS] = settings_screen_new,
    [SCREEN_KEYS] = keys_screen_new,
    [SCREEN_SAVED_GAMES] = saved_games_new,
    [SCREEN_HELP] = help_screen_new,
    [SCREEN_PLAY] = play_new,
    [SCREEN_REVIEW] = review_screen_new,
    [SCREEN_CALENDAR] = calendar_screen_new,
    [SCREEN_TRAINING] = training_screen_new,
    [SCREEN_DIALOG] = dialog_new,
};

void screen_stack_close_to(ScreenStack *stack, int depth)
{
    while (stack->depth > depth) {
        Screen *screen = stack->screens[--stack->depth];
        if (screen->kind->release != NULL) {
            screen->kind->release(screen);
        }
        free(screen);
        stack->uncovered = true;
    }
}

static void open_screen(ScreenStack *stack, const Navigation *navigation)
{
    assert(stack->depth < SCREEN_STACK_MAX);
    Screen *screen = CONSTRUCTORS[navigation->screen](stack->app, navigation);
    stack->uncovered = screen == NULL;
    if (screen != NULL) {
        if (screen->kind->overlay) {
            screen->least_width = screen_stack_top(stack)->least_width;
        }
        screen->depth = stack->depth;
        stack->screens[stack->depth++] = screen;
    }
}

static void carry_out(ScreenStack *stack, const Navigation *navigation)
{
    const Go go = navigation->go;
    if (go == GO_BACK || go == GO_INSTEAD || go == GO_ANSWER) {
        screen_stack_close_to(stack, stack->depth - 1);
    } else if (go == GO_FROM_MENU) {
        screen_stack_close_to(stack, 1);
    }
    if (go == GO_OVER || go == GO_INSTEAD || go == GO_FROM_MENU) {
        open_screen(stack, navigation);
    } else if (go == GO_ANSWER) {
        const Navigation next =
            navigation->question.answered(screen_stack_top(stack), &navigation->answer);
        screen_stack_go(stack, &next);
    } else if (go == GO_QUIT) {
        stack->app->quitting = true;
    }
}

static Navigation go_anyway(Screen *screen, const Answer *answer)
{
    (void)screen;
    (void)answer;
    return (Navigation){.go = GO_ANYWAY};
}

void screen_stack_go(ScreenStack *stack, const Navigation *navigation)
{
    Autosave *autosave = &stack->app->autosave;
    const bool quit = navigation->go == GO_QUIT;
    if (navigation->go == GO_ANYWAY) {
        carry_out(stack, &stack->pending);
    } else if ((quit || game_choice_replaces(autosave, navigation)) && autosave_at_risk(autosave)) {
        const ReplyWords words = reply_words_not_saved(autosave);
        const Navigation question = screen_ask((Question){.title = words.title,
                                                          .text = words.first,
                                                          .verb = quit ? "quit anyway" : words.yes,
                                                          .answered = go_anyway});
        stack->app->notice.count = 0;
        stack->pending = *navigation;
        carry_out(stack, &question);
    } else {
        carry_out(stack, navigation);
    }
}

void screen_stack_quit(ScreenStack *stack)
{
    Navigation next = {.go = GO_QUIT};
    int depth = stack->depth - screen_stack_top(stack)->kind->overlay;
    for (int i = depth - 1; i >= 0 && next.go == GO_QUIT; i--) {
        Screen *screen = stack->screens[i];
        if (screen->kind->confirm_quit != NULL) {
            next = screen->kind->confirm_quit(screen);
            depth = next.go != GO_QUIT ? i + 1 : depth;
        }
    }
    screen_stack_close_to(stack, depth);
    screen_stack_go(stack, &next);
}
