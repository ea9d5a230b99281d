#include "ui/board/peg_board.h"

#include <math.h>
#include <stdlib.h>

#include "base/message.h"
#include "base/number.h"
#include "puzzle/bans.h"
#include "puzzle/bridge.h"
#include "puzzle/lanes.h"
#include "puzzle/rule.h"
#include "ui/board/ban_tags.h"
#include "ui/board/goal.h"
#include "ui/board/lane_arrows.h"
#include "ui/board/peg_layout.h"

typedef struct {
    Canvas *canvas;
    const Scene *scene;
    PegLayout layout;
    int held;             /* or 0 */
    int airborne;         /* the piece that is held or flying, and so on no peg; or 0 */
    int jumper;           /* the larger piece, held or refused, whose jump is explained; or 0 */
    int graspable;        /* the most pieces that a click may take hold of */
    int filled[PEGS_MAX]; /* levels taken on each peg */
    int top[PEGS_MAX];
} Board;

static int peg_of(const Board *board, Place place)
{
    return shape_peg(board->scene->shape, place);
}

/* Whether a piece joins those at the foot of its peg. */
static bool is_sunk(const Board *board, int piece)
{
    return peg_layout_sinks(&board->layout) && piece > board->layout.shown;
}

/* Where a piece would come to rest on a peg. */
static Disc landing(const Board *board, int piece, int peg)
{
    const bool sunk = (is_sunk(board, board->top[peg]) && is_sunk(board, piece)) ||
                      board->filled[peg] == board->layout.levels;
    return peg_layout_disc(&board->layout, piece, peg, board->filled[peg] - sunk);
}

static void draw_frame(const Board *board)
{
    const PegLayout *layout = &board->layout;
    const Style wood = style_of(INK_WOOD);
    const bool thin = layout->thickness == 1 || !board->canvas->unicode;
    const uint32_t plank = layout->thickness % 2 == 0 ? U'▄' : U'▀';
    const int tip = layout->tip_y;
    const int left = layout->area.x + 1;
    const int right = number_min(layout->area.x + layout->area.width, board->canvas->width - 1);
    canvas_fill(board->canvas, (Rect){left, layout->base_y, right - left, 1}, wood,
                thin ? U'━' : plank);
    for (int peg = 0; peg < layout->shape->pegs; peg++) {
        const int x = peg_layout_x(layout, peg);
        canvas_fill(board->canvas, (Rect){x, tip, 1, layout->base_y - tip}, wood,
                    thin || !board->canvas->colour ? U'│' : U'█');
        if (thin) {
            canvas_put(board->canvas, x, layout->base_y, wood, U'┷');
        } else if (board->canvas->colour) {
            canvas_half(board->canvas, x, 2 * layout->base_y, INK_WOOD);
        }
    }
}

static void flank(const Board *board, const Disc *disc, Style style, uint32_t left, uint32_t right)
{
    const Rect area = disc_area(disc);
    if (canvas_blank(board->canvas, area.x - 1, disc->y)) {
        canvas_put(board->canvas, area.x - 1, disc->y, style, left);
    }
    if (canvas_blank(board->canvas, area.x + area.width, disc->y)) {
        canvas_put(board->canvas, area.x + area.width, disc->y, style, right);
    }
}

static void mark_editable(const Board *board, const Disc *disc, int piece)
{
    if (piece == board->scene->chosen) {
        flank(board, disc, style_on(INK_ACCENT), U'▸', U'◂');
    }
    if (piece == disc->piece) {
        canvas_hotspot(board->canvas, disc_area(disc),
                       (Action){.kind = ACTION_PIECE, .index = piece});
        disc_offer_spinners(board->canvas, board->scene, disc);
    }
}

/* Whether a piece stops the jumper, by being on the wrong peg or by not being free. */
static bool is_in_way(const Board *board, int piece)
{
    const Place *place = board->scene->position->place;
    return piece < board->jumper - 1 &&
           place[piece] != shape_freed(board->scene->shape, place[board->jumper - 1]);
}

/* Marks a resting piece that can move, or that stood in a move's way. */
static void mark(const Board *board, const Disc *disc, int piece, bool on_top)
{
    const Scene *scene = board->scene;
    const bool movable = scene_can_move(scene, piece);
    const Ink ink = piece == scene->hint.piece ? INK_HINT : INK_GOOD;
    if (piece == scene->refusal.piece ||
        (piece == scene->made.piece && piece != scene->hint.piece)) {
        flank(board, disc, style_bold(INK_BAD), U'✗', U'✗');
    } else if (piece == scene->refusal.culprit || is_in_way(board, piece)) {
        flank(board, disc, style_bold(INK_BAD), '!', '!');
    } else if (piece == scene->aim.piece && piece != scene->hint.piece) {
        flank(board, disc, style_bold(INK_ACCENT), U'»', U'«');
    } else if (movable && (scene->guides || piece == scene->hint.piece) && board->held == 0) {
        const bool chosen = scene->hand != NULL && scene->hand->buried == piece;
        flank(board, disc, chosen ? style_on(INK_ACCENT) : style_bold(ink), on_top ? U'▸' : U'↻',
              on_top ? U'◂' : U'↻');
    }
}

/* Makes a resting piece clickable, for whatever a click could do with it. */
static void offer(const Board *board, const Disc *disc, int piece, bool on_top)
{
    const Scene *scene = board->scene;
    if (scene->chosen != 0) {
        mark_editable(board, disc, piece);
        return;
    }
    if (piece > 1 && piece <= board->graspable) {
        const bool group = piece == disc->piece && disc->hidden > 0;
        canvas_hotspot(board->canvas, disc_area(disc),
                       (Action){.kind = ACTION_GRAB, .index = group ? board->graspable : piece});
    }
    if (scene->hand == NULL || board->held != 0 || !scene_can_move(scene, piece)) {
        return;
    }
    if (!on_top) {
        const Rect area = disc_area(disc);
        canvas_hotspot(board->canvas, (Rect){area.x - 1, disc->y, area.width + 2, 1},
                       (Action){.kind = ACTION_SPINNER, .index = piece}); /* for its marks */
        canvas_hotspot(board->canvas, area, (Action){.kind = ACTION_PIECE, .index = piece});
    }
    if (piece == disc->piece && (piece == 1 || !on_top)) {
        disc_offer_spinners(board->canvas, scene, disc);
    }
}

/* In a small puzzle, consecutive discs that must share the foot of a peg are drawn as "2-3". */
static Disc named_in_full(const Board *board, Disc disc, int largest, int peg)
{
    const PegLayout *layout = &board->layout;
    if (peg_layout_sinks(layout) || layout->jumbled || layout->shape->spinners > 0 ||
        largest != disc.piece + disc.hidden) {
        return disc;
    }
    Disc run = peg_layout_disc(layout, largest, peg, 0);
    run.smallest = disc.piece;
    return run;
}

static void draw_stack(Board *board, int peg)
{
    const Scene *scene = board->scene;
    int pieces[PIECES_MAX];
    int height = position_stack(scene->shape, scene->position, peg, pieces);
    height -= height > 0 && pieces[height - 1] == board->airborne;
    while (scene_is_carrying(scene) && height > 0 && pieces[height - 1] <= board->held) {
        height--;
    }
    int hidden = 0;
    while (height - hidden > 1 &&
           (is_sunk(board, pieces[hidden + 1]) || height - hidden > board->layout.levels)) {
        hidden++;
    }
    for (int i = 0; i < height; i++) {
        const int drawn = number_max(i, hidden);
        Disc disc = peg_layout_disc(&board->layout, pieces[drawn], peg, drawn - hidden);
        disc.hidden = drawn == hidden ? hidden : 0;
        if (i == 0 || i > hidden) {
            const Disc shown = disc.hidden > 0 ? named_in_full(board, disc, pieces[0], peg) : disc;
            disc_draw(board->canvas, scene, &shown);
        }
        mark(board, &disc, pieces[i], i == height - 1);
        offer(board, &disc, pieces[i], i == height - 1);
    }
    board->filled[peg] = height - hidden;
    board->top[peg] = height > 0 ? pieces[height - 1] : 0;
}

/* The move that would take the held piece to a peg; its piece is 0 if there is none. */
static Move way_to(const Board *board, int peg)
{
    const Scene *scene = board->scene;
    const Shape *shape = scene->shape;
    if (board->held == 0) {
        return (Move){0};
    }
    const Place over = shape_place(shape, peg, scene->hand->spin);
    if (scene_is_carrying(scene)) {
        const Move carry = move_of(board->held, scene->position->place[board->held], over);
        Position after = *scene->position;
        carry_apply(shape, &after, carry);
        return carry.from != over && rule_position_valid(shape, &after, NULL) ? carry : (Move){0};
    }
    const Move move = rule_drop(shape, scene->position, board->held, over);
    return scene_allows(scene, move) ? move : (Move){0};
}

/* Writes across a peg: the long words if they fit its share of the board, or else the short. */
static void caption(const Board *board, int peg, int y, Ink ink, Message words, Message brief)
{
    const bool fits = canvas_width(board->canvas, words.text) < board->layout.slot;
    canvas_centred(board->canvas, peg_layout_x(&board->layout, peg), y, style_bold(ink),
                   fits ? words.text : brief.text);
}

/* Warns, where the held piece would land on a peg, that it is banned from there. */
static void draw_ban(const Board *board, int peg)
{
    const Scene *scene = board->scene;
    const Shape *shape = scene->shape;
    if (board->held == 0 || scene_is_carrying(scene)) {
        return;
    }
    const Place over = shape_place(shape, peg, scene->hand->spin);
    const Move move = rule_drop(shape, scene->position, board->held, over);
    if (over != move.from && bans_forbid(shape, move.piece, move.to)) {
        const Disc spot = landing(board, move.piece, peg);
        caption(board, peg, spot.y, INK_BAD, message_of("✗ banned ✗"), message_of("✗"));
    }
}

/* In a review, shows where the player's move went, and tells it from the better one. */
static void draw_made(const Board *board, int peg)
{
    const Scene *scene = board->scene;
    const PegLayout *layout = &board->layout;
    const bool yours = peg_of(board, scene->made.to) == peg;
    const bool better = scene->hint.piece != 0 && peg_of(board, scene->hint.to) == peg;
    if (yours && peg_of(board, scene->made.from) != peg && !better) {
        const Disc ghost = landing(board, scene->made.piece, peg);
        disc_draw_ghost(board->canvas, scene->shape, &ghost, scene->made.to, INK_BAD);
    }
    if (yours) {
        caption(board, peg, layout->tip_y - 1, INK_BAD, message_of("✗ your move"), message_of("✗"));
    }
    if (better) {
        caption(board, peg, layout->tip_y - !yours, INK_HINT, message_of("✓ better"),
                message_of("✓"));
    }
}

/* Names a peg, and shows what could land on it. */
static void draw_name(const Board *board, int peg)
{
    const Scene *scene = board->scene;
    const PegLayout *layout = &board->layout;
    const Move hint = scene->hint;
    const bool hinted = hint.piece != 0 && peg_of(board, hint.to) == peg &&
                        (peg_of(board, hint.from) != peg || hint.piece == 1);
    const Move move = hinted ? hint : way_to(board, peg);
    const bool cursor = scene->hand != NULL && scene->hand->cursor == peg;
    const Message name = message_of(layout->slot >= 7 ? " %c " : "%c", shape_peg_letter(peg));
    const Rect area =
        canvas_centred(board->canvas, peg_layout_x(layout, peg), layout->base_y + 1,
                       cursor ? style_on(INK_ACCENT) : style_of(INK_PLAIN), name.text);
    if (cursor) {
        canvas_focus(board->canvas, peg_layout_x(layout, peg), area.y);
    }
    if (move.piece != 0) {
        const Ink ink = hinted ? INK_HINT : INK_GOOD;
        const Disc ghost = landing(board, move.piece, peg);
        disc_draw_ghost(board->canvas, scene->shape, &ghost, move.to, ink);
        if (!lanes_exist(scene->shape)) { /* with lanes, the arrow lights up instead */
            canvas_put(board->canvas, area.x + area.width, area.y, style_bold(ink),
                       hinted ? U'◀' : U'✓');
        }
    }
    if (scene->aim.piece != 0 && peg_of(board, scene->aim.to) == peg) {
        caption(board, peg, layout->tip_y, INK_ACCENT, message_of("aim: %d", scene->aim.piece),
                message_of("»%d«", scene->aim.piece));
    }
    if (cursor && board->airborne == 0 && scene->hand->buried == 0) {
        canvas_put(board->canvas, peg_layout_x(layout, peg), layout->tip_y - 1,
                   style_bold(INK_ACCENT), U'▼');
    }
}

/* Draws one hop of a jump, off one edge of the board and in at the other if need be. */
static void draw_hop(const Board *board, int peg, int pegs_on, Style style)
{
    const PegLayout *layout = &board->layout;
    const int start = peg_layout_x(layout, peg) - layout->area.x;
    const int length = abs(pegs_on) * layout->slot;
    const int way = pegs_on < 0 ? -1 : 1;
    for (int i = 1; i < length; i++) {
        const int x = number_wrap(start + way * i, layout->area.width);
        const bool arrow = i == length / 2 || x == 0 || x == layout->area.width - 1;
        const uint32_t head = way < 0 ? U'◂' : U'▸';
        canvas_put(board->canvas, layout->area.x + x, layout->jump_y, style, arrow ? head : U'╌');
    }
}

/* Says over each peg what must change there before the jumper can go, or else what turns it. */
static void draw_needs(const Board *board, Move move)
{
    const Place *place = board->scene->position->place;
    const int over = peg_of(board, place[move.piece - 1]);
    const char letter = shape_peg_letter(over);
    Message words[PEGS_MAX] = {0};
    Message brief[PEGS_MAX] = {0};
    bool blocked[PEGS_MAX] = {false};
    if (shape_spin(board->scene->shape, place[move.piece - 1]) != 0) {
        words[over] = message_of("%d turns %d", move.piece - 1, move.piece);
    }
    for (int piece = move.piece - 2; piece > 0; piece--) {
        const int peg = peg_of(board, place[piece]);
        if (is_in_way(board, piece)) {
            blocked[peg] = true;
            words[peg] = peg == over ? message_of("%d must be free", piece)
                                     : message_of("%d must be on %c", piece, letter);
            brief[peg] =
                peg == over ? message_of("free %d", piece) : message_of("%d→%c", piece, letter);
        }
    }
    for (int peg = 0; peg < board->scene->shape->pegs; peg++) {
        caption(board, peg, board->layout.tip_y, blocked[peg] ? INK_BAD : INK_PLAIN, words[peg],
                brief[peg]);
    }
}

/* Shows a larger piece's move as two equal hops: to the next smaller piece, and as far again. */
static void draw_jump(const Board *board, Move move)
{
    const Scene *scene = board->scene;
    const int y = board->layout.jump_y;
    const int pegs = scene->shape->pegs;
    const int from = peg_of(board, move.from);
    const int to = peg_of(board, move.to);
    if (from == to) {
        return;
    }
    const bool open = scene_allows(scene, move);
    const int over = shape_midpoint(scene->shape, from, to);
    const int hop = number_wrap(over - from + pegs / 2, pegs) - pegs / 2;
    const Ink ink = open ? INK_GOOD : INK_FAINT;
    const Message name = message_of(" %d ", move.piece);
    draw_hop(board, from, hop, style_of(ink));
    draw_hop(board, over, hop, style_of(ink));
    caption(board, from, y, INK_PLAIN, name, name);
    caption(board, over, y, INK_PLAIN, message_of(" over %d ", move.piece - 1), message_of("○"));
    caption(board, to, y, open ? ink : INK_BAD, message_of(open ? " lands ▽ " : " blocked "),
            message_of(open ? "▽" : "✗"));
    if (!open && !bans_forbid(scene->shape, move.piece, move.to)) {
        const Disc ghost = landing(board, move.piece, to);
        disc_draw_ghost(board->canvas, scene->shape, &ghost, move.to, INK_FAINT);
    }
}

/* Explains the jump of a piece that is held or refused. As a guide, it shows the one that is open.
 */
static void draw_rule(const Board *board)
{
    const Scene *scene = board->scene;
    if (board->jumper != 0) {
        const Move move = bridge_natural_move(scene->shape, scene->position, board->jumper);
        draw_jump(board, move);
        draw_needs(board, move);
    } else if (scene->guides && board->held == 0 && scene->shape->pegs > 3) {
        const Move move = rule_larger_move(scene->shape, scene->position);
        if (scene_allows(scene, move)) {
            draw_jump(board, move);
        }
    }
}

/* Puts a flying disc on its path: up, across, and down, slowing as it arrives. */
static Disc in_flight(const Board *board)
{
    const Flight *flight = &board->scene->flight;
    const int hover = board->layout.hover_y;
    const Disc start = landing(board, flight->move.piece, peg_of(board, flight->move.from));
    Disc disc = landing(board, flight->move.piece, peg_of(board, flight->move.to));
    const int rise = flight->from_hand ? 0 : start.y - hover;
    const int fall = flight->to_hand ? 0 : disc.y - hover;
    const double across = abs(disc.x - start.x) / 3.0; /* in rows, as the eye judges it */
    const double gone = (rise + across + fall) * sin(flight->progress * M_PI_2);
    const double slid = across > 0 ? fmin(1, fmax(0, gone - rise) / across) : 1;
    disc.x = start.x + (int)lround(slid * (disc.x - start.x));
    disc.y = hover + (int)lround(fmax(0, rise - gone) + fmax(0, gone - rise - across));
    return disc;
}

/* The pieces in hand hang clear of every peg's stack. If that leaves too few rows, the largest
 * share one. */
static void draw_carried(const Board *board)
{
    const Scene *scene = board->scene;
    const PegLayout *layout = &board->layout;
    const int peg = scene->hand->cursor;
    const int drawn = number_clamp(layout->levels - board->filled[peg], 1, board->held);
    Disc disc = {0};
    for (int i = 1; i <= drawn; i++) {
        disc = peg_layout_disc(layout, i < drawn ? i : board->held, peg, 0);
        disc.y = layout->hover_y + (i - 1) * layout->thickness;
        disc.smallest = i < disc.piece ? i : 0;
        disc_draw(board->canvas, scene, &disc);
    }
    disc_offer_spinners(board->canvas, scene, &disc);
    if (scene->carried != NULL) {
        const Rect top =
            disc_area(&(Disc){.x = disc.x, .reach = layout->least_reach, .thickness = 1});
        const int width = canvas_width(board->canvas, scene->carried);
        const int right = top.x + top.width + 3;
        canvas_text(board->canvas,
                    right + width < layout->area.x + layout->area.width ? right : top.x - 3 - width,
                    layout->hover_y, style_bold(INK_ACCENT), scene->carried);
    }
}

static void draw_airborne(const Board *board)
{
    const Scene *scene = board->scene;
    Disc disc = {0};
    if (board->held != 0) {
        disc = peg_layout_disc(&board->layout, board->held, scene->hand->cursor, 0);
        disc.y = board->layout.hover_y;
    }
    if (board->held == 1) {
        disc_offer_spinners(board->canvas, scene, &disc);
    }
    if (scene->flight.move.piece == board->airborne) {
        disc = in_flight(board);
    }
    disc_draw(board->canvas, scene, &disc);
}

Rect peg_board_draw(Canvas *canvas, Rect area, const Scene *scene)
{
    const Shape *shape = scene->shape;
    const Flight *flight = &scene->flight;
    Board board = {
        .canvas = canvas, .scene = scene, .layout = peg_layout_plan(canvas, area, shape)};
    Rect used = board.layout.area;
    if (scene->goal != NULL) {
        const GoalLayout goal = goal_plan(canvas, area, scene, &board.layout);
        used = rect_around(board.layout.area, goal.box);
        goal_draw(canvas, &goal, scene);
    }
    const Rect room = {.y = area.y,
                       .height = board.layout.area.y + board.layout.area.height - area.y};
    const bool aloft = flight->from_hand || flight->to_hand ||
                       peg_of(&board, flight->move.from) != peg_of(&board, flight->move.to);
    board.layout.jumbled = position_is_jumbled(scene->position);
    board.held = scene->hand != NULL ? scene->hand->held : 0;
    board.airborne = board.held == 0 && aloft ? flight->move.piece : board.held;
    const int tried = board.held != 0 ? board.held : scene->refusal.piece;
    board.jumper =
        tried > 1 && peg_layout_has_jumps(shape) && !scene_is_carrying(scene) ? tried : 0;
    board.graspable = scene_graspable(scene);
    draw_frame(&board);
    lane_arrows_draw(
        canvas, (Rect){board.layout.area.x, board.layout.base_y + 1, board.layout.area.width, 1},
        scene);
    for (int peg = 0; peg < shape->pegs; peg++) {
        if (scene->hand != NULL) {
            const Rect column = {board.layout.area.x + peg * board.layout.slot, room.y,
                                 board.layout.slot, room.height};
            canvas_hotspot(canvas, column, (Action){.kind = ACTION_NUMBER, .index = peg});
        }
        draw_stack(&board, peg);
        draw_name(&board, peg);
        draw_ban(&board, peg);
        if (scene->made.piece != 0) {
            draw_made(&board, peg);
        }
    }
    ban_tags_draw(canvas,
                  (Rect){board.layout.area.x, board.layout.base_y + 2, board.layout.area.width,
                         board.layout.ban_rows},
                  scene);
    if (peg_layout_has_jumps(shape)) {
        draw_rule(&board);
    }
    if (scene_is_carrying(scene)) {
        draw_carried(&board);
    } else if (board.airborne != 0) {
        draw_airborne(&board);
    }
    return used;
}
