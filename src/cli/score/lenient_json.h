/* Parses JSON with Jansson, and also takes what Python and JavaScript write but Jansson refuses. */
#ifndef CLI_SCORE_LENIENT_JSON_H
#define CLI_SCORE_LENIENT_JSON_H

#include <jansson.h>

#include "base/buffer.h"

/*
 * NaN and Infinity become null, an integer of over 18 digits may become a string of them, and half
 * a surrogate pair becomes U+FFFD. Returns NULL on failure; otherwise the caller releases the
 * value.
 */
json_t *lenient_json_parse(const Buffer *text, json_error_t *error);

#endif
