#include "ui/screens/review_chart.h"

#include <math.h>

#include "base/number.h"

enum { EIGHTHS = 8, BAR_WIDTH_MAX = 6, TO_GO_DIGITS = 6 };

/* Where there are more steps than columns, a bar stands for several, and shows the worst. */
typedef struct {
    size_t step;
    StepKind kind;
    double to_go;
    bool chosen;
    bool continues; /* its detours belong to a mistake that began in an earlier bar */
} Bar;

static Bar bar_of(const Review *review, size_t first, size_t end, size_t chosen)
{
    Bar bar = {.step = first, .kind = STEP_GOOD, .chosen = first <= chosen && chosen < end};
    for (size_t i = first; i < end; i++) {
        const ReviewStep *step = &review->steps[i];
        if (bar.kind != STEP_DETOUR && (step->kind == STEP_DETOUR || step->kind == STEP_REFUSED)) {
            bar.step = i;
            bar.kind = step->kind;
        }
        bar.to_go = fmax(bar.to_go, step->to_go);
    }
    return bar;
}

static uint32_t block_of(const Canvas *canvas, int eighths)
{
    if (canvas->unicode) {
        return U'▁' + (uint32_t)eighths - 1;
    }
    return (uint32_t) "__..::##"[eighths - 1];
}

static void draw_bar(Canvas *canvas, Rect column, const Bar *bar, double most)
{
    static const Ink inks[] = {
        [STEP_GOOD] = INK_ACCENT, [STEP_DETOUR] = INK_BAD, [STEP_REFUSED] = INK_FAINT};
    static const uint32_t marks[] = {
        [STEP_GOOD] = ' ', [STEP_DETOUR] = U'▲', [STEP_REFUSED] = U'×'};
    const int rows = column.height - 1;
    const int width = number_max(1, column.width - 1);
    int eighths = (int)ceil(bar->to_go / most * rows * EIGHTHS);
    for (int y = column.y + rows - 1; eighths > 0; y--, eighths -= EIGHTHS) {
        canvas_fill(canvas, (Rect){column.x, y, width, 1},
                    style_of(bar->chosen ? INK_HINT : inks[bar->kind]),
                    block_of(canvas, number_min(eighths, EIGHTHS)));
    }
    const Style style = bar->chosen ? style_on(INK_HINT) : style_bold(INK_BAD);
    canvas_fill(canvas, (Rect){column.x, column.y + rows, width, 1}, style, ' ');
    canvas_put(canvas, column.x + (width - 1) / 2, column.y + rows, style,
               bar->continues ? U'·' : marks[bar->kind]);
    canvas_hotspot(canvas, column, (Action){.kind = ACTION_ITEM, .index = (int)bar->step});
}

static Message to_go_words(double moves)
{
    mpz_t count;
    mpz_init_set_d(count, moves);
    const Message words = message_of("%s to go", message_count(count, TO_GO_DIGITS).text);
    mpz_clear(count);
    return words;
}

void review_chart_draw(Canvas *canvas, Rect area, const Review *review, size_t chosen)
{
    const double most = fmax(1, bar_of(review, 0, review->count, 0).to_go);
    const int left = area.x + canvas_width(canvas, to_go_words(most).text) + 1;
    if (area.height > 1) { /* one row has only the marks */
        canvas_text(canvas, area.x, area.y + area.height - 2, style_of(INK_HINT),
                    to_go_words(review->steps[chosen].to_go).text);
    }
    const size_t columns = (size_t)(area.x + area.width - left);
    const size_t bars = review->count < columns ? review->count : columns;
    const int width = number_min((int)(columns / bars), BAR_WIDTH_MAX);
    for (size_t i = 0, marked = 0; i < bars; i++) {
        Bar bar = bar_of(review, i * review->count / bars, (i + 1) * review->count / bars, chosen);
        if (bar.kind == STEP_DETOUR) {
            bar.continues = review->steps[bar.step].mistake == marked;
            marked = review->steps[bar.step].mistake;
        }
        draw_bar(canvas, (Rect){left + (int)i * width, area.y, width, area.height}, &bar, most);
    }
}
