#include "ui/screens/training_screen.h"

#include "base/number.h"
#include "game/skill.h"
#include "puzzle/words.h"
#include "rules/rules.h"
#include "store/clock.h"
#include "store/mistakes.h"
#include "ui/widgets/big_text.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/list.h"

enum { WIDTH = 56, CAPTION_ROWS = 3, SCORE_SCALE = 2, RESULT_ROWS = 5 };

/* Seconds for which a result ignores keys that were meant for the last puzzle. */
static const double LATE_KEYS = 0.6;

typedef struct {
    Screen screen;
    List choices; /* training in each puzzle, and then a sprint in each */
    List results; /* another sprint, and then each miss */
    TrainingLog log;
    int due[FAMILY_COUNT]; /* mistakes */
    Training *training;    /* NULL while the player is choosing */
    bool waiting;          /* it has yet to be opened */
    double deaf_until;
} TrainingScreen;

static Row choice_row(const Screen *screen, int index)
{
    const TrainingScreen *self = (const TrainingScreen *)screen;
    const Family family = (Family)(index % FAMILY_COUNT);
    const TrainingRecord *record = &self->log.of[family];
    const bool sprint = index >= FAMILY_COUNT;
    Row row = {.text = message_of("%d %s  %s", index + 1, sprint ? "Sprint" : "Train ",
                                  family_facts(family)->title),
               .ink = INK_FAINT};
    if (sprint) {
        row.value = record->sprint > 0 ? message_of("Best %d", record->sprint) : row.value;
        return row;
    }
    row.value = self->due[family] > 0 ? message_of("%d to mend · ", self->due[family]) : row.value;
    message_add(&row.value, "Rating %s", skill_text(record->rating, record->attempts).text);
    row.ink = record->attempts > 0 ? INK_GOOD : INK_FAINT;
    return row;
}

static Row result_row(const Screen *screen, int index)
{
    if (index == 0) {
        return (Row){.text = {"Sprint again, with new puzzles"}};
    }
    const SprintMiss *miss = &((const TrainingScreen *)screen)->training->misses[index - 1];
    return (Row){.text = message_of("Review puzzle %d", miss->number),
                 .value = message_of("detour at move %d", miss->count),
                 .ink = INK_FAINT};
}

static void draw_choices(const TrainingScreen *self, Canvas *canvas)
{
    const int rows = self->choices.count;
    Rect area = frame_centre(frame_title(canvas, "Training"), WIDTH, rows + 1 + CAPTION_ROWS);
    frame_caption(canvas, &area, CAPTION_ROWS, style_of(INK_PLAIN),
                  self->choices.chosen < FAMILY_COUNT
                      ? "Short puzzles without end, chosen to suit your rating. Solve one at par, "
                        "and it rises. Your own mistakes come back on later days, to be mended."
                      : "Three minutes of puzzles that start easy and get harder. Each is worth a "
                        "point, and a detour costs ten seconds.");
    list_draw(canvas, area, &self->choices, &self->screen);
}

static void draw_result(const TrainingScreen *self, Canvas *canvas)
{
    const Training *training = self->training;
    const Message title = message_of("Sprint: %s", family_facts(training->choice.family)->title);
    const Message score = message_of("%d", training->solved);
    const Rect size = big_text_size(score.text, SCORE_SCALE);
    const Rect all = frame_title(canvas, title.text);
    Rect area = frame_centre(all, WIDTH, size.height + RESULT_ROWS + self->results.count);
    big_text_draw(canvas, (canvas->width - size.width) / 2, area.y, SCORE_SCALE,
                  training->solved > training->best_before ? INK_GOOD : INK_ACCENT, score.text);
    canvas_centred(canvas, canvas->width / 2, area.y + size.height + 1, style_bold(INK_PLAIN),
                   training_result_words(training).text);
    canvas_wrapped_centred(canvas, (Rect){all.x, area.y + size.height + 2, all.width, 2},
                           style_of(INK_HINT), training_share(training).text);
    area.y += size.height + RESULT_ROWS - 1;
    area.height -= size.height + RESULT_ROWS - 1;
    list_draw(canvas, area, &self->results, &self->screen);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const TrainingScreen *self = (const TrainingScreen *)screen;
    const bool result = self->training != NULL;
    KeyBar bar = {0};
    (result ? draw_result : draw_choices)(self, canvas);
    key_bar_add(&bar, ACTION_SELECT, result && self->results.chosen > 0 ? "review" : "begin");
    if (result) {
        key_bar_add(&bar, ACTION_COPY, NULL);
    }
    key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "choose");
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

static void release(Screen *screen)
{
    TrainingScreen *self = (TrainingScreen *)screen;
    if (self->training != NULL && self->training->choice.sprint && self->training->solved > 0) {
        screen->app->parting = training_share(self->training);
    }
    training_free(self->training);
    self->training = NULL;
}

static Navigation show_puzzle(const TrainingScreen *self)
{
    return (Navigation){
        .go = GO_OVER, .screen = SCREEN_PLAY, .source = GAME_CURRENT, .training = self->training};
}

static void begin(TrainingScreen *self, TrainingChoice choice)
{
    release(&self->screen);
    self->training = training_new(&self->screen.app->autosave, choice);
    self->choices.chosen = (int)choice.family + (choice.sprint ? FAMILY_COUNT : 0);
    self->results.count = self->results.chosen = 0;
}

static void read_records(TrainingScreen *self)
{
    Message trouble = {0};
    training_log_read(&self->log, &trouble);
    for (int family = 0; family < FAMILY_COUNT; family++) {
        self->due[family] = mistakes_due((Family)family, clock_today(), &(Puzzle){0}, &trouble);
    }
    notice_add(&self->screen.app->notice, &trouble);
}

static void reveal(Screen *screen)
{
    TrainingScreen *self = (TrainingScreen *)screen;
    if (self->training == NULL || !self->training->over) {
        release(screen);
        read_records(self);
    } else if (self->results.count == 0) {
        self->results.count = 1 + self->training->missed;
        self->results.chosen = self->training->missed > 0;
        self->deaf_until =
            training_time_left(self->training) > 0 ? 0 : clock_stopwatch() + LATE_KEYS;
    } else {
        self->results.chosen = (self->training->recalled + 1) % self->results.count;
    }
}

static Navigation act(Screen *screen, Action action)
{
    TrainingScreen *self = (TrainingScreen *)screen;
    const bool result = self->training != NULL;
    const bool numbered = !result && action.kind == ACTION_NUMBER && action.index < screen->numbers;
    if (clock_stopwatch() < self->deaf_until) {
        screen->app->remark = message_of("Time is up.");
        return screen_stay();
    }
    if (action.kind == ACTION_COPY && result) {
        screen_copy(screen, training_share(self->training));
    }
    if (action.kind == ACTION_HELP) {
        const Shape shape = rules_usual_shape((Family)(self->choices.chosen % FAMILY_COUNT));
        const Puzzle usual = puzzle_classic(&shape);
        return screen_open(SCREEN_HELP, &usual);
    }
    if (action.kind == ACTION_BACK) {
        release(screen);
        read_records(self);
        return result ? screen_stay() : screen_back();
    }
    if (!list_act(result ? &self->results : &self->choices, action, screen).entered && !numbered) {
        return screen_stay();
    }
    const int chosen = numbered ? action.index : self->choices.chosen;
    if (result && self->results.chosen > 0) {
        training_recall(self->training, self->results.chosen);
    } else {
        begin(self, (TrainingChoice){(Family)(chosen % FAMILY_COUNT), chosen >= FAMILY_COUNT,
                                     clock_fresh_seed()});
    }
    return show_puzzle(self);
}

static Navigation move_on(Screen *screen)
{
    TrainingScreen *self = (TrainingScreen *)screen;
    const bool waiting = self->waiting;
    self->waiting = false;
    return waiting ? show_puzzle(self) : screen_stay();
}

Screen *training_screen_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {
        .draw = draw, .act = act, .release = release, .reveal = reveal, .move_on = move_on};
    TrainingScreen *self = screen_allocate(app, &kind, sizeof *self);
    self->choices = (List){.count = 2 * FAMILY_COUNT, .row = choice_row};
    self->results.row = result_row;
    self->screen.numbers = self->choices.count;
    if (navigation->training_choice != NULL) {
        begin(self, *navigation->training_choice);
        self->waiting = true;
    } else {
        read_records(self);
        self->choices.chosen = (int)self->log.latest;
    }
    return &self->screen;
}
