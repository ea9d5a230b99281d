/* `solve` and `position`: the route, or any part of it. */
#include "base/memory.h"
#include "cli/commands.h"
#include "cli/commands/route_writer.h"
#include "puzzle/notation.h"

/* Lists `limit` moves after the first `skip`, or as many as there are. */
static void list_part(Output *output, RouteFormat format, Route *route, mpz_t skip, mpz_t limit,
                      bool limited)
{
    Position from;
    if (mpz_cmp(skip, route->length) > 0) {
        mpz_set(skip, route->length);
    }
    route_seek(route, skip, &from);
    mpz_sub(skip, route->length, skip);
    route_writer_write(output, format, route, &from,
                       limited && mpz_cmp(limit, skip) < 0 ? limit : skip);
}

Status command_solve(Request *request)
{
    static const char *const formats[] = {[ROUTE_FORMAT_MOVES] = "moves",
                                          [ROUTE_FORMAT_LABELS] = "labels",
                                          [ROUTE_FORMAT_JSON] = "json"};
    const Options *options = &request->options;
    int format = 0;
    Method method = METHOD_AUTO;
    mpz_t skip;
    mpz_t limit;
    mpz_inits(skip, limit, NULL);
    request->any_goal = true;
    const bool good = options_choose(options, OPTION_FORMAT, formats, COUNT_OF(formats), &format,
                                     &request->error) &&
                      options_count(options, OPTION_SKIP, skip, &request->error) &&
                      options_count(options, OPTION_LIMIT, limit, &request->error) &&
                      request_solver(request) && request_method(request, &method);
    if (good) {
        Route *route = method_route(method, &request->puzzle, request->solver);
        list_part(&request->output, (RouteFormat)format, route, skip, limit,
                  options_has(options->given, OPTION_LIMIT));
        route_free(route);
    }
    mpz_clears(skip, limit, NULL);
    return good ? STATUS_DONE : STATUS_ERROR;
}

static bool print_position(Request *request, const mpz_t after)
{
    Route *route = solver_route(request->solver, &request->puzzle.start);
    const bool within = mpz_cmp(after, route->length) <= 0;
    if (within) {
        Position there;
        char text[NOTATION_POSITION_SIZE];
        route_seek(route, after, &there);
        notation_position(&request->puzzle.shape, &there, text);
        output_print(&request->output, "%s\n", text);
    } else {
        message_fail(&request->error, "--after %s is past the end; give 0 to %s",
                     message_count(after, 40).text, message_count(route->length, 400).text);
    }
    route_free(route);
    return within;
}

Status command_position(Request *request)
{
    mpz_t after;
    mpz_init(after);
    const bool good = options_require(&request->options, OPTION_AFTER, &request->error) &&
                      options_count(&request->options, OPTION_AFTER, after, &request->error) &&
                      request_solver(request) && print_position(request, after);
    mpz_clear(after);
    return good ? STATUS_DONE : STATUS_ERROR;
}
