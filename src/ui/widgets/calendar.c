#include "ui/widgets/calendar.h"

typedef enum { MARK_PERFECT, MARK_SOLVED, MARK_LATE, MARK_TODAY, MARK_MISSED, MARK_FUTURE } Mark;

static const struct {
    uint32_t glyph;
    char ascii;
    Ink ink;
    const char *meaning;
} MARKS[] = {
    [MARK_PERFECT] = {U'★', '*', INK_HINT, "perfect"},
    [MARK_SOLVED] = {U'✓', '+', INK_GOOD, "solved"},
    [MARK_LATE] = {'~', '~', INK_ACCENT, "late"},
    [MARK_TODAY] = {U'▶', '>', INK_ACCENT, "today"},
    [MARK_MISSED] = {U'·', '.', INK_FAINT, NULL},
    [MARK_FUTURE] = {' ', ' ', INK_FAINT, NULL},
};

static const char *const WEEKDAYS[DATE_WEEK] = {"Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"};

const char *calendar_weekday(Day day)
{
    return WEEKDAYS[date_weekday(day)];
}

static Mark mark_of(const DailyLog *log, Day day, Day today)
{
    const DailyResult *result = daily_log_find(log, day);
    if (result == NULL && day == today) {
        return MARK_TODAY;
    }
    if (result == NULL) {
        return day < today ? MARK_MISSED : MARK_FUTURE;
    }
    if (result->finished != day) {
        return MARK_LATE;
    }
    return result->points == SCORE_PERFECT && !result->helped ? MARK_PERFECT : MARK_SOLVED;
}

static void draw_mark(Canvas *canvas, int x, int y, Mark mark)
{
    canvas_put(canvas, x, y, style_bold(MARKS[mark].ink),
               canvas->unicode ? MARKS[mark].glyph : (uint32_t)MARKS[mark].ascii);
}

void calendar_draw_week(Canvas *canvas, int x, int y, const DailyLog *log, Day today)
{
    /* The last seven days, so that a streak is in view even on a Monday. */
    for (Day day = today - DATE_WEEK + 1; day <= today;
         day++, x += CALENDAR_WEEK_WIDTH / DATE_WEEK) {
        canvas_text(canvas, x, y, style_of(INK_FAINT), calendar_weekday(day));
        draw_mark(canvas, x + 1, y + 1, mark_of(log, day, today));
    }
}

void calendar_draw_month(Canvas *canvas, Rect area, const DailyLog *log, Day today, Day chosen)
{
    static const char *const months[] = {"January",   "February", "March",    "April",
                                         "May",       "June",     "July",     "August",
                                         "September", "October",  "November", "December"};
    const Date date = date_of(chosen);
    const Day first = chosen - date.day + 1;
    const int pitch = area.width / DATE_WEEK;
    const int spacing = area.height >= 2 * CALENDAR_MONTH_HEIGHT - 4 ? 2 : 1;
    const int middle = area.x + area.width / 2;
    canvas_centred(canvas, middle, area.y, style_bold(INK_PLAIN),
                   message_of("%s %d", months[date.month - 1], date.year).text);
    canvas_text(canvas, area.x, area.y, style_bold(INK_ACCENT), " ◂");
    canvas_text(canvas, area.x + area.width - 3, area.y, style_bold(INK_ACCENT), "▸");
    canvas_hotspot(canvas, (Rect){area.x, area.y, 4, 1}, (Action){.kind = ACTION_PAGE_UP});
    canvas_hotspot(canvas, (Rect){area.x + area.width - 4, area.y, 4, 1},
                   (Action){.kind = ACTION_PAGE_DOWN});
    for (int weekday = 0; weekday < DATE_WEEK; weekday++) {
        canvas_text(canvas, area.x + weekday * pitch, area.y + spacing, style_of(INK_FAINT),
                    WEEKDAYS[weekday]);
    }
    for (Day day = first; date_of(day).month == date.month; day++) {
        const int week = (day - first + date_weekday(first)) / DATE_WEEK;
        const Rect cell = {area.x + date_weekday(day) * pitch, area.y + (2 + week) * spacing, 3, 1};
        const Style style =
            day == chosen ? style_on(INK_ACCENT) : style_of(day > today ? INK_FAINT : INK_PLAIN);
        canvas_text(canvas, cell.x, cell.y, style, message_of("%2d", day - first + 1).text);
        const Mark mark = mark_of(log, day, today);
        draw_mark(canvas, cell.x + 2, cell.y, mark == MARK_MISSED ? MARK_FUTURE : mark);
        canvas_hotspot(canvas, cell, (Action){.kind = ACTION_ITEM, .index = day});
        if (day == chosen) {
            canvas_focus(canvas, cell.x, cell.y);
        }
    }
    for (Mark mark = MARK_PERFECT; mark <= MARK_TODAY; mark++) {
        const int x = area.x + (int)mark % 2 * area.width / 2;
        const int y = area.y + 8 * spacing + (int)mark / 2;
        draw_mark(canvas, x, y, mark);
        canvas_text(canvas, x + 2, y, style_of(INK_FAINT), MARKS[mark].meaning);
    }
}
