/* A player sees spinners, and never a spin's number or a place such as A3, nor "upright" or "flat".
 */
#include <regex.h>

#include "game/coach.h"
#include "puzzle/words.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/samples.h"

static void require_no_number(const char *text)
{
    static regex_t number;
    static bool compiled;
    if (!compiled) {
        compiled = regcomp(&number, "[Ss]pins?[ \n][0-9]|(^|[^A-Za-z])[A-O][0-9]|upright|flat",
                           REG_EXTENDED | REG_NOSUB) == 0;
    }
    REQUIRE(compiled && regexec(&number, text, 0, NULL, 0) == REG_NOMATCH, "in \"%.3000s\"", text);
}

static void require_none_in_notes(const Notes *notes)
{
    for (int i = 0; i < notes->count; i++) {
        require_no_number(notes->lines[i].text);
    }
}

static void check_position(const Puzzle *puzzle, Solver *solver)
{
    static Notes notes;
    const Shape *shape = &puzzle->shape;
    const Position *position = &puzzle->start;
    for (int i = 0; i < shape->pieces * shape_places(shape); i++) {
        const int piece = 1 + i / shape_places(shape);
        const Move move = move_of(piece, position->place[piece], (Place)(i % shape_places(shape)));
        require_no_number(words_move(shape, move).text);
        require_no_number(
            rule_refusal(shape, position, move, rule_judge(shape, position, move)).text);
    }
    const Move hint = solver_hint(solver, position);
    require_no_number(hint.piece != 0 ? shape->rule->hint_reason(solver, position, hint).text : "");
    Coach coach;
    coach_begin(&coach, puzzle, position);
    Route *route = solver_route(solver, position);
    notes = (Notes){.columns = 200, .rows = NOTES_MAX};
    route_describe(route, &notes);
    coach_describe(&coach, &notes);
    Position next = *position;
    position_apply(&next, coach_advise(&coach).move);
    coach_follow(&coach, &next);
    coach_describe(&coach, &notes);
    require_no_number(coach_rule(&coach).text);
    require_none_in_notes(&notes);
    route_free(route);
}

TEST_LOOP(no_message_in_any_position_has_one, 2)
{
    words_choose(WORDING_SCREEN);
    Puzzle puzzle = _i == 0 ? samples_towers(FAMILY_SPINOUT, 1, 2, 4)
                            : samples_towers(FAMILY_COMBINATION, 3, 2, 3);
    puzzle.goal.place[puzzle.shape.pieces] = 1;
    Solver *solver = solver_new(&puzzle);
    puzzle.start = position_tower(&puzzle.shape, 0);
    do {
        check_position(&puzzle, solver);
    } while (position_increment(&puzzle.shape, &puzzle.start, puzzle.shape.pieces));
    solver_free(solver);
    words_choose(WORDING_LINES);
}

/* The screen is read after each key. */
static const char *const VISITS[][2] = {
    {"--level combination-11", "1s1nnn31cnnnnw lll?llllll?"},
    {"--level spinout-10", "1s1n4ncnnnnw lll?llll?"},
    {"watch combination --spinners 2 -n 3", " l\tl\tl\tl"},
    {"watch combination --spinners 2 -n 2 --route tour", " mllll"},
    {"watch --level tour-6", " mllll"},
};

TEST_LOOP(no_screen_has_one, COUNT_OF(VISITS))
{
    Console *console = console_play(VISITS[_i][0]);
    for (const char *key = VISITS[_i][1]; *key != '\0'; key++) {
        console_type(console, (const char[]){*key, '\0'});
        console_pause(console, 30);
        require_no_number(console_text(console));
    }
    console_quit(console);
}

/* Spin 1 is the top of a Spin-Out stack, and the right of a Combination piece. */
static const char *const HINTS[][2] = {
    {"spinout --spinners 2 --from 0 --to 1", "turn piece 1 to locked over free."},
    {"spinout --spinners 3 --from 0 --to 4", "turn piece 1 to ▬ over ▬ over ▮."},
    {"combination --spinners 2 --from 0 --to 5", "piece 1 from A to B, ending (▬)(▮)."},
};

TEST_LOOP(a_hint_shows_the_spinners_in_the_boards_order, COUNT_OF(HINTS))
{
    Console *console = console_play(HINTS[_i][0]);
    console_type(console, "n");
    console_await(console, "%s", HINTS[_i][1]);
    console_quit(console);
}
