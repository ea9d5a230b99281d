#include "ui/plain/plain_play.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/number.h"
#include "controller/next_game.h"
#include "controller/stakes.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "store/descriptor.h"
#include "store/seen.h"
#include "ui/plain/plain_commands.h"
#include "ui/plain/plain_report.h"
#include "ui/plain/plain_training.h"
#include "ui/plain/plain_words.h"

static bool is_solved(const PlainPlay *play)
{
    return score_solved(&play->controller.game->score);
}

static void hear(void *context, NewsKind kind, const Message *news)
{
    (void)context;
    (void)kind;
    plain_words_say(words_capital(*news));
}

static int read_byte(void)
{
    int byte = getchar();
    while (byte == EOF && !feof(stdin) && descriptor_await_input(STDIN_FILENO)) {
        clearerr(stdin);
        byte = getchar();
    }
    return byte;
}

/* False at the end of the input. */
static bool read_line(const PlainPlay *play, PlainLine *line)
{
    const Game *game = play->controller.game;
    const Shape *shape = &game->puzzle.shape;
    const Position *position =
        plain_state_is_reviewing(play) ? &play->quiz->text.position : &game->position;
    char text[PLAIN_LINE_MAX + 1];
    size_t length = 0;
    bool fits = true;
    int byte = read_byte();
    if (byte == EOF) {
        return false;
    }
    for (; byte != EOF && byte != '\n'; byte = read_byte()) {
        fits &= length < PLAIN_LINE_MAX && byte != '\0';
        if (fits && byte != '\r') {
            text[length++] = (char)byte;
        }
    }
    text[length] = '\0';
    *line = fits ? plain_line_read(shape, position, text)
                 : (PlainLine){PLAIN_UNREAD, .why = {"That line is too long, or is not text."}};
    /* A person may type the two keys that would make the move on the screen, as in 12. */
    if (line->kind == PLAIN_UNREAD && plain_state_is_person(play) && shape->pegs > 1 &&
        length == 2 && number_is_digit(text[0]) && number_is_digit(text[1])) {
        *line = plain_line_read(shape, position, message_of("%c %c", text[0], text[1]).text);
    }
    return true;
}

static Message what_next(const PlainPlay *play)
{
    const Game *game = play->controller.game;
    if (game->first_try != NULL) {
        return message_of("Type review to go back to the review.");
    }
    if (controller_offers_retry(&play->controller)) {
        return message_of("Type restart to try again. Or type %sreview, next or quit.",
                          message_empty(&game->origin.idea) ? "" : "idea, ");
    }
    const char *next = next_game_kind(game) == NEXT_NONE ? "levels" : "next";
    return stakes_tower(game) > 1 && next_game_larger(game, &(Puzzle){0})
               ? message_of("Type larger for a tower of %d. Or type %s, review, restart or quit.",
                            game->puzzle.shape.pieces + 1, next)
               : message_of("Type %s, review, restart or quit.", next);
}

static void teach_carry(PlainPlay *play)
{
    const Game *game = play->controller.game;
    const Shape *shape = &game->puzzle.shape;
    const int pieces = controller_carry_to_teach(&play->controller);
    if (pieces > 0 && !play->taught) {
        play->taught = true;
        plain_words_say(
            message_of("You may carry %s as one, and the game makes the moves. Type carry, "
                       "how many, and where the largest ends, as in %s.",
                       words_smallest(shape, pieces).text,
                       plain_line_carry_example(shape, &game->position, pieces).text));
    }
}

/* Stores the game after every line, so that nothing is lost however the program ends. */
static bool await_line(PlainPlay *play)
{
    autosave_flush(&play->autosave);
    if (play->controller.terms.training != NULL) {
        plain_training_follow(play);
        return fflush(stdout) == 0 && !play->done;
    }
    if (is_solved(play) && !play->ended) {
        plain_report_ending(&play->controller);
        play->done |= !plain_state_is_person(play) && play->terms.training == NULL;
        if (plain_state_is_person(play)) {
            plain_words_say(what_next(play));
        }
    }
    play->ended = is_solved(play);
    teach_carry(play);
    return fflush(stdout) == 0 && !play->done;
}

static void rescue(void *autosave)
{
    autosave_flush(autosave);
}

bool plain_play_run(const Launch *launch, Message *error)
{
    PlainPlay *play = memory_new(1, sizeof *play);
    Message trouble;
    play->terms = (Terms){launch->person ? PLAYER_PERSON : PLAYER_PROGRAM, &play->settings,
                          launch->feedback, launch->carry, NULL};
    play->autosave = (Autosave){.listener = {hear, NULL},
                                .memory_only = !launch->stored,
                                .player = &play->settings.name,
                                .program = !launch->person};
    memory_set_rescue(rescue, &play->autosave);
    const bool blocking = descriptor_set_blocking(STDOUT_FILENO, true);
    setvbuf(stdout, NULL, _IOFBF, BUFSIZ); /* so that a move is saved before it is answered */
    if (launch->stored && !settings_read(settings_path().text, &play->settings, &trouble)) {
        plain_words_say(trouble);
    }
    if (launch->person) {
        plain_words_say(seen_trouble());
    }
    if (launch->mode == LAUNCH_TRAINING) {
        plain_training_begin(play, launch->training);
    } else if (launch->mode == LAUNCH_REVIEW) {
        plain_state_look_back(play, launch->save.game);
    } else {
        plain_state_begin(play, launch->save);
    }
    plain_words_say(launch->notice);
    while (await_line(play)) {
        const double asked = clock_stopwatch();
        PlainLine line = {.kind = PLAIN_BLANK};
        play->done = !read_line(play, &line);
        controller_tick(&play->controller, clock_stopwatch() - asked);
        controller_wake(&play->controller);
        if (!play->done) {
            plain_commands_obey(play, &line);
        }
    }
    const bool solved = play->terms.training != NULL || is_solved(play);
    if (play->terms.training != NULL) {
        plain_training_end(play);
    } else if (!play->ended) {
        plain_report_ending(&play->controller);
    }
    *error = play->autosave.failure;
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        message_fail(error, "cannot write: %s", strerror(errno));
    }
    plain_state_close_review(play);
    autosave_adopt(&play->autosave, (Save){0});
    memory_set_rescue(NULL, NULL);
    descriptor_set_blocking(STDOUT_FILENO, blocking);
    free(play);
    return solved;
}
