/* What plain play says of the game: where it stands, each reply, and how it ended. */
#ifndef UI_PLAIN_PLAIN_REPORT_H
#define UI_PLAIN_PLAIN_REPORT_H

#include "controller/controller.h"
#include "controller/quiz.h"

/* The goal, the score so far and the position. */
void plain_report_state(const Controller *controller);

/* Says what a command did. If it let the computer play, that makes some moves and then stops. */
void plain_report_reply(Controller *controller, const Reply *reply);

/* What the review says of the step that it has come to. */
void plain_report_review(const Quiz *quiz, bool with_position);

/* The verdict or where the game is saved, and then the `key: value` lines of `score`. */
void plain_report_ending(const Controller *controller);

#endif
