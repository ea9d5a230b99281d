#include "ui/screens/level_browser.h"

#include <stdlib.h>

#include "base/number.h"
#include "game/duration.h"
#include "puzzle/family.h"
#include "puzzle/words.h"
#include "store/level_progress.h"
#include "store/save_catalogue.h"
#include "ui/board/board.h"
#include "ui/screens/level_overview.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/list.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/search_progress.h"

enum { PREVIEW_HEIGHT_LEAST = 9 };

typedef struct {
    Screen screen;
    Message file;
    Levels *levels;
    Records records;
    SaveCatalogue saves;

    LevelStates states;
    LevelProgress progress; /* through the pack on show */
    int pack;
    int first; /* the number of the pack's first level */
    List list;
    Level level; /* the one chosen */
    Message par;
    bool listing; /* one pack is on show, and not the overview */
    bool played;  /* since the list was last shown */
} LevelBrowser;

static Row level_row(const Screen *screen, int index)
{
    const LevelBrowser *browser = (const LevelBrowser *)screen;
    const Level level = levels_get(browser->levels, browser->first + index);
    const Result *best = records_best(&browser->records, &level.origin, &level.puzzle);
    Row row = {.text = level.origin.title, .ink = INK_HINT};
    if (save_catalogue_find(&browser->saves, &level.puzzle, &level.origin) != NULL) {
        row.value = message_of("begun");
    } else if (best != NULL) {
        row.value = words_stars(score_stars(best->points));
    } else if (browser->first + index == browser->progress.next) {
        row.value = message_of("next");
        row.ink = INK_GOOD;
    }
    return row;
}

/* An index of -1 is the next unsolved level of the pack. */
static void choose(LevelBrowser *browser, int pack, int index)
{
    const Levels *levels = browser->levels;
    if (levels->pack_count == 0) {
        return;
    }
    browser->pack = number_wrap(pack, levels->pack_count);
    browser->first = levels_chapter_start(levels, browser->pack);
    const int count = levels_chapter_start(levels, browser->pack + 1) - browser->first;
    browser->progress =
        level_progress_of(&browser->states, (LevelFilter){.one_pack = true, .pack = browser->pack});
    index = index >= 0 ? index : number_max(0, browser->progress.next - browser->first);
    browser->list = (List){count, index, level_row};
    if (browser->list.count > 0) {
        browser->level = levels_get(levels, browser->first + index);
        browser->par = search_progress_par(browser->screen.app, &browser->level.puzzle);
    }
}

static void choose_number(LevelBrowser *browser, int number)
{
    const int pack = number >= 0 ? browser->levels->entries[number].chapter : 0;
    choose(browser, pack, number - levels_chapter_start(browser->levels, pack));
}

static void release(Screen *screen)
{
    LevelBrowser *browser = (LevelBrowser *)screen;
    levels_free(browser->levels);
    records_clear(&browser->records);
    free(browser->saves.entries);
    free(browser->states.states);
}

/* Reads everything afresh, and goes to the level with this name, or else to the suggested one. */
static void load(LevelBrowser *browser, const char *name)
{
    Message error;
    release(&browser->screen);
    autosave_flush(&browser->screen.app->autosave);
    browser->saves = save_catalogue_levels();
    browser->levels =
        levels_arrange(levels_open(message_empty(&browser->file) ? NULL : browser->file.text));
    if (!records_load(&browser->records, &error)) {
        notice_add(&browser->screen.app->notice, &error);
    }
    browser->states = level_progress_read(browser->levels, &browser->records);
    const int named = levels_find(browser->levels, name, &error);
    browser->list = (List){0};
    choose_number(browser,
                  named >= 0 ? named : level_progress_of(&browser->states, (LevelFilter){0}).next);
}

static void reveal(Screen *screen)
{
    LevelBrowser *browser = (LevelBrowser *)screen;
    const Game *game = screen->app->autosave.save.game;
    Message name = browser->level.origin.level;
    if (browser->played && game != NULL) {
        name = score_solved(&game->score) && !game_is_assisted(game) ? (Message){0}
                                                                     : game->origin.level;
    }
    browser->played = false;
    load(browser, name.text);
}

static Message facts(const LevelBrowser *browser)
{
    const Level *level = &browser->level;
    const Result *best = records_best(&browser->records, &level->origin, &level->puzzle);
    Message text = message_of("Par %s · ", browser->par.text);
    if (best != NULL) {
        message_add(&text, "best %d points in %s · ", best->points,
                    duration_clock(best->seconds).text);
    } else if (level->origin.lesson || level->watch) {
        message_add(&text, "%s · ", level->watch ? "to watch" : "a lesson");
    }
    message_add(&text, "%s, %s", rule_title(&level->puzzle.shape),
                words_size(&level->puzzle.shape).text);
    return text;
}

/* Takes rows for the chosen level's text and facts, or for why the pack has none. */
static void draw_captions(Canvas *canvas, Rect *area, const LevelBrowser *browser, int rows)
{
    const Message *error = level_pack_error(browser->levels->packs[browser->pack]);
    if (browser->list.count == 0) {
        frame_caption(canvas, area, browser->listing ? area->height - 1 : rows + 1,
                      style_of(INK_BAD),
                      message_empty(error) ? "This pack has no levels." : error->text);
        return;
    }
    frame_caption(
        canvas, area, rows, style_of(INK_PLAIN),
        keymap_expand(&browser->screen.app->keymap, browser->level.origin.text.text).text);
    frame_caption(canvas, area, 1, style_bold(INK_HINT), facts(browser).text);
}

static void draw_overview(Canvas *canvas, Rect area, const LevelBrowser *browser)
{
    const LevelProgress all = level_progress_of(&browser->states, (LevelFilter){0});
    const Message count = message_of("%d of %d solved", all.solved, all.playable);
    const bool any = browser->list.count > 0;
    canvas_text(canvas, canvas->width - 1 - canvas_width(canvas, count.text), 0,
                style_of(INK_FAINT), count.text);
    draw_captions(canvas, &area, browser, canvas->height >= 22 ? 2 : 0);
    frame_caption(canvas, &area, 1, style_bold(INK_PLAIN),
                  any ? browser->level.origin.title.text : "");
    level_overview_draw(canvas, &area,
                        &(Overview){browser->levels, &browser->states, browser->pack,
                                    any ? browser->first + browser->list.chosen : -1});
    if (any && area.height >= PREVIEW_HEIGHT_LEAST) {
        board_preview(canvas, area, &browser->level.puzzle);
        canvas_hotspot(canvas, area, (Action){.kind = ACTION_SELECT});
    }
}

static void draw_pack(Canvas *canvas, Rect area, const LevelBrowser *browser)
{
    const Levels *levels = browser->levels;
    const LevelPack *pack = levels->packs[browser->pack];
    const Message count =
        message_of("pack %d of %d · %d of %d solved", browser->pack + 1, levels->pack_count,
                   browser->progress.solved, browser->progress.playable);
    const int right = canvas->width - 1 - canvas_width(canvas, count.text);
    const int left = canvas_text(canvas, 8, 0, style_bold(INK_ACCENT), " ◂ ");
    const int after = canvas_fitted(canvas, left, 0, right - left - 3, style_bold(INK_PLAIN),
                                    level_pack_title(pack).text);
    canvas_text(canvas, after, 0, style_bold(INK_ACCENT), " ▸");
    canvas_text(canvas, right, 0, style_of(INK_FAINT), count.text);
    canvas_hotspot(canvas, (Rect){8, 0, 3, 1}, (Action){.kind = ACTION_LEFT});
    canvas_hotspot(canvas, (Rect){left, 0, after + 3 - left, 1}, (Action){.kind = ACTION_RIGHT});
    draw_captions(canvas, &area, browser, canvas->width < 80 ? 3 : 2);
    if (browser->list.count == 0) {
        return;
    }
    Rect list = frame_take_left(&area, number_clamp(canvas->width * 3 / 8, 24, 40));
    list.height--;
    list_draw(canvas, list, &browser->list, &browser->screen);
    board_preview(canvas, area, &browser->level.puzzle);
    canvas_hotspot(canvas, area, (Action){.kind = ACTION_SELECT});
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const LevelBrowser *browser = (const LevelBrowser *)screen;
    Rect area = frame_title(canvas, "Levels");
    if (browser->levels->pack_count > 0) {
        (browser->listing ? draw_pack : draw_overview)(canvas, area, browser);
    } else {
        frame_caption(canvas, &area, area.height - 1, style_of(INK_BAD),
                      "No levels were found. 'towerspin levels' says where they should be.");
    }
    KeyBar bar = {0};
    key_bar_add(&bar, ACTION_SELECT, browser->level.watch ? "watch" : "play");
    key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, browser->listing ? "level" : "pack");
    key_bar_add_pair(&bar, ACTION_LEFT, ACTION_RIGHT, browser->listing ? "pack" : "level");
    if (!browser->listing) {
        key_bar_add(&bar, ACTION_NEXT, "list");
    }
    key_bar_add(&bar, ACTION_HELP, "rules");
    key_bar_add(&bar, ACTION_EDIT, NULL);
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

/* These two return whether the chosen level is to be played. */
static bool act_on_pack(LevelBrowser *browser, Action action)
{
    const int steps =
        (action.kind == ACTION_RIGHT || action.kind == ACTION_NEXT) - (action.kind == ACTION_LEFT);
    const ListEvent event = list_act(&browser->list, action, &browser->screen);
    if (steps != 0 || event.handled) {
        choose(browser, browser->pack + steps, steps != 0 ? -1 : browser->list.chosen);
    }
    return event.entered;
}

/* The packs are the rows of a list, in which left and right go from level to level. */
static bool act_on_overview(LevelBrowser *browser, Action action)
{
    const int count = browser->levels->count;
    const int number = browser->first + browser->list.chosen;
    const bool clicked = action.kind == ACTION_ITEM;
    if (clicked && action.detail == OVERVIEW_LEVEL) {
        const bool again = browser->list.count > 0 && action.index == number;
        choose_number(browser, action.index);
        return again;
    }
    List packs = {.count = browser->levels->pack_count, .chosen = browser->pack};
    const ListEvent event = list_act(&packs, action, &browser->screen);
    browser->listing =
        clicked || action.kind == ACTION_NEXT || (event.entered && browser->list.count == 0);
    if (packs.chosen != browser->pack) {
        choose(browser, packs.chosen, -1);
    } else if (!clicked && event.steps != 0 && count > 0) {
        choose_number(browser, number_wrap(number + event.steps, count));
    }
    return event.entered && !browser->listing;
}

static Navigation act(Screen *screen, Action action)
{
    LevelBrowser *browser = (LevelBrowser *)screen;
    if ((browser->listing ? act_on_pack : act_on_overview)(browser, action)) {
        browser->played = true;
        return screen_play_level(GO_OVER, &browser->level);
    }
    if (action.kind == ACTION_BACK && browser->listing && message_empty(&browser->file)) {
        browser->listing = false;
    } else if (action.kind == ACTION_BACK) {
        return screen_back();
    } else if (action.kind == ACTION_HELP && browser->list.count > 0) {
        return screen_open(SCREEN_HELP, &browser->level.puzzle);
    } else if (action.kind == ACTION_EDIT && browser->list.count > 0) {
        return screen_open(SCREEN_EDITOR, &browser->level.puzzle);
    }
    return screen_stay();
}

Screen *level_browser_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {.draw = draw, .act = act, .release = release, .reveal = reveal};
    LevelBrowser *browser = screen_allocate(app, &kind, sizeof *browser);
    browser->file = message_of("%s", navigation->pack_file != NULL ? navigation->pack_file : "");
    browser->listing = navigation->pack_file != NULL;
    load(browser, "");
    Message news = {0};
    int others = 0;
    for (int i = 0; i < browser->levels->pack_count; i++) {
        const Message *error = level_pack_error(browser->levels->packs[i]);
        const Message warning = level_pack_warning(browser->levels->packs[i]);
        notice_add(&app->notice, &warning);
        if (message_empty(&news) && !message_empty(error)) {
            news = message_of("left out %s", error->text);
        } else {
            others += !message_empty(error);
        }
    }
    if (others > 0) {
        message_add(&news, "\nAnd %d more; each one's page here says why.", others);
    }
    notice_add(&app->notice, &news);
    return &browser->screen;
}
