#include "ui/screens/progress_overview.h"

#include <string.h>

#include "base/number.h"
#include "game/skill.h"
#include "puzzle/family.h"
#include "store/clock.h"
#include "ui/widgets/calendar.h"
#include "ui/widgets/plot.h"

enum {
    DAY_WIDTH = 5,
    GAPS_FROM = 20,   /* an area with so many rows has a blank one between its parts */
    CHART_SPAN = 100, /* the least range of ratings that fills a chart's height */
};

/* Takes a row from the top of the area, for a title and a note with a rule between them. */
static void draw_heading(Canvas *canvas, Rect *area, const char *title, Message note)
{
    const int left = canvas_text(canvas, area->x, area->y, style_bold(INK_ACCENT), title) + 1;
    const int end = area->x + area->width;
    const int right = number_max(left + 1, end - canvas_width(canvas, note.text));
    canvas_fill(canvas, (Rect){left, area->y, right - left - !message_empty(&note), 1},
                style_of(INK_FAINT), U'─');
    canvas_fitted(canvas, right, area->y, end - right, style_of(INK_PLAIN), note.text);
    area->y++;
}

static void draw_course(Canvas *canvas, Rect area, const TrainingRecord *record)
{
    int least = record->rating;
    int most = record->rating;
    for (int i = 0; i < record->points; i++) {
        least = number_min(least, record->course[i].rating);
        most = number_max(most, record->course[i].rating);
    }
    const double span = number_max(most - least, CHART_SPAN);
    const double top = (least + most + span) / 2;
    const double pitch = (area.width * PLOT_ACROSS - 1.0) / number_max(1, record->points - 1);
    Plot plot = plot_begin(area);
    Point last = {0};
    for (int i = 0; i < record->points; i++) {
        const Point point = {i * pitch, (top - record->course[i].rating) / span *
                                            (area.height * PLOT_DOWN - 1)};
        plot_line(&plot, i > 0 ? last : point, point, LAYER_TRAIL, 1);
        last = point;
    }
    plot_finish(&plot, canvas);
}

static void draw_rating(Canvas *canvas, Rect area, Family family, const TrainingRecord *record)
{
    const Style faint = style_of(INK_FAINT);
    const char *title = family_facts(family)->title;
    const int foot = area.y + area.height - 1;
    canvas_text(canvas, area.x, area.y, style_bold(INK_PLAIN),
                canvas_width(canvas, title) <= area.width ? title : strrchr(title, ' ') + 1);
    if (record->points == 0) {
        canvas_text(canvas, area.x, area.y + 1, faint, "Not rated");
    } else {
        const int x = canvas_text(
            canvas, area.x, area.y + 1, style_of(INK_PLAIN),
            message_of("Rating %s", skill_text(record->rating, record->attempts).text).text);
        const Message gain = progress_report_gain(record);
        if (x + 1 + canvas_width(canvas, gain.text) <= area.x + area.width) {
            canvas_text(canvas, x + 1, area.y + 1,
                        style_of(gain.text[0] == '+' ? INK_GOOD : INK_BAD), gain.text);
        }
        draw_course(canvas, (Rect){area.x, area.y + 2, area.width, area.height - 3}, record);
    }
    if (record->sprint > 0) {
        const char *label = area.width > (int)strlen("Best sprint 99") ? "Best sprint" : "Sprint";
        canvas_text(canvas, area.x, foot, faint, message_of("%s %d", label, record->sprint).text);
    }
}

/* Returns the rows that it took. */
static int draw_ratings(Canvas *canvas, Rect area, const TrainingLog *log)
{
    const int pitch = (area.width + 2) / FAMILY_COUNT;
    int attempts = 0;
    int solved = 0;
    int sprints = 0;
    for (int family = 0; family < FAMILY_COUNT; family++) {
        attempts += log->of[family].attempts;
        solved += log->of[family].solved;
        sprints += log->of[family].sprint;
    }
    if (attempts + sprints == 0) {
        draw_heading(canvas, &area, "Ratings", message_of("Training gives you one"));
        return 1;
    }
    draw_heading(canvas, &area, "Ratings", message_of("%d of %d solved", solved, attempts));
    for (int family = 0; family < FAMILY_COUNT; family++) {
        draw_rating(canvas, (Rect){area.x + family * pitch, area.y, pitch - 2, area.height - 1},
                    (Family)family, &log->of[family]);
    }
    return area.height;
}

static void draw_dailies(Canvas *canvas, Rect area, const DailyLog *log)
{
    const Day today = clock_today();
    const int days = (area.width + 2) / DAY_WIDTH;
    for (Day day = today - days + 1; day <= today; day++) {
        const DailyResult *result = daily_log_find(log, day);
        const int right = area.x + area.width - (today - day) * DAY_WIDTH;
        const Message excess = result != NULL ? progress_report_excess(result)
                                              : message_of("%s", day == today ? "new" : "·");
        Style style = style_of(day == today ? INK_ACCENT : INK_FAINT);
        canvas_text(canvas, right - 2, area.y, style, calendar_weekday(day));
        if (result != NULL) {
            style = result->moves == result->par && !result->helped ? style_bold(INK_GOOD)
                                                                    : style_of(INK_PLAIN);
        }
        const int width = number_min(DAY_WIDTH - 2, canvas_width(canvas, excess.text));
        canvas_fitted(canvas, right - width, area.y + 1, width, style, excess.text);
        canvas_hotspot(canvas, (Rect){right - DAY_WIDTH, area.y, DAY_WIDTH, 2},
                       (Action){.kind = ACTION_ITEM, .index = day, .detail = PROGRESS_DAY_CLICK});
    }
}

Rect progress_overview_draw(Canvas *canvas, Rect area, const ProgressReport *report)
{
    const Results *hall = &report->records.hall;
    const int bottom = area.y + area.height;
    const int gap = area.height >= GAPS_FROM;
    area.height = number_clamp(area.height * 2 / 5 - gap, 6, 12);
    area.y += draw_ratings(canvas, area, &report->training) + gap;

    const Streak streak = daily_log_streak_at(&report->dailies, clock_now());
    draw_heading(canvas, &area, "Dailies",
                 report->dailies.count == 0
                     ? message_of("None yet")
                     : message_of("%s · %s", progress_report_dailies(&report->dailies).text,
                                  daily_log_streak_words(streak).text));
    draw_dailies(canvas, area, &report->dailies);
    area.y += 2 + gap;

    draw_heading(canvas, &area, "Hall of Fame",
                 hall->count > 0 ? progress_report_entry(&hall->results[0])
                                 : message_of("Nobody yet"));
    area.y += gap;
    draw_heading(canvas, &area, "Recent games", message_of("%d finished", report->games.count));
    return (Rect){area.x - 1, area.y, area.width + 2, bottom - area.y};
}
