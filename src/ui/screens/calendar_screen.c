#include "ui/screens/calendar_screen.h"

#include <stdlib.h>

#include "base/number.h"
#include "game/duration.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "store/daily_level.h"
#include "ui/board/board.h"
#include "ui/widgets/calendar.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/search_progress.h"

enum { COUNTDOWN_X = 16 }; /* just after the title */

typedef struct {
    Screen screen;
    DailyLog log;
    Day today;
    Day chosen;
    Level level; /* of the chosen day */
    Message par;
} CalendarScreen;

static void choose(CalendarScreen *self, Day day)
{
    self->chosen = number_clamp(day, 0, self->today);
    self->level = daily_level(self->chosen);
    self->par = search_progress_par(self->screen.app, &self->level.puzzle);
}

/* Goes where the player asks, or says why not. A step past today from an earlier day ends there. */
static void go_to(CalendarScreen *self, Day day, bool clicked)
{
    Message *remark = &self->screen.app->remark;
    if (day > self->today && (clicked || self->chosen == self->today)) {
        *remark = day == self->today + 1
                      ? message_of("Tomorrow's puzzle is not out yet: it comes %s.",
                                   clock_countdown(clock_now()).words.text)
                      : message_of("That day's puzzle is not out yet.");
    } else {
        choose(self, day);
    }
}

static void release(Screen *screen)
{
    free(((CalendarScreen *)screen)->log.results);
}

static void reveal(Screen *screen)
{
    CalendarScreen *self = (CalendarScreen *)screen;
    Message error;
    release(screen);
    if (!daily_log_read(&self->log, &error)) {
        notice_add(&screen->app->notice, &error);
    }
    self->today = clock_today();
    const DailyResult *result = daily_log_find(&self->log, self->today);
    if (result != NULL) {
        autosave_offer_share(&screen->app->autosave, result);
    }
}

/* At midnight the calendar moves on, and so does the choice if it was today. */
static void tick(Screen *screen, double seconds)
{
    CalendarScreen *self = (CalendarScreen *)screen;
    const Day before = self->today;
    (void)seconds;
    if (clock_today() != before) {
        reveal(screen);
        choose(self, self->chosen == before ? self->today : self->chosen);
    }
}

static double wait(const Screen *screen)
{
    (void)screen;
    return clock_countdown(clock_now()).lasts;
}

static Message result_words(const CalendarScreen *self, const DailyResult *result)
{
    if (result == NULL) {
        return message_of("%s", self->chosen == self->today
                                    ? "Your first finish is the day's result."
                                    : "A past day can be played, but does not mend a streak.");
    }
    const bool unicode = self->screen.app->canvas.unicode;
    return message_of("%d points in %s. %s\n%s", result->points,
                      duration_clock(result->seconds).text, daily_log_share_caption(unicode).text,
                      daily_log_share(result, unicode).text);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const CalendarScreen *self = (const CalendarScreen *)screen;
    const Shape *shape = &self->level.puzzle.shape;
    const DailyResult *result = daily_log_find(&self->log, self->chosen);
    const Message streak = daily_log_streak_words(daily_log_streak_at(&self->log, clock_now()));
    Rect area = frame_title(canvas, "Daily puzzles");
    const int streak_x = canvas->width - 1 - canvas_width(canvas, streak.text);
    canvas_text(canvas, streak_x, 0, style_bold(INK_HINT), streak.text);
    const Message next = message_of("Next %s", clock_countdown(clock_now()).words.text);
    canvas_fitted(canvas, COUNTDOWN_X, 0, streak_x - 1 - COUNTDOWN_X, style_of(INK_FAINT),
                  next.text);
    frame_caption(canvas, &area, 3, style_of(INK_PLAIN), result_words(self, result).text);
    frame_caption(canvas, &area, 1, style_bold(INK_HINT),
                  message_of("%s: %s, %s, par %s",
                             self->chosen == self->today ? "Today" : date_text(self->chosen).text,
                             rule_title(shape), words_size(shape).text, self->par.text)
                      .text);
    Rect month = frame_take_left(&area, canvas->width >= 110 ? 42 : CALENDAR_MONTH_WIDTH);
    month = frame_centre(month, month.width,
                         (1 + (month.height >= 2 * CALENDAR_MONTH_HEIGHT)) * CALENDAR_MONTH_HEIGHT);
    calendar_draw_month(canvas, month, &self->log, self->today, self->chosen);
    board_preview(canvas, area, &self->level.puzzle);
    canvas_hotspot(canvas, area, (Action){.kind = ACTION_SELECT});

    KeyBar bar = {0};
    key_bar_add(&bar, ACTION_SELECT, result != NULL ? "play again" : "play");
    if (result != NULL) {
        key_bar_add(&bar, ACTION_COPY, NULL);
    }
    key_bar_add_pair(&bar, ACTION_LEFT, ACTION_RIGHT, "day");
    key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "week");
    key_bar_add_pair(&bar, ACTION_PAGE_UP, ACTION_PAGE_DOWN, "month");
    key_bar_add(&bar, ACTION_HELP, "rules");
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

static Navigation act(Screen *screen, Action action)
{
    static const int days[ACTION_KEYED_COUNT] = {[ACTION_LEFT] = -1,
                                                 [ACTION_RIGHT] = 1,
                                                 [ACTION_UP] = -DATE_WEEK,
                                                 [ACTION_DOWN] = DATE_WEEK};
    CalendarScreen *self = (CalendarScreen *)screen;
    const Date date = date_of(self->chosen);
    if (action.kind == ACTION_SELECT ||
        (action.kind == ACTION_ITEM && action.index == self->chosen)) {
        return screen_play_level(GO_OVER, &self->level);
    }
    if (action.kind == ACTION_HELP) {
        return screen_open(SCREEN_HELP, &self->level.puzzle);
    }
    if (action.kind == ACTION_COPY) {
        const DailyResult *result = daily_log_find(&self->log, self->chosen);
        screen_copy(screen, result != NULL
                                ? daily_log_share(result, screen->app->canvas.unicode)
                                : origin_command(&self->level.origin, &self->level.puzzle));
    } else if (action.kind == ACTION_ITEM) {
        go_to(self, action.index, true);
    } else if (action.kind == ACTION_PAGE_UP || action.kind == ACTION_PAGE_DOWN) {
        const int month = date.month + (action.kind == ACTION_PAGE_UP ? -1 : 1);
        go_to(self, date_day((Date){date.year, month, 1}), false);
    } else if (action.kind == ACTION_LAST) {
        choose(self, self->today);
    } else if ((int)action.kind < ACTION_KEYED_COUNT && days[action.kind] != 0) {
        go_to(self, self->chosen + days[action.kind], false);
    }
    return action.kind == ACTION_BACK ? screen_back() : screen_stay();
}

Screen *calendar_screen_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {
        .draw = draw, .act = act, .tick = tick, .wait = wait, .release = release, .reveal = reveal};
    CalendarScreen *self = screen_allocate(app, &kind, sizeof *self);
    const Origin *origin = &navigation->level.origin;
    reveal(&self->screen);
    choose(self, origin->daily ? origin->day : self->today);
    return &self->screen;
}
