#include "cell_art.h"

#include "base/memory.h"
#include "base/message.h"

/* Paths in a cell's own pixels. Those with a pen are stroked that wide, and the rest are filled. */
static const struct {
    uint32_t glyph;
    int pen;
    const char *path;
} SHAPES[] = {
    {U'▀', 0, "M0 0h10v10H0z"},
    {U'▌', 0, "M0 0h5v20H0z"},
    {U'▐', 0, "M5 0h5v20H5z"},
    {U'▖', 0, "M0 10h5v10H0z"},
    {U'▗', 0, "M5 10h5v10H5z"},
    {U'▘', 0, "M0 0h5v10H0z"},
    {U'▝', 0, "M5 0h5v10H5z"},
    {U'▙', 0, "M0 0h5v10h5v10H0z"},
    {U'▛', 0, "M0 0h10v10H5v10H0z"},
    {U'▜', 0, "M0 0h10v20H5V10H0z"},
    {U'▟', 0, "M5 0h5v20H0V10h5z"},
    {U'▚', 0, "M0 0h5v20h5V10H0z"},
    {U'▞', 0, "M10 0H5v20H0V10h10z"},
    {U'─', 1, "M0 10.5h10"},
    {U'│', 1, "M4.5 0v20"},
    {U'├', 1, "M4.5 0v20M4 10.5h6"},
    {U'┤', 1, "M4.5 0v20M0 10.5h5"},
    {U'┬', 1, "M0 10.5h10M4.5 10v10"},
    {U'┴', 1, "M0 10.5h10M4.5 0v11"},
    {U'╭', 1, "M10 10.5h-.5a5 5 0 0 0-5 5V20"},
    {U'╮', 1, "M0 10.5a4.5 5 0 0 1 4.5 5V20"},
    {U'╰', 1, "M10 10.5h-.5a5 5 0 0 1-5-5V0"},
    {U'╯', 1, "M0 10.5a4.5 5 0 0 0 4.5-5V0"},
    {U'╌', 1, "M1 10.5h3m2 0h3"},
    {U'┄', 1, "M0 10.5h2m1 0h2m2 0h2"},
    {U'═', 1, "M0 8.5h10M0 12.5h10"},
    {U'║', 1, "M2.5 0v20M6.5 0v20"},
    {U'╔', 1, "M10 8.5H2.5V20M10 12.5H6.5V20"},
    {U'╚', 1, "M10 12.5H2.5V0M10 8.5H6.5V0"},
    {U'╱', 2, "M0 20L10 0"},
    {U'╲', 2, "M0 0L10 20"},
    {U'┓', 3, "M0 10.5h4.5V20"},
    {U'╿', 0, "M3 0h3v10H5v10H4V10H3z"},
    {U'━', 3, "M0 10.5h10"},
    {U'╺', 3, "M5 10.5h5"},
    {U'╸', 3, "M0 10.5h5"},
    {U'┃', 3, "M4.5 0v20"},
    {U'╻', 3, "M4.5 10v10"},
    {U'╹', 3, "M4.5 0v10"},
    {U'┷', 0, "M0 9h4V0h1v9h5v3H0z"},
};

static void fill(Buffer *svg, int x, int y, int width, int height, unsigned colour, double opacity)
{
    buffer_add(svg, message_of("<path d='M%d %dh%dv%dH%dz' fill='#%06x' fill-opacity='%g'/>\n", x,
                               y, width, height, x, colour, opacity)
                        .text);
}

static void draw_braille(Buffer *svg, uint32_t glyph, int x, int y, unsigned colour)
{
    static const int dots[8][2] = {{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}};
    for (int dot = 0; dot < COUNT_OF(dots); dot++) {
        if (glyph >> dot & 1) {
            fill(svg, x + 1 + 5 * dots[dot][0], y + 1 + 5 * dots[dot][1], 3, 3, colour, 1);
        }
    }
}

static bool draw_shape(Buffer *svg, uint32_t glyph, int x, int y, unsigned colour)
{
    for (int i = 0; i < COUNT_OF(SHAPES); i++) {
        if (SHAPES[i].glyph == glyph) {
            const Message path = message_of(
                "<path transform='translate(%d %d)' d='%s' stroke-width='%d' %s='#%06x'/>\n", x, y,
                SHAPES[i].path, SHAPES[i].pen, SHAPES[i].pen > 0 ? "fill='none' stroke" : "fill",
                colour);
            buffer_add(svg, path.text);
            return true;
        }
    }
    return false;
}

bool cell_art_draw(Buffer *svg, uint32_t glyph, int x, int y, unsigned colour)
{
    if (glyph >= U'▁' && glyph <= U'█') { /* one to eight eighths */
        const int height = ((int)(glyph - U'▁' + 1) * CELL_HEIGHT + 4) / 8;
        fill(svg, x, y + CELL_HEIGHT - height, CELL_WIDTH, height, colour, 1);
    } else if (glyph == U'░') {
        fill(svg, x, y, CELL_WIDTH, CELL_HEIGHT, colour, 0.25);
    } else if (glyph >= 0x2800 && glyph <= 0x28FF) {
        draw_braille(svg, glyph, x, y, colour);
    } else {
        return draw_shape(svg, glyph, x, y, colour);
    }
    return true;
}
