/* Plays the real program on a pseudo-terminal, and takes the pictures in docs/pictures. */
#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/message.h"
#include "film.h"
#include "photo.h"
#include "support/sandbox.h"

#define HOME "\033OH"

enum { COLUMNS = 80, FILM_ROWS = 28 };

static const struct {
    const char *test;
    const char *name;
} NEEDS[] = {
    {"rsvg-convert --version", "rsvg-convert (Debian's librsvg2-bin)"},
    {"convert -version", "ImageMagick's convert (Debian's imagemagick)"},
    {"fc-list | grep -q 'DejaVu Sans Mono'", "DejaVu Sans Mono (Debian's fonts-dejavu-core)"},
};

typedef struct {
    const char *name;
    int rows;
    const char *arguments;
    const char *keys;
    const char *awaited;
} Picture;

static const Picture PICTURES[] = {
    {"menu", 24, "", "jjj", "4 pieces"},
    {"levels", 24, "", "5jlllllll", "must meet halfway"},
    {"map", 24, "hanoi", "1312321321231312323121m", "you"},
    {"watch", 24, "watch -n 4 --method recursive", HOME "lllll", "Moves 5"},
    {"hanoi", 24, "hanoi", "131232132123131232312132n", "Disc 5 must reach C"},
    {"sf", 28, "sf -n 3", "121323n", "disc 3 from A to E"},
    {"spinout", 24, "spinout -n 5", "13121n", "free piece 5"},
    {"combination", 24, "combination -n 3", "1s31232n", "piece 3 from A to C"},
    {"lanes", 24, "hanoi -n 4 --lanes cyclic", "122312n", "disc 1 from C to A"},
    {"review", 30, "hanoi -n 4", "12132312322132121323213123121323v", "Detour 1 of 1"},
};

/* The seconds between a film's stills: every frame, every other one, and a few. */
#define SLOW 0
#define BRISK 0.03
#define SPARSE 0.08

typedef struct {
    const char *keys;
    double seconds;
    double gap;
    const char *awaited; /* by the end of the shot */
} Shot;

/* The fifth move is the detour: it puts piece 1 where piece 2 has to go. */
static const Shot SHOTS[] = {
    {"", 0.9, SLOW, "Moves 0"},
    {"1", 0.25, BRISK, ""},
    {"s", 0.35, SLOW, "will be free"},
    {"3", 0.35, SLOW, "Moves 1"},
    {"1", 0.2, BRISK, ""},
    {"2", 0.35, SLOW, "Moves 2"},
    {"3", 0.2, BRISK, ""},
    {"2", 0.35, SLOW, "Moves 3"},
    {"1", 0.2, BRISK, ""},
    {"3", 0.45, SLOW, "Moves 4"},
    {"2", 0.2, BRISK, ""},
    {"3", 1.2, SLOW, "That was a detour"},
    {"3", 0.2, BRISK, ""},
    {"s", 0.3, SLOW, "will be locked"},
    {"1", 0.35, SLOW, "Moves 6"},
    {"2", 0.2, BRISK, ""},
    {"3", 0.35, SLOW, "Moves 7"},
    {"1", 0.2, BRISK, ""},
    {"s", 0.3, SLOW, "will be free"},
    {"3", 0.25, SLOW, "Moves 8"},
    {"", 2.3, SPARSE, "v review"},
    {"v" HOME, 0.6, SPARSE, "Review"},
    {"l", 0.4, BRISK, ""},
    {"l", 0.4, BRISK, ""},
    {"l", 0.4, BRISK, ""},
    {"l", 4.0, BRISK, "Detour 1 of 1"},
};

static bool has_needs(void)
{
    bool all = true;
    sandbox_enter();
    for (int i = 0; i < COUNT_OF(NEEDS); i++) {
        if (sandbox_run("%s", NEEDS[i].test)->status != 0) {
            fprintf(stderr, "take-pictures: this needs %s\n", NEEDS[i].name);
            all = false;
        }
    }
    sandbox_leave();
    return all;
}

static Console *start(int rows, const char *arguments)
{
    Console *console =
        console_start(COLUMNS, rows, message_of("exec towerspin %s", arguments).text);
    console_await(console, "q quit");
    return console;
}

static void take_picture(const Picture *picture, const char *directory)
{
    sandbox_enter();
    Console *console = start(picture->rows, picture->arguments);
    console_type(console, picture->keys);
    console_await(console, "%s", picture->awaited);
    while (console_read(console, 300)) { /* until nothing moves */
    }
    char *svg = photo_take(console);
    console_quit(console);
    photo_save(svg, message_of("%s/%s.png", directory, picture->name).text);
    free(svg);
    sandbox_leave();
}

static void take_film(const char *directory)
{
    Film film = {0};
    sandbox_enter();
    Console *console = start(FILM_ROWS, "combination -n 3");
    for (int i = 0; i < COUNT_OF(SHOTS); i++) {
        console_type(console, SHOTS[i].keys);
        film_record(&film, console, SHOTS[i].seconds, SHOTS[i].gap);
        console_await(console, "%s", SHOTS[i].awaited);
    }
    console_quit(console);
    film_save(&film, message_of("%s/play.gif", directory).text);
    sandbox_leave();
}

static int take_graph(const char *directory)
{
    sandbox_enter();
    const int status =
        sandbox_run("towerspin graph -n 4 --from 1000 --to 0111 --format svg > %s/graph.svg",
                    message_shell_word(directory).text)
            ->status;
    sandbox_leave();
    return status;
}

int main(int argc, char **argv)
{
    if (argc != 2 || argv[1][0] != '/') {
        fputs("usage: take-pictures ABSOLUTE-DIRECTORY\n", stderr);
        return 2;
    }
    if (!has_needs()) {
        return 1;
    }
    for (int i = 0; i < COUNT_OF(PICTURES); i++) {
        take_picture(&PICTURES[i], argv[1]);
    }
    take_film(argv[1]);
    return take_graph(argv[1]);
}
