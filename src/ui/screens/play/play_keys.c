#include "ui/screens/play/play_keys.h"

#include "controller/next_game.h"
#include "game/review.h"
#include "puzzle/rule.h"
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
    if (review_possible(play->game, controller_history(&play->controller), &(Message){0})) {
        key_bar_add(bar, ACTION_REVIEW, NULL);
    }
}

static void add_playing_keys(KeyBar *bar, const Play *play)
{
    const Shape *shape = play_shape(play);
    const bool pegs = shape->pegs > 1;
    if (play->hand.held != 0 && !pegs) {
        key_bar_add(bar, ACTION_SELECT, "set");
    } else {
        const char *lift = play->hand.held != 0 ? "drop" : "lift";
        key_bar_add(bar, ACTION_NUMBER, pegs ? lift : "turn");
        bar->items[0].range = keymap_numbers(shape);
    }
    /* Hint goes before the items that come and go, so that it stays under the mouse pointer. */
    key_bar_add(bar, ACTION_HINT, play->hint.piece != 0 ? "play it" : NULL);
    if (play->hand.held == 1 && shape->spinners > 0) {
        key_bar_add(bar, ACTION_SPIN, NULL);
    } else if (pegs && play->hand.held == 0 &&
               rule_larger_turn(shape, &play->game->position).piece != 0) {
        key_bar_add(bar, ACTION_TURN, NULL);
    }
    key_bar_add(bar, ACTION_UNDO, NULL);
    if (play->game->history.undone.count > 0) {
        key_bar_add(bar, ACTION_REDO, NULL);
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
}

static const char *next_word(const Play *play)
{
    static const char *const words[] = {[NEXT_NONE] = "done",
                                        [NEXT_DAY] = "calendar",
                                        [NEXT_LEVEL] = "next level",
                                        [NEXT_DEAL] = "next puzzle",
                                        [NEXT_LARGER] = "next puzzle"};
    return words[next_game_kind(play->game)];
}

void play_keys_draw(Canvas *canvas, const Play *play)
{
    KeyBar bar = {0};
    if (play_solved(play)) {
        key_bar_add(&bar, ACTION_SELECT, play_card_showing(play) ? next_word(play) : "score");
        if (play->screen.app->autosave.award == AWARD_HALL) {
            key_bar_add(&bar, ACTION_SIGN, NULL);
        }
        add_review_key(&bar, play);
        key_bar_add(&bar, ACTION_RESTART, "play again");
        key_bar_add(&bar, ACTION_EXPORT, NULL);
        add_map_keys(&bar, play);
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
    const char *const backs[] = {[BACK_CLOSES_CARD] = "board",
                                 [BACK_CANCELS] = "cancel",
                                 [BACK_TAKES_OVER] =
                                     canvas->width < WIDE_BAR ? "stop" : "take over",
                                 [BACK_LEAVES] = play->screen.depth == 1 ? "menu" : "back"};
    key_bar_add(&bar, ACTION_BACK, backs[play_back_meaning(play)]);
    key_bar_add(&bar, ACTION_HELP, NULL);
    key_bar_add(&bar, ACTION_QUIT, NULL);
    key_bar_draw(canvas, &play->screen.app->keymap, &bar, 3);
}

void play_keys_draw_on_card(Canvas *canvas, Rect inside, const Play *play)
{
    KeyBar bar = {0};
    add_review_key(&bar, play);
    key_bar_add(&bar, ACTION_SELECT, next_word(play));
    key_bar_draw_in_box(canvas, &play->screen.app->keymap, &bar, inside);
}
