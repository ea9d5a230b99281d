#include "cli/score/record_puzzle.h"

#include <stdlib.h>

#include "base/number.h"
#include "base/text.h"
#include "cli/score/movelist_file.h"
#include "cli/score/record.h"

/* The option that names each field's member. A field that no record can give has 0. */
static const Option MEMBER_OPTIONS[FIELD_COUNT] = {
    [FIELD_PIECES] = OPTION_PIECES_FIELD,
    [FIELD_PEGS] = OPTION_PEGS_FIELD,
    [FIELD_FROM] = OPTION_FROM_FIELD,
    [FIELD_TO] = OPTION_TO_FIELD,
};

/* The name of the member that holds a field, or NULL. */
static const char *member_of(const Options *options, Field field)
{
    return MEMBER_OPTIONS[field] != 0 ? options->value[MEMBER_OPTIONS[field]] : NULL;
}

bool record_puzzle_check(Request *request)
{
    const Options *options = &request->options;
    if (!options_has(options->given, OPTION_FIELD)) {
        return message_fail(&request->error,
                            "--%s is for JSON Lines; name the member that holds the list with "
                            "--field NAME",
                            options_facts(options_first(options->given & WITH_MEMBERS)).name);
    }
    for (Field field = FIELD_PIECES; (int)field < FIELD_COUNT; field++) {
        if (member_of(options, field) != NULL &&
            !options_exclude(options, MEMBER_OPTIONS[field],
                             (OptionSet)1 << field | WITH_READY_MADE,
                             "takes that part of the puzzle from each record", &request->error)) {
            return false;
        }
    }
    PuzzleSpec spec = request_spec(request);
    PuzzleFault fault;
    spec.provisional[FIELD_PIECES] = true;
    if (puzzle_build(&spec, &request->puzzle, &fault)) {
        return true;
    }
    const int pegs =
        member_of(options, FIELD_PEGS) != NULL ? puzzle_pegs_to_fit(&spec, fault.field) : 0;
    const Message enough = message_of("%d", pegs);
    spec.text[FIELD_PEGS] = enough.text;
    /* With no number of pegs that would do, request_puzzle words the fault. */
    return pegs > 0 ? puzzle_build(&spec, &request->puzzle, &fault) : request_puzzle(request);
}

/* Names the member that is at fault. If the fault is an option's, any member may share in it. */
static void blame(const Options *options, const PuzzleSpec *spec, const PuzzleFault *fault,
                  Message *error)
{
    const bool own = member_of(options, fault->field) != NULL;
    *error = (Message){0};
    for (Field field = FIELD_PIECES; (int)field < FIELD_COUNT; field++) {
        if (member_of(options, field) != NULL && (!own || field == fault->field)) {
            message_add(error, "%s '%s' is '%s'", message_empty(error) ? "the member" : ", and",
                        text_quote(member_of(options, field)).text,
                        text_quote(spec->text[field]).text);
        }
    }
    message_add(error, ": %s%s",
                own ? "" : message_of("--%s: ", puzzle_field_name(fault->field)).text,
                fault->message.text);
    const char *text = spec->text[fault->field];
    if (own && !puzzle_field(fault->field)->number && number_is_digit(text[0]) && text[1] == '\0') {
        message_add(error, "; for a peg, write its letter, or its number without quotes");
    }
}

static Solver *solve(Request *request, const PuzzleSpec *spec, SolverCache *solvers,
                     ScorerOptions *reading, PuzzleFault *fault)
{
    Puzzle *puzzle = &request->puzzle;
    if (!puzzle_build(spec, puzzle, fault) ||
        !movelist_file_infer(&request->options, spec, puzzle, reading, fault)) {
        return NULL;
    }
    Solver *solver = solver_cache_get(solvers, puzzle);
    progress_bar_search(solver, &puzzle->start);
    *fault = (PuzzleFault){FIELD_BAN, message_of(PUZZLE_UNREACHABLE)};
    return solver_has_route(solver, &puzzle->start) ? solver : NULL;
}

Solver *record_puzzle_read(Request *request, const json_t *record, SolverCache *solvers,
                           ScorerOptions *reading, Message *error)
{
    PuzzleSpec spec = request_spec(request);
    PuzzleFault fault;
    Buffer texts[FIELD_COUNT] = {{0}};
    bool good = true;
    spec.any_goal = true; /* the search that finds that out is the shared one */
    for (Field field = FIELD_PIECES; good && (int)field < FIELD_COUNT; field++) {
        const char *member = member_of(&request->options, field);
        if (member != NULL) {
            good = puzzle_field(field)->number
                       ? record_number(record, member, &texts[field], error)
                       : record_position(record, member, reading->base, &texts[field], error);
            spec.text[field] = texts[field].text;
        }
    }
    Solver *solver = good ? solve(request, &spec, solvers, reading, &fault) : NULL;
    if (good && solver == NULL) {
        blame(&request->options, &spec, &fault, error);
    }
    for (int field = 0; field < FIELD_COUNT; field++) {
        free(texts[field].text);
    }
    return solver;
}
