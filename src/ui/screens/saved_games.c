#include "ui/screens/saved_games.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "puzzle/words.h"
#include "store/clock.h"
#include "store/save_catalogue.h"
#include "ui/board/board.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/list.h"
#include "ui/widgets/notice.h"

typedef struct {
    Screen screen;
    SaveEntry *entries;
    List list;
} SavedGames;

static Row save_row(const Screen *screen, int index)
{
    const SaveSummary *game = &((const SavedGames *)screen)->entries[index].summary;
    return (Row){
        .text = origin_title(&game->origin, &game->puzzle), .value = game->moves, .ink = INK_FAINT};
}

static void release(Screen *screen)
{
    free(((SavedGames *)screen)->entries);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const SavedGames *self = (const SavedGames *)screen;
    Rect area = frame_title(canvas, "Saved games");
    KeyBar bar = {0};
    if (self->list.count > 0) {
        const SaveEntry *entry = &self->entries[self->list.chosen];
        const SaveSummary *game = &entry->summary;
        frame_caption(canvas, &area, 2, style_of(INK_PLAIN),
                      message_of("%s. Saved %s.", save_format_describe(game).text,
                                 date_text(clock_day(entry->stamp.modified.tv_sec)).text)
                          .text);

        list_draw(canvas, frame_take_left(&area, number_clamp(canvas->width * 3 / 8, 29, 40)),
                  &self->list, screen);
        board_draw(canvas, area,
                   &(Scene){.shape = &game->puzzle.shape, .position = &game->position});
        key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "choose");
        key_bar_add(&bar, ACTION_SELECT, "go on");
        key_bar_add(&bar, ACTION_DELETE, NULL);
    } else {
        frame_caption(canvas, &area, area.height - 1, style_of(INK_PLAIN), "There are none.");
    }
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

static Navigation discard(Screen *screen, const Answer *answer)
{
    (void)answer;
    SavedGames *self = (SavedGames *)screen;
    List *list = &self->list;
    SaveEntry *chosen = &self->entries[list->chosen];
    if (autosave_discard(&screen->app->autosave, chosen->stamp)) {
        memmove(chosen, chosen + 1, (size_t)(--list->count - list->chosen) * sizeof *chosen);
        list->chosen = number_clamp(list->chosen, 0, list->count - 1);
    }
    return screen_stay();
}

static Navigation act(Screen *screen, Action action)
{
    SavedGames *self = (SavedGames *)screen;
    const bool entered = list_act(&self->list, action, screen).entered;
    const SaveEntry *chosen = &self->entries[self->list.chosen];
    if (entered) {
        return screen_play_saved(GO_INSTEAD, chosen->stamp);
    }
    if (action.kind == ACTION_DELETE && self->list.count > 0) {
        return screen_ask((Question){.title = "Delete this game?",
                                     .text = save_format_describe(&chosen->summary),
                                     .verb = "delete",
                                     .answered = discard});
    }
    return action.kind == ACTION_BACK ? screen_back() : screen_stay();
}

Screen *saved_games_new(App *app, const Navigation *navigation)
{
    (void)navigation;
    static const ScreenKind kind = {.draw = draw, .act = act, .release = release};
    SavedGames *self = screen_allocate(app, &kind, sizeof *self);
    autosave_flush(&app->autosave);
    const SaveCatalogue catalogue = save_catalogue_read();
    notice_add(&app->notice, &catalogue.error);
    self->entries = catalogue.entries;
    self->list = (List){.count = catalogue.count, .row = save_row};
    return &self->screen;
}
