#include "controller/win_words.h"

#include "game/duration.h"
#include "game/review_text.h"
#include "puzzle/words.h"

enum { IDEA_ROWS = 2, SHARE_ROWS = 4, LONG_PAR = 120 };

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
        autosave->earned == autosave->earned_before) {
        return (Message){0};
    }
    Message words = message_of("Unlocked: you may now carry %d %ss as one.", autosave->earned,
                               words_noun(shape));
    if (!controller->has_carried) {
        message_add(&words, " You know those moves, so the game will make them for you.");
    } else if (mpz_cmp_ui(controller->game->score.par, LONG_PAR) > 0) {
        message_add(&words, " At a move a second, that tower would have taken %s.",
                    duration_words(mpz_get_d(controller->game->score.par)).text);
    }
    return words;
}

Postscript win_words_postscript(const Controller *controller, bool unicode)
{
    const Autosave *autosave = controller->autosave;
    const Game *game = autosave->save.game;
    if (game->origin.practice) {
        return (Postscript){
            review_practice_comparison(game), {"Practice sets no record."}, .most_rows = 1};
    }
    if (game->origin.daily && autosave->daily.par > 0 && autosave->daily.day == game->origin.day) {
        return (Postscript){daily_log_share_caption(unicode),
                            daily_log_share(&autosave->daily, unicode), .most_rows = SHARE_ROWS};
    }
    if (!message_empty(&game->origin.idea) && controller_idea_is_open(controller)) {
        return (Postscript){.text = game->origin.idea, .is_idea = true, .most_rows = IDEA_ROWS};
    }
    return (Postscript){0};
}

Message win_words_verdict(const Controller *controller)
{
    const Autosave *autosave = controller->autosave;
    const Game *game = autosave->save.game;
    const Award award = autosave->award;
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
    return message_of("%s",
                      perfect ? (game_is_tour(game) ? "Perfect. Every position, and none twice."
                                                    : "Perfect. It cannot be done in fewer moves.")
                              : "Play it at par, unaided, for the full 100.");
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
