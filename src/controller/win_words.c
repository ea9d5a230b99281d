#include "controller/win_words.h"

#include "base/memory.h"
#include "controller/stakes.h"
#include "game/duration.h"
#include "game/review_text.h"
#include "puzzle/words.h"

enum { LONG_PAR = 120, FULL_DIGITS = 20 };

Message win_words_headline(const Game *game)
{
    const Message from = review_practice_first_move(game);
    Score score;
    review_practice_score(game, &score);
    const Message words = message_of(
        "Solved %sin %s, %s",
        message_empty(&from) ? "" : message_of("from move %s ", from.text).text,
        words_moves(score.moves, FULL_DIGITS).text,
        score_has_excess(&score) ? message_of("par %s", message_count(score.par, 8).text).text
                                 : "at par");
    score_clear(&score);
    return words;
}

Message win_words_losses(const Score *score)
{
    static const char *const causes[PENALTY_COUNT] = {"extra move", "illegal move", "hint", "undo"};
    const int lost = SCORE_PERFECT - score_points(score);
    Message list = {0};
    Message last = {0};
    mpz_t count;
    mpz_init(count);
    for (int penalty = 0; penalty < PENALTY_COUNT; penalty++) {
        score_penalty(score, (Penalty)penalty, count);
        if (mpz_sgn(count) > 0) {
            message_add(&list, "%s%s", message_empty(&list) ? "" : ", ", last.text);
            last = message_of("%s %s%s", message_count(count, 8).text, causes[penalty],
                              mpz_cmp_ui(count, 1) == 0 ? "" : "s");
        }
    }
    mpz_clear(count);
    return lost == 0 ? list
                     : message_of("%s%s%s cost %d point%s.", list.text,
                                  message_empty(&list) ? "" : " and ", last.text, lost,
                                  message_plural(lost));
}

int win_words_height(const Game *game)
{
    return history_carries(&game->history) > 0 ? stakes_tower(game) : 0;
}

Message win_words_climb(const Game *game)
{
    static const struct {
        double days;
        const char *words;
    } marks[] = {
        {0.02, "lunch"},
        {0.08, "a film"},
        {0.35, "a night's sleep"},
        {2, "a weekend"},
        {8, "Apollo 11 was away"},
        {80, "Phileas Fogg had to go round the world"},
        {687, "a year on Mars"},
        {3e4, "a lifetime"},
        {1.7e6, "the pyramids have stood"},
        {1.2e8, "there have been people"},
        {2.5e10, "the dinosaurs have been gone"},
        {1.7e12, "the age of the Earth"},
        {5.1e12, "the age of the universe"},
    };
    const double seconds = mpz_get_d(game->score.par);
    if (win_words_height(game) == 0 || seconds <= LONG_PAR) {
        return (Message){0};
    }
    int passed = 0;
    while (passed < COUNT_OF(marks) && marks[passed].days * 86400 < seconds) {
        passed++;
    }
    return message_of("At a move a second, that is %s%s%s.", duration_words(seconds).text,
                      passed > 0 ? ": longer than " : "",
                      passed > 0 ? marks[passed - 1].words : "");
}

static Message daily_verdict(const Autosave *autosave, Day day)
{
    if (autosave->save.game->attempt.watched && !autosave->memory_only) {
        return message_of("The computer moved, so this is not the day's result.");
    }
    if (autosave->daily.par == 0 || autosave->daily.day != day) {
        return message_of("This does not count as the day's result.");
    }
    if (autosave->award != AWARD_DAILY) {
        return message_of("Your first finish stays the day's result.");
    }
    return autosave->daily.finished == day
               ? message_of("%s.", daily_log_streak_words(autosave->streak).text)
               : message_of("A past day, so it leaves the streak as it is.");
}

Message win_words_unlocked(const Controller *controller)
{
    const Autosave *autosave = controller->autosave;
    const Shape *shape = &controller->game->puzzle.shape;
    if (controller->terms.player != PLAYER_PERSON || autosave->earned < 2 ||
        autosave->earned == autosave->earned_before || autosave->earned == PIECES_ON_SCREEN_MAX) {
        return (Message){0};
    }
    Message words = message_of("Unlocked: you may now carry %d %ss as one.", autosave->earned,
                               words_noun(shape));
    if (!controller->has_carried) {
        message_add(&words, " You know those moves, so the game will make them for you.");
    }
    return words;
}

Postscript win_words_postscript(const Controller *controller, bool unicode)
{
    const Autosave *autosave = controller->autosave;
    const Game *game = autosave->save.game;
    if (game->origin.practice) {
        return (Postscript){review_practice_comparison(game), .text = {"Practice sets no record."}};
    }
    if (game->origin.daily && autosave->daily.par > 0 && autosave->daily.day == game->origin.day) {
        return (Postscript){daily_log_share_caption(unicode),
                            .text = daily_log_share(&autosave->daily, unicode)};
    }
    if (!message_empty(&game->origin.idea) && controller_idea_is_open(controller)) {
        return (Postscript){.text = game->origin.idea, .is_idea = true};
    }
    return (Postscript){0};
}

Message win_words_verdict(const Controller *controller)
{
    const Autosave *autosave = controller->autosave;
    const Game *game = autosave->save.game;
    const Award award = autosave->award;
    const bool person = controller->terms.player == PLAYER_PERSON;
    if (game->origin.daily) {
        return daily_verdict(autosave, game->origin.day);
    }
    if (game->origin.practice) {
        return review_practice_verdict(game);
    }
    if (controller_offers_retry(controller)) {
        return message_of(
            "%sThere is a way in %s. Try again%s?", game_is_assisted(game) ? "Assisted. " : "",
            message_count(game->score.par, 20).text,
            message_empty(&game->origin.idea) || controller->idea_asked || game_is_assisted(game)
                ? ""
                : ", or see the idea");
    }
    if (!rule_par_is_proved(&game->puzzle.shape)) {
        return message_of("Assisted. Par is the best known, and not proved.");
    }
    if (game_is_assisted(game)) {
        return message_of("Assisted: the computer helped, so this sets no record.");
    }
    if (person && win_words_height(game) == PIECES_ON_SCREEN_MAX) {
        return message_of("%s", game->puzzle.shape.family == FAMILY_HANOI
                                    ? "The last disc is home. The legend says that the world ends "
                                      "now, and yet here you are."
                                    : "That is the summit: no tower is taller.");
    }
    if (award == AWARD_HALL) {
        return message_of("Perfect. In the Hall of Fame: %s", autosave->player->text);
    }
    const bool perfect = score_points(&game->score) == SCORE_PERFECT;
    if (perfect && game->origin.dealt && game->attempt.shown &&
        mpz_cmp_ui(game->score.par, RECORDS_HALL_PAR) >= 0) {
        return message_of("Perfect, but its solution was shown: no Hall of Fame.");
    }
    if (award == AWARD_BEST) {
        return message_of("%sThat is your best yet on this level.", perfect ? "Perfect. " : "");
    }
    if (person && (!perfect || win_words_height(game) > 0)) {
        return (Message){0}; /* the losses, or the climb, say more */
    }
    if (!perfect) {
        return message_of("Play it at par, unaided, for the full 100.");
    }
    return message_of("Perfect. %s", game_is_tour(game) ? "Every position, and none twice."
                                                        : "It cannot be done in fewer moves.");
}

Message win_words_to_copy(const Controller *controller, bool unicode)
{
    const Training *training = controller->terms.training;
    const DailyResult *daily = &controller->autosave->daily;
    const Game *game = controller->game;
    if (training != NULL && training->over) {
        return training_share(training);
    }
    return game->origin.daily && daily->par > 0 && daily->day == game->origin.day
               ? daily_log_share(daily, unicode)
               : origin_command(&game->origin, &game->puzzle);
}
