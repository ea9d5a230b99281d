/* What the play screen adds for a puzzle of training or of a sprint. */
#ifndef UI_SCREENS_PLAY_PLAY_TRAINING_H
#define UI_SCREENS_PLAY_PLAY_TRAINING_H

#include "ui/screens/play/play_state.h"
#include "ui/widgets/key_bar.h"

/* NULL in any other game. */
static inline Training *play_training(const Play *play)
{
    return play->controller.terms.training;
}

/* Whether it is such a puzzle, and has ended, so that the board takes no moves. */
bool play_training_has_ended(const Play *play);

/* Whether it is such a puzzle, and the rules need not be told again at its start. */
bool play_training_is_brief(const Play *play);

/* For a ScreenKind, in any game. They leave once a sprint is over, and ask before one is cut short.
 */
Navigation play_training_move_on(Screen *screen);
Navigation play_training_confirm_quit(Screen *screen);

/* The rest need a Training. This one passes to `usual` any action that has its usual meaning. */
Navigation play_training_act(Play *play, Action action, Navigation (*usual)(Play *, Action));

/* The row under the board: what is at stake, or the sprint's time. */
void play_training_draw_status(Canvas *canvas, Rect row, const Play *play);

/* The keys of a puzzle that has ended. */
void play_training_add_keys(KeyBar *bar, const Play *play);

#endif
