#include "store/records.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/text.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "store/config/document.h"
#include "store/files.h"

static Path main_path(void)
{
    return paths_data("records.cfg");
}

static Path waiting_path(void)
{
    return paths_data("records-waiting.cfg");
}

static void add(Results *list, const Result *result)
{
    list->results = memory_grow(list->results, &list->capacity, list->count + 1, sizeof *result);
    list->results[list->count++] = *result;
}

static void read_results(Document *document, const char *key, const char *who, Results *list)
{
    const char *const keys[] = {who,     "title", "command", "date", "points",
                                "moves", "par",   "seconds", NULL};
    const Node *nodes = document_need(document, document_root(document), key);
    for (int i = 0; i < document_count(document, nodes); i++) {
        const Node *node = document_item(nodes, i);
        document_group(document, node, keys);
        Result result = {
            .who = document_need_text(document, node, who),
            .title = document_need_text(document, node, "title"),
            .command = document_need_text(document, node, "command"),
            .points = document_need_int(document, node, "points", SCORE_PERFECT),
            .moves = document_big_count(document, document_need(document, node, "moves")),
            .par = document_big_count(document, document_need(document, node, "par")),
            .seconds = document_need_int(document, node, "seconds", INT_MAX),
        };
        text_tidy(result.date, sizeof result.date, document_need_text(document, node, "date").text);
        add(list, &result);
    }
}

static void write_results(Node *root, const char *key, const char *who, const Results *list)
{
    Node *nodes = document_add(root, key, CONFIG_TYPE_LIST);
    for (size_t i = 0; i < list->count; i++) {
        const Result *result = &list->results[i];
        Node *node = document_add(nodes, NULL, CONFIG_TYPE_GROUP);
        document_add_string(node, who, result->who.text);
        document_add_string(node, "title", result->title.text);
        document_add_string(node, "command", result->command.text);
        document_add_string(node, "date", result->date);
        document_add_int(node, "points", result->points);
        document_add_big_count(node, "moves", &result->moves);
        document_add_big_count(node, "par", &result->par);
        document_add_int(node, "seconds", result->seconds);
    }
}

bool records_read(const char *path, Records *records, Message *error)
{
    static const char *const keys[] = {"format", "best", "hall", NULL};
    Document *document = document_read(path, DOCUMENT_LARGE_MIB);
    *records = (Records){0};
    document_need(document, document_root(document), "format");
    document_group(document, document_root(document), keys);
    read_results(document, "best", "level", &records->best);
    read_results(document, "hall", "name", &records->hall);
    if (document_close_optional(document, error)) {
        return true;
    }
    records_clear(records);
    return false;
}

void records_clear(Records *records)
{
    free(records->best.results);
    free(records->hall.results);
    *records = (Records){0};
}

static Result *find(const Results *list, const char *who, const char *command)
{
    for (size_t i = 0; i < list->count; i++) {
        Result *result = &list->results[i];
        if (strcasecmp(result->who.text, who) == 0 && strcmp(result->command.text, command) == 0) {
            return result;
        }
    }
    return NULL;
}

/*
 * Returns the level's id without any "pack/" prefix. A result is keyed by that id and the puzzle,
 * so it survives if the level moves to another pack, but not if its start or goal changes.
 */
static const char *bare_id(const Origin *origin)
{
    const char *slash = strrchr(origin->level.text, '/');
    return slash != NULL ? slash + 1 : origin->level.text;
}

const Result *records_best(const Records *records, const Origin *origin, const Puzzle *puzzle)
{
    return find(&records->best, bare_id(origin), origin_command(&(Origin){0}, puzzle).text);
}

static Result result_of(const Game *game, const char *name)
{
    const Origin *origin = &game->origin;
    const Origin plain = {0};
    Result result = {
        .who = message_tidy(name != NULL ? name : bare_id(origin)),
        .title = origin_title(origin, &game->puzzle),
        .command = origin_command(origin->dealt ? origin : &plain, &game->puzzle),
        .points = score_points(&game->score),
        .moves = big_count_of(game->score.moves),
        .par = big_count_of(game->score.par),
        .seconds = (int)game->attempt.seconds,
    };
    if (origin->dealt) {
        message_add(&result.title, ", %s", words_size(&game->puzzle.shape).text);
    }
    text_tidy(result.date, sizeof result.date, date_text(clock_day(game->attempt.finished)).text);
    return result;
}

static Award merge(Results *list, const Result *result)
{
    Result *old = find(list, result->who.text, result->command.text);
    if (old == NULL) {
        add(list, result);
        return AWARD_FIRST;
    }
    if (result->points > old->points ||
        (result->points == old->points && result->seconds < old->seconds)) {
        *old = *result;
        return AWARD_BEST;
    }
    return AWARD_NONE;
}

static int by_fame(const void *left, const void *right)
{
    const Result *a = left;
    const Result *b = right;
    const int greater = big_count_compare(&b->par, &a->par);
    return greater != 0 ? greater : a->seconds - b->seconds;
}

static void enter_hall(Results *hall, const Result *result, const char *former)
{
    Result *unsigned_entry = former != NULL ? find(hall, former, result->command.text) : NULL;
    if (unsigned_entry != NULL && unsigned_entry->seconds == result->seconds) {
        unsigned_entry->who = result->who;
    }
    merge(hall, result);
    if (hall->results != NULL) {
        qsort(hall->results, hall->count, sizeof *result, by_fame);
    }
}

/* Merges in the results from records-waiting.cfg. Returns false if that file is bad. */
static bool add_waiting(Records *records, Message *error)
{
    Records waiting;
    const bool good = records_read(waiting_path().text, &waiting, error);
    for (size_t i = 0; i < waiting.best.count; i++) {
        merge(&records->best, &waiting.best.results[i]);
    }
    for (size_t i = 0; i < waiting.hall.count; i++) {
        enter_hall(&records->hall, &waiting.hall.results[i], NULL);
    }
    records_clear(&waiting);
    return good;
}

bool records_load(Records *records, Message *error)
{
    Message ignored;
    const bool good = records_read(main_path().text, records, error);
    return add_waiting(records, good ? error : &ignored) && good;
}

static bool store(const Records *records, Path path, Message *error)
{
    Document *document = document_new(path.text, DOCUMENT_FORMAT_FIRST);
    write_results(document_root(document), "best", "level", &records->best);
    write_results(document_root(document), "hall", "name", &records->hall);
    return document_write(document, error);
}

bool records_submit(const Game *game, const char *name, const char *former, Award *award,
                    Message *news)
{
    const bool famous = name != NULL;
    const Result result = result_of(game, name);
    *award = AWARD_NONE;
    const int lock = files_lock(main_path().text, news);
    if (lock < 0) {
        return false;
    }
    Records records;
    Message error = {0};
    const bool sound = records_read(main_path().text, &records, &error) &&
                       files_writable(main_path().text, &error);
    message_end_sentence(&error);
    *news = sound ? (Message){0} : message_of("%s This result is stored beside it.", error.text);
    const bool waiting_sound = add_waiting(&records, &error);
    if (famous) {
        enter_hall(&records.hall, &result, former);
    }
    *award = famous ? AWARD_HALL : merge(&records.best, &result);
    const bool good = sound || waiting_sound
                          ? store(&records, sound ? main_path() : waiting_path(), news)
                          : message_fail(news, "%s", error.text);
    if (good && sound && waiting_sound) {
        files_delete(waiting_path().text, &error);
    }
    *award = good ? *award : AWARD_NONE;
    records_clear(&records);
    files_unlock(lock);
    return good;
}
