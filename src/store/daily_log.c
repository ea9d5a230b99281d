#include "store/daily_log.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "game/daily.h"
#include "game/history_route.h"
#include "store/clock.h"
#include "store/config/document.h"
#include "store/files.h"

enum { DAILY_FORMAT = 2, ZONE_FORMAT = 3, ZONE_MAX = 26 * 60 * 60 };

/* A good move and a detour, in ASCII and in Unicode. */
static const char *const MARKS[2][2] = {{"*", "o"}, {"●", "○"}};

static Path log_path(void)
{
    return paths_data("daily.cfg");
}

static Path zone_path(void)
{
    return paths_data("daily-zone.cfg");
}

/* Keeps the results in order. A second result for a day is dropped. */
static void insert(DailyLog *log, const DailyResult *result)
{
    size_t at = log->count;
    while (at > 0 && log->results[at - 1].day > result->day) {
        at--;
    }
    if (at == 0 || log->results[at - 1].day != result->day) {
        log->results = memory_grow(log->results, &log->capacity, log->count + 1, sizeof *result);
        memmove(log->results + at + 1, log->results + at, (log->count++ - at) * sizeof *result);
        log->results[at] = *result;
    }
}

static DailyResult read_result(Document *document, const Node *node)
{
    static const char *const keys[] = {"day",     "finished", "points", "moves",   "par",
                                       "seconds", "helped",   "marks",  "bridged", NULL};
    document_group(document, node, keys);
    DailyResult result = {
        .day = document_day(document, document_need(document, node, "day")),
        .finished = document_day(document, document_need(document, node, "finished")),
        .points = document_need_int(document, node, "points", SCORE_PERFECT),
        .moves = document_need_int(document, node, "moves", INT_MAX),
        .par = document_need_int(document, node, "par", INT_MAX),
        .seconds = document_need_int(document, node, "seconds", INT_MAX),
        .bridged = document_bool(document, document_member(node, "bridged"), false),
        .helped = document_bool(document, document_member(node, "helped"), false),
    };
    const char *marks = document_string(document, document_member(node, "marks"), "");
    memcpy(result.marks, marks, strnlen(marks, DAILY_MARKS_MAX));
    return result;
}

/* With no file the zone is UTC, in which 1.1 filed its results. */
static bool read_zone(int *zone, Message *error)
{
    static const char *const keys[] = {"format", "zone", NULL};
    Document *document = document_read(zone_path().text, DOCUMENT_SMALL_MIB);
    const Node *root = document_root(document);
    document_group(document, root, keys);
    *zone = document_int(document, document_need(document, root, "zone"), -ZONE_MAX, ZONE_MAX, 0);
    return document_close_optional(document, error);
}

static bool write_zone(int zone, Message *error)
{
    Document *document = document_new(zone_path().text, ZONE_FORMAT);
    document_add_int(document_root(document), "zone", zone);
    return document_write(document, error);
}

bool daily_log_read(DailyLog *log, Message *error)
{
    static const char *const keys[] = {"format", "days", NULL};
    Document *document = document_read(log_path().text, DOCUMENT_LARGE_MIB);
    *log = (DailyLog){0};
    document_group(document, document_root(document), keys);
    const Node *days = document_need(document, document_root(document), "days");
    for (int i = 0; i < document_count(document, days); i++) {
        const DailyResult result = read_result(document, document_item(days, i));
        insert(log, &result);
    }
    if (document_close_optional(document, error) && read_zone(&log->zone, error)) {
        return true;
    }
    free(log->results);
    *log = (DailyLog){0};
    return false;
}

static bool write_log(const DailyLog *log, Message *error)
{
    Document *document = document_new(log_path().text, DAILY_FORMAT);
    Node *days = document_add(document_root(document), "days", CONFIG_TYPE_LIST);
    for (size_t i = 0; i < log->count; i++) {
        const DailyResult *result = &log->results[i];
        Node *node = document_add(days, NULL, CONFIG_TYPE_GROUP);
        document_add_string(node, "day", date_text(result->day).text);
        document_add_string(node, "finished", date_text(result->finished).text);
        document_add_int(node, "points", result->points);
        document_add_int(node, "moves", result->moves);
        document_add_int(node, "par", result->par);
        document_add_int(node, "seconds", result->seconds);
        document_add_bool(node, "helped", result->helped);
        document_add_string(node, "marks", result->marks);
        if (result->bridged) {
            document_add_bool(node, "bridged", true);
            document_need_format(node, ZONE_FORMAT);
        }
    }
    return document_write(document, error);
}

const DailyResult *daily_log_find(const DailyLog *log, Day day)
{
    for (size_t i = log->count; i-- > 0;) {
        if (log->results[i].day == day) {
            return &log->results[i];
        }
    }
    return NULL;
}

static bool is_on_time(const DailyResult *result)
{
    return result->finished == result->day;
}

Streak daily_log_streak_at(const DailyLog *log, int64_t now)
{
    const Day here = clock_day(now);
    const Day there = clock_day_in(now, log->zone);
    const Day latest = number_max(number_max(here, there), clock_day_in(now, 0));
    Streak streak = {0};
    Day last = INT_MIN;
    for (size_t i = 0; i < log->count; i++) {
        const DailyResult *result = &log->results[i];
        if (is_on_time(result) && result->day <= latest) {
            streak.current = result->day - 1 == last || result->bridged ? streak.current + 1 : 1;
            streak.best = number_max(streak.best, streak.current);
            last = result->day;
        }
    }
    streak.current = last >= number_min(here, there) - 1 ? streak.current : 0;
    return streak;
}

Message daily_log_streak_words(Streak streak)
{
    if (streak.best == 0) {
        return message_of("No streak yet");
    }
    return message_of("%d day%s running, best %d", streak.current, message_plural(streak.current),
                      streak.best);
}

Message daily_log_share_caption(bool unicode)
{
    return message_of("To share (%s good move, %s detour):", MARKS[unicode][0], MARKS[unicode][1]);
}

Message daily_log_share(const DailyResult *result, bool unicode)
{
    Message line = message_of("Towerspin %s %s %d/%d ", date_text(result->day).text,
                              daily_kind(result->day), result->moves, result->par);
    for (const char *mark = result->marks; *mark != '\0'; mark++) {
        message_add(&line, "%s", MARKS[unicode][*mark == 'x']);
    }
    message_add(&line, "%s%s%s", result->moves > DAILY_MARKS_MAX ? "..." : "",
                result->helped ? " with help" : "",
                result->finished != result->day ? " (late)" : "");
    return line;
}

bool daily_log_is_on(Day day, int64_t time)
{
    return day == clock_day(time) || day == clock_day_in(time, 0);
}

/* Whether the player has moved east, and by the clock that they left, no day has been missed. */
static bool is_bridged(const DailyLog *log, Day day, int64_t time)
{
    Day last = INT_MIN;
    for (size_t i = 0; i < log->count; i++) {
        last = is_on_time(&log->results[i]) ? log->results[i].day : last;
    }
    return last < day - 1 && clock_zone(time) > log->zone &&
           last >= clock_day_in(time, log->zone) - 1;
}

static DailyResult result_of(const Game *game, const DailyLog *log)
{
    const Day day = game->origin.day;
    const int64_t time = game->attempt.finished;
    const bool on_time = game->attempt.overnight || daily_log_is_on(day, time);
    DailyResult result = {.day = day,
                          .finished = on_time ? day : clock_day(time),
                          .bridged = on_time && is_bridged(log, day, time),
                          .points = score_points(&game->score),
                          .moves = (int)mpz_get_si(game->score.moves),
                          .par = (int)mpz_get_si(game->score.par),
                          .seconds = (int)game->attempt.seconds,
                          .helped = game_was_helped(game) || game->score.hints > 0};
    Route *route = history_route(&game->puzzle, game->solver, &game->history);
    Position position = game->puzzle.start;
    for (int i = 0; i < number_min(result.moves, DAILY_MARKS_MAX); i++) {
        const Position before = position;
        position_apply(&position, route_next(route));
        result.marks[i] = game_cost(game, &before, &position) > 0 ? 'x' : 'o';
    }
    route_free(route);
    return result;
}

bool daily_log_submit(const Game *game, bool *first, Message *error)
{
    const Day day = game->origin.day;
    const int64_t time = game->attempt.finished;
    const int lock = files_lock(log_path().text, error);
    DailyLog log = {0};
    bool good = lock >= 0 && daily_log_read(&log, error);
    *first = good && (day < clock_day(time) || daily_log_is_on(day, time)) &&
             daily_log_find(&log, day) == NULL;
    if (*first) {
        const DailyResult result = result_of(game, &log);
        const bool in_utc = day != clock_day(time) && day == clock_day_in(time, 0);
        const int zone = in_utc ? 0 : clock_zone(time);
        insert(&log, &result);
        *first = write_log(&log, error);
        good = *first && (!is_on_time(&result) || zone == log.zone || write_zone(zone, error));
    }
    free(log.results);
    files_unlock(lock);
    return good;
}
