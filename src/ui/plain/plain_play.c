#include "ui/plain/plain_play.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "controller/next_game.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "ui/plain/plain_line.h"
#include "ui/plain/plain_report.h"
#include "ui/plain/plain_words.h"

/* A search that takes longer than this many seconds is announced. */
static const double UNNOTICED = 0.3;

typedef struct {
    Settings settings;
    Terms terms;
    Autosave autosave;
    Controller controller;
    GameCommand asked; /* what a yes would confirm */
    Level chosen;      /* the game to go on to, once this one is left */
    bool has_chosen;
    Move last;  /* the last change to the board */
    bool ended; /* the ending has been said, and nothing has changed since */
    bool done;
} PlainPlay;

static bool is_person(const PlainPlay *play)
{
    return play->terms.player == PLAYER_PERSON;
}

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
static void say_how(const PlainPlay *play)
{
    plain_words_say(message_of("%s Or type hint, undo, redo, restart, show, rules, help or quit.",
                               plain_line_example(&play->controller.game->puzzle.shape).text));
}

static void begin(PlainPlay *play, Save save)
{
    double due = is_person(play) ? clock_stopwatch() + UNNOTICED : 0;
    game_prepare(save.game, (Progress){announce_search, &due});
    autosave_adopt(&play->autosave, save);
    controller_open(&play->controller, &play->autosave, play->terms);
    play->last = (Move){0};
    play->ended = false;
    plain_words_opening(save.game);
    plain_report_state(&play->controller);
    say_how(play);
}

/* Goes on to the game that has been chosen, or else ends. */
static void leave(PlainPlay *play)
{
    Message news = {0};
    const Save save = play->has_chosen ? next_game_open(&play->chosen, &news) : (Save){0};
    plain_words_say(words_capital(news));
    play->done = !play->has_chosen;
    if (save.game != NULL) {
        begin(play, save);
    }
}

static void send(PlainPlay *play, GameCommand command)
{
    const Reply reply = controller_send(&play->controller, command);
    plain_report_reply(&play->controller, &reply);
    if (reply.kind == REPLY_CONFIRM) {
        play->asked = command;
    } else if (reply.kind == REPLY_DONE && command.kind == COMMAND_QUIT) {
        leave(play);
    } else if (reply.kind == REPLY_DONE && command.kind != COMMAND_HINT && reply.move.piece != 0) {
        play->last = reply.move;
    } else if (reply.kind == REPLY_DONE && command.kind == COMMAND_RESTART) {
        play->last = (Move){0};
    }
}

static void choose(PlainPlay *play, const Level *level)
{
    Message why;
    if (!game_playable(&level->puzzle, &why)) {
        plain_words_say(words_capital(message_of("%s.", why.text)));
        return;
    }
    play->chosen = *level;
    play->has_chosen = true;
    send(play, (GameCommand){.kind = COMMAND_QUIT});
}

static void show(PlainPlay *play, const char *rest)
{
    (void)rest;
    plain_report_state(&play->controller);
}

static void goal(PlainPlay *play, const char *rest)
{
    (void)rest;
    plain_words_goal(play->controller.game);
}

static void rules(PlainPlay *play, const char *rest)
{
    (void)rest;
    plain_words_rules(&play->controller.game->puzzle);
}

static void last(PlainPlay *play, const char *rest)
{
    const Shape *shape = &play->controller.game->puzzle.shape;
    (void)rest;
    plain_words_say(play->last.piece != 0
                        ? message_of("Last: %s.", words_move(shape, play->last).text)
                        : message_of("You have made no move yet."));
}

static void command(PlainPlay *play, const char *rest)
{
    const Game *game = play->controller.game;
    (void)rest;
    puts(origin_command(&game->origin, &game->puzzle).text);
}

static void next(PlainPlay *play, const char *rest)
{
    Level level;
    (void)rest;
    if (next_game_find(play->controller.game, &level)) {
        choose(play, &level);
    } else {
        plain_words_say(message_of("No puzzle follows this one. Type levels to choose another."));
    }
}

static void levels(PlainPlay *play, const char *rest)
{
    Levels *all = levels_open(NULL);
    Records records = {0};
    Message error = {0};
    (void)rest;
    if (!play->autosave.memory_only && !records_load(&records, &error)) {
        plain_words_say(words_capital(error));
    }
    for (int i = 0; i < all->count; i++) {
        const Level level = levels_get(all, i);
        const Result *best = records_best(&records, &level.origin, &level.puzzle);
        printf("%s: %s%s\n", level.origin.level.text,
               origin_title(&level.origin, &level.puzzle).text,
               best != NULL ? message_of(", best %d points", best->points).text : "");
    }
    plain_words_say(message_of("To play one, type level and its name, as in level daily."));
    records_clear(&records);
    levels_free(all);
}

static void level(PlainPlay *play, const char *name)
{
    Levels *all = levels_open(NULL);
    Level found;
    Message error;
    if (levels_choose(all, name, &found, &error)) {
        choose(play, &found);
    } else {
        message_end_sentence(&error);
        plain_words_say(words_capital(error));
    }
    levels_free(all);
}

static void help(PlainPlay *play, const char *rest);

/* The words that plain play answers by itself. The rest are the controller's commands. */
static const struct {
    const char *word;
    void (*answer)(PlainPlay *play, const char *rest);
    const char *takes; /* what follows the word, or NULL */
} WORDS[] = {
    {"show", show, NULL},     {"goal", goal, NULL},       {"last", last, NULL},
    {"rules", rules, NULL},   {"command", command, NULL}, {"next", next, NULL},
    {"levels", levels, NULL}, {"level", level, "NAME"},   {"help", help, NULL},
};

static const char *const SHORT_WORDS[][2] = {
    {"u", "undo"}, {"h", "hint"}, {"s", "show"}, {"q", "quit"}, {"?", "help"}};

static void help(PlainPlay *play, const char *rest)
{
    Message all = message_of("All the commands:");
    (void)rest;
    say_how(play);
    plain_words_say(
        message_of("Excess counts moves over par. Each one, and each hint%s, costs points.",
                   controller_slips_are_free(&play->controller) ? "" : ", undo or refused move"));
    for (CommandKind kind = COMMAND_MOVE + 1; (int)kind < COMMAND_KINDS; kind++) {
        const CommandFacts *facts = controller_command_facts(kind);
        message_add(&all, " %s%s%s,", facts->name, facts->takes != NULL ? " " : "",
                    facts->takes != NULL ? facts->takes : "");
    }
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        message_add(&all, " %s%s%s%s", WORDS[i].word, WORDS[i].takes != NULL ? " " : "",
                    WORDS[i].takes != NULL ? WORDS[i].takes : "",
                    i + 1 < COUNT_OF(WORDS) ? "," : ". For short: u, h, s, q and ?.");
    }
    if (is_person(play)) {
        plain_words_say(all);
    }
}

static bool is_command(const PlainLine *line, const char *name, const char *takes)
{
    const char *word = line->word.text;
    for (int i = 0; i < COUNT_OF(SHORT_WORDS); i++) {
        word = strcasecmp(word, SHORT_WORDS[i][0]) == 0 ? SHORT_WORDS[i][1] : word;
    }
    return strcasecmp(word, name) == 0 && (takes != NULL || message_empty(&line->rest));
}

/* Answers a line that is no move. False if it is no command either. */
static bool obey_word(PlainPlay *play, const PlainLine *line)
{
    for (CommandKind kind = COMMAND_MOVE + 1; (int)kind < COMMAND_KINDS; kind++) {
        const CommandFacts *facts = controller_command_facts(kind);
        if (is_command(line, facts->name, facts->takes)) {
            send(play, (GameCommand){kind, .text = line->rest.text});
            return true;
        }
    }
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        if (is_command(line, WORDS[i].word, WORDS[i].takes)) {
            WORDS[i].answer(play, line->rest.text);
            return true;
        }
    }
    return false;
}

static void obey(PlainPlay *play, const PlainLine *line)
{
    GameCommand asked = play->asked;
    const bool asking = asked.kind != COMMAND_NONE;
    play->asked = (GameCommand){0};
    if (asking && (is_command(line, "yes", NULL) || is_command(line, "y", NULL))) {
        asked.confirmed = true;
        send(play, asked);
        return;
    }
    play->has_chosen = false;
    if (asking && (is_command(line, "no", NULL) || is_command(line, "n", NULL))) {
        plain_words_say(message_of("Nothing has changed."));
    } else if (line->kind == PLAIN_MOVE) {
        send(play, (GameCommand){COMMAND_MOVE, .move = line->move});
    } else if (line->kind == PLAIN_BLANK) {
        plain_report_state(&play->controller);
    } else if (!obey_word(play, line)) {
        plain_words_say(line->why);
        say_how(play);
    }
}

/* False at the end of the input. */
static bool read_line(const PlainPlay *play, PlainLine *line)
{
    const Game *game = play->controller.game;
    const Shape *shape = &game->puzzle.shape;
    char text[PLAIN_LINE_MAX + 1];
    size_t length = 0;
    bool fits = true;
    int byte = getchar();
    if (byte == EOF) {
        return false;
    }
    for (; byte != EOF && byte != '\n'; byte = getchar()) {
        fits &= length < PLAIN_LINE_MAX && byte != '\0';
        if (fits && byte != '\r') {
            text[length++] = (char)byte;
        }
    }
    text[length] = '\0';
    *line = fits ? plain_line_read(shape, &game->position, text)
                 : (PlainLine){PLAIN_UNREAD, .why = {"That line is too long, or is not text."}};
    /* A person may type the two keys that would make the move on the screen, as in 12. */
    if (line->kind == PLAIN_UNREAD && is_person(play) && shape->pegs > 1 && length == 2 &&
        number_is_digit(text[0]) && number_is_digit(text[1])) {
        *line = plain_line_read(shape, &game->position, message_of("%c %c", text[0], text[1]).text);
    }
    return true;
}

/* Stores the game after every line, so that nothing is lost however the program ends. */
static bool await_line(PlainPlay *play)
{
    autosave_flush(&play->autosave);
    if (is_solved(play) && !play->ended) {
        plain_report_ending(&play->controller);
        play->done = !is_person(play);
        if (is_person(play)) {
            plain_words_say(message_of("Type next, review, restart or quit."));
        }
    }
    play->ended = is_solved(play);
    return fflush(stdout) == 0 && !play->done;
}

bool plain_play_run(const Launch *launch, Message *error)
{
    PlainPlay *play = memory_new(1, sizeof *play);
    Message trouble;
    play->terms =
        (Terms){launch->person ? PLAYER_PERSON : PLAYER_PROGRAM, &play->settings, launch->feedback};
    play->autosave = (Autosave){
        .listener = {hear, NULL}, .memory_only = !launch->stored, .player = &play->settings.name};
    setvbuf(stdout, NULL, _IOFBF, BUFSIZ); /* so that a move is saved before it is answered */
    if (launch->stored && !settings_read(settings_path().text, &play->settings, &trouble)) {
        plain_words_say(trouble);
    }
    begin(play, launch->save);
    plain_words_say(launch->notice);
    while (await_line(play)) {
        const double asked = clock_stopwatch();
        PlainLine line = {.kind = PLAIN_BLANK};
        play->done = !read_line(play, &line);
        controller_tick(&play->controller, clock_stopwatch() - asked);
        controller_wake(&play->controller);
        if (!play->done) {
            obey(play, &line);
        }
    }
    if (!play->ended) {
        plain_report_ending(&play->controller);
    }
    const bool solved = is_solved(play);
    *error = play->autosave.failure;
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        message_fail(error, "cannot write: %s", strerror(errno));
    }
    autosave_adopt(&play->autosave, (Save){0});
    free(play);
    return solved;
}
