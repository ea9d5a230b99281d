#include "ui/plain/plain_play.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "controller/autosave.h"
#include "controller/win_words.h"
#include "game/review.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "store/settings.h"
#include "ui/plain/plain_line.h"
#include "ui/plain/plain_words.h"

typedef struct {
    Game *game;
    bool stored; /* the game is saved, and its result recorded */
    Settings settings;
    Autosave autosave;
} PlainPlay;

static bool is_graded(const PlainPlay *play)
{
    return game_is_graded(play->game, play->settings.feedback);
}

static void say_progress(const PlainPlay *play, const char *before)
{
    const Game *game = play->game;
    Message line =
        message_of("%sMoves: %s.", before, message_count(game->score.moves, MESSAGE_SIZE).text);
    mpz_t excess;
    mpz_init(excess);
    score_penalty(&game->score, PENALTY_EXCESS, excess);
    if (is_graded(play)) {
        message_add(&line, " To go: %s.", message_count(game->score.remaining, MESSAGE_SIZE).text);
    }
    if (is_graded(play) && mpz_sgn(excess) > 0) {
        message_add(&line, " Excess: %s.", message_count(excess, MESSAGE_SIZE).text);
    }
    if (game_is_tour(game) && !score_solved(&game->score) && !game_can_move(game, 0)) {
        message_add(&line, " Every move leads to a position that you have visited, so undo.");
    }
    plain_words_say(line);
    plain_words_position("", &game->puzzle.shape, &game->position);
    mpz_clear(excess);
}

static void show(const PlainPlay *play)
{
    plain_words_goal(play->game);
    say_progress(play, "Where you are now. ");
}

static void say_change(const PlainPlay *play, const char *before, Move change)
{
    say_progress(
        play,
        message_of("%sYou %s. ", before, words_order(&play->game->puzzle.shape, change).text).text);
}

static void attempt(PlainPlay *play, Move move)
{
    Game *game = play->game;
    const Ruling ruling = game_move(game, move);
    if (ruling.verdict == VERDICT_LEGAL) {
        say_change(play, "", move);
    } else {
        plain_words_say(message_of(
            "Refused. %s", rule_refusal(&game->puzzle.shape, &game->position, move, ruling).text));
    }
}

static void hint(Game *game)
{
    const Move move = game_hint(game);
    if (move.piece == 0) {
        plain_words_say(game_why_no_hint(game));
        return;
    }
    plain_words_say(message_of("Hint: %s.", words_move(&game->puzzle.shape, move).text));
    plain_words_say(game_hint_reason(game, move));
}

static void retrace(PlainPlay *play, bool back)
{
    const Move change = back ? game_undo(play->game) : game_redo(play->game);
    if (change.piece != 0) {
        say_change(play, back ? "Undone. " : "Redone. ", change);
    } else {
        plain_words_say(message_of("There is nothing to %s.", back ? "undo" : "redo"));
    }
}

static void say_help(const Shape *shape)
{
    plain_words_say(
        message_of("%s Or type %s.", plain_line_example(shape).text, plain_line_commands().text));
}

static void obey(PlainPlay *play, const PlainLine *line)
{
    Game *game = play->game;
    switch (line->kind) {
    case PLAIN_MOVE:
        attempt(play, line->move);
        break;
    case PLAIN_HINT:
        hint(game);
        break;
    case PLAIN_UNDO:
    case PLAIN_REDO:
        retrace(play, line->kind == PLAIN_UNDO);
        break;
    case PLAIN_RESTART:
        game_restart(game);
        say_progress(play, "Back at the start. ");
        break;
    case PLAIN_SHOW:
    case PLAIN_BLANK:
        show(play);
        break;
    case PLAIN_RULES:
        plain_words_rules(&game->puzzle);
        break;
    case PLAIN_UNREAD:
        plain_words_say(line->why);
        say_help(&game->puzzle.shape);
        break;
    case PLAIN_HELP:
        say_help(&game->puzzle.shape);
        plain_words_say(
            message_of("Excess counts moves over par. Each one, and each hint%s, costs points.",
                       game->origin.lesson ? "" : ", undo or refused move"));
        break;
    case PLAIN_QUIT:
        break;
    }
}

/* The end of the input is `quit`. */
static PlainLine read_line(const Game *game)
{
    char text[PLAIN_LINE_MAX + 1];
    size_t length = 0;
    bool fits = true;
    int byte = getchar();
    if (byte == EOF) {
        return (PlainLine){.kind = PLAIN_QUIT};
    }
    for (; byte != EOF && byte != '\n'; byte = getchar()) {
        fits &= length < PLAIN_LINE_MAX && byte != '\0';
        if (fits && byte != '\r') {
            text[length++] = (char)byte;
        }
    }
    text[length] = '\0';
    return fits ? plain_line_read(&game->puzzle.shape, &game->position, text)
                : (PlainLine){PLAIN_UNREAD, .why = {"That line is too long, or is not text."}};
}

/* Stores the game after every line, so that nothing is lost however the program ends. */
static bool answer(PlainPlay *play)
{
    autosave_flush(&play->autosave);
    return fflush(stdout) == 0;
}

static uint64_t first_detour(const Game *game)
{
    uint64_t found = 0;
    Review review;
    if (review_possible(game, &game->history, &(Message){0})) {
        review_init(&review, game, &game->history);
        for (size_t i = 0; i < review.count && found == 0; i++) {
            found = review.steps[i].kind == STEP_DETOUR ? review.steps[i].made + 1 : 0;
        }
        review_clear(&review);
    }
    return found;
}

static void say_ending(const PlainPlay *play)
{
    const Game *game = play->game;
    if (score_solved(&game->score)) {
        const Autosave *result =
            play->stored ? &play->autosave : &(Autosave){.save.game = play->game};
        const Postscript last = win_words_postscript(result, false);
        plain_words_say(message_of("Solved, for %d points. %s", score_points(&game->score),
                                   win_words_verdict(result).text));
        const bool idea = message_empty(&last.caption) && !message_empty(&last.text);
        plain_words_say(idea ? message_of("The idea of the shortest solution:") : last.caption);
        plain_words_say(last.text);
    } else if (play->stored && !play->autosave.unsaved && !game_is_untouched(game)) {
        plain_words_say(message_of("Saved. To go on, run: towerspin resume --plain"));
    }
    const Buffer summary = score_summary(&game->score, first_detour(game));
    fputs(summary.text, stdout);
    free(summary.text);
}

static void hear(void *context, NewsKind kind, const Message *news)
{
    (void)context;
    (void)kind;
    plain_words_say(words_capital(*news));
}

bool plain_play_run(const Launch *launch, Message *error)
{
    Game *game = launch->save.game;
    PlainPlay play = {game, launch->stored};
    play.autosave = (Autosave){.listener = {hear, NULL}, .player = &play.settings.name};
    setvbuf(stdout, NULL, _IOFBF, BUFSIZ); /* so that a move is saved before it is answered */
    game_prepare(game, (Progress){0});
    if (launch->feedback != FEEDBACK_AS_SET) {
        game_set_feedback(game, launch->feedback);
    }
    if (play.stored) {
        Message trouble;
        if (!settings_read(settings_path().text, &play.settings, &trouble)) {
            plain_words_say(trouble);
        }
        autosave_adopt(&play.autosave, launch->save);
    }
    plain_words_opening(game);
    show(&play);
    say_help(&game->puzzle.shape);
    plain_words_say(launch->notice);
    for (PlainLine line = {.kind = PLAIN_BLANK};
         answer(&play) && !score_solved(&game->score) && line.kind != PLAIN_QUIT;) {
        const double asked = clock_stopwatch();
        line = read_line(game);
        game->seconds += mpz_sgn(game->score.moves) > 0
                             ? fmin(clock_stopwatch() - asked, GAME_CLOCK_PATIENCE)
                             : 0;
        obey(&play, &line);
    }
    say_ending(&play);
    const bool solved = score_solved(&game->score);
    *error = play.autosave.failure;
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        message_fail(error, "cannot write: %s", strerror(errno));
    }
    if (play.stored) {
        autosave_adopt(&play.autosave, (Save){0});
    } else {
        game_free(game);
    }
    return solved;
}
