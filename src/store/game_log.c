#include "store/game_log.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/text.h"
#include "game/review.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "store/files.h"
#include "store/save_format.h"

enum { GAME_FORMAT = 3, TURNS_MAX = 999 };

static Path path_of(const char *name)
{
    return paths_data(message_of("games/%s", name).text);
}

static GameResult result_of(const Game *game)
{
    GameResult result = {.day = clock_day(game->attempt.finished),
                         .title = origin_title(&game->origin, &game->puzzle),
                         .command = origin_command(&game->origin, &game->puzzle),
                         .moves = big_count_of(game->score.moves),
                         .par = big_count_of(game->score.par),
                         .points = score_points(&game->score),
                         .seconds = (int)game->attempt.seconds,
                         .helped = game_was_helped(game)};
    if (game->origin.mode != NULL) {
        result.title =
            message_of("%s: %s", game->origin.mode, family_facts(game->puzzle.shape.family)->title);
    }
    if (message_empty(&game->origin.title) || game->origin.mode != NULL) {
        message_add(&result.title, ", %s", words_size(&game->puzzle.shape).text);
    }
    return result;
}

static bool write_game(const char *path, const Game *game, const GameResult *result, Message *error)
{
    Document *document = save_format_document(path, game);
    Node *group = document_add(document_root(document), "result", CONFIG_TYPE_GROUP);
    document_need_format(group, GAME_FORMAT);
    document_add_string(group, "date", date_text(result->day).text);
    document_add_string(group, "title", result->title.text);
    document_add_string(group, "command", result->command.text);
    document_add_big_count(group, "moves", &result->moves);
    document_add_big_count(group, "par", &result->par);
    document_add_int(group, "points", result->points);
    return document_write(document, error);
}

static bool read_result(const char *path, GameResult *result, Message *error)
{
    static const char *const keys[] = {"date", "title", "command", "moves", "par", "points", NULL};
    Document *file = document_read(path, DOCUMENT_LARGE_MIB);
    const Node *root = document_root(file);
    const Node *group = document_need(file, root, "result");
    document_group(file, group, keys);
    *result = (GameResult){
        .day = document_day(file, document_need(file, group, "date")),
        .title = document_need_text(file, group, "title"),
        .command = document_need_text(file, group, "command"),
        .moves = document_big_count(file, document_need(file, group, "moves")),
        .par = document_big_count(file, document_need(file, group, "par")),
        .points = document_need_int(file, group, "points", SCORE_PERFECT),
        .seconds = document_need_int(file, root, "seconds", INT_MAX),
        .helped = document_bool(file, document_member(root, "assisted"), false),
    };
    return document_close_stored(file, error);
}

static bool holds(const char *path, const GameResult *result)
{
    GameResult other;
    return read_result(path, &other, &(Message){0}) &&
           strcmp(other.command.text, result->command.text) == 0 &&
           big_count_compare(&other.moves, &result->moves) == 0;
}

/* The directory must be locked. */
static bool add_in_turn(const Game *game, bool retried, Message *error)
{
    const GameResult result = result_of(game);
    struct tm utc = {0};
    Message second = {0};
    gmtime_r(&(time_t){(time_t)game->attempt.finished}, &utc);
    strftime(second.text, sizeof second.text, "%Y%m%d-%H%M%S", &utc);
    for (int turn = 1; turn <= TURNS_MAX; turn++) {
        const Path path = path_of(message_of("%s-%03d.cfg", second.text, turn).text);
        if (lstat(path.text, &(struct stat){0}) != 0) {
            return write_game(path.text, game, &result, error);
        }
        if (retried && holds(path.text, &result)) {
            return true;
        }
    }
    return message_fail(error, "too many games ended in one second; has the clock stopped?");
}

bool game_log_add(const Game *game, bool retried, Message *error)
{
    const int lock = files_lock(paths_data("games").text, error);
    const bool good = lock >= 0 && add_in_turn(game, retried, error);
    files_unlock(lock);
    return good;
}

static int newest_first(const void *a, const void *b)
{
    return strcmp(((const GameName *)b)->text, ((const GameName *)a)->text);
}

bool game_log_open(GameLog *log, Message *error)
{
    const Path path = paths_data("games");
    DIR *directory = opendir(path.text);
    size_t capacity = 0;
    *log = (GameLog){0};
    if (directory == NULL) {
        return errno == ENOENT || message_fail(error, "cannot read %s: %s",
                                               text_quote(path.text).text, strerror(errno));
    }
    for (const struct dirent *file = readdir(directory); file != NULL; file = readdir(directory)) {
        if (strlen(file->d_name) + 1 == sizeof(GameName) &&
            fnmatch("[0-9]*-*-*.cfg", file->d_name, 0) == 0) {
            log->names =
                memory_grow(log->names, &capacity, (size_t)log->count + 1, sizeof(GameName));
            memcpy(log->names[log->count++].text, file->d_name, sizeof(GameName));
        }
    }
    closedir(directory);
    if (log->count > 0) {
        qsort(log->names, (size_t)log->count, sizeof(GameName), newest_first);
    }
    return true;
}

bool game_log_result(const GameLog *log, int index, GameResult *result, Message *error)
{
    return read_result(path_of(log->names[index].text).text, result, error);
}

Game *game_log_review(const GameLog *log, int index, Message *error)
{
    const Path path = path_of(log->names[index].text);
    Game *game = save_format_read(path.text, error);
    if (game != NULL && !review_possible(game, &game->history, error)) {
        game_free(game);
        return NULL;
    }
    return game;
}
