#include "ui/main_loop.h"

#include <math.h>
#include <string.h>
#include <wchar.h>

#include "store/clock.h"
#include "ui/widgets/notice.h"

typedef struct {
    App *app;
    ScreenStack *stack;
    int pressed_peg;   /* the peg over which the mouse button went down, or -1 */
    bool pressed_quit; /* the mouse button went down on the key bar's quit */
    bool unfolded;     /* the key bar is showing all its keys */
    int last_key;      /* that has just been acted on, or 0 */
    int key_before;
    uint64_t digest; /* of the last frame, without its notice or remark */
} Loop;

/* Draws the frame. False if the terminal is too small, and the frame says so instead. */
static bool draw(Loop *loop)
{
    App *app = loop->app;
    const ScreenStack *stack = loop->stack;
    const int least_width = screen_stack_top(stack)->least_width;
    Canvas *canvas = &app->canvas;
    terminal_prepare(app->terminal, canvas);
    if (canvas->width < least_width || canvas->height < APP_LEAST_HEIGHT) {
        const Message plea = message_of("Too small: needs %dx%d, has %dx%d.", least_width,
                                        APP_LEAST_HEIGHT, canvas->width, canvas->height);
        canvas_wrapped(canvas, canvas->clip, style_of(INK_PLAIN), plea.text);
        return false;
    }
    int first = stack->depth - 1;
    while (first > 0 && stack->screens[first]->kind->overlay) {
        first--;
    }
    for (int i = first; i < stack->depth; i++) {
        canvas->hotspot_count = 0;
        canvas->unfolded = loop->unfolded && i + 1 == stack->depth;
        stack->screens[i]->kind->draw(stack->screens[i], canvas);
    }
    notice_draw_copied(canvas, &app->copied);
    const uint64_t digest = canvas_digest(canvas);
    if (loop->last_key != 0 && digest == loop->digest && app->notice.count == 0 &&
        message_empty(&app->remark)) {
        app->remark =
            message_of("%s does nothing just now.", key_label(loop->last_key, false).text);
    }
    loop->digest = digest;
    loop->last_key = 0;
    notice_draw_remark(canvas, &app->remark);
    if (app->notice.count > 0) {
        notice_draw(canvas, &app->keymap, &app->notice);
    }
    return true;
}

static Action mouse_action(Loop *loop, Event event)
{
    const Action peg = canvas_action_at(&loop->app->canvas, event.x, event.y, ACTION_NUMBER);
    const int pressed = loop->pressed_peg;
    const Action under = canvas_action_at(&loop->app->canvas, event.x, event.y, ACTION_NONE);
    if (event.kind == EVENT_PRESS) {
        loop->pressed_peg = peg.kind == ACTION_NUMBER && under.kind != ACTION_NONE ? peg.index : -1;
        /* Quitting waits for the release, whose report might otherwise be typed at the shell. */
        loop->pressed_quit = under.kind == ACTION_QUIT;
        return loop->pressed_quit ? (Action){0} : under;
    }
    if (event.kind == EVENT_RELEASE && loop->pressed_quit) {
        loop->pressed_quit = false;
        return under.kind == ACTION_QUIT ? under : (Action){0};
    }
    if (event.kind == EVENT_RELEASE) {
        loop->pressed_peg = -1;
    }
    if (pressed < 0 || peg.kind == ACTION_NONE ||
        (event.kind == EVENT_RELEASE && peg.index == pressed)) {
        return (Action){0};
    }
    return (Action){.kind = event.kind == EVENT_DRAG ? ACTION_DRAG : ACTION_RELEASE,
                    .index = peg.index};
}

static Action key_action(const Screen *screen, int key)
{
    const Action action = keymap_action(&screen->app->keymap, screen->context, key);
    const bool capital = key >= 'A' && key <= 'Z';
    return action.kind == ACTION_NUMBER && capital && action.index >= screen->numbers ? (Action){0}
                                                                                      : action;
}

static Action action_of(Loop *loop, Event event)
{
    const Screen *screen = screen_stack_top(loop->stack);
    switch (event.kind) {
    case EVENT_KEY:
        return key_action(screen, event.key);
    case EVENT_PASTE:
        return (Action){.kind = screen->context == CONTEXT_TEXT ? ACTION_PASTE : ACTION_NONE,
                        .text = event.text};
    case EVENT_PRESS:
    case EVENT_DRAG:
    case EVENT_RELEASE:
        return mouse_action(loop, event);
    case EVENT_WHEEL:
        return (Action){.kind = ACTION_SCROLL, .index = event.key};
    default:
        return (Action){0};
    }
}

/* What the keys for 1 to 9 type without Shift, on a French keyboard. */
static const wchar_t UNSHIFTED_DIGITS[] = L"&é\"'(-è_ç";

static Message instead(const Screen *screen, int key)
{
    const Keymap *keymap = &screen->app->keymap;
    const wchar_t *digit = wcschr(UNSHIFTED_DIGITS, (wchar_t)key);
    const int peg = key - 'a';
    if (key >= 'A' && key <= 'Z') {
        const int small = key - 'A' + 'a';
        const ActionKind meant = keymap_action(keymap, screen->context, small).kind;
        if (meant != ACTION_NONE) {
            return message_of("Is Caps Lock on? For %s, press %c.", keymap_facts(meant)->name,
                              small);
        }
    } else if (peg >= 0 && peg < screen->pegs && screen->context != CONTEXT_WATCH) {
        return peg < 9 ? message_of("For peg %c, press %d.", shape_peg_letter(peg), peg + 1)
                       : message_of("For peg %c, hold Shift.", shape_peg_letter(peg));
    } else if (digit != NULL && screen->numbers > digit - UNSHIFTED_DIGITS) {
        return message_of("For %d, hold Shift, or use the arrows.",
                          (int)(digit - UNSHIFTED_DIGITS) + 1);
    } else if (key > INPUT_BACKSPACE && key_is_character(key)) {
        return message_of("Use a Latin layout, or bind it in Settings.");
    }
    return message_of("The keys are on the line below.");
}

/* The line that tells a player what to press, after a key that did nothing. */
static Message stray_key_advice(const Screen *screen, int key)
{
    return message_of("%s does nothing here. %s", key_label(key, false).text,
                      instead(screen, key).text);
}

/* Answers a key or a paste that asks for nothing. */
static void refuse(Loop *loop, Event event)
{
    const Screen *screen = screen_stack_top(loop->stack);
    if (event.kind == EVENT_PASTE) {
        loop->app->remark = message_of("Pasted text is ignored here.");
    } else if (screen->context == CONTEXT_CONFIRM) {
        /* Only the very next key can say yes, so that a run of stray keys seldom does. */
        screen_stack_close_to(loop->stack, screen->depth);
    } else {
        loop->app->remark = stray_key_advice(screen, event.key);
    }
}

/* The keys of the later spinners are pegs' letters too, which is more likely what was meant. */
static bool turns_absent_spinner(const Screen *screen, ActionKind kind)
{
    return kind > ACTION_SPIN && kind <= ACTION_SPIN_4 &&
           (int)kind - ACTION_SPIN >= screen->spinners;
}

/* Acts on a key, a paste or the mouse. */
static void act(Loop *loop, Event event)
{
    App *app = loop->app;
    Screen *screen = screen_stack_top(loop->stack);
    const Action action = action_of(loop, event);
    const bool typed = event.kind == EVENT_KEY || event.kind == EVENT_PASTE;
    const bool covered = loop->unfolded || app->notice.count > 0;
    if (typed || event.kind == EVENT_PRESS) {
        if (!message_empty(&app->copied)) {
            app->copied = (Message){0};
            terminal_report_mouse(true);
            if (action.kind != ACTION_QUIT) {
                return;
            }
        }
        app->notice.count = 0;
        app->remark = (Message){0};
        loop->unfolded =
            action.kind == ACTION_UNFOLD ? !loop->unfolded : loop->unfolded && action.repeats;
    }
    if (action.kind == ACTION_NONE || turns_absent_spinner(screen, action.kind)) {
        if (typed) {
            refuse(loop, event);
        }
    } else if (action.kind == ACTION_QUIT && !screen->quitting) {
        screen_stack_quit(loop->stack);
    } else if (action.kind == ACTION_REDRAW) {
        terminal_force_repaint();
    } else if (action.kind != ACTION_UNFOLD && !(action.kind == ACTION_BACK && typed && covered)) {
        /* A key that is pressed again may have the same effect, and so leave the same frame. */
        const bool fresh = event.kind == EVENT_KEY && event.key != loop->key_before;
        loop->last_key = fresh && action.kind != ACTION_TYPE && !covered ? event.key : 0;
        loop->key_before = event.key;
        const Navigation next = screen->kind->act(screen, action);
        screen_stack_go(loop->stack, &next);
    }
}

static void handle(Loop *loop, Event event, bool visible)
{
    App *app = loop->app;
    if (event.kind == EVENT_SUSPEND) {
        autosave_flush(&app->autosave);
        terminal_suspend();
    } else if (event.kind == EVENT_CONTINUE) {
        terminal_take_back();
    } else if (event.kind == EVENT_RESIZE) {
        terminal_force_repaint();
    } else if (event.kind == EVENT_END) {
        app->quitting = true;
    } else if (visible || (event.kind == EVENT_KEY && action_of(loop, event).kind == ACTION_QUIT)) {
        act(loop, event);
    }
}

static Event next_event(App *app, double seconds)
{
    if (app->queue_length == 0) {
        return input_wait(app->input, seconds);
    }
    const Event event = app->queued[0];
    memmove(app->queued, app->queued + 1, (size_t)--app->queue_length * sizeof event);
    return event;
}

void main_loop_run(ScreenStack *stack)
{
    App *app = stack->app;
    Loop loop = {.app = app, .stack = stack, .pressed_peg = -1};
    for (double then = clock_stopwatch(); !app->quitting && stack->depth > 0;) {
        Screen *screen = screen_stack_top(stack);
        if (stack->uncovered && screen->kind->reveal != NULL) {
            screen->kind->reveal(screen);
        }
        stack->uncovered = false;
        if (screen->kind->move_on != NULL) {
            const Navigation next = screen->kind->move_on(screen);
            screen_stack_go(stack, &next);
            if (next.go != GO_NOWHERE) {
                continue;
            }
        }
        const bool visible = draw(&loop);
        const bool running = visible && screen->kind->tick != NULL;
        terminal_show(app->terminal, &app->canvas);
        const double until_save = autosave_wait(&app->autosave);
        const Event event =
            next_event(app, fmin(until_save, running ? screen->kind->wait(screen) : INFINITY));
        const double woke = clock_stopwatch();
        if (running && event.kind != EVENT_CONTINUE) {
            screen->kind->tick(screen, woke - then);
        }
        handle(&loop, event, visible);
        autosave_tick(&app->autosave, isfinite(until_save) ? woke - then : 0);
        then = event.kind == EVENT_SUSPEND ? clock_stopwatch() : woke;
    }
}
