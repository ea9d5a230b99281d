#include "ui/screens/help_screen.h"

#include "base/memory.h"
#include "base/number.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "puzzle/parse_position.h"
#include "puzzle/words.h"
#include "rules/rules.h"
#include "ui/board/board.h"
#include "ui/screens/help_keys.h"
#include "ui/screens/help_pages.h"
#include "ui/screens/page_tabs.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"

enum { TEXT_WIDTH = 76, PICTURE_ROWS = 22, KEY_COLUMN = 13 };

/* After the pages on the rules come these pages. */
typedef enum { PAGE_KEYS, PAGE_MAP, PAGE_SCORE } Page;
static const char *const PAGE_TITLES[] = {"Keys", "Map", "Score"};

typedef struct {
    Screen screen;
    Puzzle puzzle;
    bool editing;
    HelpPages rules;
    int page;
    int scroll;
} HelpScreen;

static const char SCORING[] =
    "Par is the fewest moves from the start to the goal.\n\n"
    "Excess is how many moves over par you will finish if you play perfectly from here.\n\n"
    "Points = 100 × par / (par + excess + illegal moves + hints + undos), rounded down.\n\n"
    "All the hints in one position count as one. Undo takes the move off the count. In a lesson, "
    "or when moves are graded at the end, undos and illegal moves are free. A game that the "
    "computer helped with is marked assisted.\n\n"
    "Solve a tower at par, unaided, and you may carry that many pieces as one. A carry counts as "
    "all of its moves.";

static Message mapping(const HelpScreen *help)
{
    const Puzzle *puzzle = &help->puzzle;
    const Shape *shape = &puzzle->shape;
    Message text = {0};
    if (!rule_offers(shape, &puzzle->start, FEATURE_MAP)) {
        message_add(&text,
                    "Press {map} for the map. It shows each move that you can make from here, "
                    "and the trail of moves that brought you.\n\n");
    }
    if (rule_offers(shape, NULL, FEATURE_MAP)) {
        message_add(
            &text,
            "%s has a dot for every position and a line for every move. Each part of it is a "
            "smaller copy of the whole, in which the largest %s stays still. A large "
            "puzzle shows only the copy that you are in.\n\n",
            message_empty(&text) ? "Press {map} for the map. It"
                                 : "Once the discs are in order, it",
            words_noun(shape));
    }
    if (rule_offers(shape, NULL, FEATURE_CODE)) {
        message_add(&text, "Press {code} for the perfect code: a set of positions so spaced that "
                           "every other is one move from exactly one of them.\n\n");
    }
    if (puzzle->course != COURSE_SHORTEST) {
        message_add(&text,
                    "On a tour you visit every position exactly once, and may end anywhere; a "
                    "circuit must end at its start. A repeat is refused. Hints follow one "
                    "standard tour, but any other wins too.");
    }
    return keymap_expand(&help->screen.app->keymap, text.text);
}

static int page_count(const HelpScreen *help)
{
    return help->rules.count + COUNT_OF(PAGE_TITLES);
}

static void draw_rules(Canvas *canvas, Rect area, const HelpPage *page)
{
    Shape shape = rules_shape(page->family, page->pegs, page->spinners, 0);
    Parsed parsed;
    Message error;
    if (page->lanes != NULL) {
        lanes_parse(&shape, page->lanes, &error);
    }
    if (page->bans != NULL) {
        bans_parse(&shape, page->bans, &error);
    }
    rules_choose(&shape);
    parse_position(&shape, page->position, 0, &parsed, &error);
    shape.pieces = parsed.pieces;
    const Scene scene = {.shape = &shape,
                         .position = &parsed.position,
                         .guides = true,
                         .hint = rule_larger_move(&shape, &parsed.position)};
    const Style plain = style_of(INK_PLAIN);
    const Message words = message_of("%s\n%s", page->text, page->caption);
    const int rows = canvas_wrapped(canvas, (Rect){.width = area.width}, plain, words.text);
    const int gap = area.height - rows > 10;
    const int picture = number_min(PICTURE_ROWS, area.height - rows - gap);
    board_draw(canvas, (Rect){area.x, area.y, area.width, picture}, &scene);
    canvas_wrapped(canvas, (Rect){area.x, area.y + picture + gap, area.width, rows}, plain,
                   words.text);
}

/* A heading on the page of keys. */
typedef struct {
    const char *heading;
    unsigned groups; /* a bit for each KeyGroup that it lists */
    Message (*line)(const Puzzle *puzzle, ActionKind kind);
} Section;

static const Section SECTIONS[] = {
    {"In the editor", 1 << GROUP_CURSOR | 1 << GROUP_PLAY | 1 << GROUP_EDIT, help_keys_in_editor},
    {"Playing", 1 << GROUP_CURSOR | 1 << GROUP_PLAY, help_keys_in_game},
    {"While watching", 1 << GROUP_WATCH, help_keys_in_game},
    {"Anywhere", 1 << GROUP_ANYWHERE, help_keys_in_game},
};
enum { SECTION_EDITOR, SECTION_PLAYING };

/* Draws a key and what it does from row `y`, and returns the row after. */
static int draw_key(Canvas *canvas, Rect area, int y, const char *keys, const char *help)
{
    canvas_fitted(canvas, area.x, y, KEY_COLUMN - 1, style_bold(INK_ACCENT), keys);
    return y + canvas_wrapped(canvas, (Rect){area.x + KEY_COLUMN, y, area.width - KEY_COLUMN, 3},
                              style_of(INK_PLAIN), help);
}

/* Draws a section's keys from row `y`, and returns the row after. */
static int draw_section(Canvas *canvas, Rect area, int y, const HelpScreen *help,
                        const Section *section)
{
    for (ActionKind kind = ACTION_NUMBER; (int)kind < ACTION_KEYED_COUNT; kind++) {
        const Message line = section->line(&help->puzzle, kind);
        if ((section->groups >> keymap_group(kind) & 1) != 0 && !message_empty(&line)) {
            const Message keys = kind == ACTION_NUMBER ? keymap_numbers(&help->puzzle.shape)
                                                       : keymap_label(&help->screen.app->keymap,
                                                                      kind, true, canvas->unicode);
            y = draw_key(canvas, area, y, keys.text, line.text);
        }
    }
    return y;
}

/* Draws the keys from row `top`, which may be out of sight, and returns how many rows they take. */
static int draw_keys(Canvas *canvas, Rect area, int top, const HelpScreen *help)
{
    const Rect clip = canvas_clip(canvas, area);
    int y = top - 1;
    for (int i = help->editing ? SECTION_EDITOR : SECTION_PLAYING; i < COUNT_OF(SECTIONS); i++) {
        canvas_text(canvas, area.x, y + 1, style_bold(INK_PLAIN), SECTIONS[i].heading);
        y += 2;
        if (i == SECTION_PLAYING) {
            y = draw_key(canvas, area, y, "Mouse", help_keys_mouse(&help->puzzle.shape));
        }
        y = draw_section(canvas, area, y, help, &SECTIONS[i]);
    }
    canvas->clip = clip;
    return y - top;
}

static Rect page_area(const Canvas *canvas)
{
    const Rect room = {0, 2, canvas->width, canvas->height - 4};
    return frame_centre(room, number_min(TEXT_WIDTH, room.width - 2), room.height);
}

static int last_scroll(const HelpScreen *help)
{
    Canvas *canvas = &help->screen.app->canvas;
    const Rect area = page_area(canvas);
    return number_max(0, draw_keys(canvas, (Rect){.width = area.width}, 0, help) - area.height);
}

/* Returns the column at which they begin. */
static int draw_tabs(Canvas *canvas, const HelpScreen *help)
{
    const char *titles[HELP_PAGES_MAX + COUNT_OF(PAGE_TITLES)];
    for (int page = 0; page < page_count(help); page++) {
        titles[page] = page < help->rules.count ? help->rules.pages[page]->title
                                                : PAGE_TITLES[page - help->rules.count];
    }
    return page_tabs_draw(canvas, titles, page_count(help), help->page);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const HelpScreen *help = (const HelpScreen *)screen;
    const Rect area = page_area(canvas);
    KeyBar bar = {0};
    frame_title(canvas, "");
    key_bar_add_pair(&bar, ACTION_LEFT, ACTION_RIGHT, "page");
    const char *title = family_facts(help->puzzle.shape.family)->title;
    const int room = draw_tabs(canvas, help) - 2;
    title = canvas_width(canvas, title) <= room ? title : "Help";
    if (canvas_width(canvas, title) <= room) {
        canvas_text(canvas, 1, 0, style_bold(INK_PLAIN), title);
    }
    if (help->page < help->rules.count) {
        draw_rules(canvas, area, help->rules.pages[help->page]);
    } else if (help->page - help->rules.count == PAGE_KEYS) {
        const int last = last_scroll(help);
        draw_keys(canvas, area, area.y - number_min(help->scroll, last), help);
        if (last > 0) {
            key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "more keys");
        }
    } else {
        canvas_wrapped(canvas, (Rect){area.x, area.y + 1, area.width, area.height - 1},
                       style_of(INK_PLAIN),
                       help->page - help->rules.count == PAGE_MAP ? mapping(help).text : SCORING);
    }
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

static void scroll_by(HelpScreen *help, int rows)
{
    help->scroll = number_clamp(help->scroll + rows, 0, last_scroll(help));
}

static Navigation act(Screen *screen, Action action)
{
    HelpScreen *help = (HelpScreen *)screen;
    help->page = page_tabs_act(action, page_count(help), help->page);
    switch (action.kind) {
    case ACTION_SELECT:
        help->page = number_wrap(help->page + 1, page_count(help));
        break;
    case ACTION_UP:
    case ACTION_DOWN:
        scroll_by(help, action.kind == ACTION_UP ? -4 : 4);
        break;
    case ACTION_PAGE_UP:
    case ACTION_PAGE_DOWN:
        scroll_by(help, page_area(&screen->app->canvas).height *
                            (action.kind == ACTION_PAGE_UP ? -1 : 1));
        break;
    case ACTION_SCROLL:
        scroll_by(help, action.index);
        break;
    case ACTION_BACK:
    case ACTION_HELP:
        return screen_back();
    default:
        break;
    }
    return screen_stay();
}

Screen *help_screen_new(App *app, const Navigation *navigation)
{
    const Puzzle *puzzle = &navigation->level.puzzle;
    static const ScreenKind kind = {.draw = draw, .act = act};
    HelpScreen *help = screen_allocate(app, &kind, sizeof *help);
    help->puzzle = *puzzle;
    help->editing = navigation->editing;
    help->rules = help_pages_for(puzzle);
    help->page =
        puzzle->course == COURSE_SHORTEST ? help->rules.first : help->rules.count + PAGE_MAP;
    if (navigation->editing) {
        help->page = help->rules.count + PAGE_KEYS;
    }
    return &help->screen;
}
