/* The game on a pseudo-terminal. The times include libvterm's reading of each frame. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/message.h"
#include "bench.h"
#include "support/console.h"
#include "support/sandbox.h"

enum { STARTS = 21, KEYS = 201 };

/* The number after `key` in one of Linux's files about a process. */
static double process_figure(const Console *console, const char *name, const char *key)
{
    const char *text = sandbox_run("cat /proc/%d/%s", (int)console->child, name)->out;
    const char *found = strstr(text, key);
    if (found == NULL || *text == '\0') {
        sandbox_fail("no %s in /proc's %s", key, name);
    }
    return strtod(found + strlen(key), NULL);
}

static double first_frame(const char *arguments)
{
    double samples[STARTS];
    for (int i = 0; i < STARTS; i++) {
        const double start = bench_now();
        Console *console = console_play(arguments);
        samples[i] = bench_now() - start;
        console_quit(console);
    }
    return bench_median(samples, STARTS);
}

static void key_to_screen(int width, int height)
{
    Console *console = console_start(width, height, "exec towerspin -n 8");
    double samples[KEYS];
    console_await(console, "q quit");
    for (int i = 0; i < KEYS; i++) {
        console_type(console, i % 2 == 0 ? "1" : "2");
        console_await(console, "1-3 drop");
        const double start = bench_now();
        console_type(console, i % 2 == 0 ? "2" : "1");
        console_await(console, "1-3 lift");
        samples[i] = bench_now() - start;
    }
    bench_report(message_of("key to screen, %dx%d", width, height).text,
                 1e3 * bench_median(samples, KEYS), "ms", 5);
    bench_report(message_of("peak resident, %dx%d", width, height).text,
                 process_figure(console, "status", "VmHWM:") / 1024, "MB", 8);
    console_quit(console);
}

static void idle(const char *what, const char *keys)
{
    const char *wakes = "\nvoluntary_ctxt_switches:";
    Console *console = console_play("play");
    console_type(console, keys);
    /* Until the move has been shown and saved. */
    for (const double settled = bench_now() + 2; bench_now() < settled;) {
        console_read(console, 100);
    }
    const double before = process_figure(console, "status", wakes);
    const double start = bench_now();
    while (bench_now() < start + 3) {
        console_read(console, 100);
    }
    bench_report(what, (process_figure(console, "status", wakes) - before) / 3, "/s", 0);
    console_quit(console);
}

/* A player who has left many large games unfinished. */
static void many_saves(void)
{
    enum { SAVES = 500 };
    sandbox_run("rm -rf " SANDBOX_DATA);
    Console *console = console_play("-n 4");
    console_type(console, "12");
    console_quit(console);
    const double usual = first_frame("");
    console = console_play("--random=jumbled --seed 1 -n 64");
    console_type(console, "nn");
    console_quit(console);
    sandbox_run("cd " SANDBOX_DATA "; mkdir set-aside; for i in $(seq 2 %d); do "
                "(cat saved-game.cfg; echo 'title = \"Game '$i'\";') > set-aside/game-$i.cfg; done",
                SAVES);
    bench_report("first frame with 500 saved jumbles, over one with a small game",
                 first_frame("") / usual, "x", 1.2);
    console = console_play("");
    console_type(console, "\033[F");
    console_await(console, "Every unfinished game");
    const double start = bench_now();
    console_type(console, "\r");
    console_await(console, "of %d", SAVES);
    bench_report("listing them", 1e3 * (bench_now() - start), "ms", 200);
    bench_report("the same, peak resident", process_figure(console, "status", "VmHWM:") / 1024,
                 "MB", 20);
    console_quit(console);
}

/* The games are named as release 1.1 left them, and the first start labels them. */
static void thousands_of_saves(void)
{
    sandbox_run("rm -rf " SANDBOX_DATA);
    Console *console = console_play("-n 4");
    console_type(console, "12");
    console_quit(console);
    sandbox_run("cd " SANDBOX_DATA "; mkdir set-aside; mv saved-game.cfg set-aside/game-1.cfg");
    const double menu = first_frame("");
    const double daily = first_frame("--level daily");
    sandbox_run("cd " SANDBOX_DATA "/set-aside; game=$(cat *); for i in $(seq 2 5000); do "
                "echo \"$game title = \\\"Game $i\\\";\" > game-$i.cfg; done");
    const double start = bench_now();
    console_quit(console_play("--level daily"));
    bench_report("labelling 5,000 games set aside, once", bench_now() - start, "s", 0);
    bench_report("first frame of the menu with those, over one", first_frame("") / menu, "x", 1.5);
    bench_report("the same for the daily puzzle", first_frame("--level daily") / daily, "x", 1.5);
}

/* With any record, the menu has to know about every level. */
static void some_records(void)
{
    sandbox_run("rm -rf " SANDBOX_DATA);
    const double usual = first_frame("");
    Console *console = console_play("--level hanoi-1");
    console_type(console, "13");
    console_await(console, "Solved");
    console_quit(console);
    bench_report("first frame with records, over none", first_frame("") / usual, "x", 1.2);
}

void bench_screen(void)
{
    bench_report("first frame, menu", 1e3 * first_frame(""), "ms", 20);
    bench_report("first frame, 64 discs", 1e3 * first_frame("-n 64"), "ms", 20);
    key_to_screen(80, 24);
    key_to_screen(200, 60);
    idle("wake-ups when idle", "");
    idle("wake-ups while the clock runs", "13");
    many_saves();
    some_records();
    thousands_of_saves();
}
