/*
 * Distances and shortest routes to one puzzle's goal, from any position. A rule supplies its own
 * kind of solver or gets a general search, and callers use only the functions here.
 */
#ifndef SOLVE_SOLVER_H
#define SOLVE_SOLVER_H

#include "base/progress.h"
#include "puzzle/puzzle.h"
#include "solve/classic_distance.h"
#include "solve/route.h"

/* What each kind of solver provides. The functions of the same names below describe them. */
typedef struct {
    void (*distance)(Solver *solver, const Position *from, mpz_t distance);
    Route *(*route)(Solver *solver, const Position *from);
    /* The rest are optional. */
    Crossing (*crossing)(Solver *solver, const Position *from);
    bool (*knows)(const Solver *solver, const Position *from);
    bool (*prepare)(Solver *solver, const Position *from, Progress progress);
    void (*release)(Solver *solver); /* frees what it holds, but not the solver itself */
} SolverKind;

/* The first member of each kind's own struct. */
struct Solver {
    const SolverKind *kind;
    Puzzle puzzle;
    Solver *for_corners; /* a list of those that solver_of_corner has made */
    Solver *for_jumbles; /* made at the first question about a jumbled position */
};

/* For a kind's constructor: allocates `size` zeroed bytes that begin with a Solver. */
void *solver_allocate(const SolverKind *kind, const Puzzle *puzzle, size_t size);

/* Makes the solver of the puzzle's rule, without searching yet. The caller frees it. */
Solver *solver_new(const Puzzle *puzzle);

/* The same, but always the general search. There may be 2^RULE_SEARCH_LIMIT_LOG positions. */
Solver *solver_new_searching(const Puzzle *puzzle);

void solver_free(Solver *solver);

/*
 * The solver of the puzzle that has only the smallest `pieces`, and a corner for its goal. It
 * belongs to `solver`, which keeps it for the next time.
 */
Solver *solver_of_corner(Solver *solver, int pieces, Place corner);

/* Whether it can answer from this position with no search. NULL asks whether it never searches. */
bool solver_knows(const Solver *solver, const Position *from);

/*
 * Makes any search that is needed to answer from a position, or from every position if `from` is
 * NULL. Returns false if `progress` stopped it.
 */
bool solver_prepare(Solver *solver, const Position *from, Progress progress);

/*
 * Whether the solver can answer from this position at all. It cannot if the puzzle is too large to
 * search and no shortcut applies. The functions below require this to be true, and they search
 * first if they must.
 */
bool solver_reaches(const Solver *solver, const Position *from);

/* Whether any route leads to the goal. It searches only where rule_always_solvable is false. */
bool solver_has_route(Solver *solver, const Position *from);

/* The fewest moves to the goal, or -1 if there is no route. */
void solver_distance(Solver *solver, const Position *from, mpz_t distance);

/* A shortest route to the goal, or an empty one if there is none. Free it before the solver. */
Route *solver_route(Solver *solver, const Position *from);

/*
 * Whether two shortest routes lead from the puzzle's start to its goal. It is for a start with
 * FEATURE_OTHER_ROUTE, and false from a jumble to anything but a tower, where that is not known.
 */
bool solver_has_other_route(const Puzzle *puzzle);

/* The first move of solver_route. Its piece is 0 at the goal. */
Move solver_hint(Solver *solver, const Position *from);

/*
 * Returns where the shortest route next takes the largest misplaced piece, for use by a rule's
 * `hint_reason`. The solver's kind must have a `crossing` function, which a tour's and the general
 * search do not.
 */
Crossing solver_crossing(Solver *solver, const Position *from);

#endif
