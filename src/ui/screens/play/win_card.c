#include "ui/screens/play/win_card.h"

#include <math.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/random.h"
#include "controller/win_words.h"
#include "game/duration.h"
#include "game/review_text.h"
#include "puzzle/words.h"
#include "ui/widgets/big_text.h"
#include "ui/widgets/frame.h"

enum {
    CARD_WIDTH = 58,
    CARD_HEIGHT = 12,
    POINTS_WIDTH = 22,
    CELLS_PER_SCRAP = 18,
    UNLOCKED_ROWS = 3,
    FIGURES_ROWS = 7 /* the points, the table and the summary */
};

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

static void draw_points(Canvas *canvas, int x, int y, int points, bool earned)
{
    const Message digits = message_of("%d", points);

    const Rect size = big_text_size(digits.text, 2);
    const Message caption =
        message_of("points  %s", words_stars(earned ? score_stars(points) : 0).text);
    big_text_draw(canvas, x + (POINTS_WIDTH - size.width) / 2, y, 2,
                  earned && points == SCORE_PERFECT ? INK_GOOD : INK_ACCENT, digits.text);
    canvas_centred(canvas, x + POINTS_WIDTH / 2, y + size.height + 1, style_bold(INK_HINT),
                   caption.text);
}

static void draw_right(Canvas *canvas, int right, int y, Style style, Message text)
{
    canvas_text(canvas, right - canvas_width(canvas, text.text), y, style, text.text);
}

static void draw_losses(Canvas *canvas, Rect area, const Score *score, bool free_slips)
{
    static const char *const names[PENALTY_COUNT] = {"Excess moves", "Illegal moves", "Hints",
                                                     "Undos"};
    const int right = area.x + area.width;
    int lost[PENALTY_COUNT];
    mpz_t count;
    mpz_init(count);
    score_losses(score, lost);
    draw_right(canvas, right, area.y, style_of(INK_FAINT), message_of("points"));
    for (int penalty = 0; penalty < PENALTY_COUNT; penalty++) {
        const int y = area.y + 1 + penalty;
        score_penalty(score, (Penalty)penalty, count);
        const Style style = style_of(mpz_sgn(count) > 0 ? INK_PLAIN : INK_FAINT);
        canvas_text(canvas, area.x, y, style, names[penalty]);
        if (free_slips && mpz_sgn(count) == 0 &&
            (penalty == PENALTY_ILLEGAL || penalty == PENALTY_UNDOS)) {
            draw_right(canvas, right, y, style, message_of("free"));
            continue;
        }
        draw_right(canvas, right - 8, y, style, message_count(count, 6));
        draw_right(canvas, right, y, lost[penalty] > 0 ? style_bold(INK_BAD) : style,
                   message_of("%d", -lost[penalty]));
    }
    mpz_clear(count);
}

static void draw_figures(Canvas *canvas, Rect area, const Controller *controller)
{
    const Game *game = controller->game;
    const Rect table = {area.x + POINTS_WIDTH + 3, area.y, area.width - POINTS_WIDTH - 3, 0};
    Score score;
    review_practice_score(game, &score);
    draw_points(canvas, area.x, area.y, score_points(&score), !game_was_helped(game));
    draw_losses(canvas, table, &score, controller_slips_are_free(controller));
    const Message counts = message_of("%s, par %s", words_moves(score.moves, 6).text,
                                      message_count(score.par, 6).text);
    const Message timed =
        message_of("%s, %s", counts.text, duration_clock(game->attempt.seconds).text);
    canvas_fitted(canvas, table.x, area.y + FIGURES_ROWS - 1, table.width, style_of(INK_PLAIN),
                  canvas_width(canvas, timed.text) <= table.width ? timed.text : counts.text);
    score_clear(&score);
}

Rect win_card_draw(Canvas *canvas, Rect area, const Controller *controller)
{
    const Game *game = controller->game;
    const Message from = review_practice_first_move(game);
    const Message unlocked = win_words_unlocked(controller);
    Postscript last = win_words_postscript(controller, canvas->unicode);
    if (!message_empty(&unlocked)) {
        last.text = message_of("%s%s%s", unlocked.text, message_empty(&last.text) ? "" : "\n",
                               last.text.text);
        last.most_rows += UNLOCKED_ROWS;
    }
    const int caption_rows = !message_empty(&last.caption);
    const int text_rows =
        number_min(last.most_rows, canvas_wrapped(canvas, (Rect){.width = CARD_WIDTH - 4},
                                                  style_of(INK_PLAIN), last.text.text));
    const Rect card = frame_box(
        canvas, frame_centre(area, CARD_WIDTH, CARD_HEIGHT + caption_rows + text_rows), INK_GOOD,
        !message_empty(&from) ? message_of("Solved from move %s", from.text).text : "Solved");
    /* Where rows are short, the blank one above the figures goes first, and then the one below. */
    const int spare = card.height - (FIGURES_ROWS + 1 + caption_rows + text_rows);
    Rect row = {card.x, card.y + (spare > 1), card.width, 1};
    draw_figures(canvas, row, controller);
    row.y += FIGURES_ROWS + (spare > 0);
    canvas_wrapped_centred(canvas, row, style_of(INK_PLAIN), win_words_verdict(controller).text);
    row.y++;
    canvas_wrapped_centred(canvas, row, style_of(INK_PLAIN), last.caption.text);
    row.y += caption_rows;
    row.height = number_min(text_rows, card.y + card.height - row.y);
    canvas_wrapped_centred(canvas, row,
                           game->origin.practice ? style_of(INK_FAINT) : style_bold(INK_ACCENT),
                           last.text.text);
    return card;
}
