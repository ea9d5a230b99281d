#include "store/seen.h"

#include <string.h>

#include "game/origin.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "store/config/document.h"
#include "store/files.h"

enum { SEEN_FORMAT = 2 };

static Path seen_path(void)
{
    return paths_data("seen.cfg");
}

/* Returns the document, for the caller to close. */
static Document *look_for(const char *thing, bool *found)
{
    static const char *const keys[] = {"format", "seen", NULL};
    Document *document = document_read(seen_path().text, DOCUMENT_LARGE_MIB);
    document_group(document, document_root(document), keys);
    const Node *list = document_need(document, document_root(document), "seen");
    *found = false;
    for (int i = 0; i < document_count(document, list); i++) {
        *found |= strcmp(document_string(document, document_item(list, i), ""), thing) == 0;
    }
    return document;
}

Message seen_trouble(void)
{
    bool found = false;
    Message trouble = {0};
    document_close_optional(look_for("", &found), &trouble);
    return trouble;
}

bool seen_has(const char *thing)
{
    bool found = false;
    document_close(look_for(thing, &found), &(Message){0});
    return found;
}

bool seen_add(const char *thing, Message *error)
{
    const int lock = files_lock(seen_path().text, error);
    if (lock < 0) {
        return false;
    }
    bool found = false;
    Document *document = look_for(thing, &found);
    if (document->absent) {
        document_close(document, error);
        document = document_new(seen_path().text, SEEN_FORMAT);
        document_add(document_root(document), "seen", CONFIG_TYPE_LIST);
    }
    const bool wanted = !found && document_good(document);
    if (wanted) {
        document_add_string(document_member(document_root(document), "seen"), NULL, thing);
    }
    const bool good = (wanted ? document_write : document_close)(document, error);
    files_unlock(lock);
    return good;
}

Message seen_solution(const Puzzle *puzzle)
{
    return message_of("solution %s", origin_options(&(Origin){0}, puzzle).text);
}

Message seen_lessons(const Shape *shape)
{
    /* Players' files hold these keys, so never reword one. */
    const char *kind = "the classic rule";
    if (lanes_exist(shape)) {
        kind = "puzzles with lanes";
    } else if (shape->family == FAMILY_HANOI && shape->pegs > 3) {
        kind = "free pegs";
    }
    return message_of("lessons %s, %s", family_facts(shape->family)->name, kind);
}
