/* All that the player has done, and the words for it that the screen and plain play share. */
#ifndef CONTROLLER_PROGRESS_REPORT_H
#define CONTROLLER_PROGRESS_REPORT_H

#include "controller/autosave.h"
#include "store/game_log.h"
#include "store/training_log.h"

/* `{0}` is a report of nothing. */
typedef struct {
    TrainingLog training;
    DailyLog dailies;
    Records records;
    GameLog games;
} ProgressReport;

/* Reads the report afresh. A part that cannot be read is left empty, and the listener hears why. */
void progress_report_load(ProgressReport *report, Listener listener);

void progress_report_clear(ProgressReport *report);

/* How far a rating has come from where it began: "+120". */
Message progress_report_gain(const TrainingRecord *record);

/* A day's moves against par: "par", or "+2". */
Message progress_report_excess(const DailyResult *result);

/* "12 solved, 7 at par". One that had help is not at par. */
Message progress_report_dailies(const DailyLog *log);

/* "Game 3: 9 moves for par 7, 78 points, 0:41". */
Message progress_report_game(int number, const GameResult *game);

/* An entry in the Hall of Fame: "Ada, par 33 in 1:05". */
Message progress_report_entry(const Result *result);

#endif
