/* What the monkeys on the screen and in plain play share: a home, a pace, a tally and the checks.
 */
#ifndef SUPPORT_MONKEY_H
#define SUPPORT_MONKEY_H

#include "support/console.h"

/* A long run is cut into sittings, so that it keeps coming back to where it was meant to start. */
enum { MONKEY_SITTING = 2500 };

/* The file to which a monkey sends the program's standard error. */
#define MONKEY_ERRORS "errors"

enum { MONKEY_SIGHTS_MAX = 32 };

/* Texts that show what a monkey has reached, and how many looks at the screen found each. */
typedef struct {
    const char *const *sights;
    int count;
    long seen[MONKEY_SIGHTS_MAX];
} Tally;

/* MONKEY_EVENTS from the environment, or else `usual`, shared among so many starts. */
long monkey_events(long usual, int starts);

/*
 * Empties the home. A veteran's then gets an earned carry, a finished game with a mistake in it,
 * ratings, dailies and a mistake that is due in training.
 */
void monkey_make_home(bool veteran);

/* Waits until the program has read everything sent, and so keeps the pace to its own. */
void monkey_catch_up(Console *console);

/* Counts the sights that are on the screen. */
void monkey_look(Console *console, Tally *tally);

/* Prints the counts that are not 0, if MONKEY_EVENTS is set. */
void monkey_report(const char *start, long events, const Tally *tally);

/*
 * Waits for the program to end. Insists on status 0 and nothing on standard error,
 * and that every file that it left can be read.
 */
void monkey_finish(Console *console);

#endif
