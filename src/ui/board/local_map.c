#include "ui/board/local_map.h"

#include <stdlib.h>

#include "base/number.h"
#include "game/history_route.h"
#include "puzzle/words.h"
#include "ui/board/spinner.h"
#include "ui/widgets/frame.h"

enum { WIDTH_MAX = 44, TRAIL_MAX = 12, COST_UNKNOWN = -1 };

/* On a tour, a move costs 1 if it is a repeat. */
typedef struct {
    Move move;
    int cost;
} Way;

static int cost_of(const MapScene *scene, const Position *before, Move move)
{
    const Game *game = scene->game;
    Position after = *before;
    position_apply(&after, move);
    const bool known = scene->graded && solver_reaches(game->solver, before) &&
                       solver_reaches(game->solver, &after);
    return known ? game_cost(game, before, &after) : COST_UNKNOWN;
}

/* The cheapest first, and then the largest piece. */
static int by_cost(const void *left, const void *right)
{
    const Way *a = left;
    const Way *b = right;
    if (a->cost != b->cost) {
        return (unsigned)a->cost < (unsigned)b->cost ? -1 : 1;
    }
    return a->move.piece != b->move.piece ? b->move.piece - a->move.piece : a->move.to - b->move.to;
}

/* Draws a branch, the piece, where it goes and how its spinners end; and a remark at the right. */
static void draw_step(Canvas *canvas, Rect row, const Shape *shape, const char *branch, Move move,
                      Ink ink, const char *remark)
{
    int x = canvas_text(canvas, row.x, row.y, style_of(ink), branch);
    x = canvas_text(canvas, x, row.y, style_on(theme_piece_ink(move.piece)),
                    message_of(" %d ", move.piece).text);
    if (shape->pegs > 1) {
        x = canvas_text(
            canvas, x + 1, row.y, style_of(INK_PLAIN),
            message_of("%c→%c", words_peg(shape, move.from), words_peg(shape, move.to)).text);
    }
    const Face face = shape->spinners * 3 + 22 <= row.width ? FACE_ROW : FACE_PACKED;
    double turns[SPINNERS_MAX] = {0};
    for (int i = 0; i < shape->spinners; i++) {
        turns[i] = move.to >> (shape->pegs > 1 ? shape->spinners - 1 - i : i) & 1;
    }
    spinner_draw_row(canvas, x + 1, row.y, face, turns, shape->spinners, NULL);
    canvas_text(canvas, row.x + row.width - canvas_width(canvas, remark), row.y, style_of(ink),
                remark);
}

static Message verdict(const Game *game, int cost)
{
    if (game_is_tour(game)) {
        return message_of("%s", cost == 0 ? "new" : "seen");
    }
    if (cost <= 0) {
        return message_of("%s", cost == 0 ? "nearer" : "");
    }
    return cost < 1000 ? message_of("costs %d", cost) : message_of("costs many");
}

static void draw_trail(Canvas *canvas, Rect area, const MapScene *scene)
{
    const Game *game = scene->game;
    Route *route = history_route(&game->puzzle, game->solver, scene->history);
    Position position;
    mpz_t first;
    mpz_init(first);
    mpz_sub_ui(first, game->score.moves, (unsigned long)area.height);
    route_seek(route, first, &position);
    for (Rect row = area; row.y < area.y + area.height; row.y++) {
        const Move move = route_next(route);
        const int cost = game_is_tour(game) ? 0 : cost_of(scene, &position, move);
        draw_step(canvas, row, &game->puzzle.shape, cost > 0 ? "×  " : "│  ", move,
                  cost > 0 ? INK_BAD : INK_FAINT, cost > 0 ? "detour" : "made");
        position_apply(&position, move);
    }
    mpz_clear(first);
    route_free(route);
}

static int list_ways(const MapScene *scene, Way steps[RULE_MOVES_MAX])
{
    const Game *game = scene->game;
    Move moves[RULE_MOVES_MAX];
    const int count = score_solved(&game->score)
                          ? 0
                          : rule_legal_moves(&game->puzzle.shape, &game->position, moves);
    for (int i = 0; i < count; i++) {
        steps[i] =
            (Way){moves[i], game_is_tour(game) ? game_judge(game, moves[i]).verdict != VERDICT_LEGAL
                                               : cost_of(scene, &game->position, moves[i])};
    }
    qsort(steps, (size_t)count, sizeof *steps, by_cost);
    return count;
}

static void draw_ways(Canvas *canvas, Rect area, const Game *game, const Way steps[], int count)
{
    const int shown = count <= area.height ? count : area.height - 1;
    for (int i = 0; i < shown; i++) {
        const Rect row = {area.x, area.y + i, area.width, 1};
        const Message branch =
            message_of("%s%s ", i + 1 < count ? "├" : "╰", steps[i].cost == 0 ? "▶" : "─");
        draw_step(canvas, row, &game->puzzle.shape, branch.text, steps[i].move,
                  steps[i].cost == 0 ? INK_GOOD : INK_FAINT, verdict(game, steps[i].cost).text);
    }
    if (shown < count) {
        canvas_text(canvas, area.x, area.y + shown, style_of(INK_FAINT),
                    message_of("╰─ and %d more", count - shown).text);
    }
}

void local_map_draw(Canvas *canvas, Rect box, const MapScene *scene)
{
    const Game *game = scene->game;
    Way steps[RULE_MOVES_MAX];
    const Rect inside = frame_box(canvas, box, INK_FAINT, "Map: moves from here");
    const int count = list_ways(scene, steps);
    int trail = number_clamp(inside.height - 1 - count, inside.height / 3, TRAIL_MAX);
    if (mpz_cmp_ui(game->score.moves, (unsigned long)trail) < 0) {
        trail = (int)mpz_get_ui(game->score.moves);
    }
    Rect area = frame_centre(inside, WIDTH_MAX, inside.height);
    draw_trail(canvas, (Rect){area.x, area.y, area.width, trail}, scene);
    area.y += trail;
    canvas_put(canvas, area.x, area.y, style_on(INK_HINT), '@');
    canvas_text(canvas, area.x + 3, area.y, style_bold(INK_PLAIN),
                count > 0 ? "You are here" : "You are at the goal");
    area.y++;
    area.height -= trail + 1;
    draw_ways(canvas, area, game, steps, count);
}
