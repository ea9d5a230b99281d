#include "store/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "base/buffer.h"
#include "base/text.h"

#define DRAFT_PREFIX ".draft-"
#define DRAFT_NAME DRAFT_PREFIX "XXXXXX"

enum { LOCK_TRIES = 2000, LOCK_PAUSE_MILLISECONDS = 2, LINKS_MAX = 40, DRAFT_SECONDS_MAX = 60 };

static bool cannot_write(const char *path, int number, Message *error)
{
    return message_fail(error, "cannot write %s: %s", text_quote(path).text, strerror(number));
}

/* Follows symbolic links to the file that they name, which need not exist. */
static Path resolve(const char *path)
{
    Path resolved = paths_of("%s", path);
    for (int links = 0; links < LINKS_MAX; links++) {
        Path target = {0};
        if (readlink(resolved.text, target.text, sizeof target.text - 1) <= 0) {
            break;
        }
        resolved = target.text[0] == '/'
                       ? target
                       : paths_of("%s/%s", paths_directory(resolved.text).text, target.text);
    }
    return resolved;
}

/* Gives what root has made in another user's directory to that user, so that they can use it. */
static bool give_to_directory_owner(const char *path)
{
    struct stat directory;
    return geteuid() != 0 || stat(paths_directory(path).text, &directory) != 0 ||
           directory.st_uid == 0 || lchown(path, directory.st_uid, directory.st_gid) == 0;
}

/* Makes the directory that is to hold `path`. On failure, errno says why. */
static bool make_room_for(const char *path)
{
    const Path directory = resolve(paths_directory(path).text);
    bool made = mkdir(directory.text, 0700) == 0;
    if (!made && errno == ENOENT &&
        strcmp(directory.text, paths_directory(directory.text).text) != 0) {
        made = make_room_for(directory.text) && mkdir(directory.text, 0700) == 0;
    }
    if (made) {
        give_to_directory_owner(directory.text);
    }
    return made || errno == EEXIST;
}

/* Writes the bytes of `text` from `start` to before `end`, at the same places in the file. */
static bool write_range(int descriptor, const char *text, size_t start, size_t end)
{
    while (start < end) {
        const ssize_t wrote = pwrite(descriptor, text + start, end - start, (off_t)start);
        if (wrote < 0 && errno != EINTR) {
            return false;
        }
        start += wrote > 0 ? (size_t)wrote : 0;
    }
    return true;
}

/* Closes a file that has been written. False, with errno set, if that or the writing failed. */
static bool finish(int descriptor, bool good)
{
    good = good && fsync(descriptor) == 0;
    const int number = errno;
    const bool closed = close(descriptor) == 0;
    errno = good ? errno : number;
    return good && closed;
}

/* Writes over a file. It is made longer first, so that a full disk leaves it as it was. */
static bool overwrite(const char *path, const struct stat *old, const char *text, size_t length)
{
    const size_t shared = length < (size_t)old->st_size ? length : (size_t)old->st_size;
    const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return false;
    }
    const bool good =
        write_range(descriptor, text, shared, length) && write_range(descriptor, text, 0, shared);
    const int number = errno;
    const bool trimmed = ftruncate(descriptor, good ? (off_t)length : old->st_size) == 0;
    errno = good ? errno : number;
    return finish(descriptor, good && trimmed);
}

/* A new name is only safe once its directory is flushed. Not every system can do that. */
static bool rename_safely(const char *from, const char *to)
{
    if (rename(from, to) != 0) {
        return false;
    }
    const int directory = open(paths_directory(to).text, O_RDONLY | O_CLOEXEC);
    if (directory >= 0) {
        fsync(directory);
        close(directory);
    }
    return true;
}

static bool has_access_list(const char *path)
{
#ifdef __linux__
    return getxattr(path, "system.posix_acl_access", NULL, 0) > 0;
#else
    (void)path;
    return false;
#endif
}

static bool is_directly_in(const char *path, Path (*directory)(const char *name))
{
    return strcmp(paths_directory(path).text, paths_directory(directory("file").text).text) == 0;
}

/*
 * Deletes the drafts that killed processes have left beside `path`. Outside the game's own
 * two directories, a file with such a name may be the user's. The folders under them are not
 * searched, since they grow with every game played.
 */
static void sweep_drafts(const char *path)
{
    const bool ours = is_directly_in(path, paths_data) || is_directly_in(path, paths_config);
    DIR *directory = ours ? opendir(paths_directory(path).text) : NULL;
    if (directory == NULL) {
        return;
    }
    for (const struct dirent *entry = NULL; (entry = readdir(directory)) != NULL;) {
        const char *name = entry->d_name;
        struct stat status;
        if (strlen(name) == strlen(DRAFT_NAME) &&
            strncmp(name, DRAFT_PREFIX, strlen(DRAFT_PREFIX)) == 0 &&
            fstatat(dirfd(directory), name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
            difftime(time(NULL), status.st_mtime) > DRAFT_SECONDS_MAX) {
            unlinkat(dirfd(directory), name, 0);
        }
    }
    closedir(directory);
}

/* Gives a draft the mode and owner of the file that it is to replace. False if it cannot. */
static bool imitate(int descriptor, const char *draft, const struct stat *old)
{
    if (old == NULL) {
        const mode_t mask = umask(0);
        umask(mask);
        fchmod(descriptor, 0666 & ~mask);
        give_to_directory_owner(draft);
        return true;
    }
    struct stat made;
    const bool owned =
        fstat(descriptor, &made) == 0 && made.st_uid == old->st_uid && made.st_gid == old->st_gid;
    fchmod(descriptor, old->st_mode & 0777);
    return old->st_nlink <= 1 && (owned || fchown(descriptor, old->st_uid, old->st_gid) == 0);
}

/* `old` is NULL for a new file. On failure, errno says why. */
static bool replace(const char *path, const struct stat *old, const char *text, size_t length)
{
    Path draft = paths_of("%s/" DRAFT_NAME, paths_directory(path).text);
    const int descriptor = make_room_for(draft.text) ? mkstemp(draft.text) : -1;
    if (descriptor < 0) {
        return errno == EACCES && old != NULL && overwrite(path, old, text, length);
    }
    const bool alike = !has_access_list(path) && imitate(descriptor, draft.text, old);
    bool good = finish(descriptor, write_range(descriptor, text, 0, length));
    if (good && !(alike && rename_safely(draft.text, path))) {
        /* A file that is a mount point, as in a container, is too busy to be renamed over. */
        good = old != NULL && (!alike || errno == EBUSY) && overwrite(path, old, text, length);
    }
    const int number = errno;
    unlink(draft.text);
    errno = number;
    return good;
}

bool files_writable(const char *path, Message *error)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return errno == ENOENT || cannot_write(path, errno, error);
    }
    /* The system lets root write anything, so the mode is checked as well. */
    if ((status.st_mode & 0222) == 0 || access(path, W_OK) != 0) {
        return message_fail(error, "cannot write %s: it is read-only", text_quote(path).text);
    }
    return S_ISREG(status.st_mode) ||
           message_fail(error, "cannot write %s: it is not an ordinary file",
                        text_quote(path).text);
}

bool files_replace(const char *path, const char *text, size_t length, Message *error)
{
    const Path target = resolve(path);
    struct stat old;
    sweep_drafts(path);
    return files_writable(path, error) &&
           (replace(target.text, stat(target.text, &old) == 0 ? &old : NULL, text, length) ||
            cannot_write(path, errno, error));
}

static bool copy(const char *from, const char *to, Message *error)
{
    const int descriptor = open(from, O_RDONLY | O_CLOEXEC);
    Buffer text = {0};
    char block[BUFSIZ];
    ssize_t got = -1;
    while (descriptor >= 0 && (got = read(descriptor, block, sizeof block)) > 0) {
        buffer_append(&text, block, (size_t)got);
    }
    const bool good = got == 0 ? files_replace(to, text.text, text.length, error)
                               : cannot_write(to, errno, error);
    if (descriptor >= 0) {
        close(descriptor);
    }
    free(text.text);
    return good;
}

bool files_move(const char *from, const char *to, Message *error)
{
    if (make_room_for(to) && rename_safely(resolve(from).text, to)) {
        return true;
    }
    return errno == EXDEV ? copy(from, to, error) && files_delete(from, error)
                          : cannot_write(to, errno, error);
}

bool files_take_after(const char *path, const char *model)
{
    struct stat status;
    return stat(model, &status) == 0 && chmod(path, status.st_mode & 0777) == 0 &&
           chown(path, status.st_uid, status.st_gid) == 0;
}

bool files_delete(const char *path, Message *error)
{
    return files_writable(path, error) &&
           (unlink(resolve(path).text) == 0 || errno == ENOENT || cannot_write(path, errno, error));
}

int files_lock(const char *path, Message *error)
{
    const int lock = make_room_for(path)
                         ? open(paths_directory(path).text, O_RDONLY | O_DIRECTORY | O_CLOEXEC)
                         : -1;
    if (lock < 0) {
        cannot_write(path, errno, error);
        return -1;
    }
    /*
     * The wait is limited, because a suspended process could hold the lock for ever. On a file
     * system that has no locks, we carry on without one.
     */
    for (int i = 0; i < LOCK_TRIES; i++) {
        if (flock(lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
            return lock;
        }
        poll(NULL, 0, LOCK_PAUSE_MILLISECONDS);
    }
    close(lock);
    message_fail(error, "cannot write %s: another game has it locked", text_quote(path).text);
    return -1;
}

void files_unlock(int lock)
{
    if (lock >= 0) {
        close(lock);
    }
}
