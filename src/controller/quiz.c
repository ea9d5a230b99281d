#include "controller/quiz.h"

#include <stdlib.h>

#include "base/memory.h"
#include "game/carry.h"
#include "puzzle/words.h"

static const ReviewStep *chosen_step(const Quiz *quiz)
{
    return &quiz->review.steps[quiz->chosen];
}

void quiz_init(Quiz *quiz, const Game *game, const History *history)
{
    review_init(&quiz->review, game, history);
    quiz->answers = memory_new(quiz->review.mistakes + 1, sizeof *quiz->answers);
    quiz->found = memory_new(quiz->review.mistakes + 1, sizeof *quiz->found);
    quiz_choose(quiz, review_next_mistake(&quiz->review, quiz->review.count - 1, false));
}

void quiz_clear(Quiz *quiz)
{
    review_clear(&quiz->review);
    free(quiz->answers);
    free(quiz->found);
}

void quiz_choose(Quiz *quiz, size_t index)
{
    quiz->chosen = index;
    quiz->text = review_text(&quiz->review, index);
    quiz->miss = (Message){0};
}

static bool begins_mistake(const Quiz *quiz)
{
    const ReviewStep *step = chosen_step(quiz);
    return step->kind == STEP_DETOUR && step->to_go > 0 &&
           review_mistake_start(&quiz->review, quiz->chosen) == quiz->chosen;
}

Step quiz_better(const Quiz *quiz)
{
    return begins_mistake(quiz) ? quiz->answers[chosen_step(quiz)->mistake] : (Step){0};
}

bool quiz_is_asking(const Quiz *quiz)
{
    return begins_mistake(quiz) && quiz_better(quiz).move.piece == 0;
}

/* Why a step is not among the best. It is empty if it is. */
static Message fault_of(const Quiz *quiz, Step step)
{
    const Game *game = quiz->review.game;
    const Shape *shape = &game->puzzle.shape;
    const Position *before = &quiz->text.position;
    const Ruling ruling = rule_judge(shape, before, step.move);
    Message why;
    if (step.carry && !carry_check(game->solver, before, step.move, &why)) {
        return why;
    }
    if (!step.carry && ruling.verdict != VERDICT_LEGAL) {
        return rule_refusal(shape, before, step.move, ruling);
    }
    if (step.carry == chosen_step(quiz)->carry && move_equal(step.move, chosen_step(quiz)->move)) {
        return message_of("That is what you played.");
    }
    return review_step_is_good(game, before, step)
               ? (Message){0}
               : message_of("That is a detour too. Try another.");
}

bool quiz_try(Quiz *quiz, Step step)
{
    const size_t mistake = chosen_step(quiz)->mistake;
    quiz->miss = fault_of(quiz, step);
    quiz->found[mistake] = message_empty(&quiz->miss);
    quiz->answers[mistake] = quiz->found[mistake] ? step : (Step){0};
    return quiz->found[mistake];
}

void quiz_give_up(Quiz *quiz)
{
    if (!quiz_is_asking(quiz)) {
        return;
    }
    /* A player who was thinking in carries is answered with one, if one will do. */
    const Game *game = quiz->review.game;
    const ReviewStep *step = chosen_step(quiz);
    const Position *before = &quiz->text.position;
    const Move carry = step->carry ? review_good_carry(game, before, step->move.piece) : (Move){0};
    quiz->miss = (Message){0};
    quiz->answers[step->mistake] =
        carry.piece != 0 ? (Step){carry, true} : (Step){solver_hint(game->solver, before), false};
}

QuizWords quiz_words(const Quiz *quiz)
{
    QuizWords said = {quiz->text.headline, quiz->text.words};
    const Step better = quiz_better(quiz);
    if (quiz_is_asking(quiz)) {
        said.words = message_of("%s Find a better move.", quiz->text.deed.text);
        if (!message_empty(&quiz->miss)) {
            message_add(&said.words, "\n%s", quiz->miss.text);
        }
    } else if (better.move.piece != 0) {
        said.words =
            message_of("%s: %s\n%s", quiz->found[chosen_step(quiz)->mistake] ? "Yes" : "Better",
                       review_text_best(&quiz->review, &quiz->text.position, better).text,
                       quiz->text.words.text);
    }
    return said;
}

Game *quiz_practice(const Quiz *quiz)
{
    Game *practice = review_practice(&quiz->review, quiz->chosen);
    if (begins_mistake(quiz) && quiz->found[chosen_step(quiz)->mistake]) {
        game_replay_step(practice, quiz_better(quiz));
        game_settle(practice);
    }
    return practice;
}
