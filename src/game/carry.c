#include "game/carry.h"

#include <string.h>

#include "puzzle/rule.h"
#include "puzzle/words.h"

int carry_most_ready(const Shape *shape, const Position *position)
{
    const Place base = shape_freed(shape, position->place[1]);
    int stack[PIECES_MAX];
    const int height = position_stack(shape, position, shape_peg(shape, base), stack);
    int ready = 0;
    while (ready < height && stack[height - 1 - ready] == ready + 1 &&
           (ready == 0 || position->place[ready] == base)) {
        ready++;
    }
    return ready;
}

void carry_apply(const Shape *shape, Position *position, Move carry)
{
    memset(&position->place[1], shape_freed(shape, carry.to), carry.piece);
    position->place[carry.piece] = carry.to;
}

/* The carried pieces by themselves, in the corner where they start. */
static Position alone(const Solver *part, Move carry)
{
    return position_corner(&part->puzzle.shape, carry.from);
}

Message carry_unready_words(const Shape *shape, int pieces)
{
    const Message all = words_smallest(shape, pieces);
    const Message others = words_smallest(shape, pieces - 1);
    if (shape->pegs == 1) {
        return message_of("To carry %s, %s must first be free.", all.text, others.text);
    }
    return message_of("To carry %s, they must be on top of one peg, in order%s.", all.text,
                      shape->spinners > 0 ? message_of(", with %s free", others.text).text : "");
}

Message carry_unearned_words(const Shape *shape, int pieces)
{
    return message_of("To carry %d %s%s as one, first %s %d at par, with no hint or help.", pieces,
                      words_noun(shape), message_plural(pieces),
                      shape->pegs > 1 ? "solve a tower of" : "free a locked row of", pieces);
}

bool carry_check(Solver *solver, const Position *position, Move carry, Message *why)
{
    const Shape *shape = &solver->puzzle.shape;
    if (solver->puzzle.course != COURSE_SHORTEST) {
        return message_fail(why, "A tour is made one move at a time.");
    }
    if (carry.piece < 1 || carry.piece > shape->pieces || carry.to >= shape_places(shape) ||
        carry.from != position->place[carry.piece]) {
        return message_fail(why, "This puzzle has no such carry.");
    }
    if (carry.piece > carry_most_ready(shape, position)) {
        *why = carry_unready_words(shape, carry.piece);
        return false;
    }
    if (carry.from == carry.to) {
        *why = rule_refusal(shape, position, carry, (Ruling){VERDICT_NO_CHANGE, 0});
        return false;
    }
    Position after = *position;
    carry_apply(shape, &after, carry);
    if (!rule_position_valid(shape, &after, why)) {
        return message_fail(why, "That carry cannot end there: %s.", why->text);
    }
    Solver *part = solver_of_corner(solver, carry.piece, carry.to);
    const Position start = alone(part, carry);
    return solver_has_route(part, &start) || message_fail(why, "No moves of %s alone lead there.",
                                                          words_smallest(shape, carry.piece).text);
}

void carry_length(Solver *solver, Move carry, mpz_t moves)
{
    Solver *part = solver_of_corner(solver, carry.piece, carry.to);
    const Position start = alone(part, carry);
    solver_distance(part, &start, moves);
}

/* The route of the carried pieces alone, with the larger pieces put back around it. */
typedef struct {
    Route route;
    Route *alone;
    Position from;
} CarryRoute;

static Move next(Route *route)
{
    return route_next(((CarryRoute *)route)->alone);
}

static void seek(Route *route, const mpz_t after, Position *there)
{
    const CarryRoute *self = (const CarryRoute *)route;
    Position carried;
    route_seek(self->alone, after, &carried);
    *there = self->from;
    memcpy(&there->place[1], &carried.place[1], (size_t)self->alone->shape.pieces);
}

static void release(Route *route)
{
    route_free(((CarryRoute *)route)->alone);
}

Route *carry_route(Solver *solver, const Position *from, Move carry)
{
    static const RouteKind kind = {.next = next, .seek = seek, .release = release};
    Solver *part = solver_of_corner(solver, carry.piece, carry.to);
    const Position start = alone(part, carry);
    CarryRoute *self = route_new(&kind, &solver->puzzle.shape, sizeof *self);
    self->alone = solver_route(part, &start);
    self->from = *from;
    mpz_set(self->route.length, self->alone->length);
    return &self->route;
}

Message carry_words(const Shape *shape, Move carry)
{
    Message words = words_smallest(shape, carry.piece);
    if (words_peg(shape, carry.from) != words_peg(shape, carry.to)) {
        message_add(&words, " from %c to %c", words_peg(shape, carry.from),
                    words_peg(shape, carry.to));
    }
    if (shape->spinners > 0) {
        message_add(&words, ", so that %d ends %s", carry.piece,
                    words_spin(shape, shape_spin(shape, carry.to)).text);
    }
    return words;
}
