/* Allocation that either succeeds or ends the program with a message. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Zeroed room for `count` items. The caller frees it. */
void *memory_new(size_t count, size_t size) __attribute__((returns_nonnull));

/* Like malloc, and fit to be a library's allocator. */
void *memory_allocate(size_t size) __attribute__((returns_nonnull));

/*
 * Grows an array of items of `size` bytes to hold at least `wanted`, and updates `capacity`.
 * Returns the array, which may have moved. `items` may be NULL, and the new room is not zeroed.
 */
void *memory_grow(void *items, size_t *capacity, size_t wanted, size_t size)
    __attribute__((returns_nonnull));

/* Makes GMP allocate here, where it would otherwise abort. */
void memory_serve_gmp(void);

/*
 * Names the one function to call before the program ends for lack of memory, or NULL for none. Some
 * memory is held back for it to work in.
 */
void memory_set_rescue(void (*rescue)(void *context), void *context);

/* Calls the rescue, says that memory has run out, and exits with status 2. */
_Noreturn void memory_exhausted(void);

#endif
