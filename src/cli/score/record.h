/*
 * One record of JSON Lines: its id, its list and its puzzle. Where no member has the very
 * name asked for, dots in the name lead into objects and arrays, as in `choices.0.text`.
 */
#ifndef CLI_SCORE_RECORD_H
#define CLI_SCORE_RECORD_H

#include <jansson.h>

#include "base/buffer.h"
#include "base/message.h"
#include "movelist/scorer.h"

/* Returns NULL unless the line is a JSON object. The caller releases it with json_decref. */
json_t *record_parse(const Buffer *line, Message *error);

/* Appends the record's `id`. False if it has none that is a number or some text. */
bool record_id(const json_t *record, Buffer *id);

/* Appends a member that is a number or a string, as text with no blanks round it. */
bool record_number(const json_t *record, const char *name, Buffer *number, Message *error);

/* Appends a member as --from would take it. A number is a peg, counted from `base`. */
bool record_position(const json_t *record, const char *name, PegBase base, Buffer *position,
                     Message *error);

/*
 * Appends a member as text for a scorer. An array gives a line for each move. If `as_solve`, an
 * array of arrays is laid out as `solve --format json` does it, so that its pegs count from 0.
 */
bool record_list(const json_t *record, const char *name, bool as_solve, Buffer *list,
                 Message *error);

#endif
