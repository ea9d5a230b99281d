#include "ui/screens/play/play_state.h"

void play_fly(Play *play, Flight flight, double seconds)
{
    static const double paces[ANIMATION_COUNT] = {[ANIMATION_ON] = 1, [ANIMATION_FAST] = 0.5};
    seconds *= paces[play->screen.app->settings.animation];
    play->flight = seconds >= 2 * PLAY_FRAME ? flight : (Flight){0};
    play->flight_seconds = seconds;
}

void play_say(Play *play, Ink ink, Message note)
{
    play->note = note;
    play->note_ink = ink;
}

BackMeaning play_back_meaning(const Play *play)
{
    if (play_card_showing(play)) {
        return BACK_CLOSES_CARD;
    }
    if (play->hand.held != 0 || play->hand.buried != 0 || play->hint.piece != 0) {
        return BACK_CANCELS;
    }
    return play->controller.autoplay != NULL && !play_solved(play) &&
                   game_playable(&play->game->puzzle, &(Message){0})
               ? BACK_TAKES_OVER
               : BACK_LEAVES;
}

bool play_card_showing(const Play *play)
{
    return play_solved(play) && play->since_solved >= PLAY_CARD_DELAY && !play->card_closed &&
           !play_list_stopped(play);
}

bool play_is_running(const Play *play)
{
    return play->controller.autoplay != NULL && !play->paused &&
           !autoplay_ended(play->controller.autoplay);
}

bool play_list_stopped(const Play *play)
{
    const Autoplay *autoplay = play->controller.autoplay;
    return autoplay != NULL && autoplay->script != NULL && autoplay_ended(autoplay) &&
           (!message_empty(&autoplay->script->fault) || !play_solved(play));
}
