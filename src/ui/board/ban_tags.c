#include "ui/board/ban_tags.h"

#include "base/number.h"
#include "puzzle/bans.h"

enum { ROWS_MAX = 3 };

/* Some of a puzzle's bans. */
typedef struct {
    Ban bans[BAN_BITS];
    int count;
} Tags;

/* The bans on one peg, or of one piece, or both. -1 stands for any peg, and 0 for any piece. */
static Tags tags_of(const Shape *shape, int peg, int piece)
{
    Tags tags;
    const int all = bans_list(shape, tags.bans);
    tags.count = 0;
    for (int i = 0; i < all; i++) {
        const Ban ban = tags.bans[i];
        if ((peg < 0 || ban.peg == peg) && (piece == 0 || ban.piece == piece)) {
            tags.bans[tags.count++] = ban;
        }
    }
    return tags;
}

/* The piece whose bans matter just now, since one has refused its move or it is in hand; or 0. */
static int piece_in_focus(const Scene *scene)
{
    if (scene->refusal.piece != 0 && scene->refusal.culprit == scene->refusal.piece) {
        return scene->refusal.piece;
    }
    return scene->hand != NULL ? scene->hand->held : 0;
}

/* While one piece is in focus, the others' tags lose their fill. */
static Style style_for(const Scene *scene, int piece)
{
    const int focus = piece_in_focus(scene);
    if (focus != 0 && focus != piece) {
        return style_of(INK_FAINT);
    }
    const bool refused = focus != 0 && scene->refusal.culprit == piece;
    const Ink ink = scene->shape->pegs > 1 ? theme_piece_ink(piece) : INK_FAINT;
    Style style = style_on(refused ? INK_BAD : ink);
    style.bold = focus != 0;
    return style;
}

/* In the editor, a click on a tag lifts its ban. */
static void offer(Canvas *canvas, Rect area, const Scene *scene, Ban ban)
{
    if (scene->chosen != 0) {
        const Place place = shape_place(scene->shape, ban.peg, number_max(0, ban.spin));
        canvas_hotspot(canvas, area,
                       (Action){.kind = ACTION_BAN, .index = ban.piece, .detail = place});
    }
}

static const char *face_of(int spin, int spinner)
{
    return (spin >> spinner & 1) != 0 ? "▮" : "▬";
}

/* " no 2(▮) ", or where pegs are narrow, "no2▮". The spinners are in the order that a disc has. */
static Message label_of(const Shape *shape, Ban ban, bool roomy)
{
    Message label = message_of(roomy ? " no %d" : "no%d", ban.piece);
    for (int spinner = shape->spinners; ban.spin != BAN_ANY_SPIN && spinner-- > 0;) {
        message_add(&label, roomy ? "(%s)" : "%s", face_of(ban.spin, spinner));
    }
    message_add(&label, "%s", roomy ? " " : "");
    return label;
}

static int width_of(const Shape *shape, Ban ban, bool roomy)
{
    const int faces = ban.spin != BAN_ANY_SPIN ? shape->spinners : 0;
    return number_digits(ban.piece) + (roomy ? 5 + 3 * faces : 2 + faces);
}

/* Takes as many tags from `first` on as fit in a row, and at least one. Returns the next tag. */
static int fill_row(const Shape *shape, const Tags *tags, int first, bool roomy, int slot,
                    int *width)
{
    int next = first + 1;
    *width = width_of(shape, tags->bans[first], roomy);
    for (; next < tags->count && *width + 1 + width_of(shape, tags->bans[next], roomy) < slot;
         next++) {
        *width += 1 + width_of(shape, tags->bans[next], roomy);
    }
    return next;
}

/* The rows that a peg's tags take. One that is wider than the peg's share counts as too many. */
static int rows_of(const Shape *shape, const Tags *tags, bool roomy, int slot)
{
    int rows = 0;
    for (int first = 0, width = 0; first < tags->count; rows++) {
        first = fill_row(shape, tags, first, roomy, slot, &width);
        rows += roomy && width >= slot ? ROWS_MAX : 0;
    }
    return rows;
}

static int most_rows(const Shape *shape, bool roomy, int slot)
{
    int rows = 0;
    for (int peg = 0; peg < shape->pegs && bans_exist(shape); peg++) {
        const Tags tags = tags_of(shape, peg, 0);
        rows = number_max(rows, rows_of(shape, &tags, roomy, slot));
    }
    return rows;
}

/* Roomy tags are used unless they would take more rows. */
int ban_tags_rows(const Shape *shape, int slot)
{
    return number_min(ROWS_MAX, most_rows(shape, false, slot));
}

static void draw_peg(Canvas *canvas, Rect area, const Scene *scene, int peg, bool roomy)
{
    const Shape *shape = scene->shape;
    Tags tags = tags_of(shape, peg, 0);
    if (rows_of(shape, &tags, roomy, area.width) > area.height) { /* show those that matter */
        tags = tags_of(shape, peg, number_max(piece_in_focus(scene), scene->chosen));
    }
    for (int y = area.y, i = 0; i < tags.count; y++) {
        int width = 0;
        const int next = fill_row(shape, &tags, i, roomy, area.width, &width);
        if (next < tags.count && y == area.y + area.height - 1) {
            canvas_centred(canvas, area.x + area.width / 2, y, style_of(INK_FAINT),
                           message_of("+%d", tags.count - i).text);
            return;
        }
        for (int x = area.x + area.width / 2 - width / 2; i < next; i++) {
            const Ban ban = tags.bans[i];
            const int end = canvas_text(canvas, x, y, style_for(scene, ban.piece),
                                        label_of(shape, ban, roomy).text);
            offer(canvas, (Rect){x, y, end - x, 1}, scene, ban);
            x = end + 1;
        }
    }
}

void ban_tags_draw(Canvas *canvas, Rect area, const Scene *scene)
{
    const int slot = area.width / scene->shape->pegs;
    const bool roomy = most_rows(scene->shape, true, slot) <= area.height;
    for (int peg = 0; peg < scene->shape->pegs && area.height > 0; peg++) {
        draw_peg(canvas, (Rect){area.x + peg * slot, area.y, slot, area.height}, scene, peg, roomy);
    }
}

int ban_tags_most(const Shape *shape)
{
    int most = 0;
    for (int piece = bans_largest_piece(shape); piece > 0; piece--) {
        most = number_max(most, tags_of(shape, -1, piece).count);
    }
    return most;
}

int ban_tags_stack_rows(const Shape *shape, StackView view)
{
    const int most = ban_tags_most(shape);
    return most > 0 && view == STACK_UPRIGHT ? shape->spinners : number_min(most, ROWS_MAX);
}

void ban_tags_draw_stacks(Canvas *canvas, Rect area, const Scene *scene, int piece, StackView view)
{
    const int spinners = scene->shape->spinners;
    const Tags tags = tags_of(scene->shape, -1, piece);
    const Style style = style_for(scene, piece);
    const int middle = area.x + area.width / 2;
    const bool upright = view == STACK_UPRIGHT;
    const int pad = upright ? 4 * tags.count <= area.width : spinners + 2 < area.width;
    for (int i = 0; i < tags.count; i++) {
        if (!upright && i == area.height - 1 && i < tags.count - 1) {
            canvas_centred(canvas, middle, area.y + i, style_of(INK_FAINT),
                           message_of("+%d", tags.count - i).text);
            return;
        }
        const Rect tag =
            upright ? (Rect){middle + (1 + pad) * (2 * i + 1 - tags.count) - pad, area.y,
                             1 + 2 * pad, spinners}
                    : (Rect){middle - spinners / 2 - pad, area.y + i, spinners + 2 * pad, 1};
        for (int row = 0; row < tag.height && pad > 0; row++) {
            canvas_put(canvas, tag.x, tag.y + row, style, '(');
            canvas_put(canvas, tag.x + tag.width - 1, tag.y + row, style, ')');
        }
        for (int spinner = 0; spinner < spinners; spinner++) {
            canvas_text(canvas, tag.x + pad + (upright ? 0 : spinner),
                        tag.y + (upright ? spinner : 0), style,
                        face_of(tags.bans[i].spin, spinner));
        }
        offer(canvas, tag, scene, tags.bans[i]);
    }
}
