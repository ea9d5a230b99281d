#include "ui/screens/play/play_draw.h"

#include <math.h>

#include "base/number.h"
#include "controller/win_words.h"
#include "game/duration.h"
#include "game/review_text.h"
#include "puzzle/words.h"
#include "ui/board/board.h"
#include "ui/screens/play/guidance.h"
#include "ui/screens/play/play_keys.h"
#include "ui/screens/play/play_panels.h"
#include "ui/screens/play/play_training.h"
#include "ui/screens/play/play_watch.h"
#include "ui/screens/play/win_card.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/score_header.h"

enum { ROWS_UNDER_CARD = 8 }; /* with fewer to spare, the card takes the board's place */
enum { STRAY_ROWS = 4 };      /* the most that may lie empty between the board and its words */
enum { LESSON_PAR = 7, LESSON_ROWS = 3, NOTE_ROWS = 2, DIGITS = 20 };

/*
 * A level with a text and a short par is a lesson, and its text stays above the board. Any other
 * level's text is shown under the board, and only until the first move.
 */
static bool is_lesson(const Game *game)
{
    return !message_empty(&game->origin.text) &&
           (game->origin.lesson || (game->origin.feedback != FEEDBACK_END &&
                                    mpz_cmp_ui(game->score.par, LESSON_PAR) <= 0));
}

static Moment moment_of(const Play *play)
{
    const Game *game = play->game;
    if (mpz_sgn(game->score.moves) > 0) {
        return MOMENT_UNDER_WAY;
    }
    return is_lesson(game) || play_training_is_brief(play) ? MOMENT_LESSON_START : MOMENT_START;
}

/* Whether the commentary is off, because the player has no more need of it. */
static bool is_quiet(const Play *play)
{
    return play->learnt && !is_lesson(play->game) && !game_is_tour(play->game) &&
           !play->controller.coached;
}

static void draw_note(Canvas *canvas, Rect area, const Play *play, const Scene *scene)
{
    const Game *game = play->game;
    const int to_teach = controller_carry_to_teach(&play->controller);
    Style style = style_of(INK_PLAIN);
    Message note = {0};
    if (play->note.text[0] != '\0') {
        note = play->note;
        style = style_of(play->note_ink);
    } else if (play_training_has_ended(play)) {
        note = training_verdict_words(play_training(play));
        style = style_bold(score_has_excess(&game->score) ? INK_BAD : INK_GOOD);
    } else if (play_list_stopped(play)) {
        note = play_watch_status(play);
        style = style_of(INK_BAD);
    } else if (score_solved(&game->score)) {
        note = play->card_closed ? win_words_headline(game) : (Message){0};
        style = style_bold(INK_GOOD);
    } else if (play->rescue > 0) {
        note =
            message_of("A dead end: every move from here is a repeat. Undo %d move%s, and a tour "
                       "can still be finished from there.",
                       play->rescue, message_plural(play->rescue));
        style = style_bold(INK_BAD);
    } else if (play->controller.autoplay != NULL) {
        note = play_watch_status(play);
    } else if (!message_empty(&play->advice)) {
        note = play->advice;
        style = style_of(INK_HINT);
    } else if (play->controller.coached) {
        note = coach_rule(&play->controller.coach);
        style = style_of(INK_HINT);
    } else if (play->hand.held <= 1 && to_teach > 0) {
        note = guidance_for_first_carry(scene, &play->screen.app->keymap, to_teach);
        style = style_of(INK_HINT);
    } else if (mpz_sgn(game->score.moves) == 0 && play->hand.held == 0 &&
               !message_empty(&game->origin.text) && !is_lesson(game)) {
        note = keymap_expand(&play->screen.app->keymap, game->origin.text.text);
    } else if (game_is_tour(game) && play->hand.held == 0) {
        note = guidance_for_tour(game);
    } else if (!is_quiet(play) || play->hand.buried != 0 ||
               (play->hand.carry && !play->controller.has_carried)) {
        note = guidance_for(scene, &play->screen.app->keymap, moment_of(play));
    }
    /* A long note takes the progress bar's row, and then the board's, rather than lose its end. */
    const int rows = canvas_wrapped(canvas, (Rect){.width = area.width}, style, note.text);
    if (rows > area.height) {
        const int end = area.y + area.height + 1;
        area.height = number_min(rows, canvas->height - 4);
        area.y = end - area.height;
        canvas_fill(canvas, area, style, ' ');
    }
    canvas_wrapped(canvas, area, style, note.text);
}

/* The moves to go, or how many positions a tour has visited. */
static Message whereabouts(const Game *game)
{
    if (!game_is_tour(game)) {
        return message_of("%s to go", message_count(game->score.remaining, DIGITS).text);
    }
    mpz_t visited;
    mpz_t all;
    mpz_inits(visited, all, NULL);
    mpz_add_ui(all, game->score.par, game->puzzle.course == COURSE_TOUR);
    mpz_add_ui(visited, game->score.moves, mpz_cmp(game->score.moves, all) < 0);
    const Message words = message_of("visited %s of %s positions", message_count(visited, 8).text,
                                     message_count(all, 8).text);
    mpz_clears(visited, all, NULL);
    return words;
}

static void draw_progress(Canvas *canvas, Rect row, const Play *play)
{
    const Game *game = play->game;
    const Message status =
        message_of("%s%s", game_was_helped(game) ? " · assisted" : "",
                   message_empty(&play->screen.app->autosave.failure) ? "" : " · NOT SAVED");
    if (play_training(play) != NULL) {
        play_training_draw_status(canvas, row, play);
        return;
    }
    if (!controller_is_graded(&play->controller)) {
        canvas_fitted(canvas, row.x, row.y, row.width, style_of(INK_FAINT),
                      message_of("Think ahead: moves are graded at the end%s", status.text).text);
        return;
    }
    const double par = mpz_get_d(game->score.par);
    const double left = mpz_get_d(game->score.remaining);
    const Rect gauge = {row.x, row.y, row.width / 4, 1};
    frame_gauge(canvas, gauge, play->rescue > 0 ? INK_BAD : INK_GOOD,
                left > 0 ? 1 - left / fmax(par, left) : 1);
    canvas_fitted(canvas, row.x + gauge.width + 2, row.y, row.width - gauge.width - 1,
                  style_of(INK_FAINT),
                  message_of("%s%s", whereabouts(game).text, status.text).text);
}

/* The move that the board points out. */
static Move move_to_show(const Play *play)
{
    if (play_list_stopped(play)) {
        return play_watch_better(play);
    }
    if (play->controller.autoplay != NULL) {
        return play->paused ? autoplay_peek(play->controller.autoplay) : (Move){0};
    }
    return play->controller.coached && play->hint.piece == 0
               ? coach_advise(&play->controller.coach).move
               : play->hint;
}

/* A win waits for the moves of the carry that made it. */
static bool looks_solved(const Play *play)
{
    return play_solved(play) && play->sweep.route == NULL;
}

/* The scene points into `carried`, and while a carry plays itself, into `swept`. */
static Scene scene_of(const Play *play, Position *swept, const Message *carried)
{
    const Game *game = play->game;
    const bool sweeping = play->sweep.route != NULL;
    const bool solved = looks_solved(play);
    const bool carded = play_card_showing(play);
    const bool playing =
        play->controller.autoplay == NULL && !solved && !play_training_has_ended(play);
    return (Scene){
        .shape = &game->puzzle.shape,
        .position = sweeping ? swept : &game->position,
        .goal = game_is_tour(game) || carded ? NULL : &game->puzzle.goal,
        .hand = playing ? &play->hand : NULL,
        .guides = !solved && !play_training_has_ended(play) && !sweeping && !play_is_running(play),
        .carry_limit = controller_carry_limit(&play->controller),
        .carried = carried->text,
        .aim = play->plan,
        .flight = sweeping ? play_sweep_frame(play, swept) : play->flight,
        .hint = move_to_show(play),
        .refusal = play->refusal,
        .tour = game_is_tour(game) && playing ? game : NULL,
        .victory = solved && !play->card_closed ? fmin(1, play->since_solved / PLAY_CARD_DELAY) : 0,
    };
}

static double seconds_to_show(const Play *play)
{
    const Training *training = play_training(play);
    return training != NULL && training_is_racing(training) ? ceil(training_time_left(training))
                                                            : play->game->attempt.seconds;
}

void play_draw(const Screen *screen, Canvas *canvas)
{
    const Play *play = (const Play *)screen;
    const Game *game = play->game;
    const bool solved = looks_solved(play);
    const Message carried = guidance_carry_caption(game, &play->hand);
    Position swept;
    const bool carded = play_card_showing(play);
    Scene scene = scene_of(play, &swept, &carried);
    /* The card says all that there is to say, unless a key has just brought a note. */
    const bool wordless =
        carded && message_empty(&play->note) && message_empty(&screen->app->autosave.failure);
    const int note_rows = is_quiet(play) ? 1 : NOTE_ROWS;
    const Rect board = {0, 2, canvas->width, canvas->height - 4 - (wordless ? 0 : note_rows + 1)};
    Score judged; /* practice counts from where it began, as its card does */
    review_practice_score(game, &judged);
    score_header_draw(canvas, &(ScoreHeader){origin_title(&game->origin, &game->puzzle),
                                             words_size(&game->puzzle.shape), &judged,
                                             controller_is_graded(&play->controller),
                                             duration_clock(seconds_to_show(play))});
    score_clear(&judged);
    Rect room = board;
    const Message text = keymap_expand(&screen->app->keymap, game->origin.text.text);
    Rect lesson = frame_column(canvas);
    if (is_lesson(game) && !carded) {
        lesson.height =
            number_min(LESSON_ROWS, canvas_wrapped(canvas, lesson, style_of(INK_PLAIN), text.text));
        room.y += lesson.height;
        room.height -= lesson.height;
    }
    room = carded ? room : play_panels_draw(canvas, room, play, &scene.aim);
    if (play->controller.autoplay != NULL && !solved) {
        canvas_hotspot(canvas, room, (Action){.kind = ACTION_PAUSE});
    }
    Rect card = board;
    const int card_rows = carded ? win_card_rows(canvas, &play->controller) : 0;
    if (carded && room.height >= card_rows + ROWS_UNDER_CARD) {
        card.height = card_rows;
        room = (Rect){room.x, room.y + card_rows, room.width, room.height - card_rows};
    } else if (carded) {
        room.width = 0;
    }
    Rect used = room.width > 0 ? board_draw(canvas, room, &scene) : board;
    /* The words keep close to the board, unless a panel or the card is beside it or under it. */
    const bool alone = room.width == board.width && room.y + room.height == board.y + board.height;
    used = alone && !carded ? used : board;
    lesson.y = number_max(board.y, used.y - lesson.height - 1);
    canvas_wrapped(canvas, lesson, style_of(INK_ACCENT), text.text);
    Rect words = frame_column(canvas);
    words.y = board.y + board.height;
    if (words.y - (used.y + used.height) > STRAY_ROWS) {
        words.y = used.y + used.height + 2;
    }
    words.height = note_rows;
    scene.position = &game->position;
    if (!wordless) {
        draw_progress(canvas, (Rect){words.x, words.y + note_rows, words.width, 1}, play);
        draw_note(canvas, words, play, &scene);
    }
    if (solved && !play->card_closed && !game_was_helped(game) && play_training(play) == NULL) {
        win_card_draw_confetti(canvas, board, play->since_solved / PLAY_CELEBRATION);
    }
    if (carded) {
        card = win_card_draw(canvas, card, &play->controller);
        play_keys_draw_on_card(canvas, card, play);
    }
    play_keys_draw(canvas, play);
}
