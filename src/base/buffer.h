/* Text of any length, built by appending. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <stddef.h>

/* Start with `{0}`. After any append, `text` ends with a NUL; the owner frees it. */
typedef struct {
    char *text;
    size_t length;
    size_t capacity;
} Buffer;

/* Appends the first `length` bytes of `text`. */
void buffer_append(Buffer *buffer, const char *text, size_t length);

/* Appends a NUL-terminated string. */
void buffer_add(Buffer *buffer, const char *text);

#endif
