/* Where the player's files and the shipped ones are. */
#ifndef STORE_PATHS_H
#define STORE_PATHS_H

#include <stddef.h>

#include "base/message.h"

typedef struct {
    char text[4096];
} Path;

Path paths_of(const char *format, ...) PRINTF_LIKE(1, 2);

/* `name` under $XDG_CONFIG_HOME/towerspin, and under $XDG_DATA_HOME/towerspin. */
Path paths_config(const char *name);
Path paths_data(const char *name);

/*
 * Looks for the shipped files near the running program, in its checkout or in share/towerspin.
 * If they are there, and $TOWERSPIN_DATA names no other place, sets it. `command` is argv[0].
 */
void paths_locate_shipped(const char *command);

/*
 * Returns the path of `name` in the directory that holds levels/ and assets/. That is
 * $TOWERSPIN_DATA if it is set, and otherwise the one that configure was given.
 */
Path paths_shipped(const char *name);

/* A path as the player typed it, where ~/ is their home. */
Path paths_typed(const char *text);

Path paths_directory(const char *path);

/* "mine" from "levels/mine.cfg" or "levels/03-mine.cfg". */
Message paths_stem(const char *path);

typedef struct {
    Path *paths; /* the owner frees them */
    size_t count;
    size_t capacity;
} PathList;

/* Appends a directory's regular .cfg files in order of name. Hidden files are left out. */
void path_list_add_directory(PathList *list, const char *directory);

#endif
