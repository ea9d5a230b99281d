#include "ui/board/spinout_board.h"

#include "base/message.h"
#include "base/number.h"
#include "puzzle/bans.h"
#include "puzzle/rule.h"
#include "ui/board/ban_tags.h"
#include "ui/board/spinner.h"

enum { LEFT_MARGIN = 6, RIGHT_MARGIN = 4, RADIUS_MAX = 8, FRAME_ROWS = 5 };

typedef struct {
    Canvas *canvas;
    const Scene *scene;
    int radius;    /* rows that a spinner reaches above and below its hub */
    int pitch;     /* columns from one piece to the next */
    int gap;       /* rows between the spinners of a stack */
    int goal_rows; /* under the case. If they are too few for a stack, it is drawn on its side */
    int goal_radius;
    int ban_rows; /* under the goal */
    int ban_gap;  /* a row between them, if there is one to spare */
    StackView ban_view;
    int first; /* the smallest piece in view */
    int count; /* pieces in view */
    Rect bar;  /* with the latch and the spinners, before it slides */
} Case;

static int stack_rows(const Case *box)
{
    return box->scene->shape->spinners * (2 * box->radius + 1 + box->gap) - box->gap;
}

/* The pieces' numbers, two rails, the latch, the spinners, the bar, the goal and the bans. */
static int rows_needed(const Case *box)
{
    return stack_rows(box) + FRAME_ROWS + box->goal_rows + box->ban_gap + box->ban_rows;
}

/* The goal's spinners grow with the case's, but stay well under their size. */
static void size_goal(Case *box, int rows)
{
    const int spinners = box->scene->goal != NULL ? box->scene->shape->spinners : 0;
    box->goal_radius = (box->radius + 1) / 3;
    box->goal_rows = spinners * (2 * box->goal_radius + 1);
    if (box->goal_radius == 1 && rows_needed(box) > rows) {
        box->goal_radius = 0;
        box->goal_rows = spinners;
    }
}

static void choose_radius(Case *box, int rows, int columns)
{
    for (box->radius = RADIUS_MAX, box->gap = 1;; box->radius--) {
        size_goal(box, rows);
        if (box->radius == 0 || (rows_needed(box) <= rows &&
                                 (4 * box->radius + 4) * box->scene->shape->pieces <= columns)) {
            break;
        }
    }
    box->gap = rows_needed(box) + (box->ban_rows > 0) <= rows;
    if (rows_needed(box) > rows && box->goal_rows > 1) {
        box->goal_rows = 1;
        box->ban_view = STACK_ON_SIDE;
    }
    const int bans = ban_tags_most(box->scene->shape);
    if (bans > 0 && (rows_needed(box) > rows || 2 * bans > 4 * box->radius + 4)) {
        box->ban_view = STACK_ON_SIDE;
    }
    box->ban_rows = ban_tags_stack_rows(box->scene->shape, box->ban_view);
    box->ban_gap = box->ban_rows > 0 && box->goal_rows > 0 && rows_needed(box) < rows;
}

/* The piece that must stay in view. */
static int focus(const Scene *scene)
{
    const int larger = rule_larger_move(scene->shape, scene->position).piece;
    const int cursor = scene->hand != NULL ? scene->hand->cursor + 1 : number_max(1, larger);
    return scene->hint.piece != 0 ? scene->hint.piece : cursor;
}

static Case plan(Canvas *canvas, Rect area, const Scene *scene)
{
    const int pieces = scene->shape->pieces;
    const int columns = area.width - LEFT_MARGIN - RIGHT_MARGIN - 1;
    Case box = {.canvas = canvas,
                .scene = scene,
                .ban_rows = ban_tags_stack_rows(scene->shape, STACK_UPRIGHT)};
    choose_radius(&box, area.height, columns);
    const bool on_side = box.goal_rows == 1 && scene->shape->spinners > 1;
    const int bans = ban_tags_most(scene->shape);
    const int narrowest =
        on_side || box.ban_view == STACK_ON_SIDE ? 6 : 2 + 2 * (pieces > 9 || bans > 0);
    box.pitch =
        box.radius > 0 ? 4 * box.radius + 4 : number_clamp(columns / pieces / 2 * 2, narrowest, 6);
    box.count = number_clamp(columns / box.pitch, 1, pieces);
    const int page = (focus(scene) - 1) / number_max(1, box.count - 1);
    box.first = number_clamp(page * (box.count - 1), 1, pieces - box.count + 1);
    if (focus(scene) <= box.count) {
        box.first = 1;
    }
    const int width = box.count * box.pitch + 1;
    box.bar = (Rect){area.x + LEFT_MARGIN + (columns + 1 - width) / 2,
                     area.y + number_max(0, area.height - rows_needed(&box)) / 2 + 2, width,
                     stack_rows(&box) + 2};
    return box;
}

static int piece_x(const Case *box, int piece)
{
    return box->bar.x + (box->first + box->count - 1 - piece) * box->pitch + box->pitch / 2;
}

static int spinner_y(const Case *box, int spinner)
{
    return box->bar.y + 1 + box->radius + spinner * (2 * box->radius + 1 + box->gap);
}

static void draw_spinner(const Case *box, int x, int y, int radius, double turn)
{
    if (box->pitch >= 4) {
        spinner_draw(box->canvas, x, y, radius, turn, spinner_style(turn));
    } else {
        spinner_draw_row(box->canvas, x, y, FACE_PACKED, &turn, 1, NULL);
    }
}

/* A free spinner shoots a bolt into the one on its left, which then cannot turn. */
static void draw_bolt(const Case *box, int x, int y)
{
    const int rim = box->radius > 1 ? 2 * box->radius : box->radius + 1;
    const int tip = x - box->pitch + rim + (box->radius < 2) - box->radius / 3;
    const int girth = box->canvas->unicode ? box->radius / 6 : 0;
    const Style bolt =
        box->radius > 1 && box->canvas->unicode ? style_on(INK_FREE) : style_of(INK_FREE);
    canvas_fill(box->canvas, (Rect){tip, y - girth, x - rim - tip, 2 * girth + 1}, bolt, ' ');
    for (int column = tip; column < x - rim; column++) {
        canvas_put(box->canvas, column, y, bolt, column == tip ? U'◀' : U'━');
    }
}

/*
 * The first piece that is not free throws a latch over its neighbour, and the latch drops a pin
 * into every piece beyond. So the bolts and the pins hold just those that the rule forbids to turn.
 */
static void draw_latch(const Case *box)
{
    const int pieces = box->scene->shape->pieces;
    int thrower = 1;
    while (thrower < pieces && scene_place(box->scene, thrower) == 0) {
        thrower++;
    }
    const Style style = style_of(INK_LOCKED);
    const int last = box->first + box->count - 1;
    for (int piece = number_max(thrower, box->first); piece <= last && thrower + 2 <= pieces;
         piece++) {
        const int x = piece_x(box, piece);
        const int left = piece == pieces ? x : x - box->pitch / 2;
        const int right = piece == thrower ? x : x + box->pitch / 2;
        canvas_fill(box->canvas, (Rect){left, box->bar.y, right - left, 1}, style, U'━');
        if (piece != thrower + 1) {
            canvas_put(box->canvas, x, box->bar.y, style, piece == thrower ? U'┓' : U'▼');
        }
    }
}

/* The bar and its spinners, `slid` columns out of the case. */
static void draw_bar(const Case *box, int slid)
{
    const Scene *scene = box->scene;
    const Rect bar = {box->bar.x + slid, box->bar.y + box->bar.height - 1, box->bar.width + 2, 1};
    const int last = box->first + box->count - 1;
    canvas_fill(box->canvas, bar, style_of(INK_FAINT), U'━');
    canvas_put(box->canvas, bar.x + bar.width, bar.y, style_of(INK_FAINT), U'▶');
    for (int piece = last; piece >= box->first; piece--) {
        for (int spinner = 0; spinner < scene->shape->spinners; spinner++) {
            const double turn = scene_turn(scene, piece, spinner);
            const int x = piece_x(box, piece) + slid;
            draw_spinner(box, x, spinner_y(box, spinner), box->radius, turn);
            if (turn <= 0 && piece < last) {
                draw_bolt(box, x, spinner_y(box, spinner));
            }
        }
    }
    if (slid == 0) {
        draw_latch(box);
    }
}

static void draw_rails(const Case *box)
{
    Canvas *canvas = box->canvas;
    const Style wood = style_of(INK_WOOD);
    const Rect bar = box->bar;
    canvas_fill(canvas, (Rect){bar.x - 1, bar.y - 1, bar.width + 1, 1}, wood, U'═');
    canvas_fill(canvas, (Rect){bar.x - 1, bar.y + bar.height, bar.width + 1, 1}, wood, U'═');
    canvas_fill(canvas, (Rect){bar.x - 1, bar.y, 1, bar.height}, wood, U'║');
    canvas_put(canvas, bar.x - 1, bar.y - 1, wood, U'╔');
    canvas_put(canvas, bar.x - 1, bar.y + bar.height, wood, U'╚');

    const int larger = box->first + box->count;
    const Rect before = {bar.x - 5, bar.y - 2, 4, 1};
    const Rect after = {bar.x + bar.width, bar.y - 2, 4, 1};
    if (larger <= box->scene->shape->pieces) {
        canvas_text(canvas, before.x, before.y, style_of(INK_FAINT),
                    message_of("◂%d", box->scene->shape->pieces).text);
        canvas_hotspot(canvas, before, (Action){.kind = ACTION_PIECE, .index = larger});
    }
    if (box->first > 1) {
        canvas_text(canvas, after.x + 1, after.y, style_of(INK_FAINT), "1▸");
        canvas_hotspot(canvas, after, (Action){.kind = ACTION_PIECE, .index = 1});
    }
}

/* The mark of the piece in hand, which says whether it may be set down with the spin chosen. */
static void draw_dialled(const Case *box, int x, int y)
{
    const int held = box->scene->hand->held;
    if (bans_forbid(box->scene->shape, held, scene_place(box->scene, held))) {
        canvas_centred(box->canvas, x, y, style_on(INK_BAD), box->pitch >= 8 ? "banned" : " ✗ ");
    } else {
        canvas_centred(box->canvas, x, y, style_on(INK_GOOD), box->pitch >= 6 ? " set " : "set");
    }
}

/* A sign on the lower rail, with a space each side if there is room. */
static void draw_sign(const Case *box, int x, Style style, const char *sign)
{
    canvas_centred(box->canvas, x, box->bar.y + box->bar.height, style,
                   message_of(box->pitch >= 4 ? " %s " : "%s", sign).text);
}

/* A piece's number above the case, and its mark on the lower rail. */
static void draw_marks(const Case *box, int piece)
{
    const Scene *scene = box->scene;
    const int x = piece_x(box, piece);
    const int rail = box->bar.y + box->bar.height;
    const bool cursor = scene->hand != NULL && scene->hand->cursor == piece - 1;
    const Message number = message_of(box->pitch >= 6 ? " %d " : "%d", piece);
    canvas_centred(box->canvas, x, box->bar.y - 2,
                   cursor || (scene_is_carrying(scene) && piece < scene->hand->held)
                       ? style_on(INK_ACCENT)
                       : style_of(INK_PLAIN),
                   number.text);

    if (cursor) {
        canvas_focus(box->canvas, x, box->bar.y - 2);
    }
    if (piece == scene->aim.piece) {
        canvas_centred(box->canvas, x, box->bar.y - 1, style_bold(INK_ACCENT),
                       box->pitch >= 6 ? " aim " : "▼");
    }
    Position shown = *scene->position;
    shown.place[1] = scene_place(scene, 1);
    if (scene->made.piece != 0 && piece == scene->hint.piece) {
        canvas_centred(box->canvas, x, box->bar.y - 1, style_bold(INK_HINT),
                       box->pitch >= 8 ? " better " : "✓");
    }
    if (piece == scene->refusal.piece || piece == scene->made.piece) {
        draw_sign(box, x, style_bold(INK_BAD),
                  piece == scene->made.piece && box->pitch >= 8 ? "✗ yours" : "✗");
    } else if (piece == scene->refusal.culprit) {
        draw_sign(box, x, style_bold(INK_BAD), "!");
    } else if (scene->hand != NULL && scene->hand->held == piece) {
        draw_dialled(box, x, rail);
    } else if (piece == scene->hint.piece) {
        draw_sign(box, x, style_on(INK_HINT), "▲");
    } else if (scene->guides && !scene_is_carrying(scene) &&
               rule_position_valid(scene->shape, &shown, NULL) &&
               rule_can_move(scene->shape, &shown, piece) &&
               (scene->tour == NULL || scene_can_move(scene, piece))) {
        draw_sign(box, x, style_bold(INK_GOOD), "▲");
    }
}

/* Under each piece, how its spinners should stand. */
static void draw_goal(const Case *box)
{
    const Scene *scene = box->scene;
    const int spinners = scene->shape->spinners;
    const bool on_side = box->goal_rows < spinners;
    const int rows = on_side ? 1 : 2 * box->goal_radius + 1;
    const int y = box->bar.y + box->bar.height + 1 + rows / 2;
    const int astray = position_largest_misplaced(scene->shape, scene->position, scene->goal);
    canvas_text(box->canvas, box->bar.x - 5, y, style_bold(INK_PLAIN), "Goal");
    for (int piece = box->first; piece < box->first + box->count; piece++) {
        const int x = piece_x(box, piece);
        for (int spinner = 0; spinner < spinners; spinner++) {
            const double turn = scene->goal->place[piece] >> spinner & 1;
            if (on_side) {
                spinner_draw_row(box->canvas, x - spinners / 2 + spinner, y, FACE_PACKED, &turn, 1,
                                 NULL);
            } else {
                draw_spinner(box, x, y + spinner * rows, box->goal_radius, turn);
            }
        }
        if (box->pitch >= 6 && piece > astray) {
            canvas_put(box->canvas, x + spinner_width(box->goal_radius) / 2 + 1, y,
                       style_bold(INK_GOOD), U'✓');
        }
    }
}

/* Under the goal, the spins that each piece may never have. */
static void draw_bans(const Case *box)
{
    const int y = box->bar.y + box->bar.height + 1 + box->goal_rows + box->ban_gap;
    canvas_text(box->canvas, box->bar.x - 5, y, style_bold(INK_PLAIN), "Never");
    for (int piece = box->first; piece < box->first + box->count; piece++) {
        ban_tags_draw_stacks(
            box->canvas, (Rect){piece_x(box, piece) - box->pitch / 2, y, box->pitch, box->ban_rows},
            box->scene, piece, box->ban_view);
    }
}

/* Marks the upper rail over the pieces in hand. */
static void draw_carried(const Case *box)
{
    const Scene *scene = box->scene;
    const int left = piece_x(box, scene->hand->held) - box->pitch / 2;
    const Rect rail = {left, box->bar.y - 1, box->bar.x + box->bar.width - left, 1};
    canvas_fill(box->canvas, rail, style_on(INK_ACCENT), ' ');
    if (scene->carried != NULL && canvas_width(box->canvas, scene->carried) <= rail.width) {
        canvas_centred(box->canvas, rail.x + rail.width / 2, rail.y, style_on(INK_ACCENT),
                       scene->carried);
    }
}

static void offer_piece(const Case *box, int piece)
{
    const int left = piece_x(box, piece) - box->pitch / 2 + 1;
    const Rect column = {left, box->bar.y - 2, box->pitch, box->bar.height + 4};
    if (piece > 1 && piece <= scene_graspable(box->scene)) { /* such a piece cannot turn alone */
        canvas_hotspot(box->canvas, column, (Action){.kind = ACTION_GRAB, .index = piece});
        return;
    }
    canvas_hotspot(box->canvas, column, (Action){.kind = ACTION_NUMBER, .index = piece - 1});
    for (int spinner = 0; spinner < box->scene->shape->spinners; spinner++) {
        const Rect area = {left, spinner_y(box, spinner) - box->radius, box->pitch,
                           2 * box->radius + 1};
        canvas_hotspot(box->canvas, area,
                       (Action){.kind = ACTION_SPINNER, .index = piece, .detail = spinner});
    }
}

Rect spinout_board_draw(Canvas *canvas, Rect area, const Scene *scene)
{
    const Case box = plan(canvas, area, scene);
    const int way_out = area.x + area.width - box.bar.x;
    draw_rails(&box);
    draw_bar(&box, (int)(way_out * scene->victory * scene->victory));
    if (scene->goal != NULL) {
        draw_goal(&box);
    }
    for (int piece = box.first; piece < box.first + box.count; piece++) {
        draw_marks(&box, piece);
        if (scene->hand != NULL) {
            offer_piece(&box, piece);
        }
    }
    if (scene_is_carrying(scene)) {
        draw_carried(&box);
    }
    if (box.ban_rows > 0) {
        draw_bans(&box);
    }
    return (Rect){box.bar.x - LEFT_MARGIN, box.bar.y - 2,
                  box.bar.width + LEFT_MARGIN + RIGHT_MARGIN, rows_needed(&box)};
}
