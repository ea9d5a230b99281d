#include "store/cache.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/buffer.h"
#include "base/hash.h"
#include "store/files.h"

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

bool cache_depend_on(Cache *cache, const char *path)
{
    struct stat status = {0};
    const bool exists = stat(path, &status) == 0;
    const int64_t stamp[] = {(int64_t)status.st_ino, status.st_size, status.st_ctim.tv_sec,
                             status.st_ctim.tv_nsec};
    cache->sources = hash_bytes(cache->sources, stamp, sizeof stamp);
    return exists;
}

static Path path_of(const Cache *cache)
{
    return paths_data(message_of("cache/%s", cache->name).text);
}

/* What follows the data in the file, and vouches for it. */
static uint64_t seal_of(const Cache *cache, const void *data, size_t size)
{
    return hash_bytes(hash_bytes(cache->sources, PACKAGE_VERSION, sizeof PACKAGE_VERSION), data,
                      size);
}

bool cache_read(const Cache *cache, void *data, size_t size)
{
    const int file = open(path_of(cache).text, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    uint64_t seal = 0;
    const bool good = file >= 0 && read(file, data, size) == (ssize_t)size &&
                      read(file, &seal, sizeof seal) == sizeof seal &&
                      seal == seal_of(cache, data, size);
    if (file >= 0) {
        close(file);
    }
    memset(data, 0, good ? 0 : size);
    return good;
}

void cache_write(const Cache *cache, const void *data, size_t size)
{
    const uint64_t seal = seal_of(cache, data, size);
    Buffer bytes = {0};
    buffer_append(&bytes, data, size);
    buffer_append(&bytes, (const char *)&seal, sizeof seal);
    files_replace(path_of(cache).text, bytes.text, bytes.length, &(Message){0});
    free(bytes.text);
}
