#include "rules/puzzle_spec.h"

#include "rules/rules.h"
#include "solve/solver.h"

static bool settle_tour_ends(const PuzzleSpec *spec, Puzzle *puzzle, PuzzleFault *fault)
{
    const Shape *shape = &puzzle->shape;
    const Puzzle usual = puzzle_usual(shape, puzzle->course);
    const bool circuit = puzzle->course == COURSE_CIRCUIT;
    if (spec->text[FIELD_FROM] == NULL) {
        puzzle->start = circuit && spec->text[FIELD_TO] != NULL ? puzzle->goal : usual.start;
    }
    if (spec->text[FIELD_TO] == NULL) {
        puzzle->goal = circuit ? puzzle->start : usual.goal;
    }
    const bool same = position_equal(shape, &puzzle->start, &puzzle->goal);
    const bool bad_start =
        circuit ? position_is_jumbled(&puzzle->start) : !position_is_corner(shape, &puzzle->start);
    fault->field = bad_start || spec->text[FIELD_TO] == NULL ? FIELD_FROM : FIELD_TO;
    if (circuit) {
        return (same && !bad_start) ||
               message_fail(&fault->message,
                            "a circuit ends where it starts, with its discs in order");
    }
    return (!same && !bad_start && position_is_corner(shape, &puzzle->goal)) ||
           message_fail(&fault->message, "a tour runs between two different corners: every piece "
                                         "on one peg, and all but the largest free");
}

static bool read_field(const PuzzleSpec *spec, Field field, Puzzle *puzzle, PuzzleFault *fault)
{
    fault->field = field;
    return puzzle_field(field)->read(spec->text, field, puzzle, &fault->message);
}

/* The route comes before the ends, because it decides whether a tower's letter means locked. */
static bool read_fields(const PuzzleSpec *spec, Puzzle *puzzle, PuzzleFault *fault)
{
    bool good = read_field(spec, FIELD_PEGS, puzzle, fault) &&
                read_field(spec, FIELD_SPINNERS, puzzle, fault) &&
                read_field(spec, FIELD_PIECES, puzzle, fault);
    for (Field field = FIELD_SPINNERS + 1; good && field < FIELD_FROM; field++) {
        good = read_field(spec, field, puzzle, fault);
    }
    rules_choose(&puzzle->shape);
    return good && read_field(spec, FIELD_ROUTE, puzzle, fault) &&
           read_field(spec, FIELD_FROM, puzzle, fault) && read_field(spec, FIELD_TO, puzzle, fault);
}

static bool check_size(const Puzzle *puzzle, PuzzleFault *fault)
{
    const Shape *shape = &puzzle->shape;
    if (!rule_offers(shape, NULL, FEATURE_LARGE_TOWERS)) {
        fault->field = FIELD_PIECES;
        return rule_check_size(shape, "to solve it", &fault->message);
    }
    fault->field = position_is_tower(shape, &puzzle->start) ? FIELD_TO : FIELD_FROM;
    return puzzle_joins_towers(puzzle) ||
           rule_check_size(shape, "other than from tower to tower", &fault->message);
}

bool puzzle_check_other_route(const Puzzle *puzzle, Message *why)
{
    return rule_require(&puzzle->shape, &puzzle->start, FEATURE_OTHER_ROUTE, why) &&
           (!position_is_jumbled(&puzzle->start) ||
            position_is_tower(&puzzle->shape, &puzzle->goal) ||
            message_fail(why, "there is no formula for a second route from a jumble to this goal; "
                              "make the goal a tower"));
}

static bool check_fields(const PuzzleSpec *spec, const Puzzle *puzzle, PuzzleFault *fault)
{
    for (Field field = FIELD_PIECES; (int)field < FIELD_COUNT; field++) {
        const FieldFacts *facts = puzzle_field(field);
        fault->field = field;
        if (facts->check != NULL && !spec->provisional[field] &&
            !facts->check(puzzle, &fault->message)) {
            return false;
        }
    }
    fault->field = FIELD_ROUTE;
    if (puzzle->other_route && !puzzle_check_other_route(puzzle, &fault->message)) {
        return false;
    }
    return spec->any_size || check_size(puzzle, fault);
}

bool puzzle_check(const Puzzle *puzzle, PuzzleFault *fault)
{
    return check_fields(&(PuzzleSpec){0}, puzzle, fault);
}

static bool check_reachable(const Puzzle *puzzle, PuzzleFault *fault)
{
    Solver *solver = solver_new(puzzle);
    const bool reachable = solver_has_route(solver, &puzzle->start);
    solver_free(solver);
    fault->field = FIELD_TO;
    return reachable || message_fail(&fault->message, PUZZLE_UNREACHABLE);
}

bool puzzle_build(const PuzzleSpec *spec, Puzzle *puzzle, PuzzleFault *fault)
{
    Shape *shape = &puzzle->shape;
    *puzzle = (Puzzle){.shape.family = spec->family};
    if (!read_fields(spec, puzzle, fault)) {
        return false;
    }
    if (shape->pieces == 0) {
        shape->pieces =
            spec->usual_pieces != 0 ? spec->usual_pieces : family_facts(spec->family)->usual_pieces;
    }
    if (puzzle->course != COURSE_SHORTEST) {
        return settle_tour_ends(spec, puzzle, fault);
    }
    if (spec->provisional[FIELD_PIECES]) { /* every check depends on it */
        return true;
    }
    const bool searched = !rule_always_solvable(shape) && !spec->any_size && !spec->any_goal &&
                          !spec->provisional[FIELD_FROM] && !spec->provisional[FIELD_TO];
    if (check_fields(spec, puzzle, fault) && (!searched || check_reachable(puzzle, fault))) {
        return true;
    }
    /* If bans rule out an end that nobody wrote, it is the bans that are at fault. */
    if ((fault->field == FIELD_FROM || fault->field == FIELD_TO) &&
        spec->text[fault->field] == NULL && spec->text[FIELD_BAN] != NULL) {
        fault->field = FIELD_BAN;
    }
    return false;
}

int puzzle_pegs_to_fit(const PuzzleSpec *spec, Field refused)
{
    const Range range = family_facts(spec->family)->pegs;
    PuzzleSpec wider = *spec;
    Puzzle puzzle = {.shape.family = spec->family};
    PuzzleFault fault;
    if (refused <= FIELD_SPINNERS || refused == FIELD_ROUTE ||
        !read_field(spec, FIELD_PEGS, &puzzle, &fault)) {
        return 0;
    }
    int pegs = puzzle.shape.pegs;
    /* More pegs are no cure for a puzzle that was read, and then refused by its rule. */
    if (read_fields(spec, &puzzle, &fault) && !rule_always_solvable(&puzzle.shape)) {
        return 0;
    }
    /* The size is beside the point for a field of the shape, but may be a position's very fault. */
    wider.any_size |= refused < FIELD_FROM;
    while (++pegs <= range.most) {
        const Message number = message_of("%d", pegs);
        wider.text[FIELD_PEGS] = number.text;
        if (puzzle_build(&wider, &puzzle, &fault)) {
            return pegs;
        }
    }
    return 0;
}
