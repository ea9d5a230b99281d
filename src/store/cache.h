/*
 * Keeps a struct that took a while to work out from other files, until one of those changes. It is
 * stored as raw bytes in cache/, which can be deleted at any time. Nothing here reports a failure.
 */
#ifndef STORE_CACHE_H
#define STORE_CACHE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Start with `{.name = ...}`, and name every source before reading any of them. */
typedef struct {
    const char *name;
    uint64_t sources; /* a hash of their stamps */
} Cache;

/* Returns whether the file exists. */
bool cache_depend_on(Cache *cache, const char *path);

/* False if it is absent, damaged, out of date or from another release. `data` is then zeroed. */
bool cache_read(const Cache *cache, void *data, size_t size);

void cache_write(const Cache *cache, const void *data, size_t size);

#endif
