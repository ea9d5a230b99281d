#include "controller/win_words.h"

#include "game/review_text.h"

enum { IDEA_ROWS = 2, SHARE_ROWS = 4 };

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

Postscript win_words_postscript(const Autosave *autosave, bool unicode)
{
    const Game *game = autosave->save.game;
    if (game->origin.practice) {
        return (Postscript){review_practice_comparison(game), {"Practice sets no record."}, 1};
    }
    if (game->origin.daily && autosave->daily.par > 0 && autosave->daily.day == game->origin.day) {
        return (Postscript){daily_log_share_caption(unicode),
                            daily_log_share(&autosave->daily, unicode), SHARE_ROWS};
    }
    return (Postscript){.text = game->origin.idea, .most_rows = IDEA_ROWS};
}

Message win_words_verdict(const Autosave *autosave)
{
    const Game *game = autosave->save.game;
    const Award award = autosave->award;
    if (game->origin.daily) {
        return daily_verdict(autosave, game->origin.day);
    }
    if (game->origin.practice) {
        return review_practice_verdict(game);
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
