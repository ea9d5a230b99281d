/* training.cfg: for each of the four puzzles, the player's rating, its course, and the best sprint.
 */
#ifndef STORE_TRAINING_LOG_H
#define STORE_TRAINING_LOG_H

#include "base/date.h"
#include "game/stream.h"

enum { TRAINING_COURSE_MAX = 65 };

typedef struct {
    Day day;
    int rating;
} RatingPoint;

typedef struct {
    int rating;   /* SKILL_FIRST until there has been an attempt */
    int attempts; /* that were rated */
    int solved;   /* of those */
    int sprint;   /* the best score, or 0 */
    /*
     * The rating at the start, and then after every so many attempts, evenly spaced. The last point
     * is the rating now. There are none until there has been an attempt.
     */
    RatingPoint course[TRAINING_COURSE_MAX];
    int points;
    /* With the rating and the attempts, these fix the next puzzle until it has been tried. */
    Variants met;
    Recent recent;
} TrainingRecord;

typedef struct {
    TrainingRecord of[FAMILY_COUNT];
    Family latest; /* the puzzle that was last trained or sprinted */
} TrainingLog;

/* The log of a player who has not trained. */
TrainingLog training_log_empty(void);

/* An absent file is no error. After an error, the log is empty. */
bool training_log_read(TrainingLog *log, Message *error);

/* Counts an attempt at a puzzle of this difficulty, and moves the rating. */
void training_log_rate(TrainingRecord *record, int difficulty, bool solved, Day day);

/*
 * Rereads the file, lets `change` alter one puzzle's record, and writes it, all under the lock. A
 * file that cannot be read is left as it is, and `change` is not called.
 */
bool training_log_update(Family family, void (*change)(TrainingRecord *record, void *context),
                         void *context, Message *error);

#endif
