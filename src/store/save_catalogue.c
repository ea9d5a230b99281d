#include "store/save_catalogue.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/hash_table.h"
#include "base/memory.h"
#include "store/files.h"

/* Whether `b` is the same game as `a`, with a score that is no better. */
static bool are_twins(const SaveSummary *a, const SaveSummary *b)
{
    return a->digest == b->digest && a->assisted <= b->assisted && a->slips <= b->slips &&
           puzzle_equal(&a->puzzle, &b->puzzle) &&
           strcmp(a->origin.level.text, b->origin.level.text) == 0 &&
           strcmp(a->origin.title.text, b->origin.title.text) == 0 &&
           a->origin.dealt == b->origin.dealt;
}

static const char LEVEL_MARK[] = "-level-";

static uint32_t hash_of(uint64_t hash, const char *text)
{
    hash = hash_bytes(hash, text, strlen(text));
    return (uint32_t)(hash ^ hash >> 32);
}

/* The part of a label that the games of one level share. Other games have none. */
static Message level_label(const Origin *origin)
{
    return message_empty(&origin->level)
               ? (Message){0}
               : message_of("%s%08" PRIx32, LEVEL_MARK, hash_of(HASH_START, origin->level.text));
}

/* What twins share, and other games seldom do. */
static uint32_t twin_hash(const SaveSummary *game)
{
    return hash_of(
        hash_bytes(game->digest, game->position.place + 1, (size_t)game->puzzle.shape.pieces),
        game->origin.title.text);
}

static Message twin_label(const SaveSummary *game)
{
    return message_of("-moves-%08" PRIx32, twin_hash(game));
}

/* Whether a newer entry is this one's twin. If so, this one's file is deleted. */
static bool drop_twin(const SaveCatalogue *catalogue, const SaveEntry *entry)
{
    for (const SaveEntry *newer = catalogue->entries; newer < entry; newer++) {
        if (are_twins(&newer->summary, &entry->summary)) {
            /* Two names for one file are not two games. */
            if (!save_files_same(newer->stamp, entry->stamp)) {
                save_files_delete(entry->stamp, &(Message){0});
            }
            return true;
        }
    }
    return false;
}

typedef enum { KEEP_MATCHES, KEEP_NEWEST /* that has a move by hand */ } Keep;

/* Reads the files that save_files_select gives for `part`, and labels any that need it. */
static SaveCatalogue read_labelled(const char *part, Keep keep)
{
    int count = 0;
    SaveFile *files = save_files_select(part, &count);
    SaveCatalogue catalogue = {.entries = memory_new((size_t)count + 1, sizeof(SaveEntry))};
    HashTable hashes = {.key_size = sizeof(uint32_t)};
    bool labelling = true;
    for (int i = 0; i < count; i++) {
        SaveEntry *entry = &catalogue.entries[catalogue.count];
        const SaveSummary *game = &entry->summary;
        Message error;
        entry->stamp = files[i].stamp;
        if (!save_format_summarise(files[i].path.text, &entry->summary, &error)) {
            catalogue.error = message_empty(&catalogue.error) ? error : catalogue.error;
            continue;
        }
        const Message label =
            message_of("%s%s", level_label(&game->origin).text, twin_label(game).text);
        const uint32_t hash = twin_hash(game);
        labelling = labelling && save_files_label(&files[i], label.text);
        if (keep == KEEP_MATCHES ? strstr(label.text, part) == NULL
                                 : catalogue.count > 0 || !game->by_hand) {
            continue;
        }
        if (hash_table_find(&hashes, &hash) == HASH_TABLE_ABSENT) {
            hash_table_add(&hashes, &hash);
        } else if (drop_twin(&catalogue, entry)) {
            continue;
        }
        catalogue.count++;
    }
    hash_table_clear(&hashes);
    free(files);
    return catalogue;
}

SaveCatalogue save_catalogue_read(void)
{
    return read_labelled("", KEEP_MATCHES);
}

SaveCatalogue save_catalogue_levels(void)
{
    return read_labelled(LEVEL_MARK, KEEP_MATCHES);
}

static bool read_current(SaveEntry *entry)
{
    const SaveFile current = save_files_current();
    entry->stamp = current.stamp;
    return current.stamp.exists && files_writable(current.path.text, &(Message){0}) &&
           save_format_summarise(current.path.text, &entry->summary, &(Message){0});
}

SaveCatalogue save_catalogue_newest(void)
{
    /* It is usually saved-game.cfg, and then there is no need to list the others. */
    SaveCatalogue catalogue = {.entries = memory_new(1, sizeof(SaveEntry)), .count = 1};
    if (read_current(catalogue.entries) && catalogue.entries[0].summary.by_hand) {
        return catalogue;
    }
    free(catalogue.entries);
    catalogue = read_labelled(NULL, KEEP_NEWEST);
    if (catalogue.count == 0 && !message_empty(&catalogue.error)) {
        free(catalogue.entries);
        return read_labelled("", KEEP_NEWEST);
    }
    return catalogue;
}

void save_catalogue_drop_twins(void)
{
    SaveEntry current;
    if (read_current(&current)) {
        free(read_labelled(twin_label(&current.summary).text, KEEP_MATCHES).entries);
    }
}

const SaveEntry *save_catalogue_find(const SaveCatalogue *catalogue, const Puzzle *puzzle,
                                     const Origin *origin)
{
    const SaveEntry *found = NULL;
    for (int i = 0; i < catalogue->count; i++) {
        const SaveSummary *summary = &catalogue->entries[i].summary;
        if (summary->by_hand && origin_same_level(&summary->origin, origin) &&
            puzzle_equal(&summary->puzzle, puzzle) &&
            (found == NULL || found->summary.assisted > summary->assisted)) {
            found = &catalogue->entries[i];
        }
    }
    return found;
}

Save save_catalogue_resume(const Puzzle *puzzle, const Origin *origin, Message *error)
{
    const SaveCatalogue catalogue = read_labelled(level_label(origin).text, KEEP_MATCHES);
    const SaveEntry *begun = save_catalogue_find(&catalogue, puzzle, origin);
    const Save save = begun != NULL ? save_files_read(begun->stamp, error) : (Save){0};
    free(catalogue.entries);
    return save.game != NULL ? save : (Save){0};
}
