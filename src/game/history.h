/* The moves made and the moves undone. A carry or a run of autoplay is one entry, however long. */
#ifndef GAME_HISTORY_H
#define GAME_HISTORY_H

#include <stddef.h>

#include <gmp.h>

#include "puzzle/position.h"

/* What a player does at one time: a move, or a carry (see carry.h). */
typedef struct {
    Move move;
    bool carry;
} Step;

/*
 * A "run" of moves, stored as a count. It is a carry, or else the first `moves` moves of the
 * solver's route from `from`.
 */
typedef struct {
    Position from;
    mpz_t moves;
    Move carry; /* its piece is 0 if the computer made the moves */
} SolverRun;

/* A stack. Start with `{0}`. */
typedef struct {
    Move *moves;
    size_t count;
    size_t capacity;
} MoveStack;

/* A stack. Start with `{0}`. */
typedef struct {
    Step *steps;
    size_t count;
    size_t capacity;
} StepStack;

/* A move that was refused, after so many had been made. */
typedef struct {
    Move move;
    unsigned long after;
} RefusedMove;

/* Start with `{0}`. */
typedef struct {
    MoveStack made;   /* a move of piece 0 is a placeholder for the next entry of `runs` */
    StepStack undone; /* the next to redo is on top */
    SolverRun *runs;
    size_t run_count;
    size_t run_capacity;
    RefusedMove *refused; /* in order. Those among the undone moves go when they do */
    size_t refused_count;
    size_t refused_capacity;
} History;

/* Frees what the history holds, and leaves it empty. */
void history_clear(History *history);

/* Notes a refusal. Any that were noted after more moves than this are dropped first. */
void history_refuse(History *history, Move move, unsigned long after);

/* Drops the moves that could be redone, and the refusals among them. */
void history_drop_undone(History *history, const mpz_t made);

void history_push(MoveStack *stack, Move move);

void history_push_step(StepStack *stack, Step step);

/* The stack must not be empty. */
Move history_pop(MoveStack *stack);

/* Adds a run of no moves yet. The pointer lasts until the history next changes. */
SolverRun *history_begin_run(History *history, const Position *from);

/* The last entry if it is a run; else NULL. */
SolverRun *history_last_run(const History *history);

/* How many of the runs are carries. */
size_t history_carries(const History *history);

/* Removes the last entry if it is a run of no moves. */
void history_trim(History *history);

#endif
