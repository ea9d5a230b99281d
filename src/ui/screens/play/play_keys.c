#include "ui/screens/play/play_keys.h"

#include "controller/next_game.h"
#include "game/review.h"
#include "puzzle/rule.h"
#include "puzzle/words.h"
#include "ui/screens/play/play_training.h"
#include "ui/screens/play/play_won.h"
#include "ui/widgets/key_bar.h"

/* On a narrower screen, longer words would fold away the keys that watching needs most. */
enum { WIDE_BAR = 85 };

static void add_map_keys(KeyBar *bar, const Play *play)
{
    key_bar_add(bar, ACTION_MAP, NULL);
    if (play->controller.mapped) {
        key_bar_add(bar, ACTION_ZOOM, play->map.big ? "small" : "big");
        if (rule_offers(play_shape(play), &play->game->position, FEATURE_CODE)) {
            key_bar_add(bar, ACTION_CODE, NULL);
        }
    }
}

static void add_review_key(KeyBar *bar, const Play *play)
{
    if (play->game->first_try == NULL &&
        review_possible(play->game, controller_history(&play->controller), &(Message){0})) {
        key_bar_add(bar, ACTION_REVIEW, NULL);
    }
}

static const char *hint_word(const Play *play)
{
    if (play->hint.piece != 0) {
        return "play it";
    }
    return message_empty(&play->advice) ? NULL : "show move";
}

static void add_playing_keys(KeyBar *bar, const Play *play)
{
    const Shape *shape = play_shape(play);
    const bool pegs = shape->pegs > 1;
    const Training *training = play_training(play);
    if (play->hand.held != 0 && !pegs) {
        key_bar_add(bar, ACTION_SELECT, "set");
    } else {
        const char *lift = play->hand.held != 0 ? "drop" : "lift";
        key_bar_add(bar, ACTION_NUMBER, pegs ? lift : "turn");
        bar->items[0].range = keymap_numbers(shape);
    }
    /* Hint goes before the items that come and go, so that it stays under the mouse pointer. */
    if (training == NULL || !training_is_racing(training)) {
        key_bar_add(bar, ACTION_HINT, hint_word(play));
    }
    if ((play->hand.held == 1 || play->hand.carry) && shape_places(shape) > 2 &&
        shape->spinners > 0) {
        key_bar_add_spinners(bar, shape->spinners);
    }
    if (play->hand.carry) {
        key_bar_add_pair(bar, ACTION_CARRY_FEWER, ACTION_CARRY_MORE, "fewer, more");
    } else if (number_min(controller_carry_limit(&play->controller),
                          carry_most_ready(shape, &play->game->position)) > 1) {
        key_bar_add(bar, ACTION_CARRY, NULL);
    }
    if (pegs && play->hand.held == 0 && rule_larger_turn(shape, &play->game->position).piece != 0) {
        key_bar_add(bar, ACTION_TURN, NULL);
    }
    key_bar_add(bar, ACTION_UNDO, NULL);
    if (play->game->history.undone.count > 0) {
        key_bar_add(bar, ACTION_REDO, NULL);
    }
    if (training != NULL) {
        if (!training->at_stake) {
            key_bar_add(bar, ACTION_NEXT, "next");
        }
        return;
    }
    key_bar_add(bar, ACTION_WATCH, NULL);
    add_map_keys(bar, play);
    if (rule_offers(shape, &play->game->position, FEATURE_COACH)) {
        key_bar_add(bar, ACTION_COACH, NULL);
    }
    key_bar_add(bar, ACTION_RESTART, NULL);
    key_bar_add(bar, ACTION_EDIT, NULL);
    key_bar_add(bar, ACTION_EXPORT, NULL);
    add_review_key(bar, play);
    key_bar_add(bar, ACTION_IDEA, NULL);
}

static Message larger_word(const Play *play)
{
    return message_of("%d %ss", play_shape(play)->pieces + 1, words_noun(play_shape(play)));
}

/* What else a win has opened, beside the one best thing that its card offers. */
static void add_winning_keys(KeyBar *bar, const Play *play, const char *larger)
{
    const bool retry = controller_offers_retry(&play->controller);
    if (!play_card_showing(play)) {
        key_bar_add(bar, ACTION_SELECT, "score");
    }
    if (play_won_offers_larger(play) &&
        (next_game_kind(play->game) != NEXT_LARGER || !play_card_showing(play))) {
        key_bar_add(bar, ACTION_CARRY_MORE, larger);
    }
    add_review_key(bar, play);
    if (retry) {
        key_bar_add(bar, ACTION_NEXT, "next");
    }
    if (play->screen.app->autosave.award == AWARD_HALL) {
        key_bar_add(bar, ACTION_SIGN, NULL);
    }
    key_bar_add(bar, ACTION_COPY, NULL);
    key_bar_add(bar, ACTION_RESTART, "play again");
    key_bar_add(bar, ACTION_EXPORT, NULL);
    add_map_keys(bar, play);
}

void play_keys_draw(Canvas *canvas, const Play *play)
{
    KeyBar bar = {0};
    const Message larger = larger_word(play);
    if (play_training_has_ended(play)) {
        play_training_add_keys(&bar, play);
    } else if (play_solved(play)) {
        add_winning_keys(&bar, play, larger.text);
    } else if (play->controller.autoplay != NULL) {
        if (!autoplay_ended(play->controller.autoplay)) {
            key_bar_add(&bar, ACTION_PAUSE, play->paused ? "go on" : NULL);
        }
        if (play->controller.autoplay->script == NULL) {
            key_bar_add(&bar, ACTION_METHOD, NULL);
        } else {
            add_review_key(&bar, play);
        }
        key_bar_add_pair(&bar, ACTION_SLOWER, ACTION_FASTER, "speed");
        key_bar_add_pair(&bar, ACTION_STEP_BACK, ACTION_STEP, "step");
        add_map_keys(&bar, play);
        key_bar_add(&bar, ACTION_GO_TO, "go to");
        key_bar_add_pair(&bar, ACTION_FIRST, ACTION_LAST, "ends");
        key_bar_add(&bar, ACTION_PANEL, NULL);
        key_bar_add(&bar, ACTION_RESTART, NULL);
    } else {
        add_playing_keys(&bar, play);
    }
    const char *const backs[] = {
        [BACK_CLOSES_CARD] = "board",
        [BACK_CANCELS] = "cancel",
        [BACK_TAKES_OVER] = canvas->width < WIDE_BAR ? "stop" : "take over",
        [BACK_LEAVES] = play->screen.depth == 1 ? "menu" : (play->pushed ? "review" : "back")};
    key_bar_add(&bar, ACTION_BACK, backs[play_back_meaning(play)]);
    key_bar_add(&bar, ACTION_HELP, NULL);
    key_bar_add(&bar, ACTION_QUIT, NULL);
    key_bar_draw(canvas, &play->screen.app->keymap, &bar, 3);
}

void play_keys_draw_on_card(Canvas *canvas, Rect inside, const Play *play)
{
    KeyBar bar = {0};
    const Game *game = play->game;
    const bool retry = controller_offers_retry(&play->controller);
    const Message larger = larger_word(play);
    const char *const nexts[] = {[NEXT_NONE] = "done",
                                 [NEXT_DAY] = "calendar",
                                 [NEXT_LEVEL] = "next level",
                                 [NEXT_DEAL] = "next puzzle",
                                 [NEXT_LARGER] = larger.text};
    const char *best = retry ? "try again" : nexts[next_game_kind(game)];
    key_bar_add(&bar, ACTION_SELECT, game->first_try != NULL ? "back to review" : best);
    if (retry && !message_empty(&game->origin.idea) &&
        !controller_idea_is_open(&play->controller)) {
        key_bar_add(&bar, ACTION_IDEA, NULL);
    }
    key_bar_draw_in_box(canvas, &play->screen.app->keymap, &bar, inside);
}
