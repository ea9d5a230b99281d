#include "ui/screen.h"

#include "base/memory.h"
#include "base/number.h"
#include "ui/board/board.h"
#include "ui/term/clipboard.h"

void *screen_allocate(App *app, const ScreenKind *kind, size_t size)
{
    Screen *screen = memory_new(1, size);
    *screen =
        (Screen){.kind = kind, .app = app, .context = CONTEXT_MENU, .least_width = APP_LEAST_WIDTH};
    return screen;
}

void screen_fit_board(Screen *screen, const Shape *shape)
{
    screen->least_width = number_max(APP_LEAST_WIDTH, board_least_width(shape));
    screen->pegs = shape->pegs > 1 ? shape->pegs : 0;
    screen->spinners = shape->spinners;
    screen->numbers = shape->pegs > 1 ? shape->pegs : shape->pieces;
}

void screen_copy(const Screen *screen, Message text)
{
    screen->app->copied = text;
    clipboard_set(text.text);
    terminal_report_mouse(false);
}

Navigation screen_stay(void)
{
    return (Navigation){.go = GO_NOWHERE};
}

Navigation screen_back(void)
{
    return (Navigation){.go = GO_BACK};
}

Navigation screen_open(ScreenId screen, const Puzzle *puzzle)
{
    Navigation navigation = {.go = GO_OVER, .screen = screen};
    if (puzzle != NULL) {
        navigation.level.puzzle = *puzzle;
    }
    return navigation;
}

Navigation screen_play(Go go, const Puzzle *puzzle, const Origin *origin)
{
    Level level = {.puzzle = *puzzle};
    if (origin != NULL) {
        level.origin = *origin;
    }
    return screen_play_level(go, &level);
}

Navigation screen_play_level(Go go, const Level *level)
{
    return (Navigation){.go = go,
                        .screen = SCREEN_PLAY,
                        .level = *level,
                        .source = GAME_OF_LEVEL,
                        .method = method_usual(&level->puzzle)};
}

Navigation screen_play_saved(Go go, FileStamp stamp)
{
    return (Navigation){.go = go, .screen = SCREEN_PLAY, .source = GAME_OF_SAVE, .stamp = stamp};
}

Navigation screen_ask(Question question)
{
    return (Navigation){.go = GO_OVER, .screen = SCREEN_DIALOG, .question = question};
}
