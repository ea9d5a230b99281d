#include "store/towers.h"

#include "base/number.h"
#include "puzzle/family.h"
#include "store/config/document.h"
#include "store/files.h"
#include "store/level_progress.h"

enum { TOWERS_FORMAT = 3 };

static Path towers_path(void)
{
    return paths_data("towers.cfg");
}

/* An absent file is no error. After an error, every size is 0. */
static bool read_sizes(int sizes[FAMILY_COUNT], Message *error)
{
    const char *keys[FAMILY_COUNT + 2] = {"format"};
    Document *document = document_read(towers_path().text, DOCUMENT_SMALL_MIB);
    const Node *root = document_root(document);
    document_need(document, root, "format");
    for (int family = 0; family < FAMILY_COUNT; family++) {
        const char *name = keys[family + 1] = family_facts((Family)family)->name;
        sizes[family] = document_int(document, document_member(root, name), 0, PIECES_MAX, 0);
    }
    document_group(document, root, keys);
    if (document_close_optional(document, error)) {
        return true;
    }
    memset(sizes, 0, FAMILY_COUNT * sizeof *sizes);
    return false;
}

int towers_earned(Family family, Message *error)
{
    int sizes[FAMILY_COUNT];
    read_sizes(sizes, error);
    return number_max(sizes[family], level_progress_recall().towers[family]);
}

bool towers_submit(Family family, int pieces, Message *error)
{
    int sizes[FAMILY_COUNT];
    const int lock = files_lock(towers_path().text, error);
    bool good = lock >= 0 && read_sizes(sizes, error);
    if (good && pieces > sizes[family]) {
        Document *document = document_new(towers_path().text, TOWERS_FORMAT);
        sizes[family] = pieces;
        for (int i = 0; i < FAMILY_COUNT; i++) {
            document_add_int(document_root(document), family_facts((Family)i)->name, sizes[i]);
        }
        good = document_write(document, error);
    }
    files_unlock(lock);
    return good || level_progress_recall().towers[family] >= pieces;
}
