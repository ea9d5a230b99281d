#include "cli/cli.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "cli/help.h"
#include "config.h"
#include "puzzle/family.h"

static const Command *find_command(const Options *options)
{
    for (const Command *command = COMMANDS; command->name != NULL; command++) {
        if (options->word_count > 0 && strcmp(options->words[0], command->name) == 0) {
            return command;
        }
    }
    return NULL;
}

static bool refuse_word(const char *word, bool could_be_command, OptionSet given, Message *error)
{
    OptionSet spaced = WITH(OF) | WITH(LEVEL) | WITH(LEVELS);
    for (Field field = FIELD_PIECES; field <= FIELD_TO; field++) {
        spaced |= (OptionSet)!puzzle_field(field)->number << field;
    }
    Guess guess = {.word = word};
    for (int family = 0; family < FAMILY_COUNT; family++) {
        text_offer(&guess, family_facts((Family)family)->name);
    }
    for (const Command *command = COMMANDS; could_be_command && command->name != NULL; command++) {
        text_offer(&guess, command->name);
    }
    message_fail(error, "'%s' is not a %spuzzle; ", text_quote(word).text,
                 could_be_command ? "command or a " : "");
    if (text_guessed(&guess)) {
        message_add(error, "did you mean %s?", guess.best);
    } else if ((given & spaced) != 0) {
        message_add(error, "put a value that has spaces in quotes, or see 'towerspin --help'");
    } else {
        message_add(error, "see 'towerspin --help' for the list");
    }
    return false;
}

/* Reads the words from `next` on, which follow the command's name. */
static bool read_words(Request *request, const Command *command, int next)
{
    const Options *options = &request->options;
    request->files = memory_new((size_t)options->word_count + 1, sizeof *request->files);
    for (; next < options->word_count; next++) {
        const char *word = options->words[next];
        const bool wants_puzzle =
            !request->family_named &&
            (command->takes_family || options_has(command->options, OPTION_PIECES));
        if (wants_puzzle && family_find(word, &request->family)) {
            request->family_named = true;
        } else if (command->takes_files || (command->takes_number && request->file_count == 0)) {
            request->files[request->file_count++] = word;
        } else if (wants_puzzle && options_has(options->given, OPTION_RANDOM) &&
                   options->value[OPTION_RANDOM] == NULL) {
            return message_fail(
                &request->error,
                "'%s' is not a puzzle; the kind of deal follows an =, as in --random=start",
                text_quote(word).text);
        } else if (wants_puzzle) {
            return refuse_word(word, next == 0, options->given, &request->error);
        } else {
            return message_fail(&request->error,
                                "'%s' is one word too many; see 'towerspin %s --help'",
                                text_quote(word).text, command->name);
        }
    }
    return true;
}

/* `towerspin help solve` means `towerspin solve --help`. */
static void accept_help_as_word(Options *options)
{
    if (options->word_count > 0 && strcmp(options->words[0], "help") == 0) {
        options->given |= WITH(HELP);
        options->words[0] = options->words[--options->word_count];
    }
}

static Status dispatch(Request *request)
{
    const Options *options = &request->options;
    accept_help_as_word(&request->options);
    const Command *named = find_command(options);
    const Command *command = named != NULL ? named : COMMANDS;
    if (options_has(options->given, OPTION_VERSION)) {
        output_print(&request->output, "%s %s\n", PACKAGE_TARNAME, PACKAGE_VERSION);
        return STATUS_DONE;
    }
    if (options_has(options->given, OPTION_HELP)) {
        if (named != NULL) {
            help_command(&request->output, named);
        } else {
            help_overview(&request->output);
        }
        return STATUS_DONE;
    }
    if (!read_words(request, command, named != NULL)) {
        return STATUS_ERROR;
    }
    const OptionSet foreign = options->given & ~command->options;
    if (foreign != 0) {
        message_fail(&request->error, "%s has no option --%s; see 'towerspin %s --help'",
                     command->name, options_facts(options_first(foreign)).name, command->name);
        return STATUS_ERROR;
    }
    return command->run(request);
}

Status cli_run(int argc, char **argv, Launch *launch)
{
    /* A closed pipe or a file size limit should fail the write, not end the process. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    Request *request = memory_new(1, sizeof *request);
    request->launch = launch;
    const bool parsed = options_parse(argc, argv, &request->options, &request->error);
    const Status status = parsed ? dispatch(request) : STATUS_ERROR;
    const Status finished =
        output_finish(&request->output, request->answer_is_no ? STATUS_NO : status);
    if (status == STATUS_ERROR) {
        output_complain("%s", request->error.text);
    } else if (!message_empty(&request->remark)) {
        output_complain("%s", request->remark.text);
    }
    solver_free(request->solver);
    free(request->files);
    free(request->options.words);
    free(request);
    return finished;
}
