#include "ui/screens/play/play_panels.h"

#include "base/number.h"
#include "ui/board/board.h"
#include "ui/board/map.h"
#include "ui/screens/play/notes_panel.h"
#include "ui/widgets/key_bar.h"

enum { MAP_LEAST_WIDTH = 30, ROOM_FOR_BOTH = 76 };

void play_panels_change_map(Play *play, ActionKind kind, bool just_toggled)
{
    MapView *map = &play->map;
    map->big = kind == ACTION_ZOOM ? !map->big || just_toggled : map->big && kind != ACTION_MAP;
    map->code = kind == ACTION_CODE ? !map->code || just_toggled : map->code;
    play->card_closed = true;
}

/*
 * Draws the map beside the board if there is room for both, and otherwise in the board's place.
 * Returns the room left for the board.
 */
static Rect draw_map(Canvas *canvas, Rect board, const Play *play)
{
    const Autoplay *autoplay = play->controller.autoplay;
    const Game *game = play->game;
    const int spare = board.width - board_least_width(&game->puzzle.shape) - 1;
    int width = number_min(number_min(board.width * 9 / 20 + 1, board.height * 5 / 2), spare);
    width =
        play->map.big || spare < MAP_LEAST_WIDTH ? board.width : number_max(width, MAP_LEAST_WIDTH);
    const Rect box = {board.x + board.width - width, board.y, width, board.height};
    const bool listed = autoplay != NULL && autoplay->script != NULL;
    map_draw(canvas, box,
             &(MapScene){game, listed ? &autoplay->script->history : &game->history, play->map.code,
                         controller_is_graded(&play->controller)});
    canvas_hotspot(canvas, box, (Action){.kind = ACTION_ZOOM});
    board.width = number_max(0, board.width - width - 1);
    return board;
}

/* Draws the method's or the coach's panel if one is wanted, and returns the room left over. */
static Rect draw_panel(Canvas *canvas, Rect board, const Play *play, Move *aim)
{
    const Autoplay *autoplay = play->controller.autoplay;
    if (autoplay != NULL ? play->panel == PANEL_HIDDEN || autoplay->script != NULL
                         : !play->controller.coached) {
        return board;
    }
    const Rect panel = notes_panel_split(&board, play_shape(play));
    if (panel.width == 0) {
        return board;
    }
    Notes notes;
    notes_panel_prepare(panel, &notes);
    if (autoplay != NULL) {
        notes.table = play->panel == PANEL_TABLE;
        route_describe(autoplay->route, &notes);
        const Rect inside = notes_panel_draw(
            canvas, panel, message_of("Method: %s", method_name(autoplay->method)).text, &notes);
        canvas_hotspot(canvas, panel, (Action){.kind = ACTION_METHOD});
        if (autoplay->method == METHOD_WALSH) {
            KeyBar bar = {0};
            key_bar_add(&bar, ACTION_PANEL, notes.table ? "hide" : "table");
            key_bar_draw_in_box(canvas, &play->screen.app->keymap, &bar, inside);
        }
    } else {
        coach_describe(&play->controller.coach, &notes);
        notes_panel_draw(canvas, panel, "Coach", &notes);
    }
    *aim = notes.aim;
    return board;
}

Rect play_panels_draw(Canvas *canvas, Rect board, const Play *play, Move *aim)
{
    if (play->controller.mapped) {
        board = draw_map(canvas, board, play);
        if (board.width < ROOM_FOR_BOTH) {
            return board;
        }
    }
    return draw_panel(canvas, board, play, aim);
}

void play_panels_make_room(Play *play)
{
    const bool room = !play->map.big && play->screen.app->canvas.width >= 2 * ROOM_FOR_BOTH;
    if (play->controller.coached && play->controller.mapped && !room) {
        controller_send(&play->controller, (GameCommand){.kind = COMMAND_MAP});
    }
}
