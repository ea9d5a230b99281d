/* `distance` and `hint`: how far the goal is, and which way. */
#include "cli/commands.h"
#include "cli/commands/batch.h"
#include "cli/commands/explain.h"
#include "puzzle/notation.h"

static bool run_batch(Request *request)
{
    request->any_pieces = true;
    return options_exclude(&request->options, OPTION_BATCH, ~WITH_SHAPE,
                           "reads its own positions and prints only distances", &request->error) &&
           request_puzzle(request) && batch_run(request);
}

Status command_distance(Request *request)
{
    request->any_goal = true;
    if (options_has(request->options.given, OPTION_BATCH)) {
        return run_batch(request) ? STATUS_DONE : STATUS_ERROR;
    }
    if (!request_solver(request)) {
        return STATUS_ERROR;
    }
    if (options_has(request->options.given, OPTION_EXPLAIN) &&
        request->puzzle.course != COURSE_SHORTEST) {
        output_print(&request->output,
                     "A tour makes one move into each position that it has not visited.\n");
    } else if (options_has(request->options.given, OPTION_EXPLAIN)) {
        explain_distance(&request->output, request->solver);
    }
    mpz_t distance;
    mpz_init(distance);
    solver_distance(request->solver, &request->puzzle.start, distance);
    output_count(&request->output, "", distance);
    mpz_clear(distance);
    return STATUS_DONE;
}

Status command_hint(Request *request)
{
    request->any_goal = true;
    if (!request_solver(request)) {
        return STATUS_ERROR;
    }
    const Move move = solver_hint(request->solver, &request->puzzle.start);
    if (move.piece != 0) {
        output_print(&request->output, "%s\n", notation_move(&request->puzzle.shape, move).text);
    }
    return STATUS_DONE;
}
