#include "solve/solver.h"

#include <stdlib.h>

#include "base/memory.h"
#include "solve/graph_search.h"

void *solver_allocate(const SolverKind *kind, const Puzzle *puzzle, size_t size)
{
    Solver *solver = memory_new(1, size);
    solver->kind = kind;
    solver->puzzle = *puzzle;
    return solver;
}

/* The solver of a rule that has none of its own. */
typedef struct {
    Solver solver;
    GraphSearch *search; /* NULL until it is needed */
} SearchingSolver;

static bool search_knows(const Solver *solver, const Position *from)
{
    const GraphSearch *search = ((const SearchingSolver *)solver)->search;
    return search != NULL && graph_search_knows(search, from);
}

static GraphSearch *search_of(Solver *solver)
{
    SearchingSolver *self = (SearchingSolver *)solver;
    if (self->search == NULL) {
        self->search =
            graph_search_new(&solver->puzzle.shape, &solver->puzzle.goal, SEARCH_TO_ANCHOR);
    }
    return self->search;
}

static bool search_prepare(Solver *solver, const Position *from, Progress progress)
{
    return graph_search_run(search_of(solver), from, progress);
}

static void search_distance(Solver *solver, const Position *from, mpz_t distance)
{
    search_prepare(solver, from, (Progress){0});
    mpz_set_si(distance, graph_search_distance(search_of(solver), from));
}

static Route *search_route(Solver *solver, const Position *from)
{
    search_prepare(solver, from, (Progress){0});
    return graph_search_route(search_of(solver), from);
}

static void search_release(Solver *solver)
{
    graph_search_free(((SearchingSolver *)solver)->search);
}

Solver *solver_new_searching(const Puzzle *puzzle)
{
    static const SolverKind searching = {.distance = search_distance,
                                         .route = search_route,
                                         .knows = search_knows,
                                         .prepare = search_prepare,
                                         .release = search_release};
    return solver_allocate(&searching, puzzle, sizeof(SearchingSolver));
}

Solver *solver_new(const Puzzle *puzzle)
{
    const Rule *rule = puzzle->shape.rule;
    return rule->solver != NULL ? rule->solver(puzzle) : solver_new_searching(puzzle);
}

void solver_free(Solver *solver)
{
    if (solver != NULL) {
        if (solver->kind->release != NULL) {
            solver->kind->release(solver);
        }
        solver_free(solver->for_jumbles);
        solver_free(solver->for_corners);
        free(solver);
    }
}

Solver *solver_of_corner(Solver *solver, int pieces, Place corner)
{
    Solver **link = &solver->for_corners;
    while (*link != NULL && ((*link)->puzzle.shape.pieces != pieces ||
                             (*link)->puzzle.goal.place[pieces] != corner)) {
        link = &(*link)->for_corners;
    }
    if (*link == NULL) {
        Puzzle part = {.shape = solver->puzzle.shape};
        part.shape.pieces = pieces;
        part.start = part.goal = position_corner(&part.shape, corner);
        *link = solver_new(&part);
    }
    return *link;
}

/* The solver of the rule in force at a position. */
static Solver *solver_at(Solver *solver, const Position *from)
{
    if (!position_is_jumbled(from)) {
        return solver;
    }
    if (solver->for_jumbles == NULL) {
        solver->for_jumbles = rule_at(&solver->puzzle.shape, from)->solver(&solver->puzzle);
    }
    return solver->for_jumbles;
}

bool solver_knows(const Solver *solver, const Position *from)
{
    return solver->kind->knows == NULL || (from != NULL && solver->kind->knows(solver, from));
}

bool solver_prepare(Solver *solver, const Position *from, Progress progress)
{
    return solver->kind->prepare == NULL || solver->kind->prepare(solver, from, progress);
}

bool solver_reaches(const Solver *solver, const Position *from)
{
    const Shape *shape = &solver->puzzle.shape;
    return shape->pieces <= rule_most_pieces(shape) || solver_knows(solver, from);
}

bool solver_has_route(Solver *solver, const Position *from)
{
    return rule_always_solvable(&solver->puzzle.shape) ||
           (search_prepare(solver, from, (Progress){0}) &&
            graph_search_distance(search_of(solver), from) >= 0);
}

void solver_distance(Solver *solver, const Position *from, mpz_t distance)
{
    solver = solver_at(solver, from);
    solver->kind->distance(solver, from, distance);
}

Route *solver_route(Solver *solver, const Position *from)
{
    solver = solver_at(solver, from);
    return solver->kind->route(solver, from);
}

/*
 * From a jumble to a tower there is one shortest route, unless every disc starts on the goal's peg.
 * Then there is also its mirror image, with the other two pegs swapped (Hinz, Theorem 7).
 */
bool solver_has_other_route(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    if (!position_is_jumbled(&puzzle->start)) {
        return distance_is_tied(shape, &puzzle->start, &puzzle->goal);
    }
    return position_is_tower(shape, &puzzle->goal) &&
           position_largest_misplaced(shape, &puzzle->start, &puzzle->goal) == 0;
}

Move solver_hint(Solver *solver, const Position *from)
{
    Route *route = solver_route(solver, from);
    const Move move = route_next(route);
    route_free(route);
    return move;
}

Crossing solver_crossing(Solver *solver, const Position *from)
{
    solver = solver_at(solver, from);
    return solver->kind->crossing(solver, from);
}
