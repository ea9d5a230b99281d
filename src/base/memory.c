#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

enum { RESERVE_BYTES = 1 << 20 };

/* This is global because an allocator that a library calls is passed no context. */
static struct {
    void (*rescue)(void *context);
    void *context;
    void *reserve;
} last_resort;

void memory_set_rescue(void (*rescue)(void *context), void *context)
{
    free(last_resort.reserve);
    last_resort.rescue = rescue;
    last_resort.context = context;
    last_resort.reserve = rescue != NULL ? malloc(RESERVE_BYTES) : NULL;
}

void memory_exhausted(void)
{
    void (*rescue)(void *) = last_resort.rescue;
    void *context = last_resort.context;
    memory_set_rescue(NULL, NULL); /* the rescue may itself run out */
    if (rescue != NULL) {
        rescue(context);
    }
    fputs("towerspin: out of memory\n", stderr);
    exit(2);
}

static void *checked(void *memory)
{
    if (memory == NULL) {
        memory_exhausted();
    }
    return memory;
}

void *memory_new(size_t count, size_t size)
{
    return checked(calloc(count > 0 ? count : 1, size));
}

void *memory_allocate(size_t size)
{
    return checked(malloc(size > 0 ? size : 1));
}

void *memory_grow(void *items, size_t *capacity, size_t wanted, size_t size)
{
    if (items != NULL && wanted <= *capacity) {
        return items;
    }
    const size_t room = wanted + wanted / 2 + 8;
    items = checked(room > SIZE_MAX / size ? NULL : realloc(items, room * size));
    *capacity = room;
    return items;
}

static void *reallocate(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return checked(realloc(memory, size));
}

void memory_serve_gmp(void)
{
    mp_set_memory_functions(memory_allocate, reallocate, NULL);
}
