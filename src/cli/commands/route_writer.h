/* Writing out a route's moves as text, as fast as a pipe can take them. */
#ifndef CLI_COMMANDS_ROUTE_WRITER_H
#define CLI_COMMANDS_ROUTE_WRITER_H

#include "cli/output.h"
#include "solve/route.h"

typedef enum { ROUTE_FORMAT_MOVES, ROUTE_FORMAT_LABELS, ROUTE_FORMAT_JSON } RouteFormat;

/* Writes the next `count` moves of a route that stands at `from`, unless the output fails. */
void route_writer_write(Output *output, RouteFormat format, Route *route, const Position *from,
                        const mpz_t count);

#endif
