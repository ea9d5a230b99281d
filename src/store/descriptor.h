/* Reading and writing that wait, even where another program has made a descriptor non-blocking. */
#ifndef STORE_DESCRIPTOR_H
#define STORE_DESCRIPTOR_H

#include <stdbool.h>
#include <stddef.h>

/* Call it when a read has failed. If that was only for now, it waits for input and returns true. */
bool descriptor_await_input(int descriptor);

/* Writes all of the text. Returns 0, or the error that stopped it. */
int descriptor_write(int descriptor, const char *text, size_t length);

/*
 * For output through stdio, which drops what it cannot write at once. Returns whether the
 * descriptor blocked before, for the caller to put back, since other programs may share it.
 */
bool descriptor_set_blocking(int descriptor, bool blocking);

#endif
