#include "store/level_pack.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "puzzle/family.h"
#include "puzzle/words.h"
#include "store/config/document_edit.h"
#include "store/config/origin_keys.h"
#include "store/config/puzzle_keys.h"
#include "store/config/syntax_check.h"
#include "store/files.h"

enum { ID_MAX = 64, MADE_ID_MAX = 40 };

struct LevelPack {
    Document *document;
    const Node *levels;
    int count;
    Placing *placings; /* for each level */
    Message name;
    Message title;
};

typedef struct {
    const char *id;
    int index;
} Named;

/* Reads all of a level but its puzzle. False if the node is not a group of the right keys. */
static bool read_level(Document *document, const Node *node, Level *level)
{
    static const char *const keys[] = {"id", ORIGIN_KEYS, "watch", NULL};
    *level = (Level){0};
    if (!puzzle_keys_group(document, node, keys)) {
        return false;
    }
    const Node *id_node = document_need(document, node, "id");
    const char *id = document_string(document, id_node, "");
    Origin *origin = &level->origin;
    origin->level = message_tidy(id);
    if (id[0] == '\0' || strlen(id) > ID_MAX || strchr(id, '/') != NULL ||
        strcmp(id, origin->level.text) != 0) {
        document_fail(
            document, id_node,
            "'%s' cannot be typed after --level; use 1 to %d ordinary characters, with no /",
            text_quote(id).text, ID_MAX);
    }
    origin->title = origin->level;
    origin_keys_read(document, node, origin);
    level->watch = document_bool(document, document_member(node, "watch"), false);
    return true;
}

static int by_id(const void *left, const void *right)
{
    return strcasecmp(((const Named *)left)->id, ((const Named *)right)->id);
}

static int by_id_then_index(const void *left, const void *right)
{
    const int order = by_id(left, right);
    return order != 0 ? order : ((const Named *)left)->index - ((const Named *)right)->index;
}

/* `names` is in order of id. */
static void read_follows(const LevelPack *pack, const Named names[])
{
    Document *document = pack->document;
    const Node *follows = document_member(document_root(document), "follows");
    if (follows != NULL && !config_setting_is_group(follows)) {
        document_fail(document, follows, "this must be a group, as in { hanoi = [\"my-level\"]; }");
    }
    for (int i = 0; follows != NULL && i < config_setting_length(follows); i++) {
        const Node *ids = document_item(follows, i);
        for (int turn = 0; turn < document_count(document, ids); turn++) {
            const Node *node = document_item(ids, turn);
            const Named wanted = {document_string(document, node, ""), 0};
            const Named *found = bsearch(&wanted, names, (size_t)pack->count, sizeof *names, by_id);
            if (found == NULL || pack->placings[found->index].pack != NULL) {
                document_fail(document, node, "'%s' is %s", text_quote(wanted.id).text,
                              found == NULL ? "not a level of this pack" : "listed twice");
            } else {
                pack->placings[found->index] = (Placing){config_setting_name(ids), turn + 1};
            }
        }
    }
}

static void check_ids(const LevelPack *pack)
{
    Named *names = memory_new((size_t)pack->count + 1, sizeof *names);
    for (int i = 0; i < pack->count; i++) {
        names[i] = (Named){level_pack_id(pack, i), i};
    }
    qsort(names, (size_t)pack->count, sizeof *names, by_id_then_index);
    for (int i = 1; i < pack->count; i++) {
        if (strcasecmp(names[i].id, names[i - 1].id) == 0) {
            document_fail(pack->document,
                          document_member(document_item(pack->levels, names[i].index), "id"),
                          "'%s' is used twice; give each level its own", names[i].id);
        }
    }
    read_follows(pack, names);
    free(names);
}

/* "My levels" from "my-levels". */
static Message title_from(Message name)
{
    for (char *dash = name.text; (dash = strchr(dash, '-')) != NULL;) {
        *dash = ' ';
    }
    return words_capital(name);
}

LevelPack *level_pack_read(const char *path)
{
    static const char *const keys[] = {"format", "title", "levels", "follows", NULL};
    LevelPack *pack = memory_new(1, sizeof *pack);
    Document *document = document_read(path, DOCUMENT_SMALL_MIB);
    const Node *root = document_root(document);
    pack->document = document;
    pack->name = paths_stem(path);
    document_group(document, root, keys);
    pack->title = message_tidy(
        document_string(document, document_member(root, "title"), title_from(pack->name).text));
    pack->levels = document_need(document, root, "levels");
    pack->count = document_count(document, pack->levels);
    pack->placings = memory_new((size_t)pack->count + 1, sizeof(Placing));
    for (int i = 0; i < pack->count && document_good(document); i++) {
        Level level;
        const Node *node = document_item(pack->levels, i);
        if (read_level(document, node, &level)) {
            puzzle_keys_read(document, node, &level.puzzle);
        }
    }
    if (document_good(document)) {
        check_ids(pack);
    }
    pack->count = document_good(document) ? pack->count : 0;
    return pack;
}

void level_pack_free(LevelPack *pack)
{
    Message ignored;
    document_close(pack->document, &ignored);
    free(pack->placings);
    free(pack);
}

const Message *level_pack_error(const LevelPack *pack)
{
    return &pack->document->error;
}

Message level_pack_warning(const LevelPack *pack)
{
    const Document *document = pack->document;
    Message advice = {0};
    const int line =
        document_good(document) ? syntax_check_escapes(document->text.text, &advice) : 0;
    return line > 0 ? message_of("%s, line %d: %s", text_quote(document->path.text).text, line,
                                 advice.text)
                    : advice;
}

void level_pack_refuse(LevelPack *pack, const char *reason)
{
    pack->document->error = (Message){0};
    document_fail(pack->document, NULL, "%s", reason);
    pack->count = 0;
}

const char *level_pack_name(const LevelPack *pack)
{
    return pack->name.text;
}

Message level_pack_title(const LevelPack *pack)
{
    return pack->title;
}

int level_pack_count(const LevelPack *pack)
{
    return pack->count;
}

const char *level_pack_id(const LevelPack *pack, int index)
{
    return config_setting_get_string(document_member(document_item(pack->levels, index), "id"));
}

Placing level_pack_placing(const LevelPack *pack, int index)
{
    return pack->placings[index];
}

Level level_pack_level(const LevelPack *pack, int index)
{
    Level level;
    const Node *node = document_item(pack->levels, index);
    read_level(pack->document, node, &level);
    puzzle_keys_reread(pack->document, node, &level.puzzle);
    return level;
}

/* "my-big-tower", or "my-big-tower-2" if that is taken. */
static Message make_id(const LevelPack *pack, const char *title)
{
    Message stem = message_of("my");
    title += strncasecmp(title, "my ", 3) == 0 ? 3 : 0;
    for (bool gap = true; *title != '\0' && strlen(stem.text) < MADE_ID_MAX; title++) {
        const char lower = (char)(*title >= 'A' && *title <= 'Z' ? *title - 'A' + 'a' : *title);
        const bool plain = (lower >= 'a' && lower <= 'z') || number_is_digit(lower);
        if (plain) {
            message_add(&stem, "%s%c", gap ? "-" : "", lower);
        }
        gap = !plain;
    }
    Message id = stem;
    for (int i = 0, copy = 1; i < pack->count;) {
        if (strcasecmp(level_pack_id(pack, i++), id.text) == 0) {
            id = message_of("%s-%d", stem.text, ++copy);
            i = 0;
        }
    }
    return id;
}

/* The caller frees the text. */
static char *level_text(const Puzzle *puzzle, const char *id, const char *title)
{
    Buffer text = {0};
    buffer_add(&text, message_of("{ id = \"%s\"; title = ", id).text);
    document_edit_quote(&text, message_tidy(title).text);
    buffer_add(
        &text,
        message_of("; puzzle = \"%s\";\n   ", family_facts(puzzle->shape.family)->name).text);
    for (Field field = FIELD_PIECES; (int)field < FIELD_COUNT; field++) {
        if (!puzzle_field_usual(puzzle, field)) {
            buffer_add(&text,
                       message_of(puzzle_field(field)->number ? " %s = %s;" : " %s = \"%s\";",
                                  puzzle_field_name(field), puzzle_field_text(puzzle, field).text)
                           .text);
        }
    }
    buffer_add(&text, " }");
    return text.text;
}

bool level_pack_add_level(const char *path, const Puzzle *puzzle, const char *title, Message *id,
                          Message *error)
{
    const int lock = files_lock(path, error);
    if (lock < 0) {
        return false;
    }
    LevelPack *pack = level_pack_read(path);
    *id = make_id(pack, title);
    *error = *level_pack_error(pack);
    char *text = level_text(puzzle, id->text, title);
    bool good = message_empty(error) || pack->document->absent;
    if (good) {
        document_edit_require_format(pack->document, puzzle_keys_format(puzzle));
        document_edit_append(pack->document, "levels", text);
        good = document_edit_write(pack->document, error);
    }
    free(text);
    level_pack_free(pack);
    files_unlock(lock);
    return good;
}
