#include "ui/screens/menu.h"

#include <stdlib.h>

#include "base/number.h"
#include "game/skill.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "puzzle/words.h"
#include "rules/rules.h"
#include "store/clock.h"
#include "store/daily_level.h"
#include "store/daily_log.h"
#include "store/save_catalogue.h"
#include "ui/board/board.h"
#include "ui/screens/help_pages.h"
#include "ui/screens/menu_progress.h"
#include "ui/widgets/big_text.h"
#include "ui/widgets/calendar.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/search_progress.h"
#include "ui/widgets/size_picker.h"

enum {
    LIST_WIDTH = 27,
    WIDE_LIST_WIDTH = 34,
    MENU_WIDTH_MAX = 140,
    MENU_HEIGHT_MAX = 44,
    NUMBERED = 9
};

/* The puzzles are the entries from 0. Continue is listed first. */
typedef enum {
    ENTRY_CONTINUE = -1,
    ENTRY_LEVELS = FAMILY_COUNT,
    ENTRY_DAILY,
    ENTRY_TRAINING,
    ENTRY_OWN,
    ENTRY_PROGRESS,
    ENTRY_SETTINGS,
    ENTRY_SAVED,
} Entry;

static const struct {
    const char *name;
    const char *blurb;
    ScreenId screen;
} ENTRIES[ENTRY_SAVED + 1] = {
    [ENTRY_LEVELS] = {"Levels", "Lessons, famous positions and challenges.", SCREEN_LEVELS},
    [ENTRY_DAILY] = {"Daily puzzle", "One short puzzle a day, the same for everyone.", SCREEN_PLAY},
    [ENTRY_TRAINING] = {"Training",
                        "Short puzzles that suit your rating, or a three-minute sprint.",
                        SCREEN_TRAINING},
    [ENTRY_OWN] = {"Your own",
                   "Deal a fresh puzzle, as hard as you like, or set one up in the editor.",
                   SCREEN_DEAL},
    [ENTRY_PROGRESS] = {"Progress", "Your ratings, games and dailies, and the Hall of Fame.",
                        SCREEN_PROGRESS},
    [ENTRY_SETTINGS] = {"Settings", "Theme, speed, animation, glyphs and keys.", SCREEN_SETTINGS},
    [ENTRY_SAVED] = {"Saved games", "Every unfinished game that you have set aside.",
                     SCREEN_SAVED_GAMES},
};

typedef struct {
    Screen screen;
    Entry first; /* of those on offer */
    Entry last;
    Entry chosen;
    Family family; /* last chosen */
    SizePicker pickers[FAMILY_COUNT];
    Puzzle preview;   /* which is also what the entry acts on */
    SaveEntry latest; /* what Continue opens. It has no stamp if that is the current game */
    bool warned;      /* about a saved game that cannot be read */
    bool opened;
    LevelSummary levels;
    Standing today;
    DailyLog dailies; /* read when the daily is chosen */
    Level lesson;     /* on offer */
    Message blurb;
} Menu;

static bool is_puzzle(Entry entry)
{
    return entry >= 0 && (int)entry < FAMILY_COUNT;
}

static void preview_levels(Menu *menu)
{
    if (menu->levels.progress.playable == 0) {
        menu->levels = level_progress_summarise();
    }
    if (menu->levels.progress.next >= 0) {
        menu->preview = menu->levels.next_puzzle;
        message_add(&menu->blurb, " Next: %s.", menu->levels.next_title.text);
    }
}

static void preview_daily(Menu *menu)
{
    const Shape *shape = &menu->preview.shape;
    free(menu->dailies.results);
    daily_log_read(&menu->dailies, &(Message){0});
    const DailyResult *result = daily_log_find(&menu->dailies, menu->today.day);
    menu->preview = daily_level(menu->today.day).puzzle;
    const bool unicode = menu->screen.app->canvas.unicode;
    if (result != NULL) {
        menu->blurb = message_of("Solved today. %s\n%s", daily_log_share_caption(unicode).text,
                                 daily_log_share(result, unicode).text);
        return;
    }
    menu->blurb = message_of(
        "Today: %s, %s, par %s.\n%s", rule_title(shape), words_size(shape).text,
        search_progress_par(menu->screen.app, &menu->preview).text, ENTRIES[ENTRY_DAILY].blurb);
}

static void choose(Menu *menu, int number)
{
    const Entry entry = (Entry)number;
    const SaveSummary *game = &menu->latest.summary;
    const Shape *shape = &menu->preview.shape;
    menu->chosen = entry;
    menu->family = is_puzzle(entry) ? (Family)entry : menu->family;
    menu->preview = size_picker_puzzle(&menu->pickers[menu->family]);
    if (entry == ENTRY_CONTINUE) {
        menu->preview = game->puzzle;
        menu->preview.start = game->position;
        menu->blurb = message_of("%s.", save_format_describe(game).text);
        return;
    }
    menu->blurb =
        message_of("%s", is_puzzle(entry) ? help_pages_blurb(menu->family) : ENTRIES[entry].blurb);
    if (is_puzzle(entry) && lanes_exist(shape)) {
        menu->blurb = message_of("%s. %s For lanes of your own, use the Editor.", rule_title(shape),
                                 shape->rule->advice(shape, &menu->preview.start, 0).text);
    } else if (is_puzzle(entry) && bans_exist(shape)) {
        menu->blurb =
            message_of("Par %s.", search_progress_par(menu->screen.app, &menu->preview).text);
        for (int piece = 1; piece <= shape->pieces; piece++) {
            const Message bans = bans_sentence(shape, piece);
            message_add(&menu->blurb, "%s%s", message_empty(&bans) ? "" : " ", bans.text);
        }
    } else if (is_puzzle(entry) && menu->pickers[entry].focus == FIELD_BAN) {
        menu->blurb =
            message_of("A ban keeps one %s %s, so the usual route no longer works.",
                       words_noun(shape), shape->pegs > 1 ? "off one peg" : "from one spin");
    } else if (entry == ENTRY_LEVELS) {
        preview_levels(menu);
    } else if (entry == ENTRY_DAILY) {
        preview_daily(menu);
    } else if (entry == ENTRY_OWN) {
        deal_apply((Deal){DEAL_START, clock_fresh_seed()}, &menu->preview);
    }
}

/* Finds the game to continue, which is never one that was only watched. False if there is none. */
static bool find_latest(Menu *menu)
{
    App *app = menu->screen.app;
    autosave_flush(&app->autosave);
    const Game *game = autosave_unfinished(&app->autosave);
    if (game != NULL && game_has_hand_moves(game)) {
        menu->latest = (SaveEntry){.summary = save_format_summary_of(game)};
        return true;
    }
    SaveCatalogue saves = save_catalogue_newest();
    if (!menu->warned) {
        notice_add(&app->notice, &saves.error);
    }
    menu->warned = true;
    menu->latest = saves.entries[0];
    free(saves.entries);
    return saves.count > 0;
}

static void reveal(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    const bool saved = find_latest(menu);
    const Game *game = screen->app->autosave.save.game;
    /* After a game has been left unfinished, Enter goes back to it rather than start another. */
    const bool opening = !menu->opened;
    const bool left = (opening || screen->app->played) &&
                      (game == NULL || (!score_solved(&game->score) && game_has_hand_moves(game)));
    menu->opened = true;
    menu->levels = level_progress_recall();
    menu->today = menu_progress_today();
    const LevelProgress levels = menu->levels.progress;
    if (opening && levels.solved > 0 && levels.next >= 0) {
        menu->chosen = ENTRY_LEVELS;
    }
    menu->first = saved ? ENTRY_CONTINUE : 0;
    menu->last = saved || save_files_current().stamp.exists ? ENTRY_SAVED : ENTRY_SETTINGS;
    choose(menu,
           saved && left ? ENTRY_CONTINUE : number_clamp(menu->chosen, menu->first, menu->last));
    screen->app->played = false;
}

/* Draws the name at the top of the area, and returns the rows that it took. */
static int draw_logo(Canvas *canvas, Rect area)
{
    const char *name = "TOWERSPIN";
    const int scale = area.width >= 110 && area.height >= 34 ? 2 : 1;
    const int top = area.y + (area.height >= 20);
    const Rect size = big_text_size(name, scale);
    if (canvas->unicode || scale > 1) {
        big_text_draw(canvas, area.x + (area.width - size.width) / 2, top, scale, INK_PIECE, name);
    } else {
        for (int i = 0; name[i] != '\0'; i++) {
            canvas_text(canvas, area.x + area.width / 2 - 18 + 4 * i, top + 1,
                        style_on(theme_piece_ink(i + 1)), message_of(" %c ", name[i]).text);
        }
    }
    return top - area.y + size.height + scale - 1;
}

static const char *entry_name(Entry entry)
{
    if (is_puzzle(entry)) {
        return family_facts((Family)entry)->title;
    }
    return entry == ENTRY_CONTINUE ? "Continue" : ENTRIES[entry].name;
}

/* The first of these words that fit. */
static Message first_to_fit(const Canvas *canvas, int room, Message full, Message brief)
{
    return canvas_width(canvas, full.text) <= room ? full : brief;
}

/* That a puzzle is waiting, and the streak; or else when the next one comes. */
static Message daily_note(const Canvas *canvas, int room, Standing today)
{
    const Message streak = message_of("%d day%s", today.streak, message_plural(today.streak));
    if (today.solved) {
        const Message wait = clock_countdown(clock_now()).words;
        return first_to_fit(canvas, room, message_of("next %s", wait.text),
                            first_to_fit(canvas, room, wait, message_of("solved")));
    }
    return first_to_fit(canvas, room,
                        today.streak > 0 ? message_of("new · %s", streak.text)
                                         : message_of("new today"),
                        message_of("new"));
}

/* What stands at the right of an entry, in at most `room` columns. */
static Message entry_note(const Canvas *canvas, const Menu *menu, Entry entry, int room)
{
    const LevelProgress levels = menu->levels.progress;
    if (entry == ENTRY_LEVELS && levels.solved > 0) {
        return message_of("%d/%d", levels.solved, levels.playable);
    }
    if (entry == ENTRY_TRAINING && menu->today.attempts > 0) {
        const Standing *today = &menu->today;
        const char *name =
            today->trained == FAMILY_HANOI ? "Hanoi" : family_facts(today->trained)->title;
        const Message rating = skill_text(today->rating, today->attempts);
        return first_to_fit(canvas, room, message_of("%s: Rating %s", name, rating.text),
                            first_to_fit(canvas, room, message_of("%s %s", name, rating.text),
                                         message_of("%s", name)));
    }
    return entry == ENTRY_DAILY ? daily_note(canvas, room, menu->today) : (Message){0};
}

static void draw_list(Canvas *canvas, Rect area, const Menu *menu)
{
    const int count = menu->last - menu->first + 1;
    const int spacing = area.height >= 2 * count + 4 ? 2 : 1;
    const bool gaps = area.height >= count + 3 + (menu->first == ENTRY_CONTINUE);
    Rect row = {area.x, area.y + (area.height > count), area.width, 1};
    for (Entry entry = menu->first; entry <= menu->last; entry++, row.y += spacing) {
        const bool chosen = entry == menu->chosen;
        const Style style = chosen ? style_on(INK_ACCENT) : style_of(INK_PLAIN);
        row.y += gaps && entry > menu->first &&
                 (entry == 0 || entry == ENTRY_LEVELS || entry == ENTRY_SETTINGS);
        canvas_fill(canvas, row, style, ' ');
        if (entry >= 0 && (int)entry < NUMBERED) {
            canvas_put(canvas, row.x + 1, row.y, chosen ? style : style_bold(INK_ACCENT),
                       (uint32_t)('1' + entry));
        }
        const int after = canvas_text(canvas, row.x + 3, row.y, style, entry_name(entry));
        const Message note = entry_note(canvas, menu, entry, row.x + row.width - 4 - after);
        const bool fresh = entry == ENTRY_DAILY && !menu->today.solved;
        canvas_text(canvas, row.x + row.width - 3 - canvas_width(canvas, note.text), row.y,
                    chosen ? style : style_of(fresh ? INK_GOOD : INK_FAINT), note.text);
        canvas_put(canvas, row.x + row.width - 2, row.y, style, chosen ? U'▶' : ' ');
        canvas_hotspot(canvas, row, (Action){.kind = ACTION_ITEM, .index = entry});
        if (chosen) {
            canvas_focus(canvas, row.x + 3, row.y);
        }
    }
}

static void draw_keys(Canvas *canvas, const Menu *menu)
{
    KeyBar bar = {0};
    key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "choose");
    const bool daily = menu->chosen == ENTRY_DAILY && !menu->today.solved;
    key_bar_add(&bar, ACTION_SELECT, menu->chosen < ENTRY_LEVELS || daily ? "play" : "open");
    if (daily) {
        key_bar_add(&bar, ACTION_NEXT, "calendar");
    }
    if (is_puzzle(menu->chosen)) {
        key_bar_add_pair(&bar, ACTION_LEFT, ACTION_RIGHT, "size");
        key_bar_add(&bar, ACTION_NEXT, "which size");
        if (bans_exist(&menu->preview.shape)) {
            key_bar_add(&bar, ACTION_DEAL, "other bans");
        }
    }
    key_bar_add(&bar, ACTION_HELP, "rules");
    key_bar_add(&bar, ACTION_QUIT, NULL);
    key_bar_draw(canvas, &menu->screen.app->keymap, &bar, 2);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const Menu *menu = (const Menu *)screen;
    const Style plain = style_of(INK_PLAIN);
    Rect area = frame_centre((Rect){0, 0, canvas->width, canvas->height - 2}, MENU_WIDTH_MAX,
                             MENU_HEIGHT_MAX);
    const int logo = draw_logo(canvas, area);
    const int rows = number_min(
        2, canvas_wrapped(canvas, (Rect){.width = area.width - 2}, plain, menu->blurb.text));
    area.y += logo;
    area.height -= logo;
    frame_caption(canvas, &area, rows, plain, menu->blurb.text);
    area.height -= 2 - rows;
    draw_list(canvas, frame_take_left(&area, area.width >= 80 ? WIDE_LIST_WIDTH : LIST_WIDTH),
              menu);

    if (is_puzzle(menu->chosen)) {
        size_picker_draw(canvas, &area, &menu->pickers[menu->chosen]);
    } else {
        area.height--;
    }
    if (menu->chosen == ENTRY_DAILY) {
        const Streak streak = daily_log_streak_at(&menu->dailies, clock_now());
        const int middle = area.x + area.width / 2;
        area.height -= 2;
        calendar_draw_week(canvas, middle - CALENDAR_WEEK_WIDTH / 2, area.y + area.height,
                           &menu->dailies, menu->today.day);
        canvas_centred(canvas, middle, area.y + area.height + 2, style_bold(INK_HINT),
                       daily_log_streak_words(streak).text);
    }
    if (menu->preview.shape.pieces <= PIECES_ON_SCREEN_MAX) {
        board_draw(canvas, area,
                   &(Scene){.shape = &menu->preview.shape, .position = &menu->preview.start});
    }
    canvas_hotspot(canvas, area, (Action){.kind = ACTION_SELECT});
    draw_keys(canvas, menu);
}

static Navigation take_lessons_or_not(Screen *screen, const Answer *answer)
{
    Menu *menu = (Menu *)screen;
    if (answer->choice == 0) {
        return screen_play_level(GO_OVER, &menu->lesson);
    }
    menu_progress_decline_lessons(&menu->preview.shape);
    return screen_play(GO_OVER, &menu->preview, NULL);
}

static Navigation open_puzzle(Menu *menu)
{
    const Shape *shape = &menu->preview.shape;
    LevelProgress lessons;
    if (!menu_progress_lesson(shape, &menu->lesson, &lessons)) {
        return screen_play(GO_OVER, &menu->preview, NULL);
    }
    return screen_ask((Question){
        .kind = ASK_CHOICE,
        .title = rule_title(shape),
        .text =
            lessons.solved == 0
                ? message_of("New to it? %d short lessons teach it a rule at a time, and slips in "
                             "them are free.",
                             lessons.playable)
                : message_of("You have solved %d of its %d lessons.", lessons.solved,
                             lessons.playable),
        .choices = {lessons.solved == 0 ? "Start the lessons" : "Take the next lesson",
                    "Skip them, and play the whole puzzle"},
        .verb = "choose",
        .answered = take_lessons_or_not});
}

static Navigation deal_or_edit(Screen *screen, const Answer *answer)
{
    const Menu *menu = (const Menu *)screen;
    const Puzzle usual = size_picker_puzzle(&menu->pickers[menu->family]);
    return answer->choice == 0 ? screen_open(SCREEN_DEAL, &menu->preview)
                               : screen_open(SCREEN_EDITOR, &usual);
}

static Navigation enter(Menu *menu)
{
    if (menu->chosen == ENTRY_DAILY) {
        menu->today = menu_progress_today();
        const Level level = daily_level(menu->today.day);
        return menu->today.solved ? screen_open(SCREEN_CALENDAR, NULL)
                                  : screen_play_level(GO_OVER, &level);
    }
    if (menu->chosen == ENTRY_OWN) {
        return screen_ask((Question){
            .kind = ASK_CHOICE,
            .title = ENTRIES[ENTRY_OWN].name,
            .text = message_of("Have a puzzle dealt, or set its start and goal yourself."),
            .choices = {"Deal a puzzle", "Editor"},
            .verb = "choose",
            .answered = deal_or_edit});
    }
    /* Another window may have gone on with the game, or finished it, since the menu was drawn. */
    if (menu->chosen == ENTRY_CONTINUE && !find_latest(menu)) {
        reveal(&menu->screen);
        return screen_stay();
    }
    if (menu->chosen == ENTRY_CONTINUE && menu->latest.stamp.exists) {
        return screen_play_saved(GO_OVER, menu->latest.stamp);
    }
    if (is_puzzle(menu->chosen)) {
        return open_puzzle(menu);
    }
    return screen_open(menu->chosen == ENTRY_CONTINUE ? SCREEN_PLAY : ENTRIES[menu->chosen].screen,
                       &menu->preview);
}

static Navigation act(Screen *screen, Action action)
{
    Menu *menu = (Menu *)screen;
    const int count = menu->last - menu->first + 1;
    if (is_puzzle(menu->chosen) && size_picker_act(&menu->pickers[menu->chosen], action)) {
        choose(menu, menu->chosen);
    } else if (action.kind == ACTION_UP || action.kind == ACTION_DOWN) {
        choose(menu, menu->first + number_wrap(menu->chosen - menu->first +
                                                   (action.kind == ACTION_UP ? -1 : 1),
                                               count));
    } else if (action.kind == ACTION_SCROLL) {
        choose(menu, number_clamp(menu->chosen + action.index, menu->first, menu->last));
    } else if (action.kind == ACTION_FIRST || action.kind == ACTION_PAGE_UP) {
        choose(menu, menu->first);
    } else if (action.kind == ACTION_LAST || action.kind == ACTION_PAGE_DOWN) {
        choose(menu, menu->last);
    } else if (action.kind == ACTION_NUMBER) {
        choose(menu, action.index);
        return enter(menu);
    } else if (action.kind == ACTION_ITEM && action.index != menu->chosen) {
        choose(menu, action.index);
    } else if (action.kind == ACTION_ITEM || action.kind == ACTION_SELECT) {
        return enter(menu);
    } else if (action.kind == ACTION_NEXT && menu->chosen == ENTRY_DAILY) {
        return screen_open(SCREEN_CALENDAR, NULL);
    } else if (action.kind == ACTION_DEAL && is_puzzle(menu->chosen)) {
        size_picker_deal_bans(&menu->pickers[menu->chosen], bans_count(&menu->preview.shape));
        choose(menu, menu->chosen);
    } else if (action.kind == ACTION_HELP) {
        return screen_open(SCREEN_HELP, &menu->preview);
    } else if (action.kind == ACTION_EDIT) {
        return screen_open(SCREEN_EDITOR, &menu->preview);
    }
    return screen_stay();
}

static void tick(Screen *screen, double seconds)
{
    Menu *menu = (Menu *)screen;
    (void)seconds;
    if (clock_today() != menu->today.day) {
        menu->today = menu_progress_today();
        choose(menu, menu->chosen);
    }
}

/* The menu sleeps until midnight, or until its words for the time to the next daily change. */
static double time_to_change(const Screen *screen)
{
    const int64_t now = clock_now();
    const Standing today = ((const Menu *)screen)->today;
    if (clock_day(now) != today.day) {
        return 0;
    }
    return today.solved ? clock_countdown(now).lasts : clock_until_tomorrow(now);
}

static void release(Screen *screen)
{
    free(((Menu *)screen)->dailies.results);
}

Screen *menu_new(App *app, const Navigation *navigation)
{
    (void)navigation;
    static const ScreenKind kind = {.draw = draw,
                                    .act = act,
                                    .tick = tick,
                                    .wait = time_to_change,
                                    .reveal = reveal,
                                    .release = release};
    Menu *menu = screen_allocate(app, &kind, sizeof *menu);
    for (int family = 0; family < FAMILY_COUNT; family++) {
        menu->pickers[family] =
            (SizePicker){.shape = rules_usual_shape((Family)family), .deals_bans = true};
    }
    menu->screen.numbers = NUMBERED;
    return &menu->screen;
}
