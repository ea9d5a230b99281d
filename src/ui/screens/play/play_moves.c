#include "ui/screens/play/play_moves.h"

#include "controller/reply_words.h"
#include "game/tour_rescue.h"
#include "puzzle/words.h"
#include "store/seen.h"
#include "ui/board/move_input.h"
#include "ui/screens/play/play_panels.h"

static const double HAND_SECONDS = 0.1;

/* Shows a change that the game has made to the board. */
static void show_change(Play *play, Flight flight, const Reply *reply)
{
    play_drop_hint(play);
    play->rescue = tour_rescue(play->game);
    move_input_follow(&play->hand, play_shape(play), reply->move);
    play_fly(play, reply->carry ? (Flight){0} : flight, PLAY_MOVE);
    if (reply->carry && reply->command.kind != COMMAND_UNDO) {
        play_sweep(play);
    }
}

/* The first time that the excess is not 0, says what it means. */
static void explain_excess(Play *play)
{
    App *app = play->screen.app;
    mpz_t excess;
    mpz_init(excess);
    score_penalty(&play->game->score, PENALTY_EXCESS, excess);
    const bool due = mpz_sgn(excess) > 0 && !app->excess_explained &&
                     controller_is_graded(&play->controller) && !play_solved(play);
    app->excess_explained |= due;
    if (due && !seen_has("excess")) {
        seen_add("excess", &(Message){0});
        play_say(play, INK_HINT,
                 message_of("That was a detour. Excess counts the moves over par that you will now "
                            "need at best: %s. %s takes it back.",
                            message_count(excess, 8).text,
                            keymap_label(&app->keymap, ACTION_UNDO, false, false).text));
    }
    mpz_clear(excess);
}

/* Sends a command, and fits the keys to whoever is then playing. */
static Reply send(Play *play, GameCommand command)
{
    const Reply reply = controller_send(&play->controller, command);
    play->screen.context = play->controller.autoplay != NULL ? CONTEXT_WATCH : CONTEXT_PLAY;
    return reply;
}

static void attempt(Play *play, Move move, Flight flight)
{
    const Reply reply = send(play, (GameCommand){COMMAND_MOVE, .move = move});
    if (reply.kind == REPLY_DONE) {
        show_change(play, flight, &reply);
        explain_excess(play);
        return;
    }
    const Shape *shape = play_shape(play);
    Message refusal = reply_words(&play->controller, &reply).first;
    if (flight.from_hand && shape->pegs > 1) {
        message_add(&refusal, " It is back on %c, so lift again.", words_peg(shape, move.from));
    }
    play->refusal = (Refusal){move.piece, reply.ruling.culprit};
    play_say(play, INK_BAD, refusal);
    flight.move = move_reversed(move);
    move_input_follow(&play->hand, shape, flight.move);
    play_fly(play, flight, flight.from_hand ? PLAY_MOVE : 0);
}

void play_moves_put_back(Play *play)
{
    play_fly(play, move_input_put_back(&play->hand, play_shape(play), &play->game->position),
             HAND_SECONDS);
}

static void show_hint(Play *play, const Reply *reply, const ReplyWords *words)
{
    if (play_solved(play)) { /* the card now has the idea */
        play->card_closed = false;
        return;
    }
    play->hint = reply->hint == HINT_MOVE ? reply->move : (Move){0};
    play->plan = reply->hint == HINT_PLAN ? reply->move : (Move){0};
    play->advice = message_of("%s %s", words->first.text, words->second.text);
}

/* Shows a command that has been carried out. Any that is not named here shows its words alone. */
static Navigation show_done(Play *play, const Reply *reply)
{
    const ReplyWords words = reply_words(&play->controller, reply);
    switch (reply->command.kind) {
    case COMMAND_HINT:
    case COMMAND_IDEA:
        show_hint(play, reply, &words);
        break;
    case COMMAND_CARRY:
    case COMMAND_UNDO:
    case COMMAND_REDO:
        show_change(play, (Flight){.move = reply->move}, reply);
        explain_excess(play);
        break;
    case COMMAND_RESTART:
        *play = (Play){.screen = play->screen,
                       .controller = play->controller,
                       .game = play->game,
                       .pushed = play->pushed,
                       .learnt = play->learnt,
                       .map = play->map};
        break;
    case COMMAND_WATCH:
        play->paused = false;
        play_drop_hint(play);
        break;
    case COMMAND_COACH:
        play_panels_make_room(play);
        break;
    case COMMAND_REVIEW:
        play->paused = true;
        return play->pushed ? screen_back()
                            : (Navigation){.go = GO_OVER,
                                           .screen = SCREEN_REVIEW,
                                           .controller = &play->controller};
    default:
        play_say(play, INK_GOOD, words.first);
        break;
    }
    return screen_stay();
}

static Navigation obey(Play *play, ActionKind action, GameCommand command);

static Navigation confirmed(Screen *screen, const Answer *answer)
{
    (void)answer;
    Play *play = (Play *)screen;
    play->to_confirm.confirmed = true;
    return obey(play, play->asked, play->to_confirm);
}

static Navigation obey(Play *play, ActionKind action, GameCommand command)
{
    const Reply reply = send(play, command);
    if (reply.kind == REPLY_CONFIRM) {
        const ReplyWords words = reply_words(&play->controller, &reply);
        play->asked = action;
        play->to_confirm = command;
        return screen_ask((Question){
            .title = words.title, .text = words.first, .verb = words.yes, .answered = confirmed});
    }
    if (reply.kind != REPLY_DONE) {
        play_say(play, command.kind == COMMAND_EXPORT ? INK_BAD : INK_PLAIN, reply.why);
        return screen_stay();
    }
    if (command.kind == COMMAND_MAP) {
        play_panels_change_map(play, action, true);
    } else if (command.kind != COMMAND_REVIEW) {
        play_moves_put_back(play);
    }
    return show_done(play, &reply);
}

Navigation play_moves_use_hand(Play *play, Action action)
{
    Navigation next = screen_stay();
    for (bool again = true; again && !play_solved(play) && next.go == GO_NOWHERE;) {
        const Gesture gesture = move_input_act(&play->hand, play_shape(play), &play->game->position,
                                               controller_carry_limit(&play->controller), action);
        play_say(play, INK_PLAIN, gesture.remark);
        if (gesture.move.piece != 0 && gesture.carry) {
            next = obey(play, action.kind, (GameCommand){COMMAND_CARRY, .move = gesture.move});
        } else if (gesture.move.piece != 0) {
            attempt(play, gesture.move, gesture.flight);
        } else if (gesture.flight.move.piece != 0 || play->hand.carry) {
            play_fly(play, gesture.flight, HAND_SECONDS);
        }
        again = gesture.again;
        if (again) {
            play_end_sweep(play);
        }
    }
    return next;
}

static Navigation export_to(Screen *screen, const Answer *answer)
{
    return obey((Play *)screen, ACTION_EXPORT,
                (GameCommand){COMMAND_EXPORT, .text = answer->text.text});
}

Navigation play_moves_command(Play *play, ActionKind action)
{
    const CommandKind kind = keymap_command(action);
    Message why;
    if (kind == COMMAND_EXPORT) {
        return screen_ask((Question){.kind = ASK_TEXT,
                                     .title = "Export",
                                     .text = {"Write the moves so far to this file:"},
                                     .verb = "write",
                                     .path = true,
                                     .initial = {"moves.txt"},
                                     .answered = export_to});
    }
    if (action == ACTION_CODE &&
        !rule_require(play_shape(play), &play->game->position, FEATURE_CODE, &why)) {
        play_say(play, INK_PLAIN, words_capital(message_of("%s.", why.text)));
    } else if (kind == COMMAND_MAP && action != ACTION_MAP && play->controller.mapped) {
        play_panels_change_map(play, action, false);
    } else if (kind == COMMAND_HINT && play->hint.piece != 0) {
        attempt(play, play->hint, (Flight){.move = play->hint});
    } else if (kind == COMMAND_UNDO && play->hand.held != 0) {
        play_moves_put_back(play);
    } else {
        return obey(play, action, (GameCommand){.kind = kind});
    }
    return screen_stay();
}

void play_moves_watch(Play *play)
{
    send(play, (GameCommand){COMMAND_WATCH, .confirmed = true});
}

void play_moves_take_over(Play *play)
{
    controller_take_over(&play->controller);
    play->screen.context = CONTEXT_PLAY;
}
