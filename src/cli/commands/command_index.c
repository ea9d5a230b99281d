/* `index` and `code`: where one position stands. */
#include "cli/commands.h"
#include "cli/commands/explain.h"
#include "puzzle/notation.h"
#include "solve/perfect_code.h"
#include "solve/route_index.h"

Status command_index(Request *request)
{
    Position position;
    if (!request_position(request, &position) ||
        !request_feature(request, &request->puzzle.start, FEATURE_INDEX) ||
        !request_solver(request)) {
        return STATUS_ERROR;
    }
    if (options_has(request->options.given, OPTION_EXPLAIN)) {
        explain_index(&request->output, request->solver, &position);
    }
    mpz_t index;
    mpz_init(index);
    const bool on_route = route_index_of(request->solver, &position, index, NULL);
    if (on_route) {
        output_count(&request->output, "", index);
    } else {
        request_remark(request, route_index_is_thorough(&request->puzzle, &position)
                                    ? "that position is off the route"
                                    : "that position is off the route that solve prints, which is "
                                      "the only one that can be checked here");
    }
    mpz_clear(index);
    return on_route ? STATUS_DONE : STATUS_NO;
}

Status command_code(Request *request)
{
    const Shape *shape = &request->puzzle.shape;
    Position position;
    char label[NOTATION_POSITION_SIZE];
    request->any_size = true;
    if (!request_puzzle(request) || !request_feature(request, NULL, FEATURE_CODE) ||
        !request_position(request, &position) ||
        !request_feature(request, &position, FEATURE_CODE)) {
        return STATUS_ERROR;
    }
    position_apply(&position, perfect_code_correction(shape, &position));
    notation_label(shape, &position, label);
    output_print(&request->output, "%s\n", label);
    return STATUS_DONE;
}
