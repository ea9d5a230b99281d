/* What plain play adds for training and the sprint. Only plain_training_begin starts either. */
#ifndef UI_PLAIN_PLAIN_TRAINING_H
#define UI_PLAIN_PLAIN_TRAINING_H

#include "ui/plain/plain_state.h"

/* Ends any training that is under way, and introduces the first puzzle of this one. */
void plain_training_begin(PlainPlay *play, TrainingChoice choice);

/* After each line, says how the puzzle or the sprint has ended, if it just has. */
void plain_training_follow(PlainPlay *play);

/* Answers `next`. */
void plain_training_next(PlainPlay *play);

/* Sums up, and frees the training. */
void plain_training_end(PlainPlay *play);

#endif
