#include "store/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

static bool await(int descriptor, short events)
{
    if (errno != EAGAIN) {
        return errno == EINTR;
    }
    poll(&(struct pollfd){.fd = descriptor, .events = events}, 1, -1);
    return true;
}

bool descriptor_await_input(int descriptor)
{
    return await(descriptor, POLLIN);
}

int descriptor_write(int descriptor, const char *text, size_t length)
{
    for (size_t done = 0; done < length;) {
        const ssize_t wrote = write(descriptor, text + done, length - done);
        if (wrote >= 0) {
            done += (size_t)wrote;
        } else if (!await(descriptor, POLLOUT)) {
            return errno;
        }
    }
    return 0;
}

bool descriptor_set_blocking(int descriptor, bool blocking)
{
    const int flags = fcntl(descriptor, F_GETFL);
    if (flags >= 0) {
        fcntl(descriptor, F_SETFL, blocking ? flags & ~O_NONBLOCK : flags | O_NONBLOCK);
    }
    return (flags & O_NONBLOCK) == 0;
}
