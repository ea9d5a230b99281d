#include "ui/screens/level_overview.h"

#include "base/number.h"
#include "ui/widgets/frame.h"

enum { TITLE_WIDTH = 20, CHALLENGE_SLOT = 13, HEADINGS = 1, LEGEND = 1 };

/* How many columns each level's mark takes. */
static int pitch_of(Rect area)
{
    return area.width >= 96 ? 2 : 1;
}

static void draw_mark(Canvas *canvas, Rect cell, const Overview *overview, int number, bool next)
{
    const LevelState *state = &overview->states->states[number];
    Style style = style_of(INK_FAINT);
    uint32_t glyph = state->playable ? U'·' : 'w';
    if (state->order > 0 || next) {
        style = style_bold(next ? INK_GOOD : INK_HINT);
        glyph = state->perfect ? U'★' : U'☆';
    }
    if (number == overview->number) {
        style = style_on(INK_ACCENT);
        canvas_focus(canvas, cell.x, cell.y);
    }
    canvas_put(canvas, cell.x, cell.y, style, next ? U'▶' : glyph);
    canvas_hotspot(canvas, cell,
                   (Action){.kind = ACTION_ITEM, .index = number, .detail = OVERVIEW_LEVEL});
}

/* A row that is too long shows a page of its marks: the first, or that with the chosen level. */
static void draw_marks(Canvas *canvas, Rect row, const Overview *overview, int pack, int pitch)
{
    const Levels *levels = overview->levels;
    const int next = level_progress_of(overview->states, (LevelFilter){0}).next;
    const int first = levels_chapter_start(levels, pack);
    const int end = levels_chapter_start(levels, pack + 1);
    const int room = row.width / pitch - 1;
    int own = 0;
    while (first + own < end && levels->entries[first + own].turn == 0) {
        own++;
    }
    const int gap = number_max(1, CHALLENGE_SLOT - own);
    const int chosen = pack == overview->pack ? overview->number - first : 0;
    const int skipped = (chosen + (chosen > 0 && chosen >= own ? gap : 0)) / room * room;
    for (int i = 0; first + i < end; i++) {
        const int slot = i + (i >= own ? gap : 0) - skipped;
        const Rect cell = {row.x + number_clamp(slot, -1, room) * pitch, row.y, pitch, 1};
        if (slot >= 0 && slot < room) {
            draw_mark(canvas, cell, overview, first + i, first + i == next);
        } else {
            canvas_put(canvas, cell.x, cell.y, style_of(INK_FAINT), slot < 0 ? U'‹' : U'›');
        }
    }
}

static void draw_row(Canvas *canvas, Rect row, const Overview *overview, int pack)
{
    const LevelPack *file = overview->levels->packs[pack];
    const bool chosen = pack == overview->pack;
    const int pitch = pitch_of(row);
    canvas_hotspot(canvas, row,
                   (Action){.kind = ACTION_ITEM, .index = pack, .detail = OVERVIEW_PACK});
    canvas_text(canvas, row.x, row.y, style_bold(INK_ACCENT), chosen ? "▸" : "");
    canvas_fitted(canvas, row.x + 2, row.y, TITLE_WIDTH - 3,
                  chosen ? style_bold(INK_ACCENT) : style_of(INK_PLAIN),
                  level_pack_title(file).text);
    const Rect marks = {row.x + TITLE_WIDTH, row.y, row.width - TITLE_WIDTH, 1};
    if (!message_empty(level_pack_error(file))) {
        canvas_text(canvas, marks.x, row.y, style_of(INK_BAD), "has a mistake");
    }
    draw_marks(canvas, marks, overview, pack, pitch);
}

void level_overview_draw(Canvas *canvas, Rect *area, const Overview *overview)
{
    const Style faint = style_of(INK_FAINT);
    const int packs = overview->levels->pack_count;
    const int rows = number_min(packs, area->height - HEADINGS - LEGEND);
    const int first = number_clamp(overview->pack / rows * rows, 0, packs - rows);
    Rect row = {frame_column(canvas).x, area->y, frame_column(canvas).width, 1};
    const int marks = row.x + TITLE_WIDTH;
    canvas->page_rows = rows;
    canvas_text(canvas, marks, row.y, faint, "Levels");
    canvas_text(canvas, marks + CHALLENGE_SLOT * pitch_of(row), row.y, faint, "Challenges");
    canvas_text(canvas, row.x + 2, row.y, faint, first > 0 ? "↑ more" : "");
    for (int pack = first; pack < first + rows; pack++) {
        row.y++;
        draw_row(canvas, row, overview, pack);
    }
    canvas_text(canvas, row.x + 2, row.y + 1, faint, first + rows < packs ? "↓ more" : "");
    canvas_text(canvas, marks, row.y + 1, faint, "★ perfect  ☆ solved  ▶ next  w watch");
    area->y += HEADINGS + rows + LEGEND;
    area->height -= HEADINGS + rows + LEGEND;
}
