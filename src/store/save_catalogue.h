/* Summaries of the saved games, for listing and finding them without loading any in full. */
#ifndef STORE_SAVE_CATALOGUE_H
#define STORE_SAVE_CATALOGUE_H

#include "store/save_files.h"
#include "store/save_format.h"

typedef struct {
    SaveSummary summary;
    FileStamp stamp;
} SaveEntry;

typedef struct {
    SaveEntry *entries; /* the newest first; the owner frees them */
    int count;
    Message error; /* the mistake in the first file that could not be read, or empty */
} SaveCatalogue;

/*
 * Reads them all. Of twins, which have the same puzzle and the same moves, it deletes the older,
 * unless that has the better score.
 */
SaveCatalogue save_catalogue_read(void);

/* Reads only the games of levels and of daily puzzles. */
SaveCatalogue save_catalogue_levels(void);

/* Gives only the newest game that has a move made by hand, if there is one. */
SaveCatalogue save_catalogue_newest(void);

/* Deletes any twin of the game in saved-game.cfg, as save_catalogue_read would. */
void save_catalogue_drop_twins(void);

/*
 * The newest game of this level or daily puzzle that was begun by hand, or NULL. One that can still
 * set a record comes first.
 */
const SaveEntry *save_catalogue_find(const SaveCatalogue *catalogue, const Puzzle *puzzle,
                                     const Origin *origin);

/* Loads what save_catalogue_find gives. Its game is NULL if there is none, or on an error. */
Save save_catalogue_resume(const Puzzle *puzzle, const Origin *origin, Message *error);

#endif
