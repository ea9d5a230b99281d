/* records.cfg: the best result for each level, and the Timewasters' Hall of Fame. */
#ifndef STORE_RECORDS_H
#define STORE_RECORDS_H

#include "base/big_count.h"
#include "game/game.h"
#include "store/paths.h"

enum { RECORDS_HALL_PAR = 31 };

typedef struct {
    Message who;     /* a level's id; or in the Hall of Fame, the player's name */
    Message title;   /* of the level, or the puzzle and its size */
    Message command; /* the command line that starts the same puzzle again */
    char date[32];
    int points;
    BigCount moves;
    BigCount par;
    int seconds;
} Result;

typedef struct {
    Result *results;
    size_t count;
    size_t capacity;
} Results;

typedef struct {
    Results best; /* in the order first solved */
    Results hall; /* the greatest par first, and then the quickest */
} Records;

typedef enum { AWARD_NONE, AWARD_FIRST, AWARD_BEST, AWARD_HALL, AWARD_DAILY } Award;

/*
 * Reads one file of records. A missing file is not an error. Call records_clear afterwards, even on
 * failure.
 */
bool records_read(const char *path, Records *records, Message *error);

/*
 * Loads the player's records from records.cfg and records-waiting.cfg. New results go to the second
 * file while the first is damaged or from a newer release. If either cannot be read, this returns
 * false with the reason, but still loads the other. Call records_clear afterwards.
 */
bool records_load(Records *records, Message *error);

void records_clear(Records *records);

/*
 * Returns the best result for a level. Returns NULL if the level has not been solved, or if its
 * puzzle has been changed since.
 */
const Result *records_best(const Records *records, const Origin *origin, const Puzzle *puzzle);

/*
 * Rereads the records and adds a solved game: to the Hall of Fame under `name`, or with a NULL name
 * as a result of its level. `award` says what it earned. To rename the entry of a game already
 * submitted, pass the old name as `former`; otherwise pass NULL. On failure `news` gives the
 * reason, and on success it may hold a notice for the player.
 */
bool records_submit(const Game *game, const char *name, const char *former, Award *award,
                    Message *news);

#endif
