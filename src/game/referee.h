/*
 * Checks a list of moves against the game's rules, one move at a time, and scores it. Moves that
 * follow the solver's route are only counted, so they take no memory however many there are.
 */
#ifndef GAME_REFEREE_H
#define GAME_REFEREE_H

#include "game/history.h"
#include "game/score.h"
#include "game/tour_visits.h"
#include "puzzle/puzzle.h"
#include "puzzle/rule.h"
#include "solve/solver.h"

enum { REFEREE_REPORTS_MAX = 1000, REFEREE_RECORD_MAX = 1 << 21 };

/*
 * A move list kept for autoplay to show. It stops at the list's first fault, which is an illegal
 * move or a detour. Here a detour is any legal move that lies on no shortest route.
 */
typedef struct {
    History history;
    Message fault; /* describes the fault, or is empty if the list has none */
    /* For a review: every move made or refused, past any fault, if `recording` was set. */
    History whole;
} Script;

/* A move that the referee refused. */
typedef struct {
    uint64_t line;
    uint64_t number; /* its place in the list, from 1 */
    Position position;
    Move move;
    Ruling ruling;
} IllegalMove;

/* The first REFEREE_REPORTS_MAX of them. */
typedef struct {
    IllegalMove *moves;
    size_t count;
    size_t capacity;
} IllegalMoves;

typedef struct {
    const Puzzle *puzzle;
    Solver *solver;
    Position position;
    uint64_t moves;
    uint64_t illegal;
    uint64_t first_detour; /* the number of the first move that was a detour, or 0 */
    /* Before any detour, the list reached a position that the solver cannot answer from. */
    bool lost;
    /* The solver's route, which the list is following; NULL once the list has left it for good. */
    Route *route;
    Move expected;     /* the next move of `route` */
    HashTable strays;  /* for a tour; see tour_visits.h */
    uint64_t followed; /* moves made along `route` */
    IllegalMoves reports;
    Script script;
    bool recording; /* the caller may set this, to keep the first REFEREE_RECORD_MAX moves whole */
} Referee;

/* The puzzle and the solver must outlive it. Pair it with referee_clear. */
void referee_init(Referee *referee, const Puzzle *puzzle, Solver *solver);

void referee_clear(Referee *referee);

void referee_clear_script(Script *script);

/* Makes the move, or counts it as illegal. Piece 0 stands for a move from an empty peg. */
void referee_move(Referee *referee, Move move, uint64_t line);

/* Says which rule a move in `reports` broke, as a sentence. */
Message referee_reason(const Referee *referee, const IllegalMove *illegal);

/*
 * Completes the script, and fills in a score that has been initialised. Returns false if the score
 * cannot be known. That happens on free pegs with too many discs to search, if the list leaves the
 * solver's route and does not finish at par.
 */
bool referee_finish(Referee *referee, Score *score);

#endif
