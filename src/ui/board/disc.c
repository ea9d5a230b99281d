#include "ui/board/disc.h"

#include <string.h>

#include "base/number.h"

/* Where the parts of a disc's label go: its name, and then a face for each spinner. */
typedef struct {
    Message name;
    int left;
    int faces; /* the first column of the spinners */
    int right; /* the column after it */
} Label;

int disc_label_width(const Shape *shape, Face face)
{
    return number_digits(shape->pieces) + spinner_row_width(face, shape->spinners);
}

int disc_least_reach(const Canvas *canvas, int label_width, int thickness)
{
    if (thickness > 2) {
        return number_max(label_width / 2 * 2 + 2, 2 * thickness - 2);
    }
    /* In ASCII, a disc's ends take a column each. */
    return canvas->unicode ? number_max(label_width, 2 * thickness - 1) : label_width / 2 * 2 + 1;
}

Rect disc_area(const Disc *disc)
{
    const int side = (disc->reach + 1) / 2;
    return (Rect){disc->x - side, disc->y - disc->thickness / 2, 2 * side + 1, disc->thickness};
}

static Label label_of(const Scene *scene, const Disc *disc)
{
    const int faces = spinner_row_width(disc->face, scene->shape->spinners);
    Label label = {0};
    if (disc->smallest > 0) {
        label.name = message_of("%d-", disc->smallest);
    }
    message_add(&label.name, "%d%s", disc->piece,
                position_out_of_order(scene->position, disc->piece) ? "!" : "");
    /* On the narrowest of pegs, the spinners matter more than the number. */
    if (faces > 0 && (int)strlen(label.name.text) + faces > disc_area(disc).width + 2) {
        label.name = (Message){0};
    }
    const int width = (int)strlen(label.name.text) + faces;
    label.left = disc->x - width / 2;
    label.right = label.left + width;
    label.faces = label.right - faces;
    return label;
}

/* The disc's own colour shows round its spinners, and through their slots. Spinner 0 is at the
 * right. */
static void draw_label(Canvas *canvas, const Scene *scene, const Disc *disc, Style style)
{
    const Label label = label_of(scene, disc);
    const int spinners = scene->shape->spinners;
    double turns[SPINNERS_MAX] = {0};
    for (int i = 0; i < spinners; i++) {
        turns[i] = scene_turn(scene, disc->piece, spinners - 1 - i);
    }
    const bool solid = disc->face > FACE_ROW && canvas->unicode && style.back != INK_PLAIN;
    const Style cut = {solid ? INK_FACE : style.fore, style.back, style.bold};
    canvas_text(canvas, label.left, disc->y, style, label.name.text);
    spinner_draw_row(canvas, label.faces, disc->y, disc->face, turns, spinners, &cut);
    if (disc->hidden > 0) {
        const Message more = message_of(" & %d more", disc->hidden);
        const bool fits = label.right + (int)strlen(more.text) <= disc->x + disc->reach / 2;
        canvas_text(canvas, label.right, disc->y, style, fits ? more.text : "…");
    }
}

static void draw_ascii(Canvas *canvas, const Disc *disc, Ink ink, bool marked)
{
    Rect area = disc_area(disc);
    if (marked && area.width == number_digits(disc->piece) + 2) {
        area = (Rect){area.x - 1, area.y, area.width + 1, area.height}; /* for the ! */
    }
    const Style style = canvas->colour ? style_on(ink) : style_of(ink);
    for (int row = 0; row < area.height; row++) {
        const bool edge = row == 0 || row == area.height - 1;
        const char *ends = "()";
        if (edge && area.height > 1) {
            ends = row == 0 ? "/\\" : "\\/";
        }
        canvas_fill(canvas, (Rect){area.x, area.y + row, area.width, 1}, style,
                    canvas->colour || !edge ? ' ' : '=');
        canvas_put(canvas, area.x, area.y + row, style, (uint32_t)ends[0]);
        canvas_put(canvas, area.x + area.width - 1, area.y + row, style, (uint32_t)ends[1]);
    }
}

static void draw_blocks(Canvas *canvas, const Disc *disc, Ink ink)
{
    /* Without colour, only a gap can tell one thick disc from the next. */
    const int top = 2 * disc->y + 1 - disc->thickness + (!canvas->colour && disc->thickness > 1);
    const int bottom = 2 * disc->y + disc->thickness;
    const int corner = disc->thickness == 2 ? 1 - disc->reach % 2 : (disc->thickness + 3) / 5;
    const int side = disc->reach / 2;
    for (int half_y = top; half_y <= bottom; half_y++) {
        const int inset =
            half_y / 2 == disc->y ? 0 : corner - number_min(half_y - top, bottom - half_y);
        for (int x = -side + number_max(0, inset); x <= side - number_max(0, inset); x++) {
            canvas_half(canvas, disc->x + x, half_y, ink);
        }
    }
    if (disc->reach % 2 != 0) {
        canvas_put(canvas, disc->x - side - 1, disc->y, style_of(ink), U'▐');
        canvas_put(canvas, disc->x + side + 1, disc->y, style_of(ink), U'▌');
    }
}

void disc_draw(Canvas *canvas, const Scene *scene, const Disc *disc)
{
    const Ink ink = theme_piece_ink(disc->piece);
    if (canvas->unicode) {
        draw_blocks(canvas, disc, ink);
    } else {
        draw_ascii(canvas, disc, ink, position_out_of_order(scene->position, disc->piece));
    }
    const bool bare = !canvas->unicode && !canvas->colour;
    draw_label(canvas, scene, disc, bare ? style_bold(ink) : style_on(ink));
}

void disc_offer_spinners(Canvas *canvas, const Scene *scene, const Disc *disc)
{
    const Label label = label_of(scene, disc);
    const int spinners = scene->shape->spinners;
    const int pitch = spinner_row_x(disc->face, 1) - spinner_row_x(disc->face, 0);
    for (int spinner = 0; spinner < spinners; spinner++) {
        const int x = label.faces + spinner_row_x(disc->face, spinners - 1 - spinner);
        const Rect area = {x - pitch / 2, disc_area(disc).y, pitch, disc->thickness};
        canvas_hotspot(canvas, area,
                       (Action){.kind = ACTION_SPINNER, .index = disc->piece, .detail = spinner});
    }
}

void disc_draw_ghost(Canvas *canvas, const Shape *shape, const Disc *disc, Place place, Ink ink)
{
    Position there = {0};
    there.place[disc->piece] = place;
    const Scene scene = {.shape = shape, .position = &there};
    const Rect area = disc_area(disc);
    const int extra = (disc->thickness - 1) / 2;
    canvas_fill(canvas, (Rect){area.x, disc->y - extra, area.width, 2 * extra + 1}, style_of(ink),
                U'░');
    const Label label = label_of(&scene, disc);
    const int radius = spinner_radius(disc->face);
    canvas_fill(canvas,
                (Rect){label.faces, disc->y - radius, label.right - label.faces, 2 * radius + 1},
                style_of(ink), ' ');
    draw_label(canvas, &scene, disc, style_bold(radius > 0 ? ink : INK_PLAIN));
}
