#include "film.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/buffer.h"
#include "base/memory.h"
#include "base/message.h"
#include "photo.h"
#include "store/clock.h"
#include "support/sandbox.h"

enum { BYTES_MAX = 1000 * 1000 };
enum { DELAY_MIN = 4 }; /* hundredths of a second */
enum { QUIET = 5 };     /* milliseconds without output, after which a frame is whole */

static void add_if_new(Film *film, char *svg)
{
    if (film->count > 0 && strcmp(film->stills[film->count - 1].svg, svg) == 0) {
        free(svg);
        return;
    }
    film->stills = memory_grow(film->stills, &film->capacity, film->count + 1, sizeof(Still));
    film->stills[film->count++] = (Still){.svg = svg};
}

void film_record(Film *film, Console *console, double seconds, double gap)
{
    double now = clock_stopwatch();
    const double end = now + seconds;
    double due = now;
    bool changed = true;
    while (now < end) {
        while (console_read(console, QUIET)) {
            changed = true;
        }
        if (changed && now >= due) {
            add_if_new(film, photo_take(console));
            changed = false;
            due = now + gap;
        }
        const double before = now;
        now = clock_stopwatch();
        film->stills[film->count - 1].seconds += now - before;
    }
}

/*
 * Keeps only what differs from the still before. Taking them two at a time keeps ImageMagick within
 * its memory limits, and gives each change a palette of its own.
 */
static void write_change(const char *svg, bool first, const char *path)
{
    const char *inputs =
        first ? "this.png"
              : "last.png this.png -layers OptimizeFrame -layers OptimizeTransparency -delete 0";
    photo_render(svg, "this.png");
    photo_insist(sandbox_run("convert +dither %s %s && mv this.png last.png", inputs, path), path);
}

void film_save(Film *film, const char *path)
{
    Buffer frames = {0};
    for (size_t i = 0; i < film->count; i++) {
        const Message name = message_of("still-%zu.gif", i);
        const double delay = fmax(DELAY_MIN, 100 * film->stills[i].seconds);
        write_change(film->stills[i].svg, i == 0, name.text);
        buffer_add(&frames, message_of(" -delay %.0f %s", delay, name.text).text);
        free(film->stills[i].svg);
    }
    free(film->stills);
    *film = (Film){0};
    photo_insist(sandbox_run("convert -dispose none %s -loop 0 %s", frames.text,
                             message_shell_word(path).text),
                 path);
    free(frames.text);
    struct stat file;
    if (stat(path, &file) != 0 || file.st_size >= BYTES_MAX) {
        sandbox_fail("%s must be under 1 MB: film less", path);
    }
}
