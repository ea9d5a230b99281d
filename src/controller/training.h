/*
 * Keeps score over the stream of short puzzles, in one of two ways: by a rating, or against the
 * clock in a sprint. Each puzzle is an ordinary game, which the controller has judged here after
 * every command.
 *
 * A detour is counted as soon as it is made, and a rated puzzle that is left comes back the next
 * time. So leaving costs nothing, and avoids nothing.
 */
#ifndef CONTROLLER_TRAINING_H
#define CONTROLLER_TRAINING_H

#include "controller/autosave.h"
#include "game/stream.h"
#include "store/launch.h"
#include "store/training_log.h"

/* Seconds. */
enum { SPRINT_LENGTH = 180, SPRINT_PENALTY = 10 };

enum { SPRINT_MISSES_MAX = SPRINT_LENGTH / SPRINT_PENALTY };

/* A mistake that returns with more than STREAM_PAR_MOST moves to go asks for only so many. */
enum { TRAINING_EXCERPT = 4 };

/* Unless it is playing, the board takes no moves. */
typedef enum {
    PHASE_PLAYING,
    PHASE_SOLVED,
    PHASE_MISSED,  /* the last move was a detour */
    PHASE_TIME_UP, /* the sprint is over, and none of its misses is on show */
} Phase;

/* A puzzle of a sprint, and the moves that were made in it, of which the last is a detour. */
typedef struct {
    int number; /* from 1 */
    Puzzle puzzle;
    Move moves[STREAM_PAR_MOST];
    int count;
} SprintMiss;

/* A front end reads the members freely. */
typedef struct {
    TrainingChoice choice;
    Autosave *autosave;    /* it holds the present puzzle's game */
    TrainingRecord record; /* as it now stands */
    Variants met;          /* in levels, or else so far in this sprint */
    int spinners;          /* the most that a piece has had so far */
    bool without_log;      /* training.cfg cannot be used, so the record is kept in memory */
    bool without_mistakes; /* mistakes.cfg cannot be used */
    int dealt;
    int solved; /* at the first attempt; in a sprint, the score */
    int missed;
    int streak;

    /* The present puzzle. */
    int difficulty;
    bool returned; /* it is an earlier mistake, and so unrated */
    bool at_stake; /* the attempt that counts is still under way */
    bool retried;  /* the player has gone on since that attempt ended */
    int change;    /* that it made to the rating */

    /* The sprint. */
    double deadline; /* by clock_stopwatch; 0 until the first move starts the clock */
    Recent recent;
    bool over;
    int best_before;
    SprintMiss misses[SPRINT_MISSES_MAX]; /* there are `missed` of them */
    int recalled;                         /* which of the misses is on show, from 1; or 0 */
} Training;

/* Shelves the autosave's game, and deals the first puzzle in its place. Each comes prepared. */
Training *training_new(Autosave *autosave, TrainingChoice choice);

/* Ends it, and brings back the game that it shelved. It may be NULL. */
void training_free(Training *training);

Phase training_phase(const Training *training);

/* Ends the attempt if it has been solved, missed or helped. */
void training_judge(Training *training);

/* Whether a sprint is still to be finished. */
bool training_is_racing(const Training *training);

/* Whether the next puzzle follows with no key. */
bool training_moves_on(const Training *training);

/*
 * Replaces the game with the next puzzle's, or after a sprint with its next miss. False if the
 * present one is still at stake, or none is left.
 */
bool training_next(Training *training);

/* Whether a sprint is over, and has no miss after the one on show. */
bool training_is_spent(const Training *training);

/* After a sprint, replaces the game with that of a miss, from 1, as it stood at the detour. */
void training_recall(Training *training, int miss);

/* Whether a sprint has had its first move, and is not over. */
bool training_clock_runs(const Training *training);

/* How many seconds a sprint has left. */
double training_time_left(const Training *training);

/* Ends a sprint whose time is up. */
void training_watch_clock(Training *training);

/* Ends a sprint now, and stores its score. */
void training_stop(Training *training);

/* What is at stake in the present puzzle, or else how the sitting has gone. */
Message training_status_words(const Training *training);

/* How it has ended, once it is solved or missed. */
Message training_verdict_words(const Training *training);

/* "14 solved, 2 missed. Your best is 17.", or in training the rating in place of the best. */
Message training_result_words(const Training *training);

/* The line to share after a sprint, with the command that runs the same one. */
Message training_share(const Training *training);

#endif
