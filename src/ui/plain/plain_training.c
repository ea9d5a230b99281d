#include "ui/plain/plain_training.h"

#include "store/clock.h"
#include "ui/plain/plain_report.h"
#include "ui/plain/plain_words.h"

static void introduce(PlainPlay *play)
{
    const Training *training = play->terms.training;
    plain_state_open_game(play);
    play->phase = PHASE_PLAYING;
    plain_words_opening(play->controller.game);
    plain_words_say(training_status_words(training));
    plain_report_state(&play->controller);
}

void plain_training_begin(PlainPlay *play, TrainingChoice choice)
{
    training_free(play->terms.training);
    play->terms.training = training_new(&play->autosave, choice);
    play->summed_up = false;
    introduce(play);
    plain_state_say_how(play);
}

static void sum_up_sprint(PlainPlay *play)
{
    if (!play->summed_up) {
        play->summed_up = true;
        plain_words_say(
            message_of("The sprint is over. %s", training_result_words(play->terms.training).text));
        plain_words_say(training_share(play->terms.training));
    }
}

static const char *what_next(const Training *training)
{
    const Phase phase = training_phase(training);
    const bool last = training_is_spent(training);
    if (phase == PHASE_MISSED) {
        return last ? "Type undo to try again, review to look for a better move, or next for a new "
                      "sprint."
                    : "Type undo to try again, review to look for a better move, or next.";
    }
    if (last) {
        return "Type next for a new sprint, or quit.";
    }
    return phase == PHASE_TIME_UP ? "Type next to review the puzzles that you missed, or quit."
                                  : "Press Enter for the next puzzle, or type quit.";
}

void plain_training_follow(PlainPlay *play)
{
    Training *training = play->terms.training;
    training_watch_clock(training);
    const Phase phase = training_phase(training);
    const bool fresh = phase != PHASE_PLAYING && phase != play->phase;
    play->phase = phase;
    if (fresh && phase == PHASE_TIME_UP) {
        sum_up_sprint(play);
    } else if (fresh) {
        plain_words_say(training_verdict_words(training));
    }
    if (training_moves_on(training)) {
        plain_training_next(play);
    } else if (fresh) {
        plain_words_say(message_of("%s", what_next(training)));
    }
}

void plain_training_next(PlainPlay *play)
{
    Training *training = play->terms.training;
    plain_state_close_review(play);
    if (training_next(training)) {
        introduce(play);
    } else if (training->over) {
        plain_training_begin(play,
                             (TrainingChoice){training->choice.family, true, clock_fresh_seed()});
    } else {
        plain_words_say(message_of("This puzzle comes first.%s",
                                   training->choice.sprint ? "" : " To give it up, type hint."));
    }
}

void plain_training_end(PlainPlay *play)
{
    Training *training = play->terms.training;
    plain_state_close_review(play);
    training_stop(training);
    if (training->choice.sprint) {
        sum_up_sprint(play);
    } else {
        plain_words_say(training_result_words(training));
    }
    training_free(training);
    play->terms.training = NULL;
}
