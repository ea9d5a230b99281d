#include "ui/screens/training_screen.h"

#include "puzzle/family.h"
#include "store/training_log.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/list.h"

enum { LIST_WIDTH = 54 };

typedef struct {
    Screen screen;
    List list; /* training in each puzzle, and then a sprint in each */
    TrainingLog log;
} TrainingScreen;

static Row row(const Screen *screen, int index)
{
    const Family family = (Family)(index % FAMILY_COUNT);
    const TrainingRecord *record = &((const TrainingScreen *)screen)->log.of[family];
    const bool sprint = index >= FAMILY_COUNT;
    return (Row){
        message_of("%d %s  %s", index + 1, sprint ? "Sprint" : "Train ",
                   family_facts(family)->title),
        sprint ? message_of("Best %d", record->sprint) : message_of("Rating %d", record->rating)};
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const TrainingScreen *self = (const TrainingScreen *)screen;
    const Rect area = frame_title(canvas, "Training");
    KeyBar bar = {0};
    list_draw(canvas, frame_centre(area, LIST_WIDTH, self->list.count), &self->list, screen);
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

static Navigation act(Screen *screen, Action action)
{
    list_act(&((TrainingScreen *)screen)->list, action, screen);
    return action.kind == ACTION_BACK ? screen_back() : screen_stay();
}

Screen *training_screen_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {.draw = draw, .act = act};
    TrainingScreen *self = screen_allocate(app, &kind, sizeof *self);
    Message trouble = {0};
    (void)navigation;
    training_log_read(&self->log, &trouble);
    notice_add(&app->notice, &trouble);
    self->list = (List){.count = 2 * FAMILY_COUNT, .chosen = (int)self->log.latest, .row = row};
    return &self->screen;
}
