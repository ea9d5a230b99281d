#include "ui/term/canvas.h"

#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "ui/term/glyph.h"

static bool inside(Rect area, int x, int y)
{
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

static Rect overlap(Rect a, Rect b)
{
    const int x = number_max(a.x, b.x);
    const int y = number_max(a.y, b.y);
    return (Rect){x, y, number_min(a.x + a.width, b.x + b.width) - x,
                  number_min(a.y + a.height, b.y + b.height) - y};
}

Rect rect_around(Rect a, Rect b)
{
    const int x = number_min(a.x, b.x);
    const int y = number_min(a.y, b.y);
    return (Rect){x, y, number_max(a.x + a.width, b.x + b.width) - x,
                  number_max(a.y + a.height, b.y + b.height) - y};
}

static Cell *cell_at(const Canvas *canvas, int x, int y)
{
    return inside(canvas->clip, x, y) ? &canvas->cells[y * canvas->width + x] : NULL;
}

void canvas_reset(Canvas *canvas, int width, int height)
{
    const size_t count = (size_t)width * (size_t)height;
    canvas->cells = memory_grow(canvas->cells, &canvas->cell_capacity, count, sizeof(Cell));
    canvas->width = width;
    canvas->height = height;
    canvas->clip = (Rect){0, 0, width, height};
    canvas->hotspot_count = 0;
    canvas_focus(canvas, 0, 0);
    for (size_t i = 0; i < count; i++) {
        canvas->cells[i] = (Cell){.glyph = ' '};
    }
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    free(canvas->hotspots);
}

void canvas_focus(Canvas *canvas, int x, int y)
{
    if (inside(canvas->clip, x, y)) {
        canvas->focus_x = x;
        canvas->focus_y = y;
    }
}

uint64_t canvas_digest(const Canvas *canvas)
{
    uint64_t digest = HASH_START;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Cell *cell = &canvas->cells[i];
        digest = hash_add(digest, cell->glyph);
        for (int mark = 0; mark < CELL_MARKS_MAX && cell->marks[mark] != 0; mark++) {
            digest = hash_add(digest, cell->marks[mark]);
        }
        digest = hash_add(digest,
                          (cell->style.fore * INK_COUNT + cell->style.back) * 2 + cell->style.bold);
    }
    return digest;
}

Rect canvas_clip(Canvas *canvas, Rect area)
{
    const Rect old = canvas->clip;
    canvas->clip = overlap(old, area);
    return old;
}

bool canvas_blank(const Canvas *canvas, int x, int y)
{
    const Cell *cell = cell_at(canvas, x, y);
    return cell != NULL && cell->glyph == ' ' && cell->style.back == INK_PLAIN;
}

void canvas_put(Canvas *canvas, int x, int y, Style style, uint32_t glyph)
{
    Cell *cell = cell_at(canvas, x, y);
    if (cell == NULL) {
        return;
    }
    /* Half a wide character cannot be shown, so its other half goes too. */
    if (cell->glyph == 0) {
        cell[-1] = (Cell){.glyph = ' ', .style = cell[-1].style};
    }
    if (x + 1 < canvas->width && cell[1].glyph == 0) {
        cell[1].glyph = ' ';
    }
    *cell = (Cell){.glyph = glyph_shown(glyph, canvas->unicode), .style = style};
}

void canvas_fill(Canvas *canvas, Rect area, Style style, uint32_t glyph)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            canvas_put(canvas, x, y, style, glyph);
        }
    }
}

void canvas_half(Canvas *canvas, int x, int half_y, Ink ink)
{
    const Cell *cell = half_y < 0 ? NULL : cell_at(canvas, x, half_y / 2);
    if (cell == NULL) {
        return;
    }
    const bool upper = half_y % 2 == 0;
    const bool inked = cell->glyph == U'█' || cell->glyph == (upper ? U'▄' : U'▀');
    const Ink other = inked ? cell->style.fore : cell->style.back;
    if (other == ink || (other != INK_PLAIN && !canvas->colour)) {
        canvas_put(canvas, x, half_y / 2, style_of(ink), U'█');
    } else {
        canvas_put(canvas, x, half_y / 2, (Style){.fore = ink, .back = other}, upper ? U'▀' : U'▄');
    }
}

/* Steps past one character, and returns its width. */
static int advance(const Canvas *canvas, const char **text)
{
    return glyph_width(glyph_shown(text_next(text), canvas->unicode));
}

int canvas_width(const Canvas *canvas, const char *text)
{
    int width = 0;
    while (*text != '\0') {
        width += advance(canvas, &text);
    }
    return width;
}

static int draw_span(Canvas *canvas, int x, int y, Style style, const char *text, const char *end)
{
    Cell *last = NULL;
    int marks = 0;
    while (text < end) {
        const uint32_t glyph = glyph_shown(text_next(&text), canvas->unicode);
        const int width = glyph_width(glyph);
        if (width == 0 && last != NULL && marks < CELL_MARKS_MAX && !glyph_is_joiner(glyph)) {
            last->marks[marks++] = glyph;
        } else if (width > 0) {
            marks = 0;
            last = cell_at(canvas, x + width - 1, y) != NULL ? cell_at(canvas, x, y) : NULL;
        }
        if (width == 2 && last != NULL) {
            canvas_put(canvas, x + 1, y, style, ' ');
            canvas_put(canvas, x, y, style, glyph);
            last[1].glyph = 0;
        } else if (width == 1) {
            canvas_put(canvas, x, y, style, glyph);
        }
        x += width;
    }
    return x;
}

int canvas_text(Canvas *canvas, int x, int y, Style style, const char *text)
{
    return draw_span(canvas, x, y, style, text, text + strlen(text));
}

/* The end of the longest start of `text` that fits in `width` columns. */
static const char *fitting(const Canvas *canvas, const char *text, int width)
{
    for (const char *next = text; *next != '\0'; text = next) {
        width -= advance(canvas, &next);
        if (width < 0) {
            break;
        }
    }
    return text;
}

int canvas_fitted(Canvas *canvas, int x, int y, int width, Style style, const char *text)
{
    if (*fitting(canvas, text, width) == '\0') {
        return canvas_text(canvas, x, y, style, text);
    }
    const char *ellipsis = canvas->unicode ? "…" : "...";
    const int room = width - canvas_width(canvas, ellipsis);
    if (room < 0) {
        return x;
    }
    x = draw_span(canvas, x, y, style, text, fitting(canvas, text, room));
    return canvas_text(canvas, x, y, style, ellipsis);
}

Rect canvas_centred(Canvas *canvas, int x, int y, Style style, const char *text)
{
    const int width = canvas_width(canvas, text);
    canvas_text(canvas, x - width / 2, y, style, text);
    return (Rect){x - width / 2, y, width, 1};
}

/* Where the first line of wrapped text ends: at a newline, a space, or the edge. */
static const char *line_end(const Canvas *canvas, const char *text, int width)
{
    const char *edge = fitting(canvas, text, number_max(width, 2));
    const char *newline = memchr(text, '\n', (size_t)(edge - text));
    if (newline != NULL || *edge == '\0' || *edge == '\n') {
        return newline != NULL ? newline : edge;
    }
    const char *space = edge;
    while (space > text && *space != ' ') {
        space--;
    }
    return space > text ? space : edge;
}

static int wrap(Canvas *canvas, Rect area, Style style, const char *text, bool centred)
{
    int row = 0;
    for (; *text != '\0'; row++) {
        const char *end = line_end(canvas, text, area.width);
        const bool cut = row == area.height - 1 && *end != '\n' && *end != '\0';
        if (cut) {
            canvas_fitted(canvas, area.x, area.y + row, area.width, style, text);
        } else if (row < area.height) {
            const int spare =
                centred ? area.width - (canvas_width(canvas, text) - canvas_width(canvas, end)) : 0;
            draw_span(canvas, area.x + spare / 2, area.y + row, style, text, end);
        }
        text = end + (*end == ' ' || *end == '\n');
    }
    return row;
}

int canvas_wrapped(Canvas *canvas, Rect area, Style style, const char *text)
{
    return wrap(canvas, area, style, text, false);
}

int canvas_wrapped_centred(Canvas *canvas, Rect area, Style style, const char *text)
{
    return wrap(canvas, area, style, text, true);
}

void canvas_hotspot(Canvas *canvas, Rect area, Action action)
{
    canvas->hotspots = memory_grow(canvas->hotspots, &canvas->hotspot_capacity,
                                   canvas->hotspot_count + 1, sizeof(Hotspot));
    canvas->hotspots[canvas->hotspot_count++] = (Hotspot){overlap(area, canvas->clip), action};
}

Action canvas_action_at(const Canvas *canvas, int x, int y, ActionKind kind)
{
    for (size_t i = canvas->hotspot_count; i-- > 0;) {
        const Hotspot *hotspot = &canvas->hotspots[i];
        if (inside(hotspot->area, x, y) && (kind == ACTION_NONE || hotspot->action.kind == kind)) {
            return hotspot->action;
        }
    }
    return (Action){0};
}
