#include "controller/autosave.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/memory.h"
#include "controller/learnt.h"
#include "controller/stakes.h"
#include "store/clock.h"
#include "store/daily_log.h"
#include "store/game_log.h"
#include "store/mistakes.h"
#include "store/save_catalogue.h"
#include "store/seen.h"
#include "store/towers.h"

/* Seconds from a change until it is saved, so that quick moves share one write to the disk. */
static const double SAVE_DELAY = 1;

/* Whether there is a game, and one that belongs in the player's files. */
static bool is_kept(const Autosave *autosave)
{
    const Game *game = autosave->save.game;
    return game != NULL && !game->scripted && !autosave->memory_only;
}

static bool changed(const Autosave *autosave)
{
    const Game *game = autosave->save.game;
    return is_kept(autosave) && game->revision != autosave->revision;
}

static void tell(const Autosave *autosave, NewsKind kind, Message news)
{
    if (!message_empty(&news)) {
        autosave->listener.hear(autosave->listener.context, kind, &news);
    }
}

/* A failure that goes on is announced only the first time. */
static void fail(Autosave *autosave, Message failure)
{
    if (strcmp(failure.text, autosave->failure.text) != 0) {
        tell(autosave, NEWS_TROUBLE, failure);
    }
    autosave->failure = failure;
}

/* Tells the game if its solution was shown before, or else seen.cfg if it is shown now. */
static void share_sightings(Autosave *autosave)
{
    Game *game = autosave->save.game;
    if (autosave->sighting_shared || !stakes_is_secret(game)) {
        return;
    }
    const Message solution = seen_solution(&game->puzzle);
    if (game->attempt.shown) {
        autosave->sighting_shared = seen_add(solution.text, &(Message){0});
    } else if (seen_has(solution.text)) {
        game->attempt.shown = true;
        autosave->sighting_shared = true;
    }
}

static bool record_daily(Autosave *autosave, Message *error)
{
    const Game *game = autosave->save.game;
    const Day day = game->origin.day;
    bool first = false;
    DailyLog log;
    if (!daily_log_submit(game, &first, error) || !daily_log_read(&log, error)) {
        return false;
    }
    const DailyResult *result = daily_log_find(&log, day);
    if (result != NULL) {
        autosave->daily = *result;
        autosave_offer_share(autosave, result);
    }
    autosave->streak = daily_log_streak_at(&log, clock_now());
    autosave->award = first ? AWARD_DAILY : AWARD_NONE;
    free(log.results);
    return true;
}

static uint64_t digest_of_moves(const Game *game)
{
    const MoveStack *made = &game->history.made;
    const SolverRun *run = game->history.runs;
    uint64_t digest = hash_add(HASH_START, (uint32_t)mpz_get_ui(game->score.moves));
    for (size_t i = 0; i < made->count; i++) {
        const Move move = made->moves[i].piece != 0 ? made->moves[i] : run++->carry;
        digest = hash_add(hash_add(digest, (uint32_t)move.piece), move.to);
    }
    return digest;
}

/*
 * The one place where a game that the player has finished is kept. To end again with the same
 * moves, as after an undo and a redo, is no new game.
 */
static bool keep(const Autosave *autosave, bool retried, Message *error)
{
    Game *game = autosave->save.game;
    const uint64_t digest = digest_of_moves(game);
    if (autosave->program || game->origin.practice || !game_has_hand_moves(game) ||
        digest == game->attempt.kept) {
        return true;
    }
    if (!game_log_add(game, retried, error)) {
        return false;
    }
    Message trouble = {0};
    game->attempt.kept = digest;
    learnt_note(game);
    mistakes_submit(game, clock_today(), &trouble);
    tell(autosave, NEWS_TROUBLE, trouble);
    return true;
}

/* With `retried`, an earlier call may have stored part of the result. */
static bool record(Autosave *autosave, const char *former, bool retried)
{
    Message news = {0};
    const Game *game = autosave->save.game;
    const Stake earned = stakes_earned(game);
    bool stored = true;
    autosave->award = AWARD_NONE;
    if (earned == STAKE_DAILY) {
        stored = record_daily(autosave, &news);
    } else if (earned != STAKE_NONE) {
        stored = records_submit(game, earned == STAKE_HALL ? autosave->player->text : NULL, former,
                                &autosave->award, &news);
    }
    if (stakes_tower(game) > autosave->earned) {
        Message error;
        if (towers_submit(game->puzzle.shape.family, stakes_tower(game), &error)) {
            autosave->earned = stakes_tower(game);
        } else if (stored) {
            stored = message_fail(&news, "%s", error.text);
        }
    }
    Message unkept;
    if (!keep(autosave, retried, &unkept) && stored) {
        stored = message_fail(&news, "%s", unkept.text);
    }
    if (stored) {
        autosave->failure = (Message){0};
        tell(autosave, NEWS_TROUBLE, news);
    } else {
        fail(autosave, message_of("this result is not recorded: %s", news.text));
    }
    return stored;
}

void autosave_sign(Autosave *autosave, const char *former)
{
    record(autosave, former, true);
}

static bool write_game(Autosave *autosave, SaveNews *news)
{
    autosave->unsaved = !save_files_write(&autosave->save, news);
    autosave->wrote |= !autosave->unsaved;
    return !autosave->unsaved;
}

static void save(Autosave *autosave)
{
    SaveNews news;
    if (!write_game(autosave, &news)) {
        fail(autosave, message_of("the game is not saved: %s", news.trouble.text));
        return;
    }
    autosave->failure = (Message){0};
    tell(autosave, NEWS_TROUBLE, news.trouble);
    /* A person is told only the first time ever, which is enough to know where such games go. */
    if (!message_empty(&news.set_aside) && !autosave->told_set_aside &&
        (autosave->program || !seen_has("set aside"))) {
        tell(autosave, NEWS_REMARK,
             message_of("Your unfinished game of %s is set aside in Saved games.",
                        news.set_aside.text));
        autosave->told_set_aside = true;
        if (!autosave->program) {
            seen_add("set aside", &(Message){0});
        }
    }
}

/* If the result cannot be stored, the solved game is saved, and opening it tries again. */
static void finish(Autosave *autosave)
{
    Attempt *attempt = &autosave->save.game->attempt;
    const bool retried = attempt->finished != 0;
    if (!retried) {
        attempt->finished = clock_now();
        autosave->earned_before = autosave->earned;
    }
    if (record(autosave, NULL, retried)) {
        save_files_delete(autosave->save.stamp, &(Message){0});
        autosave->save.stamp = (FileStamp){0};
        autosave->unsaved = false;
    } else if (!autosave->fleeting) {
        SaveNews news;
        write_game(autosave, &news);
    }
}

/* The clock alone is not worth a second copy of a game that another window has played on. */
static bool clock_is_worth_saving(const Autosave *autosave)
{
    return (int)autosave->save.game->attempt.seconds != autosave->seconds &&
           save_files_same(autosave->save.stamp, save_files_current().stamp);
}

/* Notes that the player is at a daily puzzle at this time. */
static void note_day(Autosave *autosave, int64_t time)
{
    Game *game = autosave->save.game;
    const bool on_day = game->origin.daily && daily_log_is_on(game->origin.day, time);
    autosave->on_its_day |= on_day;
    game->attempt.overnight |= autosave->on_its_day && !on_day;
}

void autosave_flush(Autosave *autosave)
{
    const Game *game = autosave->save.game;
    if (!is_kept(autosave)) {
        return;
    }
    share_sightings(autosave);
    note_day(autosave, clock_now());
    const bool due = changed(autosave) || !message_empty(&autosave->failure);
    if (score_solved(&game->score) && due) {
        finish(autosave);
    } else if (!autosave->fleeting && (due || clock_is_worth_saving(autosave))) {
        save(autosave);
    }
    autosave->revision = game->revision;
    autosave->seconds = (int)game->attempt.seconds;
    autosave->waited = 0;
}

bool autosave_at_risk(Autosave *autosave)
{
    autosave_flush(autosave);
    return autosave->unsaved && game_has_hand_moves(autosave->save.game);
}

/* Frees the current game, and takes this one. */
static void replace(Autosave *autosave, Save save)
{
    const bool settled = save.stamp.exists && !score_solved(&save.game->score);
    const Message failure = settled ? (Message){0} : autosave->failure;
    /* A solved game in a format before 3 has no time of its own, but was saved at once. */
    if (save.stamp.exists && !settled && save.game->attempt.finished == 0) {
        save.game->attempt.finished = save.stamp.modified.tv_sec;
    }
    game_free(autosave->save.game);
    *autosave = (Autosave){
        .listener = autosave->listener,
        .memory_only = autosave->memory_only,
        .player = autosave->player,
        .program = autosave->program,
        .fleeting = autosave->fleeting && autosave->shelved != NULL,
        .save = save,
        .revision = settled ? save.game->revision : 0,
        .seconds = settled ? (int)save.game->attempt.seconds : 0,
        /* A new game is saved at once, so that news of the one that it sets aside comes first. */
        .waited = settled ? 0 : SAVE_DELAY,
        .failure = failure,
        .daily = autosave->daily,
        .newest_daily = autosave->newest_daily,
        .shelved = autosave->shelved,
    };
    if (save.game != NULL && !autosave->memory_only) {
        Message trouble = {0};
        autosave->earned = towers_earned(save.game->puzzle.shape.family, &trouble);
        autosave->earned_before = autosave->earned;
        tell(autosave, NEWS_TROUBLE, trouble);
        share_sightings(autosave);
        const bool begun = settled && !game_is_untouched(save.game);
        note_day(autosave, begun ? save.stamp.modified.tv_sec : clock_now());
    }
}

void autosave_adopt(Autosave *autosave, Save save)
{
    autosave_flush(autosave);
    if (autosave->wrote && !game_is_untouched(autosave->save.game)) {
        save_catalogue_drop_twins();
    }
    replace(autosave, save);
}

void autosave_push(Autosave *autosave, Game *game)
{
    Autosave *shelved = memory_new(1, sizeof *shelved);
    autosave_flush(autosave);
    *shelved = *autosave;
    autosave->save.game = NULL;
    autosave->shelved = shelved;
    replace(autosave, (Save){.game = game});
    autosave->told_set_aside = true; /* the game that it sets aside will come back by itself */
}

void autosave_push_fleeting(Autosave *autosave, Game *game)
{
    autosave_push(autosave, game);
    autosave->fleeting = true;
}

void autosave_look_back(Autosave *autosave)
{
    autosave->fleeting = true;
    autosave->failure = (Message){0};
    autosave->revision = autosave->save.game->revision;
    autosave->save.game->attempt.kept = digest_of_moves(autosave->save.game);
}

void autosave_pop(Autosave *autosave)
{
    Autosave *shelved = autosave->shelved;
    autosave_adopt(autosave, (Save){0});
    *autosave = *shelved;
    free(shelved);
}

const Game *autosave_unfinished(const Autosave *autosave)
{
    const Game *game = autosave->save.game;
    if (game == NULL || autosave->fleeting || score_solved(&game->score)) {
        return NULL;
    }
    const FileStamp stamp = autosave->save.stamp;
    if (autosave->unsaved || changed(autosave) || !stamp.exists) {
        return game_is_untouched(game) ? NULL : game;
    }
    return save_files_exists(stamp) ? game : NULL;
}

bool autosave_discard(Autosave *autosave, FileStamp stamp)
{
    Message error;
    if (!save_files_delete(stamp, &error)) {
        tell(autosave, NEWS_TROUBLE, error);
        return false;
    }
    if (save_files_same(stamp, autosave->save.stamp)) {
        autosave->failure = (Message){0};
        replace(autosave, (Save){0});
    }
    return true;
}

void autosave_offer_share(Autosave *autosave, const DailyResult *result)
{
    if (result->day >= autosave->newest_daily.day) {
        autosave->newest_daily = *result;
    }
}

double autosave_wait(const Autosave *autosave)
{
    return changed(autosave) ? SAVE_DELAY - autosave->waited : INFINITY;
}

void autosave_tick(Autosave *autosave, double seconds)
{
    if (changed(autosave)) {
        autosave->waited += seconds;
        if (autosave->waited >= SAVE_DELAY || score_solved(&autosave->save.game->score)) {
            autosave_flush(autosave);
        }
    }
}
