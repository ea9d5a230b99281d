#include "controller/training.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/number.h"
#include "game/duration.h"
#include "game/skill.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "store/levels.h"
#include "store/mistakes.h"

enum { STREAK_WORTH_SAYING = 3 };

static Game *game_of(const Training *self)
{
    return self->autosave->save.game;
}

/* Says once that a file cannot be used. Training goes on without it. */
static void complain(Training *self, bool *said, const Message *trouble)
{
    const Listener *listener = &self->autosave->listener;
    if (!*said && !message_empty(trouble)) {
        *said = true;
        listener->hear(listener->context, NEWS_TROUBLE, trouble);
    }
}

static Variants variants_met(void)
{
    Records records;
    Variants met = 0;
    records_load(&records, &(Message){0});
    Levels *levels = records.best.count > 0 ? levels_open(NULL) : NULL;
    for (int i = 0; levels != NULL && i < levels->count; i++) {
        const Level level = levels_get(levels, i);
        if (records_best(&records, &level.origin, &level.puzzle) != NULL) {
            met |= stream_variants_of(&level.puzzle);
        }
    }
    levels_free(levels);
    records_clear(&records);
    return met;
}

/* Another window may have moved the rating. */
static void reread(Training *self)
{
    TrainingLog log;
    Message trouble = {0};
    if (!self->without_log && training_log_read(&log, &trouble)) {
        self->record = log.of[self->choice.family];
    }
    complain(self, &self->without_log, &trouble);
}

/*
 * Changes the record in the file or, if that fails, the one in memory. `change` copies its result
 * to `self`, so that is put back before the second try.
 */
static void store(Training *self, void (*change)(TrainingRecord *record, void *self))
{
    TrainingRecord own = self->record;
    Message trouble = {0};
    if (self->without_log || !training_log_update(self->choice.family, change, self, &trouble)) {
        self->record = own;
        change(&own, self);
    }
    complain(self, &self->without_log, &trouble);
}

static Message rating_words(const Training *self)
{
    return message_of("Rating %s", skill_text(self->record.rating, self->record.attempts).text);
}

/* The game's title has the score, so that its review shows that too. */
static void retitle(const Training *self)
{
    Message *title = &game_of(self)->origin.title;
    if (!self->choice.sprint) {
        *title = message_of("Training: %s", rating_words(self).text);
    } else if (self->recalled > 0) {
        *title = message_of("Sprint: miss %d of %d", self->recalled, self->missed);
    } else {
        *title = message_of("Sprint: Score %d", self->solved);
    }
}

static void begin(Training *self, const Puzzle *puzzle, bool at_stake)
{
    const Origin origin = {.feedback = FEEDBACK_END,
                           .mode = self->choice.sprint ? "Sprint" : "Training"};
    autosave_adopt(self->autosave, (Save){.game = game_new(puzzle, &origin)});
    game_prepare(game_of(self), (Progress){0});
    self->at_stake = at_stake;
    self->retried = false;
    self->change = 0;
    retitle(self);
}

static bool can_be_played(const Puzzle *puzzle)
{
    if (puzzle->course != COURSE_SHORTEST || !game_playable(puzzle, &(Message){0}) ||
        position_equal(&puzzle->shape, &puzzle->start, &puzzle->goal)) {
        return false;
    }
    Solver *solver = solver_new(puzzle);
    const bool solvable = solver_has_route(solver, &puzzle->start);
    solver_free(solver);
    return solvable;
}

static bool find_due_mistake(Training *self, Puzzle *puzzle)
{
    Message trouble = {0};
    bool due = !self->without_mistakes &&
               mistakes_due(self->choice.family, clock_today(), puzzle, &trouble) > 0;
    if (due && !can_be_played(puzzle)) {
        mistakes_settle(puzzle, true, clock_today(), &trouble);
        due = false;
    }
    complain(self, &self->without_mistakes, &trouble);
    return due;
}

/* A line about whatever is new in a puzzle. It names keys in braces, as a level's text does. */
static Message introduce(Training *self, const Puzzle *puzzle)
{
    const int spinners = puzzle->shape.spinners;
    const Variants fresh = self->choice.sprint ? stream_variants_of(puzzle) & ~self->met : 0;
    Message words =
        message_of("%s", (fresh & VARIANT_BANS) != 0
                             ? "Now with bans: a piece may never be where it is banned. "
                             : "");
    if ((fresh & VARIANT_FREE_PEGS) != 0) {
        message_add(&words, "Now with %d pegs: a disc may use any of them.", puzzle->shape.pegs);
    }
    if (spinners > number_max(1, self->spinners)) {
        message_add(&words,
                    "Now with %d spinners: a piece turns those that are locked on the one before "
                    "it. Set piece 1 with {spin}, {spin-2}%s and {select}.",
                    spinners, spinners > 2 ? ", {spin-3}" : "");
    }
    self->met |= fresh;
    self->spinners = number_max(self->spinners, spinners);
    return words;
}

/* Mistakes that are due take turns with rated puzzles. */
static void deal(Training *self)
{
    const TrainingChoice *choice = &self->choice;
    StreamPuzzle next = {0};
    if (choice->sprint) {
        next = stream_sprint(choice->family, choice->seed, self->dealt, &self->recent);
        recent_add(&self->recent, &next.puzzle);
    } else {
        reread(self);
        self->returned = !self->returned && find_due_mistake(self, &next.puzzle);
        next = self->returned
                   ? next
                   : stream_training(choice->family, self->record.rating, self->record.attempts,
                                     self->record.met, &self->record.recent);
    }
    self->dealt++;
    self->difficulty = next.difficulty;
    begin(self, &next.puzzle, true);
    game_of(self)->origin.text = introduce(self, &next.puzzle);
}

Training *training_new(Autosave *autosave, TrainingChoice choice)
{
    Training *self = memory_new(1, sizeof *self);
    self->choice = choice;
    self->autosave = autosave;
    self->without_log = self->without_mistakes = autosave->memory_only;
    self->record = training_log_empty().of[choice.family];
    self->met = autosave->memory_only || choice.sprint ? 0 : variants_met();
    autosave_push_fleeting(autosave, NULL);
    reread(self);
    deal(self);
    return self;
}

void training_free(Training *training)
{
    if (training != NULL) {
        training_stop(training);
        autosave_pop(training->autosave);
        free(training);
    }
}

static bool is_excerpt(const Game *game)
{
    return mpz_cmp_ui(game->score.par, STREAM_PAR_MOST) > 0;
}

Phase training_phase(const Training *training)
{
    const Game *game = game_of(training);
    if (training->over && training->recalled == 0) {
        return PHASE_TIME_UP;
    }
    if (score_has_excess(&game->score)) {
        return PHASE_MISSED;
    }
    return score_solved(&game->score) ||
                   (is_excerpt(game) && mpz_cmp_ui(game->score.moves, TRAINING_EXCERPT) >= 0)
               ? PHASE_SOLVED
               : PHASE_PLAYING;
}

/* Two windows are dealt the same puzzle, and only the first attempt at it counts. */
static void rate(TrainingRecord *record, void *context)
{
    Training *self = context;
    const int before = record->rating;
    if (record->attempts == self->record.attempts) {
        training_log_rate(record, self->difficulty, training_phase(self) == PHASE_SOLVED,
                          clock_today());
        recent_add(&record->recent, &game_of(self)->puzzle);
        record->met = self->met;
    }
    self->change = record->rating - before;
    self->record = *record;
}

static void keep_best(TrainingRecord *record, void *context)
{
    Training *self = context;
    self->best_before = record->sprint;
    record->sprint = number_max(record->sprint, self->solved);
    self->record = *record;
}

static void note_miss(Training *self)
{
    const Game *game = game_of(self);
    SprintMiss *miss = &self->misses[self->missed - 1];
    *miss = (SprintMiss){self->dealt, game->puzzle, .count = (int)game->history.made.count};
    memcpy(miss->moves, game->history.made.moves, (size_t)miss->count * sizeof(Move));
    self->deadline -= SPRINT_PENALTY;
}

static void end_attempt(Training *self, bool right)
{
    Game *game = game_of(self);
    Message trouble = {0};
    self->at_stake = false;
    self->solved += right;
    self->missed += !right;
    self->streak = right ? self->streak + 1 : 0;
    if (self->returned) {
        mistakes_settle(&game->puzzle, right, clock_today(), &trouble);
    } else if (!self->without_mistakes) {
        mistakes_submit(game, clock_today(), &trouble);
    }
    complain(self, &self->without_mistakes, &trouble);
    if (!self->choice.sprint && !self->returned) {
        store(self, rate);
    } else if (self->choice.sprint && !right) {
        note_miss(self);
    }
    retitle(self);
}

void training_judge(Training *training)
{
    const Game *game = game_of(training);
    const Phase phase = training_phase(training);
    if (training->choice.sprint && training->deadline == 0 && mpz_sgn(game->score.moves) > 0) {
        training->deadline = clock_stopwatch() + SPRINT_LENGTH;
    }
    if (training->at_stake &&
        (phase != PHASE_PLAYING || game->score.hints > 0 || game_was_helped(game))) {
        end_attempt(training, phase == PHASE_SOLVED);
    }
    training->retried |= !training->at_stake && phase == PHASE_PLAYING;
    training_watch_clock(training);
}

bool training_is_racing(const Training *training)
{
    return training->choice.sprint && !training->over;
}

bool training_moves_on(const Training *training)
{
    return training_is_racing(training) && !training->at_stake;
}

void training_recall(Training *training, int miss)
{
    const SprintMiss *missed = &training->misses[miss - 1];
    training->recalled = miss;
    begin(training, &missed->puzzle, false);
    for (int i = 0; i < missed->count; i++) {
        game_move(game_of(training), missed->moves[i]);
    }
}

bool training_is_spent(const Training *training)
{
    return training->over && training->recalled == training->missed;
}

bool training_next(Training *training)
{
    if (training->at_stake || training_is_spent(training)) {
        return false;
    }
    if (training->over) {
        training_recall(training, training->recalled + 1);
    } else {
        deal(training);
    }
    return true;
}

bool training_clock_runs(const Training *training)
{
    return training->deadline != 0 && !training->over;
}

double training_time_left(const Training *training)
{
    return training->deadline == 0 ? SPRINT_LENGTH
                                   : fmax(0, training->deadline - clock_stopwatch());
}

void training_watch_clock(Training *training)
{
    if (training_time_left(training) <= 0) {
        training_stop(training);
    }
}

void training_stop(Training *training)
{
    if (training_is_racing(training)) {
        training->over = true;
        training->at_stake = false;
        training->best_before = training->record.sprint;
        if (training->solved > 0) {
            store(training, keep_best);
        }
    }
}

Message training_status_words(const Training *training)
{
    if (training->recalled > 0) {
        return message_of("This was puzzle %d of the sprint.",
                          training->misses[training->recalled - 1].number);
    }
    if (training->retried) {
        return message_of("The attempt is over, so this try is unrated.");
    }
    if (!training->at_stake) {
        return message_of("So far: %d solved, %d missed.", training->solved, training->missed);
    }
    if (training->deadline != 0) {
        return message_of("Time left: %s.",
                          duration_clock(ceil(training_time_left(training))).text);
    }
    if (training->returned) {
        return is_excerpt(game_of(training))
                   ? message_of("You went wrong here before. Find %d best moves, unrated.",
                                TRAINING_EXCERPT)
                   : message_of("You went wrong here before. Solve it at par, unrated.");
    }
    return training->choice.sprint
               ? message_of("Your first move starts the clock. A detour costs %d s.",
                            SPRINT_PENALTY)
               : message_of("Solve it at par. The first detour ends the attempt.");
}

Message training_verdict_words(const Training *training)
{
    const Game *game = game_of(training);
    const MoveStack *made = &game->history.made;
    const bool right = training_phase(training) == PHASE_SOLVED;
    Message words =
        right ? message_of("%s.", score_solved(&game->score) ? "Solved" : "Those are best moves")
              : message_of("A detour: %s.",
                           words_move(&game->puzzle.shape, made->moves[made->count - 1]).text);
    if (training->retried || training->recalled > 0) {
        return words;
    }
    if (training->choice.sprint) {
        message_add(&words, "%s",
                    right ? "" : message_of(" That costs %d seconds.", SPRINT_PENALTY).text);
    } else if (training->returned) {
        message_add(&words, right ? " That mistake is mended." : " It will come back another day.");
    } else if (training->change != 0) {
        message_add(&words, " %s (%+d).%s", rating_words(training).text, training->change,
                    !right && training->record.attempts < SKILL_PROVISIONAL
                        ? " A new rating swings, then settles."
                        : "");
    }
    if (training->streak >= STREAK_WORTH_SAYING) {
        message_add(&words, " %d in a row.", training->streak);
    }
    return words;
}

Message training_result_words(const Training *training)
{
    Message words = message_of("%d solved, %d missed. ", training->solved, training->missed);
    if (!training->choice.sprint) {
        message_add(&words, "%s%s", rating_words(training).text,
                    training->record.attempts < SKILL_PROVISIONAL ? "" : ".");
    } else if (training->solved > training->best_before && training->best_before > 0) {
        message_add(&words, "A new best! It was %d.", training->best_before);
    } else {
        message_add(&words, "Your best is %d.", training->record.sprint);
    }
    return words;
}

Message training_share(const Training *training)
{
    return message_of("I scored %d. Your turn: towerspin sprint %s --seed %" PRIu64,
                      training->solved, family_facts(training->choice.family)->name,
                      training->choice.seed);
}
