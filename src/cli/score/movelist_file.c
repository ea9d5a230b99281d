#include "cli/score/movelist_file.h"

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "cli/score/input_files.h"
#include "store/text_reader.h"

Message movelist_file_report(const char *path, const char *report)
{
    return message_of(
        "%s%s %.*s", input_files_is_standard(path) ? "standard input" : text_quote(path).text,
        strncmp(report, "line ", 5) == 0 ? "," : ":", (int)strcspn(report, "\n"), report);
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
    *error = movelist_file_report(path, error->text);
    scorer_free(scorer);
    return NULL;
}
