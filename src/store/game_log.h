/*
 * games/: every game that the player has finished, with its moves. Each has a file of its own,
 * which is never rewritten, so that keeping one costs the same however many there are.
 */
#ifndef STORE_GAME_LOG_H
#define STORE_GAME_LOG_H

#include "game/game.h"

/* When the game ended, in UTC, and its turn within that second: "20261221-183005-001.cfg". */
typedef struct {
    char text[sizeof "20261221-183005-001.cfg"];
} GameName;

/* The names of the games, which is all that is read until a game is asked for. */
typedef struct {
    GameName *names; /* the newest first; the owner frees them */
    int count;
} GameLog;

/* What a list shows of a game. */
typedef struct {
    Day day; /* on which it was finished, by the player's clock */
    Message title;
    Message command;
    BigCount moves;
    BigCount par;
    int points;
    int seconds;
    bool helped;
} GameResult;

/*
 * Keeps a solved game, whose attempt says when it was finished. With `retried`, an earlier call may
 * have kept it already, and then nothing is done.
 */
bool game_log_add(const Game *game, bool retried, Message *error);

/* An absent directory is no error. After an error, the log is empty. */
bool game_log_open(GameLog *log, Message *error);

/* Reads a game's result, without replaying it. `index` is 0 for the newest. */
bool game_log_result(const GameLog *log, int index, GameResult *result, Message *error);

/* Reads a game in order to review it. NULL, with the reason, if it is damaged or has no review. */
Game *game_log_review(const GameLog *log, int index, Message *error);

#endif
