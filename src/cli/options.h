/* The table of options, and the splitting of a command line by it. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <stdint.h>

#include "base/message.h"
#include "puzzle/puzzle.h"

/* Each Field is the option of the same number. Only those that commands ask about are named. */
typedef enum {
    OPTION_PIECES = FIELD_PIECES,
    OPTION_PEGS = FIELD_PEGS,
    OPTION_FROM = FIELD_FROM,
    OPTION_TO = FIELD_TO,
    OPTION_ROUTE = FIELD_ROUTE,
    OPTION_LEVEL = FIELD_COUNT,
    OPTION_LEVELS,
    OPTION_RANDOM,
    OPTION_SEED,
    OPTION_DAILY,
    OPTION_BATCH,
    OPTION_EXPLAIN,
    OPTION_DISTANCES,
    OPTION_FORMAT,
    OPTION_METHOD,
    OPTION_SKIP,
    OPTION_LIMIT,
    OPTION_AFTER,
    OPTION_OF,
    OPTION_MOVES,
    OPTION_PEG_BASE,
    OPTION_INFER,
    OPTION_FIELD,
    OPTION_PIECES_FIELD,
    OPTION_PEGS_FIELD,
    OPTION_FROM_FIELD,
    OPTION_TO_FIELD,
    OPTION_STRICT,
    OPTION_FEEDBACK,
    OPTION_CARRY,
    OPTION_PLAIN,
    OPTION_ASCII,
    OPTION_HELP,
    OPTION_VERSION,
} Option;
enum { OPTION_COUNT = OPTION_VERSION + 1 };

typedef uint64_t OptionSet;
_Static_assert(OPTION_COUNT <= 64, "an OptionSet has a bit for each option");
#define WITH(option) ((OptionSet)1 << OPTION_##option)
#define WITH_SHAPE (WITH(FROM) - 1)
#define WITH_SCREEN (WITH(FEEDBACK) | WITH(CARRY) | WITH(ASCII))
#define WITH_DEAL (WITH(RANDOM) | WITH(SEED) | WITH(DAILY))
#define WITH_READY_MADE (WITH(LEVEL) | WITH(LEVELS) | WITH_DEAL)
#define WITH_MEMBERS (WITH(PIECES_FIELD) | WITH(PEGS_FIELD) | WITH(FROM_FIELD) | WITH(TO_FIELD))
#define WITH_PUZZLE (WITH_SHAPE | WITH(FROM) | WITH(TO) | WITH(LEVEL) | WITH(LEVELS) | WITH_DEAL)

typedef struct {
    const char *name;
    const char *value; /* what --help calls its value, or NULL if it takes none */
    const char *help;
    char letter;   /* its short form, or 0 */
    bool optional; /* the value may be left out; if given, it must follow an = */
} OptionFacts;

/* The texts are borrowed from argv. */
typedef struct {
    OptionSet given;
    const char *value[OPTION_COUNT]; /* NULL if not given, or given with none */
    const char **words;              /* the arguments that are not options */
    int word_count;
} Options;

OptionFacts options_facts(Option option);

static inline bool options_has(OptionSet set, Option option)
{
    return (set >> option & 1) != 0;
}

/* The first option in a set that is not empty. */
Option options_first(OptionSet set);

/* The caller frees `words`, even if this fails. */
bool options_parse(int argc, char **argv, Options *options, Message *error);

/* Finds the option's value among `names`, in any letter case. The first is the default. */
bool options_choose(const Options *options, Option option, const char *const names[], int count,
                    int *choice, Message *error);

/* Reads the option's value as a whole number of any size. If not given, `count` is left alone. */
bool options_count(const Options *options, Option option, mpz_t count, Message *error);

bool options_require(const Options *options, Option option, Message *error);

/* False if any of `others` is given, which cannot go with `option` for the reason in `because`. */
bool options_exclude(const Options *options, Option option, OptionSet others, const char *because,
                     Message *error);

#endif
