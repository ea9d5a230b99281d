#include "ui/screens/progress_screen.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "game/duration.h"
#include "puzzle/words.h"
#include "rules/rules.h"
#include "store/clock.h"
#include "ui/board/board.h"
#include "ui/screens/page_tabs.h"
#include "ui/screens/progress_overview.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/list.h"
#include "ui/widgets/notice.h"

enum {
    WIDTH_MAX = 100,
    LINES_HELD = 128,
    OFFER_DISCS = 6,
    OFFER_SLACK = 3, /* the most that the offered puzzle's par may be over the least that counts */
};
_Static_assert(RECORDS_HALL_PAR + OFFER_SLACK < 1 << OFFER_DISCS, "some deal must have such a par");

/* A dealt puzzle that would get the player in. */
typedef struct {
    Puzzle puzzle;
    Origin origin;
    int par;
} Offer;

typedef enum { PAGE_OVERVIEW, PAGE_GAMES, PAGE_LEVELS, PAGE_HALL } Page;

static const char *const TITLES[] = {"Overview", "Games", "Best results", "Hall of Fame"};

/* A finished game, which is read only when its row is first drawn. */
typedef struct {
    int number; /* from 1, or 0 if none has been read */
    bool good;
    GameResult result;
} GameLine;

typedef struct {
    Screen screen;
    ProgressReport report;
    Page page;
    List list;
    GameLine *lines; /* LINES_HELD of them, each holding the game that last needed its place */
    Offer offer;
} ProgressScreen;

static Offer deal_offer(void)
{
    const Shape shape = rules_shape(FAMILY_HANOI, 3, 0, OFFER_DISCS);
    Offer offer = {.puzzle = puzzle_classic(&shape),
                   .origin = {.dealt = true, .deal = {DEAL_BOTH, clock_fresh_seed()}}};
    mpz_t par;
    mpz_init(par);
    while (offer.par < RECORDS_HALL_PAR || offer.par > RECORDS_HALL_PAR + OFFER_SLACK) {
        offer.origin.deal.seed++;
        deal_apply(offer.origin.deal, &offer.puzzle);
        distance_between(&shape, &offer.puzzle.start, &offer.puzzle.goal, par);
        offer.par = (int)mpz_get_si(par);
    }
    mpz_clear(par);
    return offer;
}

static bool offering(const ProgressScreen *self)
{
    return self->page == PAGE_HALL && self->list.count == 0;
}

static bool lists_games(const ProgressScreen *self)
{
    return self->page <= PAGE_GAMES;
}

static const Results *results(const ProgressScreen *self)
{
    return self->page == PAGE_LEVELS ? &self->report.records.best : &self->report.records.hall;
}

/* NULL if the game cannot be read. */
static const GameResult *game_at(const ProgressScreen *self, int index)
{
    GameLine *line = &self->lines[index % LINES_HELD];
    if (line->number != index + 1) {
        line->number = index + 1;
        line->good = game_log_result(&self->report.games, index, &line->result, &(Message){0});
    }
    return line->good ? &line->result : NULL;
}

static Row game_row(const Screen *screen, int index)
{
    const GameResult *game = game_at((const ProgressScreen *)screen, index);
    if (game == NULL) {
        return (Row){.text = message_of("This game cannot be read")};
    }
    return (Row){
        .text = game->title,
        .value =
            message_of("%3s/%-3s %s  %s", big_count_text(&game->moves), big_count_text(&game->par),
                       words_stars(game->helped ? 0 : score_stars(game->points)).text,
                       date_text(game->day).text),
        .ink = INK_HINT,
    };
}

static Row result_row(const Screen *screen, int index)
{
    const ProgressScreen *self = (const ProgressScreen *)screen;
    const Result *result = &results(self)->results[index];
    const bool level = self->page == PAGE_LEVELS;
    const Message score =
        level ? message_of("%s %3d points", words_stars(score_stars(result->points)).text,
                           result->points)
              : message_of("par %4s", big_count_text(&result->par));
    return (Row){
        .text = level ? result->title : message_of("%2d. %s", index + 1, result->who.text),
        .value = message_of("%s %7s  %s", score.text, duration_clock(result->seconds).text,
                            result->date),
        .ink = INK_HINT,
    };
}

static void show(ProgressScreen *self, Page page, int chosen)
{
    self->page = page;
    self->list = lists_games(self) ? (List){.count = self->report.games.count, .row = game_row}
                                   : (List){.count = (int)results(self)->count, .row = result_row};
    self->list.chosen = chosen < self->list.count ? chosen : 0;
}

/* What is said under a list about its chosen row. */
typedef struct {
    Message figures;
    Message command;
} Details;

static Details details_of(const ProgressScreen *self)
{
    if (!lists_games(self)) {
        const Result *result = &results(self)->results[self->list.chosen];
        const char *moves = big_count_text(&result->moves);
        return (Details){message_of("%s: %s move%s for par %s", result->title.text, moves,
                                    strcmp(moves, "1") == 0 ? "" : "s",
                                    big_count_text(&result->par)),
                         result->command};
    }
    const GameResult *game = game_at(self, self->list.chosen);
    return game == NULL
               ? (Details){0}
               : (Details){progress_report_game(self->list.chosen + 1, game), game->command};
}

static void draw_offer(Canvas *canvas, Rect area, const ProgressScreen *self)
{
    const Message how = message_of(
        "Nobody has wasted enough time yet. To get in, score 100 points on a dealt puzzle "
        "with a par of %d or more: the fewest moves, with no hint, undo or illegal move.",
        RECORDS_HALL_PAR);
    const Message invitation =
        message_of("Here is one with par %d. Press {select} to play it.", self->offer.par);
    const int rows = canvas_wrapped(canvas, (Rect){area.x + 1, area.y, area.width - 2, area.height},
                                    style_of(INK_PLAIN), how.text);
    area.y += rows;
    area.height -= rows;
    canvas_hotspot(canvas, area, (Action){.kind = ACTION_SELECT});
    frame_caption(canvas, &area, 1, style_bold(INK_HINT),
                  keymap_expand(&self->screen.app->keymap, invitation.text).text);
    area.height--;
    board_preview(canvas, area, &self->offer.puzzle);
}

static void draw_keys(Canvas *canvas, const ProgressScreen *self)
{
    KeyBar bar = {0};
    if (offering(self) || (lists_games(self) && self->list.count > 0)) {
        key_bar_add(&bar, ACTION_SELECT, offering(self) ? "play" : "review");
    }
    key_bar_add(&bar, ACTION_NEXT, "next page");
    if (self->list.count > 0) {
        key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "choose");
        key_bar_add(&bar, ACTION_COPY, NULL);
    }
    key_bar_draw_with_exits(canvas, &self->screen.app->keymap, &bar);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const ProgressScreen *self = (const ProgressScreen *)screen;
    const Rect room = frame_title(canvas, "Progress");
    Rect area = frame_centre(room, WIDTH_MAX, room.height);
    page_tabs_draw(canvas, TITLES, COUNT_OF(TITLES), (int)self->page);
    if (self->page == PAGE_HALL) {
        canvas_text(canvas, area.x + 1, area.y++, style_bold(INK_ACCENT),
                    "The Timewasters' Hall of Fame");
        area.height--;
    }
    if (self->page == PAGE_OVERVIEW) {
        area = progress_overview_draw(
            canvas, (Rect){area.x + 1, area.y, area.width - 2, area.height}, &self->report);
    } else if (self->list.count > 0) {
        const Details details = details_of(self);
        frame_caption(canvas, &area, 2, style_of(INK_FAINT), details.command.text);
        frame_caption(canvas, &area, 1, style_of(INK_PLAIN), details.figures.text);
        area.height--;
    }
    if (self->list.count > 0) {
        list_draw(canvas, area, &self->list, screen);
    } else if (offering(self)) {
        draw_offer(canvas, area, self);
    } else {
        frame_caption(canvas, &area, area.height - 1, style_of(INK_PLAIN),
                      lists_games(self)
                          ? "Finish a game, and it is kept here for you to review."
                          : "Solve a level unaided, and your best result is kept here.");
    }
    draw_keys(canvas, self);
}

static Navigation review(const ProgressScreen *self)
{
    Message why = {0};
    Game *game = game_log_review(&self->report.games, self->list.chosen, &why);
    if (game == NULL) {
        notice_add(&self->screen.app->notice, &why);
        return screen_stay();
    }
    return (Navigation){.go = GO_OVER, .screen = SCREEN_REVIEW, .finished = game};
}

static Navigation act(Screen *screen, Action action)
{
    ProgressScreen *self = (ProgressScreen *)screen;
    const Page page = (Page)page_tabs_act(action, COUNT_OF(TITLES), (int)self->page);
    if (page != self->page || page_tabs_clicked(action)) {
        show(self, page, lists_games(self) && page <= PAGE_GAMES ? self->list.chosen : 0);
    } else if (action.kind == ACTION_ITEM && action.detail == PROGRESS_DAY_CLICK) {
        return (Navigation){.go = GO_OVER,
                            .screen = SCREEN_CALENDAR,
                            .level.origin = {.daily = true, .day = action.index}};
    } else if (action.kind == ACTION_SELECT && offering(self)) {
        return screen_play(GO_OVER, &self->offer.puzzle, &self->offer.origin);
    } else if (action.kind == ACTION_COPY && self->list.count > 0) {
        screen_copy(screen, details_of(self).command);
    } else if (list_act(&self->list, action, screen).entered && lists_games(self)) {
        return review(self);
    }
    return action.kind == ACTION_BACK ? screen_back() : screen_stay();
}

static void release(Screen *screen)
{
    ProgressScreen *self = (ProgressScreen *)screen;
    progress_report_clear(&self->report);
    free(self->lines);
}

/* Reads the report afresh, since a game that was played from here may have added to it. */
static void load(Screen *screen)
{
    ProgressScreen *self = (ProgressScreen *)screen;
    release(screen);
    progress_report_load(&self->report, screen->app->autosave.listener);
    self->lines = memory_new(LINES_HELD, sizeof *self->lines);
    self->offer = deal_offer();
    show(self, self->page, self->list.chosen);
}

/* The row of dailies is drawn from the clock, so at midnight it is enough to wake. */
static void tick(Screen *screen, double seconds)
{
    (void)screen;
    (void)seconds;
}

static double wait(const Screen *screen)
{
    (void)screen;
    return clock_until_tomorrow(clock_now());
}

Screen *progress_screen_new(App *app, const Navigation *navigation)
{
    (void)navigation;
    static const ScreenKind kind = {
        .draw = draw, .act = act, .tick = tick, .wait = wait, .release = release, .reveal = load};
    Screen *screen = screen_allocate(app, &kind, sizeof(ProgressScreen));
    load(screen);
    return screen;
}
