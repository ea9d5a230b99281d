#include "ui/screens/play/play_state.h"

#include <math.h>

static const double SWEEP_SECONDS = 0.8;

/* A longer carry is too quick for its pieces to be seen in flight. */
enum { SWEEP_FLIGHTS_MAX = 15 };

static double pace(const Play *play)
{
    static const double paces[ANIMATION_COUNT] = {[ANIMATION_ON] = 1, [ANIMATION_FAST] = 0.5};
    return paces[play->screen.app->settings.animation];
}

void play_fly(Play *play, Flight flight, double seconds)
{
    seconds *= pace(play);
    play->flight = seconds >= 2 * PLAY_FRAME ? flight : (Flight){0};
    play->flight_seconds = seconds;
}

void play_sweep(Play *play)
{
    const SolverRun *run = history_last_run(&play->game->history);
    play_end_sweep(play);
    if (pace(play) > 0) {
        play->sweep.route = carry_route(play->game->solver, &run->from, run->carry);
        play->sweep.seconds = pace(play) * fmin(SWEEP_SECONDS, PLAY_MOVE * mpz_get_d(run->moves));
    }
}

void play_end_sweep(Play *play)
{
    route_free(play->sweep.route);
    play->sweep = (Sweep){0};
}

Flight play_sweep_frame(const Play *play, Position *position)
{
    Route *route = play->sweep.route;
    const double made = play->sweep.progress * mpz_get_d(route->length);
    mpz_t after;
    mpz_init_set_d(after, made);
    route_seek(route, mpz_cmp(after, route->length) < 0 ? after : route->length, position);
    mpz_clear(after);
    const Move move =
        mpz_cmp_ui(route->length, SWEEP_FLIGHTS_MAX) <= 0 ? route_next(route) : (Move){0};
    if (move.piece != 0) {
        position_apply(position, move);
    }
    return (Flight){.move = move, .progress = made - floor(made)};
}

void play_drop_hint(Play *play)
{
    play->hint = play->plan = (Move){0};
    play->advice = (Message){0};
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
    if (play->hand.held != 0 || play->hand.buried != 0 || !message_empty(&play->advice)) {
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
           !play_list_stopped(play) && play->controller.terms.training == NULL;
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
