/* The controller's replies in words, which the screen and plain play share. */
#ifndef CONTROLLER_REPLY_WORDS_H
#define CONTROLLER_REPLY_WORDS_H

#include "controller/controller.h"

/* What a reply says. Any part may be empty, as for a move, which the board shows by itself. */
typedef struct {
    Message first;  /* the news; or for REPLY_CONFIRM, what the command would cost */
    Message second; /* the reason for a hint */
    /* For REPLY_CONFIRM: the question, and a word or two for going ahead. */
    const char *title;
    const char *yes;
} ReplyWords;

ReplyWords reply_words(const Controller *controller, const Reply *reply);

/* The question before a game that could not be saved is left. */
ReplyWords reply_words_not_saved(const Autosave *autosave);

#endif
