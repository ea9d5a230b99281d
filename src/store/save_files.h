/*
 * Decides which file holds each saved game. The latest game is in saved-game.cfg. When another game
 * needs that file, whether it was started later or is running at the same time, a game with a move
 * by hand is moved to set-aside/ rather than overwritten. While saved-game.cfg is damaged,
 * read-only or from a newer release, it is left alone and the latest game is saved in set-aside/.
 *
 * A game enters set-aside/ as game-N.cfg. Once it has been read there, it is given a name that says
 * when it was saved and has a label for what it holds, so that a search need open no other files.
 */
#ifndef STORE_SAVE_FILES_H
#define STORE_SAVE_FILES_H

#include <sys/types.h>
#include <time.h>

#include "game/game.h"
#include "store/paths.h"

/*
 * Identifies one version of one file. It changes when the file is rewritten, but not when it is
 * renamed. `{0}` means no file.
 */
typedef struct {
    bool exists;
    ino_t inode;
    off_t size;
    struct timespec modified;
} FileStamp;

typedef struct {
    Path path;
    FileStamp stamp;
} SaveFile;

/* A game, and the file that it was last read from or written to. */
typedef struct {
    Game *game;
    FileStamp stamp;
} Save;

bool save_files_same(FileStamp a, FileStamp b);

/* saved-game.cfg, which may not exist. */
SaveFile save_files_current(void);

/*
 * Lists saved-game.cfg, and then set-aside/ with the newest first. Of the labelled files it takes
 * only those with `part` in the name or, if that is NULL, the newest. The caller frees the array.
 */
SaveFile *save_files_select(const char *part, int *count);

/* Puts the label in the name of a game-N.cfg, and of no other file. False if it cannot lock. */
bool save_files_label(const SaveFile *file, const char *label);

/* Whether this version of a file is still among the saved games. */
bool save_files_exists(FileStamp stamp);

/* Reads the file with this stamp. The caller frees its game, which is NULL if there is an error. */
Save save_files_read(FileStamp stamp, Message *error);

/*
 * Reads the newest saved game that can be read; the result's `game` is NULL if there is none. If a
 * newer file is bad and `news` is empty, `news` receives the mistake.
 */
Save save_files_latest(Message *news);

typedef struct {
    Message trouble;   /* why the game was not saved, or not in the usual file */
    Message set_aside; /* the title of the unfinished game that this one takes over from */
} SaveNews;

/*
 * Saves the game and updates its stamp. A game with no moves is not written in place of one that
 * has some, and that counts as success.
 */
bool save_files_write(Save *save, SaveNews *news);

/* Deletes the file with this stamp, wherever it now is. One that has gone is no error. */
bool save_files_delete(FileStamp stamp, Message *error);

#endif
