/* How far the player has got through the levels. */
#ifndef STORE_LEVEL_PROGRESS_H
#define STORE_LEVEL_PROGRESS_H

#include "store/levels.h"
#include "store/records.h"

/* What progress needs to know of one level. */
typedef struct {
    Shape shape;
    int pack; /* that it is played with */
    bool lesson;
    bool playable; /* it is not one to be watched */
    int order;     /* in which it was first solved, from 1; or 0 */
    bool perfect;
} LevelState;

typedef struct {
    LevelState *states; /* by the level's number; the owner frees them */
    int count;
} LevelStates;

/* Which levels to count. `{0}` is all of them. */
typedef struct {
    bool one_pack;
    int pack;
    const Shape *lessons; /* unless NULL, only the lessons of its rule, with no more spinners */
} LevelFilter;

typedef struct {
    int solved;
    int playable;
    /* The first unsolved level after the one last solved; or else the first unsolved; or -1. */
    int next;
} LevelProgress;

LevelStates level_progress_read(const Levels *levels, const Records *records);

LevelProgress level_progress_of(const LevelStates *states, LevelFilter filter);

/* What the menu and the start of a game need to know of all the levels. */
typedef struct {
    LevelProgress progress;
    Puzzle next_puzzle; /* of the level that `progress` suggests */
    Message next_title;
    int towers[FAMILY_COUNT]; /* the most pieces in a level that moves a tower, solved perfectly */
} LevelSummary;

/* Reads the records and every pack. */
LevelSummary level_progress_summarise(void);

/*
 * The same, but from the cache unless a file has changed. If the player has no records, it reads
 * nothing and returns `{0}`.
 */
LevelSummary level_progress_recall(void);

#endif
