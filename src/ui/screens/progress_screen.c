#include "ui/screens/progress_screen.h"

#include "game/duration.h"
#include "puzzle/words.h"
#include "rules/rules.h"
#include "store/clock.h"
#include "ui/board/board.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/list.h"
#include "ui/widgets/notice.h"

enum {
    HALL_WIDTH_MAX = 100,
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

typedef struct {
    Screen screen;
    Records records;
    bool on_best;
    List list;
    Offer offer;
} Hall;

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

static bool offering(const Hall *hall)
{
    return !hall->on_best && hall->records.hall.count == 0;
}

static const Results *shown(const Hall *hall)
{
    return hall->on_best ? &hall->records.best : &hall->records.hall;
}

static Row result_row(const Screen *screen, int index)
{
    const Hall *hall = (const Hall *)screen;
    const Result *result = &shown(hall)->results[index];
    const Message score =
        hall->on_best ? message_of("%s %3d points", words_stars(score_stars(result->points)).text,
                                   result->points)
                      : message_of("par %4s", big_count_text(&result->par));
    return (Row){
        .text = hall->on_best ? result->title : message_of("%2d. %s", index + 1, result->who.text),
        .value = message_of("%s %7s  %s", score.text, duration_clock(result->seconds).text,
                            result->date),
        .ink = INK_HINT,
    };
}

static void show(Hall *hall, bool best)
{
    hall->on_best = best;
    hall->list = (List){.count = (int)shown(hall)->count, .row = result_row};
}

static void draw_offer(Canvas *canvas, Rect area, const Hall *hall)
{
    const Message how = message_of(
        "Nobody has wasted enough time yet. To get in, score 100 points on a dealt puzzle "
        "with a par of %d or more: the fewest moves, with no hint, undo or illegal move.",
        RECORDS_HALL_PAR);
    const Message invitation =
        message_of("Here is one with par %d. Press {select} to play it.", hall->offer.par);
    const int rows = canvas_wrapped(canvas, (Rect){area.x + 1, area.y, area.width - 2, area.height},
                                    style_of(INK_PLAIN), how.text);
    area.y += rows;
    area.height -= rows;
    canvas_hotspot(canvas, area, (Action){.kind = ACTION_SELECT});
    frame_caption(canvas, &area, 1, style_bold(INK_HINT),
                  keymap_expand(&hall->screen.app->keymap, invitation.text).text);
    area.height--;
    board_preview(canvas, area, &hall->offer.puzzle);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const Hall *hall = (const Hall *)screen;
    const Rect room =
        frame_title(canvas, hall->on_best ? "Best results" : "The Timewasters' Hall of Fame");
    Rect area = frame_centre(room, HALL_WIDTH_MAX, room.height);
    if (hall->list.count > 0) {
        const Result *result = &shown(hall)->results[hall->list.chosen];
        frame_caption(canvas, &area, 2, style_of(INK_FAINT), result->command.text);
        frame_caption(canvas, &area, 1, style_of(INK_PLAIN),
                      message_of("%s: %s moves for par %s", result->title.text,
                                 big_count_text(&result->moves), big_count_text(&result->par))
                          .text);
        list_draw(canvas, (Rect){area.x + 1, area.y + 1, area.width - 2, area.height - 2},
                  &hall->list, screen);
    } else if (offering(hall)) {
        draw_offer(canvas, area, hall);
    } else {
        frame_caption(canvas, &area, area.height - 1, style_of(INK_PLAIN),
                      "Solve a level unaided, and your best result is kept here.");
    }
    KeyBar bar = {0};
    if (offering(hall)) {
        key_bar_add(&bar, ACTION_SELECT, "play");
    }
    key_bar_add(&bar, ACTION_NEXT, hall->on_best ? "Hall of Fame" : "best results");
    if (hall->list.count > 0) {
        key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "choose");
    }
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

static Navigation act(Screen *screen, Action action)
{
    Hall *hall = (Hall *)screen;
    if (action.kind == ACTION_NEXT || action.kind == ACTION_LEFT || action.kind == ACTION_RIGHT) {
        show(hall, !hall->on_best);
    } else if (action.kind == ACTION_SELECT && offering(hall)) {
        return screen_play(GO_OVER, &hall->offer.puzzle, &hall->offer.origin);
    } else {
        list_act(&hall->list, action, screen);
    }
    return action.kind == ACTION_BACK ? screen_back() : screen_stay();
}

static void release(Screen *screen)
{
    records_clear(&((Hall *)screen)->records);
}

/* Reads the records afresh, since a game that was played from here may have added to them. */
static void load(Screen *screen)
{
    Hall *hall = (Hall *)screen;
    Message error;
    release(screen);
    if (!records_load(&hall->records, &error)) {
        notice_add(&screen->app->notice, &error);
    }
    hall->offer = deal_offer();
    show(hall, false);
}

Screen *progress_screen_new(App *app, const Navigation *navigation)
{
    (void)navigation;
    static const ScreenKind kind = {.draw = draw, .act = act, .release = release, .reveal = load};
    Screen *screen = screen_allocate(app, &kind, sizeof(Hall));
    load(screen);
    return screen;
}
