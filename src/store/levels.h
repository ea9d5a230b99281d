/* Every level there is: the shipped packs, then the player's own. */
#ifndef STORE_LEVELS_H
#define STORE_LEVELS_H

#include "store/level_pack.h"

typedef struct {
    int pack;
    int index;
    const char *id;
    bool shadowed; /* a later pack uses the id, so this level goes by pack/id */
    int chapter;   /* the pack that it is played with */
    int turn;      /* 0 if it is one of that pack's own, or else its place among the challenges */
} LevelEntry;

typedef struct {
    LevelPack **packs; /* including those whose files have a mistake */
    int pack_count;
    size_t pack_capacity;
    LevelEntry *entries; /* pack by pack, until levels_arrange is called */
    int count;
    Message file; /* the path that was given to levels_open, made absolute; or empty */
} Levels;

/*
 * Reads every pack or, if `file` is not NULL, only that file. The caller frees the result with
 * levels_free.
 */
Levels *levels_open(const char *file);

void levels_free(Levels *levels);

/* Puts the levels in the order of play, in which each pack's challenges follow it. */
Levels *levels_arrange(Levels *levels);

/* How many levels are played with the packs before this one. */
int levels_chapter_start(const Levels *levels, int pack);

/*
 * Returns the level at index `number` of `entries`. Its `origin.level` is a name that levels_find
 * accepts: the id, or pack/id if the id is shadowed.
 */
Level levels_get(const Levels *levels, int number);

/*
 * Returns the number of the level with this id or pack/id, in any letter case. Blanks at either
 * end count only if two ids differ by nothing else. If there is none,
 * returns -1 and puts a suggestion in `error`.
 */
int levels_find(const Levels *levels, const char *name, Message *error);

/*
 * Like levels_find, but gives the level itself. Unless the levels are those of one file, it also
 * knows the names of the daily puzzles.
 */
bool levels_choose(const Levels *levels, const char *name, Level *level, Message *error);

/* Finds the level that is played after the one a game came from. False if there is none. */
bool levels_after(const Origin *origin, Level *next);

/* Where the editor saves the player's levels. */
Path levels_own_pack(void);

#endif
