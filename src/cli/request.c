#include "cli/request.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/text.h"
#include "cli/progress_bar.h"
#include "puzzle/family.h"
#include "puzzle/parse_position.h"
#include "puzzle/rule.h"
#include "store/clock.h"
#include "store/levels.h"

static const double FLUSH_SECONDS = 0.05;

PuzzleSpec request_spec(const Request *request)
{
    PuzzleSpec spec = {
        .family = request->family, .any_size = request->any_size, .any_goal = request->any_goal};
    for (int field = 0; field < FIELD_COUNT; field++) {
        spec.text[field] = request->options.value[field];
    }
    return spec;
}

static bool take_level(Request *request, const Levels *levels)
{
    const char *name = request->options.value[OPTION_LEVEL];
    if (!message_empty(&levels->file) && !message_empty(level_pack_error(levels->packs[0]))) {
        return message_fail(&request->error, "%s", level_pack_error(levels->packs[0])->text);
    }
    if (name == NULL && levels->count != 1) {
        return message_fail(&request->error,
                            "--levels: that file has %d levels; choose one with --level ID",
                            levels->count);
    }
    Level level;
    if (name == NULL) {
        level = levels_get(levels, 0);
    } else if (!levels_choose(levels, name, &level, &request->error)) {
        return false;
    }
    request->puzzle = level.puzzle;
    request->origin = level.origin;
    request->watch_level = level.watch;
    return !request->family_named || request->family == level.puzzle.shape.family ||
           message_fail(&request->error, "level %s is %s; leave out '%s'", level.origin.level.text,
                        family_facts(level.puzzle.shape.family)->name,
                        family_facts(request->family)->name);
}

static bool asks_other_route(const Request *request)
{
    const char *route = request->options.value[OPTION_ROUTE];
    return route != NULL && strcasecmp(route, ROUTE_NAMES[ROUTE_NAME_OTHER]) == 0;
}

static bool from_level(Request *request)
{
    const Options *options = &request->options;
    const Option named = options_has(options->given, OPTION_LEVEL) ? OPTION_LEVEL : OPTION_LEVELS;
    const OptionSet route = asks_other_route(request) ? 0 : WITH(ROUTE);
    if (!options_exclude(options, named, (WITH_PUZZLE | route) & ~WITH(LEVELS),
                         "sets the whole puzzle", &request->error)) {
        return false;
    }
    Levels *levels = levels_open(options->value[OPTION_LEVELS]);
    const bool good = take_level(request, levels);
    levels_free(levels);
    return good;
}

bool request_seed(Request *request, uint64_t *seed)
{
    const char *text = request->options.value[OPTION_SEED];
    return text == NULL || number_parse_wide(text, seed) ||
           message_fail(&request->error, "--seed '%s': give a whole number from 0 to %" PRIu64,
                        text_quote(text).text, UINT64_MAX);
}

static bool read_deal(Request *request)
{
    const Options *options = &request->options;
    Origin *origin = &request->origin;
    int kind = 0;
    *origin = (Origin){.dealt = true, .deal.seed = clock_fresh_seed()};
    if (options_has(options->given, OPTION_DAILY)) {
        *origin = clock_daily();
        if (!options_exclude(options, OPTION_DAILY, WITH(SEED), "takes its seed from the date",
                             &request->error)) {
            return false;
        }
    }
    if (!request_seed(request, &origin->deal.seed) ||
        !options_choose(options, OPTION_RANDOM, DEAL_NAMES, DEAL_KINDS, &kind, &request->error)) {
        return false;
    }
    origin->deal.kind = (DealKind)kind;
    for (Field field = FIELD_FROM; field <= FIELD_TO; field++) {
        if (deal_sets(origin->deal.kind, field) && options_has(options->given, (Option)field)) {
            return message_fail(&request->error,
                                "this deal sets --%s itself; leave that out, or deal only the "
                                "other end with --random=%s",
                                puzzle_field_name(field), field == FIELD_FROM ? "goal" : "start");
        }
    }
    return true;
}

static bool from_options(Request *request)
{
    PuzzleSpec spec = request_spec(request);
    PuzzleFault fault;
    spec.usual_pieces = options_has(request->options.given, OPTION_DAILY)
                            ? deal_daily_pieces(request->family)
                            : request->usual_pieces;
    spec.provisional[FIELD_PIECES] = request->any_pieces && spec.text[FIELD_PIECES] == NULL;
    for (Field field = FIELD_FROM; field <= FIELD_TO; field++) {
        spec.provisional[field] =
            options_has(request->options.given, OPTION_BATCH) ||
            (request->origin.dealt && deal_sets(request->origin.deal.kind, field));
    }
    if (puzzle_build(&spec, &request->puzzle, &fault)) {
        return true;
    }
    const char *text = spec.text[fault.field];
    const int pegs = puzzle_pegs_to_fit(&spec, fault.field);
    if (pegs > 0) {
        message_add(&fault.message, "; did you mean --pegs %d?", pegs);
    }
    return message_fail(&request->error, "--%s%s: %s", puzzle_field_name(fault.field),
                        text != NULL ? message_of(" '%s'", text_quote(text).text).text : "",
                        fault.message.text);
}

static bool choose_puzzle(Request *request)
{
    const OptionSet given = request->options.given;
    if ((given & (WITH(LEVEL) | WITH(LEVELS))) != 0) {
        return from_level(request);
    }
    if ((given & WITH_DEAL) == 0) {
        return from_options(request);
    }
    if (!read_deal(request) || !from_options(request)) {
        return false;
    }
    const Deal deal = request->origin.deal;
    if (request->puzzle.course != COURSE_SHORTEST) {
        return message_fail(&request->error, "a tour is not dealt; leave out --route, or the deal");
    }
    if (request->any_pieces && !rule_always_solvable(&request->puzzle.shape)) {
        return true; /* the deal waits for the number of pieces */
    }
    if (!deal_fits(deal.kind, &request->puzzle.shape, &request->error)) {
        return message_fail(&request->error, "--random=%s: %s", DEAL_NAMES[deal.kind],
                            request->error.text);
    }
    return deal_apply(deal, &request->puzzle) ||
           message_fail(&request->error, "--random=%s: no deal was found, as nothing can move",
                        DEAL_NAMES[deal.kind]);
}

/* This applies to a level or a deal too, since it changes neither the start nor the goal. */
static bool take_other_route(Request *request)
{
    Puzzle *puzzle = &request->puzzle;
    if (puzzle->course != COURSE_SHORTEST) {
        return message_fail(&request->error,
                            "--route other is for a shortest route, and this level is a tour");
    }
    if (!puzzle_check_other_route(puzzle, &request->error)) {
        return false;
    }
    puzzle->other_route = true;
    request->answer_is_no = !solver_has_other_route(puzzle);
    return !request->answer_is_no ||
           message_fail(&request->error, "there is no other route: the shortest is the only one");
}

bool request_puzzle(Request *request)
{
    return choose_puzzle(request) && (!asks_other_route(request) || take_other_route(request));
}

void request_remark(Request *request, const char *remark)
{
    message_add(&request->remark, "%s%s", message_empty(&request->remark) ? "" : "; ", remark);
}

void request_caveat(Request *request)
{
    request_caveat_about(request, &request->puzzle.shape);
}

void request_caveat_about(Request *request, const Shape *shape)
{
    if (!request->gave_caveat && !rule_par_is_proved(shape)) {
        request->gave_caveat = true;
        request_remark(request, message_of("on %d free pegs at this size, Frame and Stewart's "
                                           "count is the best known, and not proved shortest",
                                           shape->pegs)
                                    .text);
    }
}

bool request_solver(Request *request)
{
    if (request->puzzle.shape.pieces == 0 && !request_puzzle(request)) {
        return false;
    }
    request->solver = solver_new(&request->puzzle);
    progress_bar_search(request->solver, &request->puzzle.start);
    if (!solver_has_route(request->solver, &request->puzzle.start)) {
        request->answer_is_no = true;
        return message_fail(&request->error, PUZZLE_UNREACHABLE);
    }
    request_caveat(request);
    if ((request->options.given & WITH_DEAL) == WITH(RANDOM)) {
        request_remark(request,
                       message_of("dealt with --seed %" PRIu64, request->origin.deal.seed).text);
    }
    return true;
}

/* A search serves every puzzle that has its goal, but a new pair of towers may need none. */
static bool serves(const Solver *solver, const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const Puzzle *last = &solver->puzzle;
    return puzzle_field_usual(last, FIELD_ROUTE) && puzzle_field_usual(puzzle, FIELD_ROUTE) &&
           shape_equal(&last->shape, shape) && position_equal(shape, &last->goal, &puzzle->goal) &&
           (!rule_offers(shape, NULL, FEATURE_LARGE_TOWERS) || !puzzle_joins_towers(puzzle) ||
            solver_knows(solver, &puzzle->start));
}

void request_distance(Request *request, mpz_t distance)
{
    const Puzzle *puzzle = &request->puzzle;
    if (request->solver == NULL || !serves(request->solver, puzzle)) {
        solver_free(request->solver);
        request->solver = solver_new(puzzle);
    }
    const double now = clock_stopwatch();
    if (now - request->flushed > FLUSH_SECONDS || !solver_knows(request->solver, &puzzle->start)) {
        output_flush(&request->output);
        request->flushed = now;
        progress_bar_search(request->solver, &puzzle->start);
    }
    solver_distance(request->solver, &puzzle->start, distance);
}

bool request_method(Request *request, Method *method)
{
    const char *names[METHOD_COUNT];
    const char *fitting[METHOD_COUNT];
    int count = 0;
    int choice = 0;
    for (int i = 0; i < METHOD_COUNT; i++) {
        names[i] = method_name((Method)i);
        fitting[count] = names[i];
        count += method_fits((Method)i, &request->puzzle);
    }
    if (!options_has(request->options.given, OPTION_METHOD)) {
        return true;
    }
    if (!options_choose(&request->options, OPTION_METHOD, names, METHOD_COUNT, &choice,
                        &request->error)) {
        return false;
    }
    *method = (Method)choice;
    const char *missing = request->puzzle.shape.rule->missing[FEATURE_METHODS];
    if (*method != METHOD_AUTO && missing != NULL) {
        return message_fail(&request->error, "--method %s: %s", names[choice], missing);
    }
    return method_fits(*method, &request->puzzle) ||
           message_fail(&request->error, "--method %s is for %s; for this puzzle choose %s",
                        names[choice],
                        puzzle_field_usual(&request->puzzle, FIELD_ROUTE) ? method_scope(*method)
                                                                          : "the shortest route",
                        message_choices(fitting, count).text);
}

bool request_position(Request *request, Position *position)
{
    const Shape *shape = &request->puzzle.shape;
    const char *text = request->options.value[OPTION_OF];
    Message *error = &request->error;
    Parsed parsed;
    request->any_pieces = true;
    if (!options_require(&request->options, OPTION_OF, error) || !request_puzzle(request)) {
        return false;
    }
    if (!parse_position(shape, text, 0, &parsed, error)) {
        return message_fail(error, "--of '%s': %s", text_quote(text).text, error->text);
    }
    *position = parsed.position;
    request->usual_pieces = parsed.pieces;
    request->any_pieces = false;
    if (!request_puzzle(request)) {
        return false;
    }
    if (parsed.pieces != 0 && parsed.pieces != shape->pieces) {
        return message_fail(
            error, "--of '%s': it has %d piece%s, but the puzzle has %d; make them agree",
            text_quote(text).text, parsed.pieces, message_plural(parsed.pieces), shape->pieces);
    }
    return rule_position_valid(shape, position, error) ||
           message_fail(error, "--of '%s': %s", text_quote(text).text, error->text);
}

bool request_feature(Request *request, const Position *position, Feature feature)
{
    return rule_require(&request->puzzle.shape, position, feature, &request->error);
}
