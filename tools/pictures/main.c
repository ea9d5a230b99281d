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
    {"menu", 28, "", "jjj", "4 pieces"},
    {"stacks", 28, "spinout --spinners 2 --from 3120", "n", "lock piece 3"},
    {"walsh", 28, "watch --level walsh-43 --method walsh", HOME "lllll", "Moves 5"},
    {"map", 28, "hanoi", "1312321321231312323121m", "you"},
    {"carry", 24, "hanoi", "p", "4 discs, 15 moves"},
    {"sf", 28, "sf -n 3", "121323n", "disc 3 from A to E"},
    {"spinout", 24, "spinout -n 5", "13121n", "free piece 5"},
    {"combination", 24, "combination -n 3", "1s31232n", "piece 3 from A to C"},
    {"ban", 24, "hanoi -n 3 --ban 1:B", "n", "must go round"},
    {"review", 30, "hanoi -n 4", "12132312322132121323213123121323v", "better move"},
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

/* Five discs in three steps. */
static const Shot CARRY_SHOTS[] = {
    {"", 1.5, SLOW, "Moves 0"},     {"p", 1.3, BRISK, "4 discs, 15 moves"},
    {"2", 1.0, BRISK, "Moves 15"},  {"1", 0.3, BRISK, ""},
    {"3", 0.7, BRISK, "Moves 16"},  {"p", 0.7, BRISK, "4 discs, 15 moves"},
    {"3", 2.6, SPARSE, "Moves 31"},
};

/* The first move is a detour, and the better one is found in the review. */
static const Shot SPINNER_SHOTS[] = {
    {"", 1.2, SLOW, "Moves 0"},        {"2", 1.1, BRISK, "Excess 2"},
    {"2", 0.5, BRISK, "Moves 2"},      {"1", 0.5, BRISK, "Moves 3"},
    {"3", 0.5, BRISK, "Moves 4"},      {"1", 0.5, BRISK, "Moves 5"},
    {"2", 0.5, BRISK, "Moves 6"},      {"1", 2.6, SPARSE, "v review"},
    {"v", 2.6, SPARSE, "better move"}, {"1", 3.5, BRISK, "Yes: free piece 1"},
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

/* Starts the game for a player who has earned a carry of four discs. */
static Console *start(int rows, const char *arguments)
{
    sandbox_run("mkdir -p .local/share/towerspin");
    sandbox_write_text(".local/share/towerspin/towers.cfg", "format = 3; hanoi = 4;\n");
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

static void take_scene(Film *film, const char *arguments, const Shot *shots, int count)
{
    sandbox_enter();
    Console *console = start(FILM_ROWS, arguments);
    for (int i = 0; i < count; i++) {
        console_type(console, shots[i].keys);
        film_record(film, console, shots[i].seconds, shots[i].gap);
        console_await(console, "%s", shots[i].awaited);
    }
    console_quit(console);
    sandbox_leave();
}

static void take_film(const char *directory)
{
    Film film = {0};
    take_scene(&film, "hanoi", CARRY_SHOTS, COUNT_OF(CARRY_SHOTS));
    take_scene(&film, "spinout -n 3", SPINNER_SHOTS, COUNT_OF(SPINNER_SHOTS));
    sandbox_enter();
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
