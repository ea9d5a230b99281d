/*
 * Writes files so that a crash or a full disk loses nothing. Every function here follows symbolic
 * links, even to a file that does not exist yet, and leaves the links themselves alone.
 */
#ifndef STORE_FILES_H
#define STORE_FILES_H

#include <stddef.h>

#include "store/paths.h"

/* Whether the file is absent, or is one whose mode lets it be changed. */
bool files_writable(const char *path, Message *error);

/*
 * Puts the text in place whole and flushed, or else leaves the old file as it was. Makes any
 * missing directories. The file keeps its mode, its owner, its hard links and, on Linux, its access
 * control list; where renaming a new file over it would lose one of those, it is written in place.
 */
bool files_replace(const char *path, const char *text, size_t length, Message *error);

bool files_move(const char *from, const char *to, Message *error);

/* Gives a file the mode and owner of another, as far as that is allowed. */
bool files_take_after(const char *path, const char *model);

/* A read-only file is not deleted. */
bool files_delete(const char *path, Message *error);

/*
 * Locks the directory that holds `path` against other Towerspin processes. Take the lock before
 * reading a file, and hold it until the file has been rewritten. Returns a descriptor to pass to
 * files_unlock, or -1 with the reason in `error`.
 */
int files_lock(const char *path, Message *error);
void files_unlock(int lock);

#endif
