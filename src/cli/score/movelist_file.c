#include "cli/score/movelist_file.h"

#include <errno.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "cli/score/input_files.h"
#include "puzzle/parse_position.h"
#include "store/text_reader.h"

static bool read_base(Request *request, ScorerOptions *reading)
{
    static const char *const bases[] = {"0", "1"};
    int base = BASE_UNKNOWN;
    if (options_has(request->options.given, OPTION_PEG_BASE) &&
        !options_choose(&request->options, OPTION_PEG_BASE, bases, COUNT_OF(bases), &base,
                        &request->error)) {
        return false;
    }
    reading->base = (PegBase)base;
    return base != BASE_ONE || request->puzzle.shape.spinners == 0 ||
           message_fail(&request->error,
                        "--peg-base 1: with spinners a number is a place, and those count from 0");
}

/* Whether the text is a position that names every piece, and so says how many there are. */
static bool counts_pieces(const Shape *shape, const char *text)
{
    Parsed parsed;
    Message ignored;
    return text != NULL && parse_position(shape, text, 0, &parsed, &ignored) && parsed.pieces > 0;
}

bool movelist_file_infer(const Options *options, const PuzzleSpec *spec, const Puzzle *puzzle,
                         ScorerOptions *reading, PuzzleFault *fault)
{
    const Shape *shape = &puzzle->shape;
    if (!options_has(options->given, OPTION_INFER)) {
        return true;
    }
    reading->infer_pieces = spec->text[FIELD_PIECES] == NULL &&
                            !counts_pieces(shape, spec->text[FIELD_FROM]) &&
                            !counts_pieces(shape, spec->text[FIELD_TO]);
    reading->infer_from = spec->text[FIELD_FROM] == NULL;
    reading->infer_to = spec->text[FIELD_TO] == NULL;
    fault->field = position_is_tower(shape, &puzzle->start) ? FIELD_TO : FIELD_FROM;
    return puzzle_joins_towers(puzzle) ||
           message_fail(&fault->message, "--infer is for lists from tower to tower; leave it out");
}

static bool read_infer(Request *request, ScorerOptions *reading)
{
    const PuzzleSpec spec = request_spec(request);
    const Puzzle *puzzle = &request->puzzle;
    PuzzleFault fault;
    Message *error = &request->error;
    if (!options_exclude(&request->options, OPTION_INFER, WITH_READY_MADE,
                         "takes the puzzle from each list, and not from a level or a deal",
                         error)) {
        return false;
    }
    if (puzzle->shape.spinners > 0) {
        return message_fail(error,
                            "--infer is for puzzles with no spinners; leave it out, and give -n");
    }
    if (puzzle->course != COURSE_SHORTEST) {
        return message_fail(
            error, "--infer is for the shortest route, and not a %s; leave it out, and give -n",
            ROUTE_NAMES[puzzle->course]);
    }
    if (!rule_always_solvable(&puzzle->shape)) {
        return message_fail(error, "--infer is not for %s; leave it out, and give -n",
                            puzzle->shape.rule->name);
    }
    return movelist_file_infer(&request->options, &spec, puzzle, reading, &fault) ||
           message_fail(error, "%s, or give --%s a peg's letter", fault.message.text,
                        puzzle_field_name(fault.field));
}

bool movelist_file_options(Request *request, ScorerOptions *reading)
{
    const OptionSet given = request->options.given;
    *reading = (ScorerOptions){.strict = options_has(given, OPTION_STRICT),
                               .recording = options_has(given, OPTION_MOVES)};
    return read_base(request, reading) &&
           (!options_has(given, OPTION_INFER) || read_infer(request, reading));
}

Message movelist_file_report(const char *path, const Remark *remark)
{
    return message_of("%s%s %s",
                      input_files_is_standard(path) ? "standard input" : text_quote(path).text,
                      remark->line > 0 ? "," : ":", remark->sentence.text);
}

bool movelist_file_feed(Scorer *scorer, int descriptor, ProgressBar *bar, Message *error)
{
    TextReader *source = text_reader_new(descriptor);
    bool good = true;
    for (size_t length = 1; good && length > 0;) {
        const char *text = NULL;
        length = text_reader_read(source, &text);
        good = scorer_feed(scorer, text, length, error);
        progress_bar_advance(bar, length, 0);
    }
    if (text_reader_error(source) != 0) {
        good = message_fail(error, "%s", strerror(text_reader_error(source)));
    }
    text_reader_free(source);
    return good;
}

Scorer *movelist_file_score(Request *request, const char *path, ScorerOptions reading,
                            ProgressBar *bar, Score *score, Referee **referee)
{
    Message *error = &request->error;
    const int descriptor = input_files_open(path);
    if (descriptor < 0) {
        message_fail(error, "cannot read %s: %s", text_quote(path).text, strerror(errno));
        return NULL;
    }
    Scorer *scorer = scorer_new(&request->puzzle, request->solver, reading);
    *referee = movelist_file_feed(scorer, descriptor, bar, error)
                   ? scorer_finish(scorer, score, error)
                   : NULL;
    input_files_close(descriptor);
    if (*referee != NULL) {
        return scorer;
    }
    *error = movelist_file_report(path, &(Remark){scorer_error_line(scorer), *error});
    scorer_free(scorer);
    return NULL;
}
