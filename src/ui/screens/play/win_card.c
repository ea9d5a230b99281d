#include "ui/screens/play/win_card.h"

#include <math.h>

#include "base/memory.h"
#include "base/random.h"
#include "controller/win_words.h"
#include "game/review_text.h"
#include "puzzle/words.h"
#include "ui/widgets/big_text.h"
#include "ui/widgets/frame.h"

enum { CARD_WIDTH = 60, CELLS_PER_SCRAP = 18, GAUGE_WIDTH = 32 };

void win_card_draw_confetti(Canvas *canvas, Rect area, double progress)
{
    static const uint32_t scraps[] = {U'•', U'◆', U'★', U'·'};
    Random random = {1883};
    for (int i = 0; progress < 1 && i < area.width * area.height / CELLS_PER_SCRAP; i++) {
        const double start = random_below(&random, 500) / 1000.0;
        const double fall = 0.3 + random_below(&random, 200) / 1000.0;
        const double fallen = (progress - start) / fall;
        const int x = area.x + random_below(&random, area.width) + (int)(2 * sin(i + 9 * fallen));
        const int y = area.y + (int)(fallen * area.height);
        if (fallen >= 0 && fallen < 1 && canvas_blank(canvas, x, y)) {
            canvas_put(canvas, x, y, style_of(theme_piece_ink(i / 4 + 1)),
                       scraps[i % COUNT_OF(scraps)]);
        }
    }
}

/* Writes centred rows at the top of `rest`, and takes them from it. Its height may fall below 0. */
static void say(Canvas *canvas, Rect *rest, Style style, Message text)
{
    const int rows =
        message_empty(&text) ? 0 : canvas_wrapped_centred(canvas, *rest, style, text.text);
    rest->y += rows;
    rest->height -= rows;
}

/* How far a tower is up the climb to the tallest, which has its height in large figures instead. */
static void draw_climb(Canvas *canvas, Rect *rest, int height)
{
    const Message figure = message_of("%d", height);
    const bool summit = height == PIECES_ON_SCREEN_MAX;
    const Rect size = summit ? big_text_size(figure.text, 2) : (Rect){0, 0, GAUGE_WIDTH, 0};
    const int x = rest->x + (rest->width - size.width) / 2;
    if (rest->height > 0 && summit) {
        big_text_draw(canvas, x, rest->y, 2, INK_PIECE, figure.text);
    } else if (rest->height > 0) {
        const Ink ink = theme_piece_ink(height);
        frame_gauge(canvas, (Rect){x - 4, rest->y, size.width, 1}, ink,
                    (double)height / PIECES_ON_SCREEN_MAX);
        canvas_text(canvas, x + size.width - 3, rest->y, style_bold(INK_PLAIN),
                    message_of("%d of %d", height, PIECES_ON_SCREEN_MAX).text);
    }
    rest->y += size.height + 1;
    rest->height -= size.height + 1;
}

/* Returns the rows that it all needs. An area with no height measures. */
static int draw_contents(Canvas *canvas, Rect area, const Controller *controller)
{
    const Game *game = controller->game;
    const Postscript last = win_words_postscript(controller, canvas->unicode);
    const Style plain = style_of(INK_PLAIN);
    Rect rest = area;
    if (win_words_height(game) > 0) {
        draw_climb(canvas, &rest, win_words_height(game));
    }
    Score score;
    review_practice_score(game, &score);
    const int points = score_points(&score);
    const Message stars = words_stars(game_was_helped(game) ? 0 : score_stars(points));
    say(canvas, &rest, style_bold(INK_HINT),
        message_of("%s  %d point%s", stars.text, points, message_plural(points)));
    say(canvas, &rest, plain, win_words_losses(&score));
    score_clear(&score);
    say(canvas, &rest, plain, win_words_verdict(controller));
    say(canvas, &rest, style_bold(INK_PLAIN), win_words_climb(game));
    say(canvas, &rest, style_bold(INK_ACCENT), win_words_unlocked(controller));
    say(canvas, &rest, plain, last.caption);
    say(canvas, &rest, game->origin.practice ? style_of(INK_FAINT) : style_bold(INK_ACCENT),
        last.text);
    return rest.y - area.y;
}

int win_card_rows(Canvas *canvas, const Controller *controller)
{
    return draw_contents(canvas, (Rect){.width = CARD_WIDTH - 4}, controller) + 4;
}

Rect win_card_draw(Canvas *canvas, Rect area, const Controller *controller)
{
    const int rows = win_card_rows(canvas, controller);
    const int margin = rows <= area.height;
    const Rect card = frame_box(canvas, frame_centre(area, CARD_WIDTH, rows), INK_GOOD,
                                win_words_headline(controller->game).text);
    draw_contents(canvas, (Rect){card.x, card.y + margin, card.width, card.height - margin},
                  controller);
    return card;
}
