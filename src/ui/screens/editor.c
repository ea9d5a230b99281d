#include "ui/screens/editor.h"

#include <string.h>

#include "base/number.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "puzzle/words.h"
#include "rules/puzzle_spec.h"
#include "rules/rules.h"
#include "store/levels.h"
#include "ui/board/board.h"
#include "ui/screens/editor_draft.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/search_progress.h"
#include "ui/widgets/size_picker.h"

#define UNSAVED "This puzzle is not saved, and will be lost."

typedef struct {
    Screen screen;
    Draft draft;
    /*
     * Its goal is the end of the puzzle that is not being edited, where the rule allows that, so
     * that one search serves for many edits.
     */
    Solver *solver;
    Message par;
    Message fault;  /* why the puzzle cannot be played or saved, or empty */
    Message remark; /* in place of the usual advice, until the next action */
    bool unsaved;
} Editor;

static void settle(Editor *editor)
{
    const Shape *shape = &editor->draft.puzzle.shape;
    Puzzle puzzle = editor->draft.puzzle;
    PuzzleFault fault;
    screen_fit_board(&editor->screen, shape);
    editor->fault = (Message){0};
    if (!puzzle_check(&puzzle, &fault)) {
        editor->fault = words_capital(message_of("%s.", fault.message.text));
        return;
    }
    if (editor->draft.on_goal && rule_offers(shape, NULL, FEATURE_REVERSIBLE) &&
        !rule_offers(shape, NULL, FEATURE_FORMULA)) {
        puzzle = (Puzzle){.shape = *shape,
                          .start = editor->draft.puzzle.goal,
                          .goal = editor->draft.puzzle.start};
    }
    const Puzzle *last = editor->solver != NULL ? &editor->solver->puzzle : NULL;
    if (last == NULL || !shape_equal(&last->shape, shape) ||
        !position_equal(shape, &last->goal, &puzzle.goal)) {
        solver_free(editor->solver);
        editor->solver = solver_new(&puzzle);
    }
    editor->par = search_progress_distance(editor->screen.app, editor->solver, &puzzle.start);
    if (solver_knows(editor->solver, &puzzle.start) &&
        !solver_has_route(editor->solver, &puzzle.start)) {
        editor->fault = words_capital(message_of("%s.", PUZZLE_UNREACHABLE));
    }
}

/* Whether the puzzle can be played or saved. If not, the remark says why. */
static bool is_sound(Editor *editor)
{
    const Puzzle *puzzle = &editor->draft.puzzle;
    if (message_empty(&editor->fault) && !rule_always_solvable(&puzzle->shape)) {
        solver_prepare(editor->solver, NULL, (Progress){0}); /* it may have been stopped */
        settle(editor);
    }
    if (!message_empty(&editor->fault)) {
        editor->remark = message_of("It cannot be played or saved yet. %s", editor->fault.text);
    }
    return message_empty(&editor->fault);
}

static Navigation keep(Screen *screen, const Answer *answer)
{
    const char *title = answer->text.text;
    Editor *editor = (Editor *)screen;
    Message id;
    Message error;
    editor->unsaved =
        !level_pack_add_level(levels_own_pack().text, &editor->draft.puzzle,
                              title[strspn(title, " ")] != '\0' ? title : "Untitled", &id, &error);
    editor->remark =
        !editor->unsaved
            ? message_of("Saved. Find it under Levels, or with: towerspin play --level %s", id.text)
            : message_of("Not saved: %s", error.text);
    return screen_stay();
}

static Navigation take_lanes(Screen *screen, const Answer *answer);

static Navigation lanes_question(Message text, const char *initial)
{
    return screen_ask((Question){.kind = ASK_TEXT,
                                 .title = "Lanes",
                                 .text = text,
                                 .verb = "set",
                                 .initial = message_tidy(initial),
                                 .answered = take_lanes});
}

static Navigation take_lanes(Screen *screen, const Answer *answer)
{
    Editor *editor = (Editor *)screen;
    const char *text = answer->text.text;
    Shape shape = editor->draft.puzzle.shape;
    Message error;
    if (!lanes_parse(&shape, text[0] != '\0' ? text : lanes_pattern_name(LANES_NONE), &error)) {
        return lanes_question(message_of("The lanes are not changed: %s.", error.text), text);
    }
    rules_choose(&shape);
    if (draft_set_shape(&editor->draft, &shape)) {
        editor->unsaved = true;
        settle(editor);
    }
    return screen_stay();
}

static Navigation ask_for_lanes(Editor *editor)
{
    const Shape *shape = &editor->draft.puzzle.shape;
    if (!family_facts(shape->family)->takes_lanes) {
        editor->remark = message_of("Only the Towers of Hanoi can have lanes.");
        return screen_stay();
    }
    if (bans_exist(shape)) {
        editor->remark = message_of("Lanes do not go with bans.");
        return screen_stay();
    }
    return lanes_question(message_of("Type none, cyclic, linear, star, or a list such as A>B B>C "
                                     "C-A, where > is one way and - is both ways."),
                          lanes_exist(shape) ? lanes_text(shape).text : "");
}

static void undo(Editor *editor)
{
    if (draft_undo(&editor->draft)) {
        editor->unsaved = editor->draft.edits > 0;
        settle(editor);
    } else {
        editor->remark = message_of("There is nothing to undo.");
    }
}

static Navigation quit(Screen *screen, const Answer *answer)
{
    (void)screen;
    (void)answer;
    return (Navigation){.go = GO_QUIT};
}

static Navigation confirm_quit(Screen *screen)
{
    const Question question = {
        .title = "Quit?", .text = {UNSAVED}, .verb = "quit", .quitting = true, .answered = quit};
    return ((Editor *)screen)->unsaved ? screen_ask(question) : quit(screen, NULL);
}

static Navigation leave(Screen *screen, const Answer *answer)
{
    (void)screen;
    (void)answer;
    return screen_back();
}

static void toggle_ban(Editor *editor, Action action)
{
    Message why;
    if (draft_ban(&editor->draft, action, &why)) {
        editor->unsaved = true;
        settle(editor);
    } else {
        editor->remark = message_of("The bans are not changed: %s.", why.text);
    }
}

static void change(Editor *editor, Action action)
{
    const Shape before = editor->draft.puzzle.shape;
    if (action.kind == ACTION_UNDO) {
        undo(editor);
    } else if (action.kind == ACTION_NEXT || action.kind == ACTION_ITEM) {
        editor->draft.on_goal =
            action.kind == ACTION_ITEM ? action.index != 0 : !editor->draft.on_goal;
        settle(editor);
    } else if (action.kind == ACTION_RAISE && !draft_can_jumble(&editor->draft)) {
        editor->remark = message_of(
            "Only the start can be jumbled, and only in Hanoi on three pegs with no lanes%s.",
            bans_exist(&before) ? " or bans" : "");
    } else if (action.kind == ACTION_BAN) {
        toggle_ban(editor, action);
    } else if (action.kind != ACTION_DRAG && action.kind != ACTION_SCROLL &&
               draft_edit(&editor->draft, action)) {
        editor->unsaved = true;
        settle(editor);
        if (lanes_pattern(&before) == LANES_CUSTOM &&
            lanes_pattern(&editor->draft.puzzle.shape) != LANES_CUSTOM) {
            editor->remark = message_of("That removed the lanes %s. Undo brings them back.",
                                        lanes_text(&before).text);
        } else if (bans_count(&editor->draft.puzzle.shape) < bans_count(&before)) {
            editor->remark = message_of("That removed bans. Undo brings them back.");
        }
    }
}

static Navigation act(Screen *screen, Action action)
{
    Editor *editor = (Editor *)screen;
    editor->remark = (Message){0};
    if ((action.kind == ACTION_SELECT || action.kind == ACTION_KEEP) && !is_sound(editor)) {
        return screen_stay();
    }
    switch (action.kind) {
    case ACTION_BACK:
        return editor->unsaved ? screen_ask((Question){.title = "Leave the editor?",
                                                       .text = {UNSAVED},
                                                       .verb = "leave",
                                                       .answered = leave})
                               : screen_back();
    case ACTION_HELP:
        return (Navigation){.go = GO_OVER,
                            .screen = SCREEN_HELP,
                            .level.puzzle = editor->draft.puzzle,
                            .editing = true};
    case ACTION_SELECT:
        return screen_play(GO_FROM_MENU, &editor->draft.puzzle, NULL);
    case ACTION_LANES:
        return ask_for_lanes(editor);
    case ACTION_KEEP:
        return screen_ask((Question){.kind = ASK_TEXT,
                                     .title = "Save as a level",
                                     .text = {"What is its title?"},
                                     .verb = "save",
                                     .answered = keep});
    default:
        change(editor, action);
        return screen_stay();
    }
}

static void draw_header(Canvas *canvas, const Editor *editor)
{
    const bool sound = message_empty(&editor->fault);
    const Message par = sound ? message_of("Par %s", editor->par.text) : message_of("No solution");
    int x = 9;
    for (int goal = 0; goal <= 1; goal++) {
        const int end =
            canvas_text(canvas, x, 0,
                        editor->draft.on_goal == goal ? style_on(INK_ACCENT) : style_of(INK_PLAIN),
                        goal ? " Goal " : " Start ");
        canvas_hotspot(canvas, (Rect){x, 0, end - x, 1},
                       (Action){.kind = ACTION_ITEM, .index = goal});
        x = end;
    }
    const int right = canvas->width - 1 - canvas_width(canvas, par.text);
    const int end = canvas_fitted(canvas, x + 2, 0, right - x - 3, style_of(INK_FAINT),
                                  rule_title(&editor->draft.puzzle.shape));
    canvas_hotspot(canvas, (Rect){x + 2, 0, end - x - 2, 1}, (Action){.kind = ACTION_FAMILY});
    canvas_text(canvas, right, 0, style_bold(sound ? INK_HINT : INK_BAD), par.text);
}

static Message advice(const Editor *editor)
{
    const Draft *draft = &editor->draft;
    const Shape *shape = &draft->puzzle.shape;
    const Position *position = draft->on_goal ? &draft->puzzle.goal : &draft->puzzle.start;
    const Message bans = bans_sentence(shape, draft->piece);
    if (bans_forbid(shape, draft->piece, position->place[draft->piece])) {
        return message_of("%s Move it, or press {ban} to lift this ban.", bans.text);
    }
    if (!message_empty(&editor->fault)) {
        return editor->fault;
    }
    if (!message_empty(&bans)) {
        return message_of("%s To lift a ban, click its tag, or put the %s there and press {ban}.",
                          bans.text, words_noun(shape));
    }
    if (editor->draft.picker.focus == FIELD_LANES) {
        return message_of("For lanes of your own, press {lanes} and type them.");
    }
    if (shape->pegs == 1) {
        return message_of(
            "{left} and {right} choose a piece, and {up} and {down} turn it. Or click a spinner.%s",
            shape->spinners > 1 ? " {ban} bans that spin." : "");
    }
    return message_of(
        "{up} and {down} choose a %s, and {left} and {right} move it; or drag it%s.%s%s",
        words_noun(shape), shape->spinners > 0 ? ", or click a spinner" : "",
        draft_can_jumble(draft) ? " To jumble, {jumble} puts it on top." : "",
        lanes_exist(shape) || position_is_jumbled(&draft->puzzle.start) ? ""
                                                                        : " {ban} bans it there.");
}

static void draw_keys(Canvas *canvas, const Editor *editor)
{
    KeyBar bar = {0};
    key_bar_add(&bar, ACTION_SELECT, "play");
    key_bar_add(&bar, ACTION_NEXT, editor->draft.on_goal ? "start" : "goal");
    key_bar_add(&bar, ACTION_KEEP, NULL);
    if (editor->draft.puzzle.shape.spinners > 0 && editor->draft.puzzle.shape.pegs > 1) {
        key_bar_add(&bar, ACTION_SPIN, NULL);
    }
    key_bar_add_pair(&bar, ACTION_FEWER, ACTION_MORE, "size");
    if (editor->draft.edits > 0) {
        key_bar_add(&bar, ACTION_UNDO, NULL);
    }
    key_bar_add(&bar, ACTION_FAMILY, NULL);
    key_bar_add(&bar, ACTION_BAN, "ban here");
    if (family_facts(editor->draft.puzzle.shape.family)->takes_lanes) {
        key_bar_add(&bar, ACTION_LANES, NULL);
    }
    key_bar_add(&bar, ACTION_TOWER, NULL);
    key_bar_add(&bar, ACTION_DEAL, NULL);
    if (draft_can_jumble(&editor->draft)) {
        key_bar_add(&bar, ACTION_RAISE, NULL);
    }
    key_bar_add(&bar, ACTION_WHICH_SIZE, "which size");
    key_bar_add(&bar, ACTION_HELP, NULL);
    key_bar_draw_with_exits(canvas, &editor->screen.app->keymap, &bar);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const Editor *editor = (const Editor *)screen;
    const Puzzle *puzzle = &editor->draft.puzzle;
    const Hand hand = {.cursor = puzzle->shape.pegs > 1 ? -1 : editor->draft.piece - 1};
    const Scene scene = {
        .shape = &puzzle->shape,
        .position = editor->draft.on_goal ? &puzzle->goal : &puzzle->start,
        .goal = editor->draft.on_goal ? NULL : &puzzle->goal,
        .hand = &hand,
        .chosen = editor->draft.piece,
    };
    const bool remarked = !message_empty(&editor->remark);
    Rect area = frame_title(canvas, "Editor");
    draw_header(canvas, editor);
    const Message words =
        remarked ? editor->remark : keymap_expand(&screen->app->keymap, advice(editor).text);
    const Style style = style_of(remarked ? INK_HINT : INK_PLAIN);
    const int rows = canvas_wrapped(canvas, (Rect){.width = area.width - 2}, style, words.text);
    frame_caption(canvas, &area, number_clamp(rows, 2, 5), style, words.text);
    size_picker_draw(canvas, &area, &editor->draft.picker);
    board_draw(canvas, area, &scene);
    draw_keys(canvas, editor);
}

static void release(Screen *screen)
{
    solver_free(((Editor *)screen)->solver);
}

Screen *editor_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {
        .draw = draw, .act = act, .release = release, .confirm_quit = confirm_quit};
    const Puzzle *puzzle = &navigation->level.puzzle;
    Message why;
    if (!game_playable(puzzle, &why)) {
        notice_add(&app->notice, &why);
        return NULL;
    }
    Editor *editor = screen_allocate(app, &kind, sizeof *editor);
    editor->screen.context = CONTEXT_EDIT;
    editor->draft.puzzle = *puzzle;
    editor->draft.puzzle.other_route = false;
    if (puzzle->course != COURSE_SHORTEST) {
        editor->draft.puzzle = puzzle_classic(&puzzle->shape);
        editor->remark = message_of(
            "The editor does not make tours, so this is the usual puzzle of the same size.");
    }
    editor->draft.picker.shape = puzzle->shape;
    editor->draft.piece = 1;
    settle(editor);
    return &editor->screen;
}
