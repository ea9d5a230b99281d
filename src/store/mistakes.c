#include "store/mistakes.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/number.h"
#include "game/review.h"
#include "store/config/puzzle_keys.h"
#include "store/files.h"

enum { MISTAKES_FORMAT = 3, SEARCHED_POSITIONS_MAX = 1 << 20 };

/* Days until a position returns, by how often it has been missed since it first did. */
static const int WAITS[] = {1, 3, 7};

typedef struct {
    Puzzle puzzle;
    Day due;
    int misses; /* an index of WAITS */
} Mistake;

typedef struct {
    Mistake items[MISTAKES_MAX]; /* the oldest first */
    int count;
} Mistakes;

static Path mistakes_path(void)
{
    return paths_data("mistakes.cfg");
}

static int find(const Mistakes *all, const Puzzle *puzzle)
{
    int index = all->count - 1;
    while (index >= 0 && !puzzle_equal(&all->items[index].puzzle, puzzle)) {
        index--;
    }
    return index;
}

static void drop(Mistakes *all, int index)
{
    memmove(all->items + index, all->items + index + 1,
            (size_t)(--all->count - index) * sizeof(Mistake));
}

static void add(Mistakes *all, const Mistake *mistake)
{
    if (all->count == MISTAKES_MAX) {
        drop(all, 0);
    }
    all->items[all->count++] = *mistake;
}

/* The caller frees the result. It is NULL after an error, and empty if there is no file. */
static Mistakes *read_all(Message *error)
{
    static const char *const root_keys[] = {"format", "mistakes", NULL};
    static const char *const keys[] = {"due", "misses", NULL};
    Mistakes *all = memory_new(1, sizeof *all);
    Document *document = document_read(mistakes_path().text, DOCUMENT_SMALL_MIB);
    document_group(document, document_root(document), root_keys);
    const Node *list = document_need(document, document_root(document), "mistakes");
    for (int i = 0; i < document_count(document, list); i++) {
        const Node *node = document_item(list, i);
        Mistake mistake = {0};
        puzzle_keys_group(document, node, keys);
        puzzle_keys_reread(document, node, &mistake.puzzle);
        mistake.due = document_day(document, document_need(document, node, "due"));
        mistake.misses =
            document_int(document, document_member(node, "misses"), 0, COUNT_OF(WAITS) - 1, 0);
        add(all, &mistake);
    }
    if (document_close_optional(document, error)) {
        return all;
    }
    free(all);
    return NULL;
}

static bool write_all(const Mistakes *all, Message *error)
{
    Document *document = document_new(mistakes_path().text, MISTAKES_FORMAT);
    Node *list = document_add(document_root(document), "mistakes", CONFIG_TYPE_LIST);
    for (int i = 0; i < all->count; i++) {
        Node *node = document_add(list, NULL, CONFIG_TYPE_GROUP);
        puzzle_keys_write(node, &all->items[i].puzzle);
        document_add_string(node, "due", date_text(all->items[i].due).text);
        document_add_int(node, "misses", all->items[i].misses);
    }
    return document_write(document, error);
}

static bool is_quick_to_solve(const Shape *shape)
{
    return rule_offers(shape, NULL, FEATURE_FORMULA) ||
           pow(shape_places(shape), shape->pieces) <= SEARCHED_POSITIONS_MAX;
}

bool mistakes_submit(const Game *game, Day today, Message *error)
{
    Position found[MISTAKES_PER_GAME];
    const bool graded = score_has_excess(&game->score) && !game->origin.practice &&
                        !game_is_tour(game) && is_quick_to_solve(&game->puzzle.shape);
    const int count =
        graded ? review_first_mistakes(game, MISTAKES_STEPS_READ, found, MISTAKES_PER_GAME) : 0;
    if (count == 0) {
        return true;
    }
    const int lock = files_lock(mistakes_path().text, error);
    Mistakes *all = lock >= 0 ? read_all(error) : NULL;
    for (int i = 0; all != NULL && i < count; i++) {
        const Mistake mistake = {
            {game->puzzle.shape, found[i], game->puzzle.goal, .course = COURSE_SHORTEST},
            .due = today + WAITS[0]};
        if (find(all, &mistake.puzzle) < 0) {
            add(all, &mistake);
        }
    }
    const bool good = all != NULL && write_all(all, error);
    free(all);
    files_unlock(lock);
    return good;
}

int mistakes_due(Family family, Day today, Puzzle *first, Message *error)
{
    Mistakes *all = read_all(error);
    int count = 0;
    Day earliest = today + 1;
    for (int i = 0; all != NULL && i < all->count; i++) {
        const Mistake *mistake = &all->items[i];
        if (mistake->puzzle.shape.family == family && mistake->due <= today) {
            count++;
            *first = mistake->due < earliest ? mistake->puzzle : *first;
            earliest = number_min(earliest, mistake->due);
        }
    }
    free(all);
    return count;
}

bool mistakes_settle(const Puzzle *puzzle, bool right, Day today, Message *error)
{
    const int lock = files_lock(mistakes_path().text, error);
    Mistakes *all = lock >= 0 ? read_all(error) : NULL;
    const int index = all != NULL ? find(all, puzzle) : -1;
    bool good = all != NULL;
    /* One that is no longer due has been settled in another window. */
    if (index >= 0 && all->items[index].due <= today) {
        Mistake *mistake = &all->items[index];
        mistake->misses = number_min(mistake->misses + 1, COUNT_OF(WAITS) - 1);
        mistake->due = today + WAITS[mistake->misses];
        if (right) {
            drop(all, index);
        }
        good = write_all(all, error);
    }
    free(all);
    files_unlock(lock);
    return good;
}
