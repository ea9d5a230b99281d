/* `score`: is a list of moves legal, does it finish, and by how many is it too long? */
#include <inttypes.h>
#include <stdlib.h>

#include "cli/commands.h"
#include "cli/score/input_files.h"
#include "cli/score/marking.h"
#include "cli/score/movelist_file.h"
#include "cli/score/record_puzzle.h"

static void print_reports(const char *path, const Scorer *scorer, const Referee *referee)
{
    const Remarks *remarks = scorer_remarks(scorer);
    for (size_t i = 0; i < referee->reports.count; i++) {
        const Remark illegal = scorer_illegal(scorer, i);
        output_complain("%s", movelist_file_report(path, &illegal).text);
    }
    for (size_t i = 0; i < remarks->count; i++) {
        output_complain("%s", movelist_file_report(path, &remarks->items[i]).text);
    }
}

/* Says which puzzle the list was scored against, where the reader might expect another. */
static void remark_on_puzzle(Request *request, const Score *score, const Referee *referee,
                             bool advised)
{
    const OptionSet given = request->options.given;
    const Puzzle *puzzle = referee->puzzle;
    const Shape *shape = &puzzle->shape;
    request_caveat_about(request, shape);
    if (options_has(given, OPTION_INFER)) {
        request_remark(request, message_of("this is scored with -n %d --from %c --to %c",
                                           shape->pieces, shape_peg_letter(puzzle->start.place[1]),
                                           shape_peg_letter(puzzle->goal.place[1]))
                                    .text);
    } else if ((given & WITH_PUZZLE & ~(WITH_SHAPE & ~WITH(PIECES))) == 0 && !score_solved(score) &&
               position_largest_misplaced(shape, &puzzle->start, &referee->position) <
                   shape->pieces &&
               !advised) {
        request_remark(request,
                       message_of("this is scored for the usual %d pieces; -n gives another number",
                                  shape->pieces)
                           .text);
    }
}

static Status score_one(Request *request, const InputFiles *inputs, ScorerOptions reading)
{
    const char *path = inputs->files[0].path;
    ProgressBar bar = inputs->typed ? (ProgressBar){0} : progress_bar_begin(inputs->size);
    Status status = STATUS_ERROR;
    Referee *referee = NULL;
    Score score;
    score_init(&score);
    Scorer *scorer = movelist_file_score(request, path, reading, &bar, &score, &referee);
    progress_bar_clear(&bar);
    if (scorer != NULL) {
        print_reports(path, scorer, referee);
        const Message detour = message_of("%" PRIu64, referee->first_detour);
        const Buffer summary =
            score_summary(&score, referee->first_detour > 0 ? detour.text : NULL);
        output_write(&request->output, summary.text, summary.length);
        free(summary.text);
        remark_on_puzzle(request, &score, referee, scorer_advises(scorer));
        status = score_solved(&score) && referee->illegal == 0 ? STATUS_DONE : STATUS_NO;
        scorer_free(scorer);
    }
    score_clear(&score);
    return status;
}

Status command_score(Request *request)
{
    ScorerOptions reading;
    int format = TABLE_TEXT;
    const bool per_record = (request->options.given & WITH_MEMBERS) != 0;
    if (!options_choose(&request->options, OPTION_FORMAT, TABLE_FORMAT_NAMES, TABLE_FORMAT_COUNT,
                        &format, &request->error) ||
        !(per_record ? record_puzzle_check(request) : request_puzzle(request)) ||
        !movelist_file_options(request, &reading) || !(per_record || request_solver(request))) {
        return STATUS_ERROR;
    }
    InputFiles inputs = input_files_find(request->files, request->file_count);
    const bool rows =
        inputs.several || format != TABLE_TEXT || options_has(request->options.given, OPTION_FIELD);
    const Status status = rows ? marking_run(request, &inputs, reading, (TableFormat)format)
                               : score_one(request, &inputs, reading);
    input_files_clear(&inputs);
    return status;
}
