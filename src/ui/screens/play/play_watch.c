#include "ui/screens/play/play_watch.h"

#include <math.h>

#include "base/number.h"
#include "game/duration.h"
#include "puzzle/words.h"
#include "ui/board/move_input.h"

static const double SLOWEST_FLIGHT = 0.6;

static void show(Play *play, Move change, double seconds)
{
    if (change.piece != 0) {
        move_input_follow(&play->hand, play_shape(play), change);
        play_fly(play, (Flight){.move = change}, seconds);
    }
}

/* Pauses after so many of the computer's moves. */
static void jump(Play *play, const mpz_t after)
{
    autoplay_seek(play->controller.autoplay, after);
    play->paused = true;
    play->flight = (Flight){0};
}

/* The number of the move that the computer began after. */
static void first_move(const Play *play, mpz_t number)
{
    mpz_sub(number, play->game->score.moves, play->controller.autoplay->done);
}

static void go_to(Play *play, const char *answer)
{
    mpz_t number;
    mpz_t first;
    mpz_inits(number, first, NULL);
    if (number_parse_count(answer, number)) {
        first_move(play, first);
        mpz_sub(number, number, first);
        jump(play, number);
    } else {
        play_say(play, INK_BAD, message_of("'%s' is not a move number: type digits only.", answer));
        play->paused = true;
    }
    mpz_clears(number, first, NULL);
}

static Navigation take_move_number(Screen *screen, const Answer *answer)
{
    go_to((Play *)screen, answer->text.text);
    return screen_stay();
}

static Navigation ask_for_move(const Play *play)
{
    mpz_t first;
    mpz_t last;
    mpz_inits(first, last, NULL);
    first_move(play, first);
    mpz_add(last, first, play->controller.autoplay->route->length);
    mpz_sub(last, last, play->controller.autoplay->skipped);
    const Message text = message_of("Any from %s to %s.", message_count(first, 30).text,
                                    message_count(last, 30).text);
    mpz_clears(first, last, NULL);
    return screen_ask((Question){.kind = ASK_TEXT,
                                 .title = "Go to move",
                                 .text = text,
                                 .verb = "go",
                                 .answered = take_move_number});
}

static void next_method(Play *play)
{
    if (play->controller.autoplay->script != NULL) {
        return;
    }
    const Method present = play->controller.autoplay->method;
    play->controller.method = present;
    do {
        play->controller.method = (Method)((play->controller.method + 1) % METHOD_COUNT);
    } while (!autoplay_choose(play->controller.autoplay, play->controller.method));
    play->panel = PANEL_WORDS;
    if (play->controller.method == present) {
        play_say(play, INK_PLAIN, message_of("No other method fits this puzzle from here."));
    }
}

Navigation play_watch_act(Play *play, Action action)
{
    App *app = play->screen.app;
    switch (action.kind) {
    case ACTION_PAUSE:
        play->paused = !play->paused;
        break;
    case ACTION_STEP:
        play->paused = true;
        show(play, autoplay_forward(play->controller.autoplay), PLAY_MOVE);
        break;
    case ACTION_STEP_BACK:
        play->paused = true;
        show(play, autoplay_back(play->controller.autoplay), PLAY_MOVE);
        break;
    case ACTION_FASTER:
    case ACTION_SLOWER:
        app->speed += action.kind == ACTION_FASTER ? 1 : -1;
        app->speed = number_clamp(app->speed, 0, AUTOPLAY_SPEEDS - 1);
        break;
    case ACTION_FIRST:
        go_to(play, "0");
        break;
    case ACTION_LAST:
        jump(play, play->controller.autoplay->route->length);
        break;
    case ACTION_GO_TO:
        return ask_for_move(play);
    case ACTION_METHOD:
        next_method(play);
        break;
    case ACTION_PANEL:
        play->panel = (PanelView)((play->panel + 1) % (PANEL_HIDDEN + 1));
        if (play->panel == PANEL_TABLE && play->controller.autoplay->method != METHOD_WALSH) {
            play->panel = PANEL_HIDDEN;
        }
        break;
    default:
        break;
    }
    return screen_stay();
}

void play_watch_tick(Play *play, double seconds)
{
    const int speed = play->screen.app->speed;
    if (play_is_running(play)) {
        show(play, autoplay_run(play->controller.autoplay, speed, seconds),
             fmin(SLOWEST_FLIGHT, 0.8 / autoplay_rate(speed)));
    }
}

Move play_watch_better(const Play *play)
{
    const bool stopped = play->controller.autoplay != NULL &&
                         autoplay_ended(play->controller.autoplay) && !play_solved(play) &&
                         !game_is_tour(play->game);
    return stopped ? solver_hint(play->game->solver, &play->game->position) : (Move){0};
}

static Message script_verdict(const Play *play)
{
    const Message *fault = &play->controller.autoplay->script->fault;
    const Move better = play_watch_better(play);
    if (game_is_tour(play->game)) {
        return message_empty(fault)
                   ? message_of("The list ends here, with positions still to visit.")
                   : *fault;
    }
    if (better.piece == 0) {
        return message_of("Solved, but the list goes on. %s", fault->text);
    }
    const Message words = words_move(play_shape(play), better);
    return message_empty(fault)
               ? message_of("The list ends here, short of the goal. Next would be: %s.", words.text)
               : message_of("%s Better: %s.", fault->text, words.text);
}

Message play_watch_status(const Play *play)
{
    if (play_list_stopped(play)) {
        return script_verdict(play);
    }
    const double rate = autoplay_rate(play->screen.app->speed);
    Message status = message_of("%s ", play->paused ? "Paused. At" : "Watching at");
    if (rate < 1) {
        message_add(&status, "1 move in %.0f seconds", 1 / rate);
    } else {
        message_add(&status, "%s move%s a second", duration_amount(rate).text, rate > 1 ? "s" : "");
    }
    if (controller_is_graded(&play->controller)) {
        message_add(&status, "%s %s left", play->paused ? "," : ":",
                    duration_words(mpz_get_d(play->game->score.remaining) / rate).text);
    }
    message_add(&status, ".");
    if (play->controller.mapped && play->controller.autoplay->script == NULL) {
        message_add(&status, " Method: %s.", method_name(play->controller.autoplay->method));
    }
    if (!rule_par_is_proved(play_shape(play))) {
        message_add(&status, " Par is the best known, and not proved.");
    }
    return status;
}
