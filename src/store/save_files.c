#include "store/save_files.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "store/cache.h"
#include "store/files.h"
#include "store/paths.h"
#include "store/save_format.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

static FileStamp stamp_of(const struct stat *status)
{
    return (FileStamp){true, status->st_ino, status->st_size, status->st_mtim};
}

/* A file that cannot be examined is not taken for absent. Reading it will say what is wrong. */
static SaveFile file_at(Path path)
{
    struct stat status;
    if (stat(path.text, &status) != 0) {
        return (SaveFile){path, {.exists = errno != ENOENT && errno != ENOTDIR}};
    }
    return (SaveFile){path, stamp_of(&status)};
}

bool save_files_same(FileStamp a, FileStamp b)
{
    return a.exists && b.exists && a.inode == b.inode && a.size == b.size &&
           a.modified.tv_sec == b.modified.tv_sec && a.modified.tv_nsec == b.modified.tv_nsec;
}

SaveFile save_files_current(void)
{
    return file_at(paths_data("saved-game.cfg"));
}

static int newest_first(const void *left, const void *right)
{
    const struct timespec a = ((const SaveFile *)left)->stamp.modified;
    const struct timespec b = ((const SaveFile *)right)->stamp.modified;
    return a.tv_sec != b.tv_sec ? (a.tv_sec < b.tv_sec) - (a.tv_sec > b.tv_sec)
                                : (a.tv_nsec < b.tv_nsec) - (a.tv_nsec > b.tv_nsec);
}

/* How a labelled name begins. Later times sort later. */
static Message name_of_time(FileStamp stamp)
{
    return message_of("game-%011lld.%09ld", (long long)stamp.modified.tv_sec,
                      stamp.modified.tv_nsec);
}

static bool is_labelled(const char *name)
{
    return strncmp(name, "game-0", strlen("game-0")) == 0;
}

bool save_files_label(const SaveFile *file, const char *label)
{
    const Path folder = paths_data("set-aside");
    const char *name = strrchr(file->path.text, '/') + 1;
    if (strncmp(name, "game-", strlen("game-")) != 0 || is_labelled(name)) {
        return true;
    }
    const int lock = files_lock(save_files_current().path.text, &(Message){0});
    if (lock >= 0 && save_files_same(file_at(file->path).stamp, file->stamp)) {
        /* The inode keeps it from replacing another file. If it fails, searches are only slower. */
        rename(file->path.text,
               paths_of("%s/%s%s-%llu.cfg", folder.text, name_of_time(file->stamp).text, label,
                        (unsigned long long)file->stamp.inode)
                   .text);
    }
    files_unlock(lock);
    return lock >= 0;
}

typedef struct {
    SaveFile *files;
    size_t count;
    size_t capacity;
} SaveFiles;

static void add(SaveFiles *list, const Path *folder, const char *name)
{
    const char *dot = strrchr(name, '.');
    const Path path = paths_of("%s/%s", folder->text, name);
    struct stat status;
    if (name[0] != '.' && dot != NULL && strcasecmp(dot, ".cfg") == 0 &&
        stat(path.text, &status) == 0 && S_ISREG(status.st_mode)) {
        list->files = memory_grow(list->files, &list->capacity, list->count + 1, sizeof(SaveFile));
        list->files[list->count++] = (SaveFile){path, stamp_of(&status)};
    }
}

/* Adds what save_files_select wants from set-aside/. A large folder's newest name is cached. */
static void add_set_aside(SaveFiles *list, const char *part)
{
    enum { LARGE_FOLDER = 200 };
    const Path folder = paths_data("set-aside");
    Cache cache = {.name = "newest"};
    Message newest = {0};
    const bool known = !cache_depend_on(&cache, folder.text) ||
                       (part == NULL && cache_read(&cache, &newest, sizeof newest));
    const size_t before = list->count;
    int names = 0;
    DIR *directory = known ? NULL : opendir(folder.text);
    for (const struct dirent *entry; directory != NULL && (entry = readdir(directory)) != NULL;
         names++) {
        const char *name = entry->d_name;
        if (!is_labelled(name) || (part != NULL && strstr(name, part) != NULL)) {
            add(list, &folder, name);
        } else if (part == NULL && strcmp(name, newest.text) > 0) {
            newest = message_of("%s", name);
        }
    }
    if (directory != NULL) {
        closedir(directory);
    }
    if (part == NULL && names > LARGE_FOLDER && list->count == before) {
        cache_write(&cache, &newest, sizeof newest);
    }
    add(list, &folder, newest.text);
}

SaveFile *save_files_select(const char *part, int *count)
{
    const SaveFile current = save_files_current();
    SaveFiles list = {memory_new(1, sizeof current), current.stamp.exists, 1};
    list.files[0] = current;
    add_set_aside(&list, part);
    /* A file that cannot be written may have been overtaken by a game that was saved beside it. */
    const size_t kept = current.stamp.exists && files_writable(current.path.text, &(Message){0});
    qsort(list.files + kept, list.count - kept, sizeof current, newest_first);
    *count = (int)list.count;
    return list.files;
}

static SaveFile find_among(const char *part, FileStamp stamp)
{
    int count = 0;
    SaveFile *files = save_files_select(part, &count);
    SaveFile found = {0};
    for (int i = 0; i < count && !found.stamp.exists; i++) {
        found = save_files_same(files[i].stamp, stamp) ? files[i] : found;
    }
    free(files);
    return found;
}

/* The file with this stamp, or `{0}`. A file that was copied has another time than its name. */
static SaveFile find(FileStamp stamp)
{
    const SaveFile current = save_files_current();
    if (!stamp.exists || save_files_same(current.stamp, stamp)) {
        return stamp.exists ? current : (SaveFile){0};
    }
    const SaveFile named = find_among(name_of_time(stamp).text, stamp);
    return named.stamp.exists ? named : find_among("", stamp);
}

bool save_files_exists(FileStamp stamp)
{
    return find(stamp).stamp.exists;
}

Save save_files_read(FileStamp stamp, Message *error)
{
    const SaveFile file = find(stamp);
    if (!file.stamp.exists) {
        message_fail(error, "that game has been played on or deleted in another window.");
        return (Save){0};
    }
    return (Save){save_format_read(file.path.text, error), stamp};
}

static Save latest_among(const char *part, Message *news)
{
    int count = 0;
    SaveFile *files = save_files_select(part, &count);
    Save save = {0};
    for (int i = 0; i < count && save.game == NULL; i++) {
        Message error;
        save = (Save){save_format_read(files[i].path.text, &error), files[i].stamp};
        if (save.game == NULL && message_empty(news)) {
            *news = error;
        }
    }
    free(files);
    return save.game != NULL ? save : (Save){0};
}

Save save_files_latest(Message *news)
{
    const Save save = latest_among(NULL, news);
    return save.game != NULL ? save : latest_among("", news);
}

/* Finds a name in set-aside/ that is not in use. */
static bool find_fresh_path(Path *path, Message *error)
{
    struct stat status;
    int number = 1;
    do {
        *path = paths_data(message_of("set-aside/game-%d.cfg", number++).text);
    } while (lstat(path->text, &status) == 0);
    return files_writable(path->text, error);
}

/* Decides where a game goes while saved-game.cfg must be left alone, for the reason given. */
static bool go_beside(const SaveFile *own, Message reason, Path *path, SaveNews *news)
{
    if (own->stamp.exists && files_writable(own->path.text, &(Message){0})) {
        *path = own->path;
        return true;
    }
    message_end_sentence(&reason);
    news->trouble = message_of("%s This game is saved beside it.", reason.text);
    return find_fresh_path(path, &news->trouble);
}

/* Decides where the game goes, and moves any other to `aside`. An empty path means nowhere. */
static bool make_way(const Game *game, const SaveFile *own, Path *path, Path *aside, SaveNews *news)
{
    const SaveFile current = save_files_current();
    const bool occupied = current.stamp.exists && !save_files_same(current.stamp, own->stamp);
    Message error = {0};
    Game *other = occupied ? save_format_read(current.path.text, &error) : NULL;
    const bool usable = (other != NULL || !occupied) && files_writable(current.path.text, &error);
    const bool kept = other != NULL && game_has_hand_moves(other);
    const bool begun = other != NULL && !game_is_untouched(other);
    if (kept && usable && !own->stamp.exists) {
        news->set_aside = origin_title(&other->origin, &other->puzzle);
    }
    game_free(other);
    *path = (Path){0};
    if (game_is_untouched(game) && (begun || !usable)) {
        return true;
    }
    if (!usable) {
        return go_beside(own, error, path, news);
    }
    *path = current.path;
    return !kept || (find_fresh_path(aside, &news->trouble) &&
                     files_move(current.path.text, aside->text, &news->trouble));
}

bool save_files_write(Save *save, SaveNews *news)
{
    *news = (SaveNews){0};
    const int lock = files_lock(save_files_current().path.text, &news->trouble);
    if (lock < 0) {
        return false;
    }
    const SaveFile own = find(save->stamp);
    Path path;
    Path aside = {0};
    const bool good =
        make_way(save->game, &own, &path, &aside, news) &&
        (path.text[0] == '\0' || save_format_write(path.text, save->game, &news->trouble));
    if (good && aside.text[0] != '\0') {
        files_take_after(path.text, aside.text);
    }
    if (good && own.stamp.exists && strcmp(own.path.text, path.text) != 0) {
        files_delete(own.path.text, &(Message){0});
    }
    save->stamp = good ? file_at(path).stamp : save->stamp;
    files_unlock(lock);
    return good;
}

bool save_files_delete(FileStamp stamp, Message *error)
{
    if (!stamp.exists) {
        return true;
    }
    const int lock = files_lock(save_files_current().path.text, error);
    const SaveFile file = find(stamp);
    const bool good = !file.stamp.exists || files_delete(file.path.text, error);
    files_unlock(lock);
    return good;
}
