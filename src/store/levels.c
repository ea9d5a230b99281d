#include "store/levels.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/text.h"
#include "puzzle/blanks.h"
#include "store/daily_level.h"
#include "store/paths.h"

static int by_place(const void *left, const void *right)
{
    const LevelEntry *a = left;
    const LevelEntry *b = right;
    return a->pack != b->pack ? a->pack - b->pack : a->index - b->index;
}

static int by_id(const void *left, const void *right)
{
    const int order = strcasecmp(((const LevelEntry *)left)->id, ((const LevelEntry *)right)->id);
    return order != 0 ? order : by_place(left, right);
}

/* The player's packs come last and so win: a level shipped later cannot take over their id. */
static void catalogue(Levels *levels)
{
    size_t capacity = 0;
    for (int pack = 0; pack < levels->pack_count; pack++) {
        for (int index = 0; index < level_pack_count(levels->packs[pack]); index++) {
            levels->entries = memory_grow(levels->entries, &capacity, (size_t)levels->count + 1,
                                          sizeof(LevelEntry));
            levels->entries[levels->count++] =
                (LevelEntry){.pack = pack,
                             .index = index,
                             .id = level_pack_id(levels->packs[pack], index),
                             .chapter = pack};
        }
    }
    if (levels->count == 0) {
        return;
    }
    qsort(levels->entries, (size_t)levels->count, sizeof(LevelEntry), by_id);
    for (int i = 0; i + 1 < levels->count; i++) {
        levels->entries[i].shadowed =
            strcasecmp(levels->entries[i].id, levels->entries[i + 1].id) == 0;
    }
    qsort(levels->entries, (size_t)levels->count, sizeof(LevelEntry), by_place);
}

static void add_pack(Levels *levels, LevelPack *pack)
{
    levels->packs = memory_grow(levels->packs, &levels->pack_capacity,
                                (size_t)levels->pack_count + 1, sizeof(LevelPack *));
    levels->packs[levels->pack_count++] = pack;
}

static bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static bool ends_with(const char *name, const char *ending)
{
    return strlen(name) > strlen(ending) &&
           strcasecmp(name + strlen(name) - strlen(ending), ending) == 0;
}

static int is_text_name(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && ends_with(entry->d_name, ".txt");
}

/*
 * Some editors add .txt to a name. Such a pack is reported rather than loaded, because it could be
 * an old copy, whose levels would take over the ids of the real ones.
 */
static void add_misnamed(Levels *levels, const char *directory)
{
    struct dirent **entries = NULL;
    const int count = scandir(directory, &entries, is_text_name, alphasort);
    for (int i = 0; i < count; i++) {
        const Path path = paths_of("%s/%s", directory, entries[i]->d_name);
        LevelPack *pack = is_file(path.text) ? level_pack_read(path.text) : NULL;
        if (pack != NULL && (ends_with(path.text, ".cfg.txt") || level_pack_count(pack) > 0)) {
            level_pack_refuse(pack, "a pack's name must end in .cfg, not .txt; rename it");
            add_pack(levels, pack);
        } else if (pack != NULL) {
            level_pack_free(pack);
        }
        free(entries[i]);
    }
    free(entries);
}

static void add_directory(Levels *levels, const char *directory)
{
    PathList files = {0};
    path_list_add_directory(&files, directory);
    for (size_t i = 0; i < files.count; i++) {
        add_pack(levels, level_pack_read(files.paths[i].text));
    }
    free(files.paths);
    add_misnamed(levels, directory);
}

/* A shell leaves the ~ alone in --levels=~/p.cfg. */
static void add_file(Levels *levels, const char *file)
{
    const Path path = is_file(file) ? paths_of("%s", file) : paths_typed(file);
    char *absolute = realpath(path.text, NULL);
    LevelPack *pack = level_pack_read(path.text);
    if (absolute == NULL && is_file(paths_of("%s.txt", path.text).text)) {
        level_pack_refuse(pack,
                          "there is no such file, but there is one with .txt added; rename that");
    }
    levels->file = message_tidy(absolute != NULL ? absolute : path.text);
    free(absolute);
    add_pack(levels, pack);
}

Levels *levels_open(const char *file)
{
    Levels *levels = memory_new(1, sizeof *levels);
    if (file != NULL) {
        add_file(levels, file);
    } else {
        add_directory(levels, paths_shipped("levels").text);
        add_directory(levels, paths_data("levels").text);
    }
    catalogue(levels);
    return levels;
}

void levels_free(Levels *levels)
{
    if (levels == NULL) {
        return;
    }
    for (int i = 0; i < levels->pack_count; i++) {
        level_pack_free(levels->packs[i]);
    }
    free(levels->packs);
    free(levels->entries);
    free(levels);
}

static int by_turn(const void *left, const void *right)
{
    const LevelEntry *a = left;
    const LevelEntry *b = right;
    if (a->chapter != b->chapter) {
        return a->chapter - b->chapter;
    }
    return a->pack == b->pack && a->turn != b->turn ? a->turn - b->turn : by_place(left, right);
}

Levels *levels_arrange(Levels *levels)
{
    for (int i = 0; i < levels->count; i++) {
        LevelEntry *entry = &levels->entries[i];
        const Placing placing = level_pack_placing(levels->packs[entry->pack], entry->index);
        for (int pack = entry->pack; placing.pack != NULL && entry->turn == 0 && pack >= 0;
             pack--) {
            if (strcasecmp(placing.pack, level_pack_name(levels->packs[pack])) == 0) {
                entry->chapter = pack;
                entry->turn = placing.turn;
            }
        }
    }
    if (levels->count > 0) {
        qsort(levels->entries, (size_t)levels->count, sizeof(LevelEntry), by_turn);
    }
    return levels;
}

int levels_chapter_start(const Levels *levels, int pack)
{
    int number = 0;
    while (number < levels->count && levels->entries[number].chapter < pack) {
        number++;
    }
    return number;
}

static Message full_name(const Levels *levels, const LevelEntry *mark)
{
    return message_of("%s/%s", level_pack_name(levels->packs[mark->pack]), mark->id);
}

Level levels_get(const Levels *levels, int number)
{
    const LevelEntry *mark = &levels->entries[number];
    Level level = level_pack_level(levels->packs[mark->pack], mark->index);
    level.origin.pack = levels->file;
    if (mark->shadowed) {
        level.origin.level = full_name(levels, mark);
    }
    return level;
}

/* Like strcasecmp, but blind to the kind of each blank, and to those at either end. */
static int compare_loosely(const char *a, const char *b)
{
    char *const plain_a = blanks_plain(a);
    char *const plain_b = blanks_plain(b);
    const int order = strcasecmp(plain_a, plain_b);
    free(plain_a);
    free(plain_b);
    return order;
}

static int find_by(const Levels *levels, const char *name,
                   int (*compare)(const char *, const char *))
{
    for (int i = 0; i < levels->count; i++) {
        const LevelEntry *mark = &levels->entries[i];
        if ((!mark->shadowed && compare(name, mark->id) == 0) ||
            compare(name, full_name(levels, mark).text) == 0) {
            return i;
        }
    }
    return -1;
}

int levels_find(const Levels *levels, const char *name, Message *error)
{
    const int exact = find_by(levels, name, strcasecmp);
    const int found = exact >= 0 ? exact : find_by(levels, name, compare_loosely);
    if (found >= 0) {
        return found;
    }
    Guess guess = {.word = name};
    for (int i = 0; i < levels->count; i++) {
        text_offer(&guess, levels->entries[i].id);
    }
    message_fail(error, "there is no level '%s'; ", text_quote(name).text);
    for (int i = 0; i < levels->pack_count; i++) {
        if (!message_empty(level_pack_error(levels->packs[i]))) {
            message_add(error, "it may be in a pack that has a mistake: %s",
                        level_pack_error(levels->packs[i])->text);
            return -1;
        }
    }
    if (text_guessed(&guess)) {
        message_add(error, "did you mean %s?", message_shell_word(guess.best).text);
    } else {
        message_add(error, "'towerspin levels' lists them");
    }
    return -1;
}

bool levels_choose(const Levels *levels, const char *name, Level *level, Message *error)
{
    const int number = levels_find(levels, name, error);
    Day day = 0;
    Message bad_date = {0};
    /* A level of the player's own that is called daily keeps its name. */
    if (number < 0 &&
        (!message_empty(&levels->file) || !daily_level_named(name, &day, &bad_date))) {
        return false;
    }
    *error = bad_date;
    if (message_empty(error)) {
        *level = number < 0 ? daily_level(day) : levels_get(levels, number);
    }
    return message_empty(error);
}

bool levels_after(const Origin *origin, Level *next)
{
    Levels *levels =
        levels_arrange(levels_open(message_empty(&origin->pack) ? NULL : origin->pack.text));
    Message error;
    const int number = levels_find(levels, origin->level.text, &error) + 1;
    const bool found = number > 0 && number < levels->count;
    if (found) {
        *next = levels_get(levels, number);
    }
    levels_free(levels);
    return found;
}

Path levels_own_pack(void)
{
    return paths_data("levels/my-levels.cfg");
}
