/*
 * Plays written moves on a puzzle, under one reading of them. The list's first moves settle what
 * its names and numbers mean, and with `--infer` what the puzzle is.
 */
#ifndef MOVELIST_REPLAY_REPLAY_H
#define MOVELIST_REPLAY_REPLAY_H

#include "game/referee.h"
#include "movelist/replay/disc_names.h"
#include "movelist/replay/peg_names.h"
#include "movelist/replay/trace.h"

typedef struct {
    PegBase base;
    bool strict;    /* read only what `solve` prints, and skip nothing */
    bool recording; /* keep the moves for a review; see Referee */
    /* Which parts of the puzzle to take from the list. It must join towers, with no spinners. */
    bool infer_pieces;
    bool infer_from;
    bool infer_to;
} ScorerOptions;

/* The first moves of a list, which are held back until they have shown what it means. */
typedef struct {
    WrittenMove *moves;
    size_t count;
    bool whole;      /* the list has no more */
    bool one_answer; /* it was given as the one answer, as by `moves = [...]` */
    const Names *names;
    const Trace *trace; /* of all its moves so far */
} HeldList;

/* Start with the first three members set, and the rest 0. */
typedef struct {
    const Puzzle *given;
    Solver *given_solver;
    const HeldList *list;
    bool playing; /* the members below are set */
    Puzzle puzzle;
    Solver *own_solver; /* if the puzzle is inferred */
    PegNames pegs;
    DiscNames discs;
    Referee referee;
    uint64_t error_line; /* of the move that replay_move failed on, or 0 */
} Replay;

static inline bool replay_infers(ScorerOptions options)
{
    return options.infer_pieces || options.infer_from || options.infer_to;
}

/* Starts afresh, and plays the held moves. */
bool replay_begin(Replay *replay, ScorerOptions options, Message *error);

/* Plays one more. An illegal move is no error: the referee counts it. */
bool replay_move(Replay *replay, const WrittenMove *written, Message *error);

/* Frees what replay_begin made, if anything. */
void replay_clear(Replay *replay);

#endif
