#include "ui/plain/plain_progress.h"

#include "base/number.h"
#include "controller/progress_report.h"
#include "game/skill.h"
#include "puzzle/family.h"
#include "store/clock.h"
#include "ui/plain/plain_words.h"

/* How many of each kind of thing are worth listening to. */
enum { RATINGS_SAID = 5, DAYS_SAID = 7, GAMES_SAID = 5, ENTRIES_SAID = 3 };

static void say_rating(Family family, const TrainingRecord *record)
{
    Message line = message_of("%s:", family_facts(family)->title);
    if (record->points > 0) {
        const int said = number_min(record->points, RATINGS_SAID);
        message_add(&line, " Rating %s, %s since %s, with %d of %d solved. It went",
                    skill_text(record->rating, record->attempts).text,
                    progress_report_gain(record).text, date_text(record->course[0].day).text,
                    record->solved, record->attempts);
        for (int i = 0; i < said; i++) {
            const int at = i * (record->points - 1) / number_max(1, said - 1);
            message_add(&line, " %d%s", record->course[at].rating, i + 1 < said ? "," : ".");
        }
    } else {
        message_add(&line, " not rated.");
    }
    if (record->sprint > 0) {
        message_add(&line, " Best sprint %d.", record->sprint);
    }
    plain_words_say(line);
}

static void say_dailies(const DailyLog *log)
{
    const int64_t now = clock_now();
    plain_words_say(message_of("Dailies: %s. %s. The next comes %s.",
                               progress_report_dailies(log).text,
                               daily_log_streak_words(daily_log_streak_at(log, now)).text,
                               clock_countdown(now).words.text));
    for (size_t i = 0; i < log->count && i < DAYS_SAID; i++) {
        const DailyResult *result = &log->results[log->count - 1 - i];
        plain_words_say(message_of("%s: %s%s.", date_text(result->day).text,
                                   progress_report_excess(result).text,
                                   result->helped ? ", with help" : ""));
    }
}

static void say_games(const GameLog *log, Listener listener)
{
    plain_words_say(message_of("Games: %d finished.%s", log->count,
                               log->count > 0 ? " To go over one, run towerspin review --plain "
                                                "with its number."
                                              : ""));
    for (int i = 0; i < log->count && i < GAMES_SAID; i++) {
        GameResult game;
        Message error;
        if (game_log_result(log, i, &game, &error)) {
            plain_words_say(message_of("%s. %s, on %s.", progress_report_game(i + 1, &game).text,
                                       game.title.text, date_text(game.day).text));
        } else {
            listener.hear(listener.context, NEWS_TROUBLE, &error);
        }
    }
}

void plain_progress_say(Listener listener)
{
    ProgressReport report = {0};
    const Results *hall = &report.records.hall;
    progress_report_load(&report, listener);
    for (int family = 0; family < FAMILY_COUNT; family++) {
        say_rating((Family)family, &report.training.of[family]);
    }
    say_dailies(&report.dailies);
    say_games(&report.games, listener);
    plain_words_say(message_of("Hall of Fame:%s", hall->count == 0 ? " nobody yet." : ""));
    for (size_t i = 0; i < hall->count && i < ENTRIES_SAID; i++) {
        plain_words_say(
            message_of("%zu. %s.", i + 1, progress_report_entry(&hall->results[i]).text));
    }
    progress_report_clear(&report);
}
