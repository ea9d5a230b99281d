#include "ui/screens/review_screen.h"

#include <math.h>

#include "base/number.h"
#include "controller/quiz.h"
#include "ui/board/board.h"
#include "ui/board/move_input.h"
#include "ui/screens/review_chart.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/score_header.h"
#include "ui/widgets/search_progress.h"

enum { PAGE_STEPS = 10, WORDS_ROWS = 3, PEG_BOARD_ROWS = 10 };

/* Seconds. */
static const double FLIGHT = 0.18;
static const double FRAME = 1.0 / 60;

typedef struct {
    Screen screen;
    Quiz quiz;
    int carry_limit;
    bool pushed;   /* the game is an old one, and is current only while this screen is open */
    Hand hand;     /* with which the player looks for a better move */
    Flight flight; /* of the move that has just been stepped over */
} ReviewScreen;

static const ReviewStep *chosen_step(const ReviewScreen *self)
{
    return &self->quiz.review.steps[self->quiz.chosen];
}

static void choose(ReviewScreen *self, long wanted)
{
    const size_t chosen = self->quiz.chosen;
    const size_t last = self->quiz.review.count - 1;
    const size_t index = wanted < 0 ? 0 : (size_t)wanted;
    const ReviewStep *left = chosen_step(self);
    const bool flies = index == chosen + 1 && index <= last && left->kind != STEP_REFUSED &&
                       !left->carry && self->screen.app->settings.animation != ANIMATION_OFF;
    if (wanted < 0 ? chosen == 0 : index > last && chosen == last) {
        self->screen.app->remark =
            message_of("%s", wanted < 0 ? "The game starts here." : "The game ends here.");
    }
    self->flight = (Flight){.move = flies ? left->move : (Move){0}};
    self->hand = (Hand){0};
    quiz_choose(&self->quiz, index < last ? index : last);
}

static void choose_mistake(ReviewScreen *self, bool back)
{
    const Review *review = &self->quiz.review;
    const size_t next = review_next_mistake(review, self->quiz.chosen, back);
    if (next == self->quiz.chosen) {
        self->screen.app->remark = message_of(
            "There is no %smistake.", review->mistakes + review->refusals > 0 ? "other " : "");
    }
    choose(self, (long)next);
}

static Scene scene_of(const ReviewScreen *self)
{
    const Puzzle *puzzle = &self->quiz.review.game->puzzle;
    const ReviewStep *step = chosen_step(self);
    Scene scene = {.shape = &puzzle->shape,
                   .position = &self->quiz.text.position,
                   .goal = &puzzle->goal,
                   .hand = quiz_is_asking(&self->quiz) ? &self->hand : NULL,
                   .carry_limit = self->carry_limit,
                   .flight = self->flight};
    if (self->flight.move.piece != 0 || self->hand.held != 0) {
        return scene;
    }
    scene.hint = step->kind == STEP_GOOD ? step->move : quiz_better(&self->quiz).move;
    const bool exists = step->move.piece <= puzzle->shape.pieces &&
                        step->move.to < shape_places(&puzzle->shape) &&
                        step->move.from < shape_places(&puzzle->shape);
    scene.made = step->kind != STEP_GOOD && exists ? step->move : (Move){0};
    return scene;
}

static void draw_keys(Canvas *canvas, const ReviewScreen *self)
{
    const Review *review = &self->quiz.review;
    const Shape *shape = &review->game->puzzle.shape;
    const bool narrow = canvas->width < 80;
    const bool holding = self->hand.held != 0;
    KeyBar bar = {0};
    if (quiz_is_asking(&self->quiz)) {
        key_bar_add(&bar, ACTION_NUMBER, shape->pegs == 1 ? "turn" : (holding ? "drop" : "lift"));
        bar.items[0].range = keymap_numbers(shape);
        key_bar_add(&bar, ACTION_HINT, "show me");
    } else if (chosen_step(self)->to_go > 0) {
        key_bar_add(&bar, ACTION_SELECT, narrow ? "play on" : "play on from here");
    }
    if (holding && shape->spinners > 0) {
        key_bar_add_spinners(&bar, shape->spinners);
    } else if (!holding) {
        if (review->mistakes + review->refusals > 0) {
            key_bar_add(&bar, ACTION_NEXT, narrow ? "next" : "next mistake");
        }
        key_bar_add_pair(&bar, ACTION_LEFT, ACTION_RIGHT, "step");
    }
    key_bar_draw_with_exits(canvas, &self->screen.app->keymap, &bar);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    static const Ink inks[] = {[STEP_GOOD] = INK_GOOD,
                               [STEP_DETOUR] = INK_BAD,
                               [STEP_REFUSED] = INK_BAD,
                               [STEP_END] = INK_GOOD};
    const ReviewScreen *self = (const ReviewScreen *)screen;
    const Game *game = self->quiz.review.game;
    const Style plain = style_of(INK_PLAIN);
    const QuizWords said = quiz_words(&self->quiz);
    score_header_draw(canvas, &(ScoreHeader){.title = message_of("Review"),
                                             .subtitle = origin_title(&game->origin, &game->puzzle),
                                             .score = &self->quiz.review.score,
                                             .graded = true});
    /* The rows stay put from step to step. Words that need more take them from the chart. */
    Rect words = frame_column(canvas);
    const int chart_rows = number_clamp(canvas->height / 6, 3, 11);
    const int least = game->puzzle.shape.pegs > 1 ? PEG_BOARD_ROWS : 0; /* with its goal below */
    const Rect board = {0, 2, canvas->width,
                        number_max(least, canvas->height - 5 - WORDS_ROWS - chart_rows)};
    words.height = number_clamp(canvas_wrapped(canvas, words, plain, said.words.text), WORDS_ROWS,
                                canvas->height - 5 - board.height);
    words.y = canvas->height - 2 - words.height;
    const Scene scene = scene_of(self);
    board_draw(canvas, board, &scene);
    const Rect chart = {words.x, board.y + board.height, words.width,
                        words.y - 1 - board.y - board.height};
    if (chart.height > 0) {
        review_chart_draw(canvas, chart, &self->quiz.review, self->quiz.chosen);
    }
    canvas_fitted(
        canvas, words.x, words.y - 1, words.width,
        style_bold(inks[self->quiz.found[chosen_step(self)->mistake] ? STEP_GOOD
                                                                     : chosen_step(self)->kind]),
        said.headline.text);
    canvas_focus(canvas, words.x, words.y - 1);
    canvas_wrapped(canvas, words, plain, said.words.text);
    draw_keys(canvas, self);
}

static void use_hand(ReviewScreen *self, Action action)
{
    Quiz *quiz = &self->quiz;
    for (bool again = true; again && quiz_is_asking(quiz);) {
        const Gesture gesture = move_input_act(&self->hand, &quiz->review.game->puzzle.shape,
                                               &quiz->text.position, self->carry_limit, action);
        self->screen.app->remark = gesture.remark;
        again = gesture.again && gesture.move.piece == 0;
        if (gesture.move.piece != 0) {
            quiz_try(quiz, (Step){gesture.move, gesture.carry});
        }
    }
}

/* Whether an action belongs to the board while a piece is in hand, and otherwise to the review. */
static bool steers_hand(ActionKind kind)
{
    return kind >= ACTION_LEFT && kind <= ACTION_NEXT;
}

static Navigation act(Screen *screen, Action action)
{
    ReviewScreen *self = (ReviewScreen *)screen;
    const Review *review = &self->quiz.review;
    const long here = (long)self->quiz.chosen;
    const bool holding = self->hand.held != 0;
    switch (holding && steers_hand(action.kind) ? ACTION_NUMBER : action.kind) {
    case ACTION_LEFT:
    case ACTION_RIGHT:
        choose(self, here + (action.kind == ACTION_LEFT ? -1 : 1));
        break;
    case ACTION_PAGE_UP:
    case ACTION_PAGE_DOWN:
        choose(self, here + (action.kind == ACTION_PAGE_UP ? -PAGE_STEPS : PAGE_STEPS));
        break;
    case ACTION_FIRST:
    case ACTION_LAST:
        choose(self, action.kind == ACTION_FIRST ? 0 : (long)review->count);
        break;
    case ACTION_SCROLL:
    case ACTION_ITEM:
        choose(self, action.index + (action.kind == ACTION_SCROLL ? here : 0));
        break;
    case ACTION_NEXT:
    case ACTION_DOWN:
    case ACTION_UP:
        choose_mistake(self, action.kind == ACTION_UP);
        break;
    case ACTION_HINT:
        self->hand = (Hand){0};
        quiz_give_up(&self->quiz);
        break;
    case ACTION_SELECT:
        return (Navigation){.go = chosen_step(self)->to_go > 0 ? GO_OVER : GO_NOWHERE,
                            .screen = SCREEN_PLAY,
                            .source = GAME_OF_PRACTICE,
                            .quiz = &self->quiz};
    case ACTION_HELP:
        return screen_open(SCREEN_HELP, &review->game->puzzle);
    case ACTION_BACK:
        self->hand = (Hand){0};
        return holding ? screen_stay() : screen_back();
    default:
        use_hand(self, action);
        break;
    }
    return screen_stay();
}

static void tick(Screen *screen, double seconds)
{
    Flight *flight = &((ReviewScreen *)screen)->flight;
    flight->progress += seconds / FLIGHT;
    if (flight->progress >= 1) {
        *flight = (Flight){0};
    }
}

static double wait(const Screen *screen)
{
    return ((const ReviewScreen *)screen)->flight.move.piece != 0 ? FRAME : INFINITY;
}

static void release(Screen *screen)
{
    ReviewScreen *self = (ReviewScreen *)screen;
    quiz_clear(&self->quiz);
    if (self->pushed) {
        autosave_pop(&screen->app->autosave);
    }
}

/* Makes an old game current. False if the player stops the search that it needs. */
static bool look_back(App *app, Game *game, Controller *controller)
{
    autosave_push(&app->autosave, game);
    const bool prepared = search_progress_game(app, game);
    autosave_look_back(&app->autosave);
    if (!prepared) {
        autosave_pop(&app->autosave);
        return false;
    }
    controller_open(controller, &app->autosave,
                    (Terms){PLAYER_PERSON, &app->settings, app->feedback, app->carry, NULL});
    return true;
}

Screen *review_screen_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {
        .draw = draw, .act = act, .tick = tick, .wait = wait, .release = release};
    Controller own;
    if (navigation->finished != NULL && !look_back(app, navigation->finished, &own)) {
        return NULL;
    }
    const Controller *controller = navigation->finished != NULL ? &own : navigation->controller;
    const Game *game = controller->game;
    ReviewScreen *self = screen_allocate(app, &kind, sizeof *self);
    screen_fit_board(&self->screen, &game->puzzle.shape);
    self->screen.context = CONTEXT_REVIEW;
    self->carry_limit = controller_carry_limit(controller);
    self->pushed = navigation->finished != NULL;
    quiz_init(&self->quiz, game, controller_history(controller));
    return &self->screen;
}
