#include "ui/plain/plain_report.h"

#include <stdio.h>
#include <stdlib.h>

#include "controller/reply_words.h"
#include "controller/win_words.h"
#include "game/carry.h"
#include "puzzle/words.h"
#include "ui/plain/plain_words.h"

enum { WATCHED_AT_ONCE = 16 }; /* moves */

/* The map in words: every move from here, with its cost if moves are graded. */
static void say_map(const Controller *controller)
{
    const Game *game = controller->game;
    Move moves[RULE_MOVES_MAX];
    const int count = rule_legal_moves(&game->puzzle.shape, &game->position, moves);
    for (int i = 0; i < count; i++) {
        Message line = message_of("You can %s", words_order(&game->puzzle.shape, moves[i]).text);
        if (game_judge(game, moves[i]).verdict != VERDICT_LEGAL) {
            continue;
        }
        if (controller_is_graded(controller) && !game_is_tour(game)) {
            Position after = game->position;
            position_apply(&after, moves[i]);
            const int cost = game_cost(game, &game->position, &after);
            message_add(&line, ", which %s",
                        cost == 0 ? "is nearer" : message_of("costs %d", cost).text);
        }
        plain_words_say(message_of("%s.", line.text));
    }
}

/* What the map and the coach have to say here, if they have been asked for. */
static void say_aids(const Controller *controller)
{
    if (controller->mapped && !score_solved(&controller->game->score)) {
        say_map(controller);
    }
    if (controller->coached && !score_solved(&controller->game->score)) {
        plain_words_say(message_of("Coach: %s", coach_rule(&controller->coach).text));
    }
}

static void say_progress(const Controller *controller, const char *before)
{
    const Game *game = controller->game;
    const bool graded = controller_is_graded(controller);
    Message line =
        message_of("%sMoves: %s.", before, message_count(game->score.moves, MESSAGE_SIZE).text);
    mpz_t excess;
    mpz_init(excess);
    score_penalty(&game->score, PENALTY_EXCESS, excess);
    if (graded) {
        message_add(&line, " To go: %s.", message_count(game->score.remaining, MESSAGE_SIZE).text);
    }
    if (graded && mpz_sgn(excess) > 0) {
        message_add(&line, " Excess: %s.", message_count(excess, MESSAGE_SIZE).text);
    }
    if (game_is_tour(game) && !score_solved(&game->score) && !game_can_move(game, 0)) {
        message_add(&line, " Every move leads to a position that you have visited, so undo.");
    }
    plain_words_say(line);
    plain_words_position("", &game->puzzle.shape, &game->position);
    say_aids(controller);
    mpz_clear(excess);
}

void plain_report_state(const Controller *controller)
{
    plain_words_goal(controller->game);
    say_progress(controller, "Where you are now. ");
}

static void say_change(const Controller *controller, const char *before, const Reply *reply)
{
    const Shape *shape = &controller->game->puzzle.shape;
    const Message order = reply->carry
                              ? message_of("carry %s", carry_words(shape, reply->move).text)
                              : words_order(shape, reply->move);
    say_progress(controller, message_of("%sYou %s. ", before, order.text).text);
}

static void watch_some(Controller *controller)
{
    const Game *game = controller->game;
    for (int i = 0; i < WATCHED_AT_ONCE && !autoplay_ended(controller->autoplay); i++) {
        const Move move = autoplay_forward(controller->autoplay);
        plain_words_say(
            message_of("The computer plays: %s.", words_move(&game->puzzle.shape, move).text));
    }
    controller_take_over(controller);
    say_progress(controller, score_solved(&game->score) ? "" : "Move, or type watch for more. ");
}

/* Says what a command has done. Any that is not named here has its shared words alone. */
static void say_done(Controller *controller, const Reply *reply)
{
    switch (reply->command.kind) {
    case COMMAND_MOVE:
    case COMMAND_CARRY:
        say_change(controller, "", reply);
        break;
    case COMMAND_UNDO:
    case COMMAND_REDO:
        say_change(controller, reply->command.kind == COMMAND_UNDO ? "Undone. " : "Redone. ",
                   reply);
        break;
    case COMMAND_RESTART:
        say_progress(controller, "Back at the start. ");
        break;
    case COMMAND_WATCH:
        watch_some(controller);
        break;
    case COMMAND_COACH:
    case COMMAND_MAP:
        plain_words_say(message_of(
            "The %s is %s.", controller_command_facts(reply->command.kind)->name,
            (reply->command.kind == COMMAND_MAP ? controller->mapped : controller->coached)
                ? "on, until you type that again"
                : "off"));
        say_aids(controller);
        break;
    default:
        break;
    }
}

void plain_report_reply(Controller *controller, const Reply *reply)
{
    ReplyWords words = reply_words(controller, reply);
    if (reply->kind == REPLY_CONFIRM) {
        words.first = message_of("%s %s Type yes or no.", words.title, words.first.text);
    } else if (reply->kind == REPLY_REFUSED) {
        words.first = message_of("Refused. %s", words.first.text);
    }
    plain_words_say(words.first);
    plain_words_say(words.second);
    if (reply->kind == REPLY_DONE) {
        say_done(controller, reply);
    }
}

/* The number of the first move that was a detour, or else empty. */
static Message first_detour(const Game *game)
{
    Message found = {0};
    if (review_possible(game, &game->history, &(Message){0})) {
        Review review;
        mpz_t number;
        mpz_init(number);
        review_init(&review, game, &game->history);
        if (review_first_detour(&review, number)) {
            found = message_count(number, MESSAGE_SIZE);
        }
        review_clear(&review);
        mpz_clear(number);
    }
    return found;
}

void plain_report_ending(const Controller *controller)
{
    const Game *game = controller->game;
    const Autosave *autosave = controller->autosave;
    if (score_solved(&game->score)) {
        const Postscript last = win_words_postscript(controller, false);
        const bool person = controller->terms.player == PLAYER_PERSON;
        const Message verdict = win_words_verdict(controller);
        plain_words_say(message_of("Solved, for %d points.%s%s", score_points(&game->score),
                                   message_empty(&verdict) ? "" : " ", verdict.text));
        plain_words_say(person ? win_words_losses(&game->score) : (Message){0});
        plain_words_say(person ? win_words_climb(game) : (Message){0});
        plain_words_say(last.is_idea ? message_of("The idea of the shortest solution:")
                                     : last.caption);
        plain_words_say(last.text);
        plain_words_say(win_words_unlocked(controller));
    } else if (!autosave->memory_only && !autosave->unsaved && !game_is_untouched(game)) {
        plain_words_say(message_of("Saved. To go on, run: towerspin resume --plain"));
    }
    if (controller_may_sum_up(controller)) {
        const Message detour = first_detour(game);
        const Buffer summary =
            score_summary(&game->score, message_empty(&detour) ? NULL : detour.text);
        fputs(summary.text, stdout);
        free(summary.text);
    }
}

void plain_report_review(const Quiz *quiz, bool with_position)
{
    const QuizWords said = quiz_words(quiz);
    if (with_position) {
        plain_words_say(said.headline);
        plain_words_position(quiz->review.steps[quiz->chosen].kind == STEP_END ? "" : "Before it. ",
                             &quiz->review.game->puzzle.shape, &quiz->text.position);
    }
    plain_words_say(with_position || message_empty(&quiz->miss) ? said.words : quiz->miss);
    plain_words_say(message_of(
        "Type %s, next for the next mistake, step for the next move, or back.",
        quiz_is_asking(quiz) ? "a move, hint to be shown one" : "practice to play on from here"));
}
