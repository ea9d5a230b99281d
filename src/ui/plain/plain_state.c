#include "ui/plain/plain_state.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "controller/next_game.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "ui/plain/plain_line.h"
#include "ui/plain/plain_report.h"
#include "ui/plain/plain_words.h"

/* A search that takes longer than this many seconds is announced. */
static const double UNNOTICED = 0.3;

/* `context` points to the time at which to speak, which is 0 once that is done. */
static bool announce_search(void *context, double fraction)
{
    double *due = context;
    (void)fraction;
    if (*due > 0 && clock_stopwatch() > *due) {
        plain_words_say(message_of("Finding the best move from every position. Please wait."));
        fflush(stdout);
        *due = 0;
    }
    return true;
}

/* Scripts may match this line, so it names only the commands that every release has. */
void plain_state_say_how(const PlainPlay *play)
{
    const Training *training = play->terms.training;
    const bool hints = training == NULL || !training_is_racing(training);
    plain_words_say(message_of("%s Or type %sundo, redo, restart, show, rules, help or quit.",
                               plain_line_example(&play->controller.game->puzzle.shape).text,
                               hints ? "hint, " : ""));
}

void plain_state_open_game(PlainPlay *play)
{
    double due = plain_state_is_person(play) ? clock_stopwatch() + UNNOTICED : 0;
    game_prepare(play->autosave.save.game, (Progress){announce_search, &due});
    controller_open(&play->controller, &play->autosave, play->terms);
    play->last = (Step){0};
    play->ended = play->taught = false;
}

void plain_state_begin(PlainPlay *play, Save save)
{
    autosave_adopt(&play->autosave, save);
    plain_state_open_game(play);
    plain_words_opening(save.game);
    plain_report_state(&play->controller);
    plain_state_say_how(play);
}

void plain_state_practise(PlainPlay *play)
{
    play->reviewed = play->controller;
    play->practising = true;
    autosave_push(&play->autosave, quiz_practice(play->quiz));
    plain_state_open_game(play);
    plain_words_say(message_of("Practice, which sets no record. Type review to go back."));
    plain_report_state(&play->controller);
}

static void end_practice(PlainPlay *play)
{
    if (play->practising) {
        play->practising = false;
        autosave_pop(&play->autosave);
        play->controller = play->reviewed;
        play->ended = score_solved(&play->controller.game->score);
    }
}

void plain_state_close_review(PlainPlay *play)
{
    end_practice(play);
    if (play->quiz != NULL) {
        quiz_clear(play->quiz);
        free(play->quiz);
        play->quiz = NULL;
    }
}

static void open_review(PlainPlay *play)
{
    end_practice(play);
    if (play->quiz == NULL) {
        play->quiz = memory_new(1, sizeof *play->quiz);
        quiz_init(play->quiz, play->controller.game, controller_history(&play->controller));
    }
    plain_report_review(play->quiz, true);
}

void plain_state_look_back(PlainPlay *play, Game *game)
{
    autosave_adopt(&play->autosave, (Save){.game = game});
    plain_state_open_game(play);
    autosave_look_back(&play->autosave);
    play->ended = true;
    plain_words_opening(game);
    open_review(play);
}

/* Goes on to the game that has been chosen, or else ends. */
static void leave(PlainPlay *play)
{
    Message news = {0};
    const Save save = play->has_chosen ? next_game_open(&play->chosen, &news) : (Save){0};
    plain_words_say(words_capital(news));
    play->done = !play->has_chosen;
    if (save.game != NULL) {
        plain_state_close_review(play);
        plain_state_begin(play, save);
    }
}

void plain_state_send(PlainPlay *play, GameCommand command)
{
    if (plain_state_is_reviewing(play)) {
        plain_state_close_review(play);
    }
    const Reply reply = controller_send(&play->controller, command);
    plain_report_reply(&play->controller, &reply);
    if (reply.kind == REPLY_CONFIRM) {
        play->asked = command;
    }
    switch (reply.kind == REPLY_DONE ? command.kind : COMMAND_NONE) {
    case COMMAND_QUIT:
        leave(play);
        break;
    case COMMAND_REVIEW:
        open_review(play);
        break;
    case COMMAND_MOVE:
    case COMMAND_CARRY:
    case COMMAND_UNDO:
    case COMMAND_REDO:
    case COMMAND_RESTART:
        play->last = (Step){reply.move, reply.carry};
        break;
    default:
        break;
    }
}

void plain_state_choose(PlainPlay *play, const Level *level)
{
    Message why;
    if (play->terms.training != NULL) {
        plain_words_say(message_of("Training deals its own puzzles. Type next, or quit."));
        return;
    }
    if (!game_playable(&level->puzzle, &why)) {
        plain_words_say(words_capital(message_of("%s.", why.text)));
        return;
    }
    play->chosen = *level;
    play->has_chosen = true;
    plain_state_send(play, (GameCommand){.kind = COMMAND_QUIT});
}
