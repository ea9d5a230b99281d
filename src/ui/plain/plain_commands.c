#include "ui/plain/plain_commands.h"

#include <stdio.h>
#include <strings.h>

#include "base/memory.h"
#include "controller/next_game.h"
#include "controller/win_words.h"
#include "game/carry.h"
#include "puzzle/words.h"
#include "store/records.h"
#include "ui/plain/plain_progress.h"
#include "ui/plain/plain_report.h"
#include "ui/plain/plain_training.h"
#include "ui/plain/plain_words.h"
#include "ui/term/clipboard.h"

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
    const Move move = play->last.move;
    (void)rest;
    plain_words_say(
        move.piece != 0
            ? message_of("Last: %s.",
                         (play->last.carry ? carry_words : words_move)(shape, move).text)
            : message_of("You have made no move yet."));
}

static void command(PlainPlay *play, const char *rest)
{
    const Game *game = play->controller.game;
    (void)rest;
    puts(origin_command(&game->origin, &game->puzzle).text);
}

static void copy(PlainPlay *play, const char *rest)
{
    const Message text = win_words_to_copy(&play->controller, false);
    (void)rest;
    clipboard_set(text.text);
    puts(text.text);
}

static void progress(PlainPlay *play, const char *rest)
{
    (void)rest;
    if (play->autosave.memory_only) {
        plain_words_say(message_of("Progress is kept only for a player at a terminal."));
    } else {
        plain_progress_say(play->autosave.listener);
    }
}

static void next(PlainPlay *play, const char *rest)
{
    Level level;
    (void)rest;
    if (play->terms.training != NULL) {
        plain_training_next(play);
    } else if (next_game_find(play->controller.game, &level)) {
        plain_state_choose(play, &level);
    } else {
        plain_words_say(message_of("No puzzle follows this one. Type levels to choose another."));
    }
}

static void larger(PlainPlay *play, const char *rest)
{
    Level level = {0};
    (void)rest;
    if (next_game_larger(play->controller.game, &level.puzzle)) {
        plain_state_choose(play, &level);
    } else {
        plain_words_say(message_of("There is no larger puzzle of this kind."));
    }
}

static void levels(PlainPlay *play, const char *rest)
{
    Levels *all = levels_arrange(levels_open(NULL));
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
    plain_words_say(message_of("To play one, type level and its name, as in level today."));
    records_clear(&records);
    levels_free(all);
}

static void level(PlainPlay *play, const char *name)
{
    Levels *all = levels_open(NULL);
    Level found;
    Message error;
    if (levels_choose(all, name, &found, &error)) {
        plain_state_choose(play, &found);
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
    {"show", show, NULL},     {"goal", goal, NULL},         {"last", last, NULL},
    {"rules", rules, NULL},   {"command", command, NULL},   {"next", next, NULL},
    {"larger", larger, NULL}, {"levels", levels, NULL},     {"level", level, "NAME"},
    {"copy", copy, NULL},     {"progress", progress, NULL}, {"help", help, NULL},
};

static const char *const SHORT_WORDS[][2] = {
    {"u", "undo"}, {"h", "hint"}, {"s", "show"}, {"q", "quit"}, {"?", "help"}};

static void help(PlainPlay *play, const char *rest)
{
    Message all = message_of("All the commands: carry NUMBER PLACE,");
    (void)rest;
    plain_state_say_how(play);
    plain_words_say(
        message_of("Excess counts moves over par. Each one, and each hint%s, costs points.",
                   controller_slips_are_free(&play->controller) ? "" : ", undo or refused move"));
    for (CommandKind kind = COMMAND_CARRY + 1; (int)kind < COMMAND_KINDS; kind++) {
        const CommandFacts *facts = controller_command_facts(kind);
        message_add(&all, " %s%s%s,", facts->name, facts->takes != NULL ? " " : "",
                    facts->takes != NULL ? facts->takes : "");
    }
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        message_add(&all, " %s%s%s%s", WORDS[i].word, WORDS[i].takes != NULL ? " " : "",
                    WORDS[i].takes != NULL ? WORDS[i].takes : "",
                    i + 1 < COUNT_OF(WORDS) ? "," : ". For short: u, h, s, q and ?.");
    }
    if (plain_state_is_person(play)) {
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
    for (CommandKind kind = COMMAND_CARRY + 1; (int)kind < COMMAND_KINDS; kind++) {
        const CommandFacts *facts = controller_command_facts(kind);
        if (is_command(line, facts->name, facts->takes)) {
            plain_state_send(play, (GameCommand){kind, .text = line->rest.text});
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

static void try_in_review(PlainPlay *play, Step step)
{
    const Controller *controller = &play->controller;
    if (!quiz_is_asking(play->quiz)) {
        plain_words_say(
            message_of("Type practice to play on from here, or back to leave the review."));
    } else if (step.carry && step.move.piece > controller_carry_limit(controller)) {
        plain_words_say(carry_unearned_words(&controller->game->puzzle.shape, step.move.piece));
    } else {
        quiz_try(play->quiz, step);
        plain_report_review(play->quiz, false);
    }
}

/* Goes on to a later step of the review. Anything else is past its end. */
static void go_on_in_review(PlainPlay *play, size_t index)
{
    if (index > play->quiz->chosen && index < play->quiz->review.count) {
        quiz_choose(play->quiz, index);
        plain_report_review(play->quiz, true);
    } else {
        plain_state_close_review(play);
        plain_words_say(message_of("That is the end of the review, and you are back in the game."));
    }
}

/* False if the line has no meaning of its own in a review. */
static bool obey_in_review(PlainPlay *play, const PlainLine *line)
{
    Quiz *quiz = play->quiz;
    if (line->kind == PLAIN_MOVE || line->kind == PLAIN_CARRY) {
        try_in_review(play, (Step){line->move, line->kind == PLAIN_CARRY});
    } else if (line->kind == PLAIN_BLANK || is_command(line, "show", NULL)) {
        plain_report_review(quiz, true);
    } else if (is_command(line, "hint", NULL)) {
        quiz_give_up(quiz);
        plain_report_review(quiz, false);
    } else if (is_command(line, "next", NULL)) {
        go_on_in_review(play, review_next_mistake(&quiz->review, quiz->chosen, false));
    } else if (is_command(line, "step", NULL)) {
        go_on_in_review(play, quiz->chosen + 1);
    } else if (is_command(line, "back", NULL)) {
        go_on_in_review(play, quiz->review.count);
    } else if (is_command(line, "practice", NULL) && quiz->review.steps[quiz->chosen].to_go > 0) {
        plain_state_practise(play);
    } else {
        return false;
    }
    return true;
}

void plain_commands_obey(PlainPlay *play, const PlainLine *line)
{
    GameCommand asked = play->asked;
    const bool asking = asked.kind != COMMAND_NONE;
    play->asked = (GameCommand){0};
    if (asking && (is_command(line, "yes", NULL) || is_command(line, "y", NULL))) {
        asked.confirmed = true;
        plain_state_send(play, asked);
        return;
    }
    play->has_chosen = false;
    if (asking && (is_command(line, "no", NULL) || is_command(line, "n", NULL))) {
        plain_words_say(message_of("Nothing has changed."));
    } else if (plain_state_is_reviewing(play) && obey_in_review(play, line)) {
        return;
    } else if (line->kind == PLAIN_MOVE || line->kind == PLAIN_CARRY) {
        plain_state_send(play,
                         (GameCommand){line->kind == PLAIN_MOVE ? COMMAND_MOVE : COMMAND_CARRY,
                                       .move = line->move});
    } else if (line->kind == PLAIN_BLANK && play->controller.terms.training != NULL &&
               training_phase(play->terms.training) == PHASE_SOLVED) {
        plain_training_next(play);
    } else if (line->kind == PLAIN_BLANK) {
        plain_report_state(&play->controller);
    } else if (!obey_word(play, line)) {
        plain_words_say(line->why);
        plain_state_say_how(play);
    }
}
