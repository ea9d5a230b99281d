#include "ui/term/signals.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stddef.h>
#include <sys/select.h>
#include <unistd.h>

#include "base/memory.h"

static const int CAUGHT[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};

/* These are global because a handler has nowhere else to write. */
static volatile sig_atomic_t ending; /* the signal's number, or 0 */
static volatile sig_atomic_t flags[SIGNAL_RESIZE + 1];

static void note(int number)
{
    if (number == SIGTSTP || number == SIGCONT) {
        flags[SIGNAL_STOP] = number == SIGTSTP;
        flags[SIGNAL_CONTINUE] = number == SIGCONT;
    } else if (number == SIGWINCH) {
        flags[SIGNAL_RESIZE] = 1;
    } else if (ending == 0) {
        ending = number;
    }
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void signals_catch(void)
{
    for (int i = 0; i < COUNT_OF(CAUGHT); i++) {
        struct sigaction before;
        sigaction(CAUGHT[i], NULL, &before);
        if (before.sa_handler != SIG_IGN || CAUGHT[i] == SIGWINCH) {
            handle(CAUGHT[i], note);
        }
    }
}

bool signals_ending(void)
{
    return ending != 0;
}

void signals_die(void)
{
    if (ending != 0) {
        handle(ending, SIG_DFL);
        raise(ending);
    }
}

bool signals_take(SignalFlag flag)
{
    const bool raised = flags[flag] != 0;
    if (raised) {
        flags[flag] = 0;
    }
    return raised;
}

/*
 * The shell may continue the job at any moment, if another of its processes has stopped first. So
 * the stop is raised at once but left pending, where a SIGCONT cancels it, as does SIG_IGN.
 */
void signals_suspend(void (*prepare)(void))
{
    sigset_t stop;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTSTP);
    sigprocmask(SIG_BLOCK, &stop, NULL);
    raise(SIGTSTP);
    handle(SIGTSTP, SIG_DFL);
    if (signals_take(SIGNAL_CONTINUE)) {
        handle(SIGTSTP, SIG_IGN);
        handle(SIGTSTP, note);
    }
    prepare();
    sigprocmask(SIG_UNBLOCK, &stop, NULL);
    handle(SIGTSTP, note);
}

static void mask(int how)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGTTOU);
    for (int i = 0; i < COUNT_OF(CAUGHT); i++) {
        sigaddset(&set, CAUGHT[i]);
    }
    sigprocmask(how, &set, NULL);
}

void signals_hold(void)
{
    mask(SIG_BLOCK);
}

void signals_release(void)
{
    mask(SIG_UNBLOCK);
}

bool signals_wait(double seconds)
{
    const double bounded = fmax(0, fmin(seconds, 1e6));
    const struct timespec timeout = {(time_t)bounded, (long)(fmod(bounded, 1) * 1e9)};
    sigset_t none;
    fd_set input;
    sigemptyset(&none);
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);
    /* On macOS, poll does not work on /dev/tty. After any error but a signal, a read says more. */
    const int ready =
        pselect(STDIN_FILENO + 1, &input, NULL, NULL, isinf(seconds) ? NULL : &timeout, &none);
    return ready > 0 || (ready < 0 && errno != EINTR);
}
