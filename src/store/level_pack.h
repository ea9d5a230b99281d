/* A level pack, which is one .cfg file that holds a list of levels. */
#ifndef STORE_LEVEL_PACK_H
#define STORE_LEVEL_PACK_H

#include "game/origin.h"
#include "store/paths.h"

typedef struct LevelPack LevelPack;

typedef struct {
    Puzzle puzzle;
    Origin origin;
    bool watch; /* it is meant to be watched rather than played */
} Level;

/* Where a pack's `follows` puts one of its levels. */
typedef struct {
    const char *pack; /* the name of the pack whose own levels come first, or NULL */
    int turn;         /* from 1, among the levels that follow that pack */
} Placing;

/* Checks the whole file. A bad one has an error and no levels. The caller frees the pack. */
LevelPack *level_pack_read(const char *path);

void level_pack_free(LevelPack *pack);

/* Returns the mistake in the pack's file, or an empty message if it has none. */
const Message *level_pack_error(const LevelPack *pack);

/* Returns advice on text that loads but may not say what was meant, or an empty message. */
Message level_pack_warning(const LevelPack *pack);

/* Makes it a bad pack, whose only mistake is this one. */
void level_pack_refuse(LevelPack *pack, const char *reason);

/* Returns the pack's name, which paths_stem makes from the name of its file. */
const char *level_pack_name(const LevelPack *pack);

Message level_pack_title(const LevelPack *pack);

int level_pack_count(const LevelPack *pack);

const char *level_pack_id(const LevelPack *pack, int index);

Placing level_pack_placing(const LevelPack *pack, int index);

Level level_pack_level(const LevelPack *pack, int index);

/* Adds a level to a file, which need not exist, under an id made from its title. */
bool level_pack_add_level(const char *path, const Puzzle *puzzle, const char *title, Message *id,
                          Message *error);

#endif
