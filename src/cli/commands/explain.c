#include "cli/commands/explain.h"

#include "puzzle/notation.h"
#include "puzzle/rule.h"
#include "solve/classic_distance.h"
#include "solve/route_index.h"

enum { RUNNING_DIGITS = 20 };

/*
 * Prints the table for the first or last leg of a route, in which the smaller pieces go between
 * `end` (the start or the goal) and a corner. The table's last row has the leg's length.
 */
static void explain_leg(Output *output, const Shape *shape, const Position *end, int pieces,
                        Place corner, const char *which)
{
    Position targets;
    mpz_t bits;
    mpz_t running;
    mpz_inits(bits, running, NULL);
    distance_to_corner(shape, end, pieces, corner, &targets, bits);
    output_print(output, "  The smaller pieces, between the %s and corner %s:\n", which,
                 notation_place(shape, corner).text);
    output_print(output, "    piece  target  place  bit  moves\n");
    for (int piece = pieces; piece > 0; piece--) {
        mpz_fdiv_q_2exp(running, bits, (mp_bitcnt_t)piece - 1);
        output_print(output, "    %5d  %-6s  %-5s  %-3d  %s\n", piece,
                     notation_place(shape, targets.place[piece]).text,
                     notation_place(shape, end->place[piece]).text, mpz_odd_p(running),
                     message_count(running, piece > 1 ? RUNNING_DIGITS : MESSAGE_SIZE).text);
    }
    mpz_clears(bits, running, NULL);
}

static void explain_move(Output *output, const Shape *shape, int piece, Place from, Place to)
{
    output_print(output, "  Piece %d from %s to %s: 1\n", piece, notation_place(shape, from).text,
                 notation_place(shape, to).text);
}

static Message route_name(const Shape *shape, Crossing crossing)
{
    return crossing.via == crossing.to
               ? message_of("Moving piece %d once", crossing.piece)
               : message_of("Moving piece %d twice, through %s", crossing.piece,
                            notation_place(shape, crossing.via).text);
}

/* Leaves the route's length in `length`. */
static void explain_route(Output *output, const Puzzle *puzzle, Crossing crossing, mpz_t length)
{
    const Shape *shape = &puzzle->shape;
    const int smaller = crossing.piece - 1;
    Place corner = shape_bridge(shape, crossing.from, crossing.via);
    output_print(output, "\n%s\n", route_name(shape, crossing).text);
    if (smaller > 0) {
        explain_leg(output, shape, &puzzle->start, smaller, corner, "start");
    }
    explain_move(output, shape, crossing.piece, crossing.from, crossing.via);
    if (crossing.via != crossing.to) {
        const Place next = shape_bridge(shape, crossing.via, crossing.to);
        mpz_ui_pow_ui(length, 2, (unsigned long)smaller);
        mpz_sub_ui(length, length, 1);
        output_print(output, "  The smaller pieces, from corner %s to corner %s",
                     notation_place(shape, corner).text, notation_place(shape, next).text);
        output_count(output, ": ", length);
        explain_move(output, shape, crossing.piece, crossing.via, crossing.to);
        corner = next;
    }
    if (smaller > 0) {
        explain_leg(output, shape, &puzzle->goal, smaller, corner, "goal");
    }
    distance_by_crossing(shape, &puzzle->start, &puzzle->goal, crossing, length);
    output_count(output, "  Total: ", length);
}

/* Only the classic formula has a table of targets. Otherwise this shows the route's own plan. */
static void explain_plan(Output *output, Solver *solver)
{
    const Puzzle *puzzle = &solver->puzzle;
    Route *route = solver_route(solver, &puzzle->start);
    Notes notes = {.rows = NOTES_MAX};
    const Rule *rule = rule_at(&puzzle->shape, &puzzle->start);
    if (rule->how_solved != NULL) {
        output_print(output, "%s\n\n", rule->how_solved(puzzle));
    }
    route_describe(route, &notes);
    for (int i = 1; i < notes.count; i++) {
        output_print(output, "%s\n", notes.lines[i].text);
    }
    route_free(route);
}

void explain_distance(Output *output, Solver *solver)
{
    const Puzzle *puzzle = &solver->puzzle;
    const Shape *shape = &puzzle->shape;
    if (!rule_offers(shape, &puzzle->start, FEATURE_BRIDGES) ||
        !rule_offers(shape, &puzzle->start, FEATURE_FORMULA)) {
        explain_plan(output, solver);
        return;
    }
    mpz_t least;
    mpz_t length;
    mpz_inits(least, length, NULL);
    const Crossing best = distance_between(shape, &puzzle->start, &puzzle->goal, least);
    if (best.piece == 0) {
        output_print(output, "The start is the goal.\n");
    } else {
        output_print(output, "Piece %d is the largest out of place: it must go from %s to %s.\n",
                     best.piece, notation_place(shape, best.from).text,
                     notation_place(shape, best.to).text);
        explain_route(output, puzzle, (Crossing){best.piece, best.from, best.to, best.to}, length);
        int winners = mpz_cmp(length, least) == 0;
        for (int via = 0; best.piece > 1 && via < shape_places(shape); via++) {
            if (via != best.from && via != best.to) {
                explain_route(output, puzzle,
                              (Crossing){best.piece, best.from, (Place)via, best.to}, length);
                winners += mpz_cmp(length, least) == 0;
            }
        }
        output_print(output, "\n%s%s %s.\n", route_name(shape, best).text,
                     best.via != best.to ? "," : "",
                     winners > 1 ? "wins a tie: another route is just as short" : "wins");
    }
    mpz_clears(least, length, NULL);
}

static void explain_transducer(Output *output, Solver *solver, const Position *position)
{
    const Puzzle *puzzle = &solver->puzzle;
    const Shape *shape = &puzzle->shape;
    Transition trace[PIECES_MAX + 1] = {{0}};
    mpz_t index;
    mpz_init(index);
    const bool accepted = route_index_of(solver, position, index, trace);
    output_print(output, "piece  state       reads  writes\n");
    for (int piece = shape->pieces;
         piece > 0 && (piece == shape->pieces || trace[piece + 1].digit >= 0); piece--) {
        const Transition step = trace[piece];
        const Message state =
            step.from == step.to ? message_of("start") : message_of("(%d, %d)", step.from, step.to);
        output_print(output, "%5d  %-10s  %5d  %6s\n", piece, state.text, position->place[piece],
                     step.digit >= 0 ? message_of("%d", step.digit).text : "off");
    }
    if (accepted) {
        const bool turned =
            puzzle->course == COURSE_CIRCUIT && !puzzle_field_usual(puzzle, FIELD_FROM);
        output_print(output, "Read in base %d%s:\n",
                     puzzle->course == COURSE_SHORTEST ? 2 : shape_places(shape),
                     turned ? ", and counted on from the start's" : "");
    }
    mpz_clear(index);
}

static const char *index_verdict(const Puzzle *puzzle, const Position *position, bool on_route)
{
    if (on_route) {
        return "The start reaches it in just the difference, so it is on the route:";
    }
    return route_index_is_thorough(puzzle, position)
               ? "The start does not reach it in the difference."
               : "The route that solve prints does not pass it. No other route was checked.";
}

void explain_index(Output *output, Solver *solver, const Position *position)
{
    const Puzzle *puzzle = &solver->puzzle;
    if (position_is_jumbled(position) && !position_is_jumbled(&puzzle->start)) {
        output_print(output, "The start is in order, and no move makes a jumble.\n");
        return;
    }
    if (!solver_has_route(solver, position)) {
        output_print(output, "No route leads from this position to the goal.\n");
        return;
    }
    if (route_index_has_transducer(puzzle)) {
        explain_transducer(output, solver, position);
        return;
    }
    mpz_t distance;
    mpz_init(distance);
    solver_distance(solver, &puzzle->start, distance);
    output_count(output, "From the start to the goal: ", distance);
    if (solver_reaches(solver, position)) {
        solver_distance(solver, position, distance);
        output_count(output, "From this position to the goal: ", distance);
    }
    output_print(output, "%s\n",
                 index_verdict(puzzle, position, route_index_of(solver, position, distance, NULL)));
    mpz_clear(distance);
}
