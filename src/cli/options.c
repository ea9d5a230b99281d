#include "cli/options.h"

#include <getopt.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"

enum { WORD = 1, FIRST_LONG = 256 }; /* what getopt_long returns, besides letters */

/* The options that are not a puzzle's fields. */
static const OptionFacts OPTIONS[OPTION_COUNT] = {
    [OPTION_LEVEL] = {.name = "level",
                      .value = "ID",
                      .help = "one that 'towerspin levels' lists, or today"},
    [OPTION_LEVELS] = {.name = "levels",
                       .value = "FILE",
                       .help = "take levels from this file alone"},
    [OPTION_RANDOM] = {.name = "random",
                       .value = "KIND",
                       .help = "deal both (the default), start, goal, twice or jumbled",
                       .optional = true},
    [OPTION_SEED] = {.name = "seed", .value = "N", .help = "deal the same puzzle again"},
    [OPTION_DAILY] = {.name = "daily", .help = "deal from today's date in UTC"},
    [OPTION_BATCH] = {.name = "batch", .help = "answer each FROM<tab>TO line of standard input"},
    [OPTION_FORMAT] = {.name = "format", .value = "NAME", .help = "how to write the answer"},
    [OPTION_EXPLAIN] = {.name = "explain", .help = "show the working before the answer"},
    [OPTION_DISTANCES] = {.name = "distances",
                          .help = "count the positions at each distance from the goal"},
    [OPTION_METHOD] = {.name = "method", .value = "NAME", .help = "how to solve it"},
    [OPTION_SKIP] = {.name = "skip",
                     .value = "K",
                     .help = "start after the first K moves, at once"},
    [OPTION_LIMIT] = {.name = "limit", .value = "N", .help = "stop after N moves"},
    [OPTION_AFTER] = {.name = "after", .value = "K", .help = "how many moves have been made"},
    [OPTION_OF] = {.name = "of", .value = "POS", .help = "the position to ask about"},
    [OPTION_MOVES] = {.name = "moves",
                      .value = "FILE",
                      .help = "play this list of moves, as far as its first fault"},
    [OPTION_PEG_BASE] = {.name = "peg-base",
                         .value = "0|1",
                         .help = "the first peg's number, if the list does not show it"},
    [OPTION_INFER] = {.name = "infer", .help = "take the discs, start and goal from each list"},
    [OPTION_FIELD] = {.name = "field",
                      .value = "NAME",
                      .help = "read JSON Lines, with each list in this member"},
    [OPTION_PIECES_FIELD] = {.name = "pieces-field",
                             .value = "NAME",
                             .help = "the member that holds the number of pieces"},
    [OPTION_PEGS_FIELD] = {.name = "pegs-field",
                           .value = "NAME",
                           .help = "the member that holds the number of pegs"},
    [OPTION_FROM_FIELD] = {.name = "from-field",
                           .value = "NAME",
                           .help = "the member that holds the start: a position or a peg"},
    [OPTION_TO_FIELD] = {.name = "to-field",
                         .value = "NAME",
                         .help = "the member that holds the goal, likewise"},
    [OPTION_STRICT] = {.name = "strict", .help = "read only what solve prints, and skip nothing"},
    [OPTION_FEEDBACK] = {.name = "feedback",
                         .value = "WHEN",
                         .help = "grade moves live, or only at the end"},
    [OPTION_CARRY] = {.name = "carry",
                      .value = "K",
                      .help = "allow carrying up to K pieces, earned or not"},
    [OPTION_PLAIN] = {.name = "plain", .help = "play in lines of text, as for a screen reader"},
    [OPTION_ASCII] = {.name = "ascii", .help = "draw with ASCII characters only"},
    [OPTION_HELP] = {.name = "help", .letter = 'h', .help = "show this help"},
    [OPTION_VERSION] = {.name = "version", .help = "show the version"},
};

OptionFacts options_facts(Option option)
{
    if (option >= OPTION_LEVEL) {
        return OPTIONS[option];
    }
    const FieldFacts *field = puzzle_field((Field)option);
    return (OptionFacts){
        .name = field->name, .value = field->value, .help = field->help, .letter = field->letter};
}

Option options_first(OptionSet set)
{
    return (Option)__builtin_ctzll(set);
}

/* The option that a code from getopt_long stands for, or -1. */
static int option_of(int code)
{
    for (int i = 0; i < OPTION_COUNT; i++) {
        if (code == FIRST_LONG + i || (code != 0 && code == options_facts((Option)i).letter)) {
            return i;
        }
    }
    return -1;
}

static bool refuse(int code, const char *argument, Message *error)
{
    const int option = option_of(optopt);
    if (option >= 0 && code == ':') {
        return message_fail(error, "--%s needs a value, as in --%s %s",
                            options_facts((Option)option).name, options_facts((Option)option).name,
                            options_facts((Option)option).value);
    }
    if (option >= 0) {
        return message_fail(error, "--%s takes no value", options_facts((Option)option).name);
    }
    const Message name = message_of("%.*s", (int)strcspn(argument, "="), argument);
    Guess guess = {.word = name.text + strspn(name.text, "-")};
    for (int i = 0; i < OPTION_COUNT; i++) {
        text_offer(&guess, options_facts((Option)i).name);
    }
    message_fail(error, "unknown option '%s'; ", text_quote(name.text).text);
    if (guess.distance <= 2 && strlen(guess.word) > 2) {
        message_add(error, "did you mean --%s?", guess.best);
    } else {
        message_add(error, "see 'towerspin --help'");
    }
    return false;
}

static void add_word(Options *options, const char *word)
{
    options->words[options->word_count++] = word;
}

/* getopt_long takes any unique prefix, which a later option could make ambiguous in a script. */
static bool abbreviated(const char *argument, const char *name)
{
    return argument[1] == '-' && strcspn(argument + 2, "=") != strlen(name);
}

bool options_parse(int argc, char **argv, Options *options, Message *error)
{
    struct option table[OPTION_COUNT + 1] = {{0}};
    Message letters = message_of("-:");
    for (int i = 0; i < OPTION_COUNT; i++) {
        const int needs = options_facts((Option)i).optional ? optional_argument : required_argument;
        const int takes = options_facts((Option)i).value != NULL ? needs : no_argument;
        table[i] = (struct option){options_facts((Option)i).name, takes, NULL, FIRST_LONG + i};
        if (options_facts((Option)i).letter != 0) {
            message_add(&letters, "%c%s", options_facts((Option)i).letter,
                        takes == no_argument ? "" : ":");
        }
    }

    *options = (Options){.words = memory_new((size_t)argc + 1, sizeof *options->words)};
    while (optind < argc) {
        const char *argument = argv[optind];
        const int code = getopt_long(argc, argv, letters.text, table, NULL);
        const int option = option_of(code);
        if (code == -1) {
            break;
        }
        if (code == WORD) {
            add_word(options, optarg);
        } else if (option < 0) {
            return refuse(code, argument, error);
        } else if (abbreviated(argument, options_facts((Option)option).name)) {
            return message_fail(error, "'%s' is cut short; write --%s", text_quote(argument).text,
                                options_facts((Option)option).name);
        } else if (option < FIELD_COUNT && puzzle_field((Field)option)->once &&
                   options_has(options->given, (Option)option)) {
            return message_fail(error, "--%s is given twice; put it all in one value, in quotes",
                                options_facts((Option)option).name);
        } else {
            options->given |= (OptionSet)1 << option;
            options->value[option] = optarg;
        }
    }
    while (optind < argc) {
        add_word(options, argv[optind++]);
    }
    return true;
}

bool options_choose(const Options *options, Option option, const char *const names[], int count,
                    int *choice, Message *error)
{
    const char *value = options->value[option] != NULL ? options->value[option] : names[0];
    for (*choice = 0; *choice < count; ++*choice) {
        if (strcasecmp(value, names[*choice]) == 0) {
            return true;
        }
    }
    return message_fail(error, "--%s '%s': choose %s", options_facts(option).name,
                        text_quote(value).text, message_choices(names, count).text);
}

bool options_count(const Options *options, Option option, mpz_t count, Message *error)
{
    const char *value = options->value[option];
    return value == NULL || number_parse_count(value, count) ||
           message_fail(error, "--%s '%s': give a whole number from 0 up, in digits",
                        options_facts(option).name, text_quote(value).text);
}

bool options_require(const Options *options, Option option, Message *error)
{
    return options_has(options->given, option) ||
           message_fail(error, "%s needs --%s %s: %s", options->words[0],
                        options_facts(option).name, options_facts(option).value,
                        options_facts(option).help);
}

bool options_exclude(const Options *options, Option option, OptionSet others, const char *because,
                     Message *error)
{
    const OptionSet clash = options->given & others & ~((OptionSet)1 << option);
    return clash == 0 || message_fail(error, "--%s %s; leave out --%s", options_facts(option).name,
                                      because, options_facts(options_first(clash)).name);
}
