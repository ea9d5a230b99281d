/* `play --plain`, through pipes and on a terminal. */
#include <signal.h>
#include <stdlib.h>
#include <strings.h>

#include "base/buffer.h"
#include "base/message.h"
#include "store/records.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/pipes.h"
#include "support/sandbox.h"

static const char *const PUZZLES[] = {
    "-n 4",
    "sf --pegs 7 -n 3 --seed 2",
    "spinout -n 4",
    "spinout --spinners 2 -n 3 --seed 3",
    "spinout --spinners 4 -n 3 --seed 1",
    "combination -n 3",
    "combination --pegs 5 --spinners 3 -n 3 --seed 4",
    "--lanes cyclic -n 3",
    "--pegs 4 -n 4",
    "--from '1 3|2|'",
    "-n 2 --route tour",
    "--level hinz-tie --route other",
};

/* Plays with these bytes on a pipe. The outcome lasts until the next command is run. */
static const Outcome *play_bytes(const char *options, const char *input, size_t length)
{
    sandbox_write("input", input, length);
    return sandbox_run("cat input | towerspin play --plain %s", options);
}

static const Outcome *play(const char *options, const char *input)
{
    return play_bytes(options, input, strlen(input));
}

static const char *next_line(const char *text)
{
    text += strcspn(text, "\n");
    return *text == '\n' ? text + 1 : text;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* A line without its newline, counting from 1. */
static Message line_of(const char *text, int number)
{
    for (; number > 1; number--) {
        text = next_line(text);
    }
    return message_of("%.*s", (int)strcspn(text, "\n"), text);
}

/* The lines that have `part` in them, each with its newline. */
static Message lines_with(const char *text, const char *part)
{
    Message lines = {0};
    for (; *text != '\0'; text = next_line(text)) {
        const Message line = line_of(text, 1);
        if (strstr(line.text, part) != NULL) {
            message_add(&lines, "%s\n", line.text);
        }
    }
    return lines;
}

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text++) {
        count++;
    }
    return count;
}

static void assert_ends_with(const char *text, const char *end)
{
    ck_assert_uint_ge(strlen(text), strlen(end));
    ck_assert_str_eq(text + strlen(text) - strlen(end), end);
}

static void assert_printable_ascii(const char *text)
{
    for (; *text != '\0'; text++) {
        REQUIRE(*text == '\n' || (*text >= ' ' && *text <= '~'), "not plain: %.40s", text);
    }
}

TEST_LOOP(what_solve_prints_ends_as_score_would, COUNT_OF(PUZZLES))
{
    static const char *const formats[] = {"moves", "json"};
    const char *puzzle = PUZZLES[_i];
    const Message summary = message_of(
        "\n%s", sandbox_run("towerspin solve %s | towerspin score %s", puzzle, puzzle)->out);
    ASSERT_CONTAINS(summary.text, "\npoints: 100\n");
    for (int i = 0; i < COUNT_OF(formats); i++) {
        const Outcome *outcome =
            sandbox_run("towerspin solve %s --format %s | towerspin play --plain %s", puzzle,
                        formats[i], puzzle);
        ck_assert_int_eq(outcome->status, 0);
        assert_ends_with(outcome->out, summary.text);
        assert_printable_ascii(outcome->out);
    }
}

/* The game runs behind two pipes, so an answer that was not flushed would hang this. */
TEST_LOOP(a_hint_can_be_typed_back, COUNT_OF(PUZZLES))
{
    Pipes game = pipes_start(message_of("exec towerspin play --plain %s", PUZZLES[_i]).text);
    Message summary = {0};
    char line[MESSAGE_SIZE];
    fputs("hint\n", game.input);
    while (fgets(line, sizeof line, game.output) != NULL) {
        REQUIRE(!starts_with(line, "Refused") && strstr(line, " is not a move") == NULL, "%s",
                line);
        if (starts_with(line, "Hint: ")) {
            fputs(line + strlen("Hint: "), game.input);
        } else if (starts_with(line, "You") && strstr(line, "To go: 0.") == NULL) {
            fputs("hint\n", game.input);
        } else if (starts_with(line, "solved:") || starts_with(line, "excess:") ||
                   starts_with(line, "illegal:")) {
            message_add(&summary, "%s", line);
        }
    }
    ck_assert_int_eq(pipes_finish(game), 0);
    ck_assert_str_eq(summary.text, "solved: yes\nexcess: 0\nillegal: 0\n");
}

/* A game, and one line of what it says. */
static const struct {
    const char *options;
    const char *input;
    int number;
    const char *line;
} LINES[] = {
    {"-n 3", "a b\n", 2, "The goal. Peg A: empty. Peg B: empty. Peg C: 3, 2, 1."},
    {"-n 3", "a b\n", 6, "You move disc 1 to B. Moves: 1. To go: 7. Excess: 1."},
    {"-n 3", "a b\n", 7, "Peg A: 3, 2. Peg B: 1. Peg C: empty."},
    {"combination --spinners 2 -n 1", "A B upright flat", 7,
     "Peg A: empty. Peg B: 1 upright flat. Peg C: empty."},
    {"--from '1 3 2||'", "", 4, "Peg A: 1, 3 marked, 2 marked. Peg B: empty. Peg C: empty."},
};

TEST_LOOP(positions_and_moves_are_told_in_words, COUNT_OF(LINES))
{
    const Outcome *outcome = play(LINES[_i].options, LINES[_i].input);
    ck_assert_str_eq(line_of(outcome->out, LINES[_i].number).text, LINES[_i].line);
}

#define BYTE_ORDER_MARK "\357\273\277"

/* A game, and all the lines that it says with some word in them. */
static const struct {
    const char *options;
    const char *input;
    const char *word;
    const char *lines;
} ANSWERS[] = {
    {"-n 2", "a b\nhint\nA C\nB C\n", "points:", "points: 75\n"},
    {"-n 2", BYTE_ORDER_MARK "ab\r\n1 3\r\nMove disc 1 from B to C.", "points:", "points: 100\n"},
    {"spinout -n 3", "1\n3\n1\n2\n1\n", "points:", "points: 100\n"},
    {"-n 1", "quit\nA C\n", "moves:", "moves: 0\n"},
    /* Three good moves and an undo make 3 / (3 + 1). */
    {"-n 2", "AB\nundo\nredo\nredo\nAC\nBC", "points:", "points: 75\n"},
    {"-n 2", "AB\nundo\nredo\nredo\nAC\nBC", "There", "There is nothing to redo.\n"},
    {"-n 2", "AC\nAC\nrestart\nAB\nAC\nBC", "points:", "points: 100\n"},
    {"-n 2", "AC\nAC\nrestart\nAB\nAC\nBC", "Refused",
     "Refused. Disc 2 cannot go to C: it would lie on the smaller disc 1.\n"},
    {"-n 2 --feedback end", "AC\nshow", "Moves",
     "Where you are now. Moves: 0.\n"
     "You move disc 1 to C. Moves: 1.\n"
     "Where you are now. Moves: 1.\n"},
};

TEST_LOOP(it_answers_in_words, COUNT_OF(ANSWERS))
{
    const Outcome *outcome = play(ANSWERS[_i].options, ANSWERS[_i].input);
    ck_assert_str_eq(lines_with(outcome->out, ANSWERS[_i].word).text, ANSWERS[_i].lines);
}

TEST(an_unsolved_game_ends_with_a_summary_and_status_1)
{
    const Outcome *outcome = play("-n 2", "A B\n");
    ck_assert_int_eq(outcome->status, 1);
    ck_assert_int_eq(count_of(outcome->out, "\nsolved"), 1);
}

TEST(the_summary_ends_with_the_first_detour)
{
    assert_ends_with(play("-n 2", "AB\nBA\nAB\nBC")->out, "\nfirst-detour: 2\n");
}

TEST(a_line_that_is_no_move_gets_help_and_costs_nothing)
{
    static const char *const junk[] = {"go",    "A",        "A D",    "0 2",    "9 A C",
                                       "A B C", "A B free", "\033[A", "not A B"};
    static const char with_nul[] = "A\0C\n";
    Buffer input = {0};
    for (int i = 0; i < COUNT_OF(junk); i++) {
        buffer_add(&input, junk[i]);
        buffer_add(&input, "\n");
    }
    buffer_append(&input, with_nul, sizeof with_nul - 1);
    buffer_add(&input, message_of("%0300d\n", 0).text); /* too long */
    buffer_add(&input, "AC");
    const Outcome *outcome = play_bytes("-n 1", input.text, input.length);
    const int faulty_lines = COUNT_OF(junk) + 2;
    ck_assert_int_eq(count_of(outcome->out, "\nType"), 1 + faulty_lines);
    ASSERT_CONTAINS(outcome->out, "\npoints: 100\n");
    assert_printable_ascii(outcome->out);
    free(input.text);
}

TEST(lanes_are_told_at_the_start_and_in_the_rules)
{
    ck_assert_int_eq(count_of(play("--lanes cyclic", "rules")->out, "arrows: from peg A to B;"), 2);
}

/* The sentences are those that release 1.1 printed. */
static const char *const SPOKEN[][2] = {
    {"combination", "spinners: upright is locked, and flat is free. Both must match the goal.\n"},
    {"combination --spinners 3 --from '1:5||'", "Peg A: 1 upright flat upright."},
    {"spinout --spinners 3 --from 3", "Piece 1: upright over upright over flat."},
    {"--from '1 2||'", "on small ones, marked. The rule"},
    {"--from '1 2||'", "though undo still works.\n"},
    {"spinout --spinners 2", "just those that its right-hand neighbour has upright.\n"},
};

TEST_LOOP(signs_are_read_out_and_captions_are_left_out, COUNT_OF(SPOKEN))
{
    const char *said = play(SPOKEN[_i][0], "rules")->out;
    ASSERT_CONTAINS(said, SPOKEN[_i][1]);
    ck_assert_ptr_null(strstr(said, "Here "));
}

TEST(a_lesson_does_not_speak_of_keys_or_the_mouse)
{
    const char *said = play("--level hanoi-1", "")->out;
    ASSERT_CONTAINS(said, "The goal.");
    for (const char *at = said; *at != '\0'; at++) {
        REQUIRE(strncasecmp(at, "press", 5) != 0 && strncasecmp(at, "click", 5) != 0, "%s", said);
    }
}

TEST(a_game_on_a_pipe_stores_nothing)
{
    static const char *const levels[] = {"hanoi-2", "daily"};
    for (int i = 0; i < COUNT_OF(levels); i++) {
        const Outcome *outcome = sandbox_run(
            "towerspin solve --level %s | towerspin play --plain --level %s", levels[i], levels[i]);
        ASSERT_CONTAINS(outcome->out, "solved: yes");
    }
    ASSERT_CONTAINS(play("", "AB")->out, "\nmoves: 1\n");
    ck_assert_str_eq(sandbox_run("find . -type f")->out, "./input\n");
}

TEST(a_person_is_saved_at_every_line_and_gets_a_record)
{
    Console *console =
        console_start(120, 30, "TERM=dumb exec towerspin play --plain --level hanoi-2");
    console_type(console, "A B\n");
    console_await(console, "Peg A: 2. Peg B: 1. Peg C: empty.");
    ck_assert(!console->alternate && !console->non_ascii);
    kill(console->child, SIGKILL);
    console_finish(console);

    console = console_play("resume");
    console_await(console, "Moves 1");
    console_quit(console);

    console = console_start(120, 30, "exec towerspin resume --plain");
    console_type(console, "A C\nB C\n");
    console_await(console, "points: 100");
    console_type(console, "quit\n");
    ck_assert_int_eq(console_finish(console), 0);
    ck_assert_str_eq(sandbox_run("towerspin scores | grep -c hanoi-2")->out, "1\n");
}

/* Only a least time is checked, so a busy machine cannot fail this. */
TEST(the_clock_runs_between_moves)
{
    Console *console =
        console_start(120, 30, "TERM=dumb exec towerspin play --plain --level hanoi-2");
    console_type(console, "A B\n");
    console_await(console, "Peg A: 2. Peg B: 1. Peg C: empty.");
    console_pause(console, 1500);
    console_type(console, "A C\nB C\n");
    console_await(console, "points: 100");
    console_type(console, "quit\n");
    ck_assert_int_eq(console_finish(console), 0);
    Records records;
    ck_assert(records_load(&records, &(Message){0}));
    ck_assert_uint_eq(records.best.count, 1);
    ck_assert_int_ge(records.best.results[0].seconds, 1);
    records_clear(&records);
}

TEST_LOOP(settings_are_mentioned_only_if_they_are_faulty, 2)
{
    const bool faulty = _i == 1;
    if (faulty) {
        sandbox_write_text(SANDBOX_CONFIG "/config.cfg", "speed = ;");
    }
    Console *console = console_start(200, 30, "TERM=dumb exec towerspin play --plain -n 1");
    console_await(console, "Type two pegs");
    ck_assert_int_eq(strstr(console_text(console), "config.cfg") != NULL, faulty);
    console_type(console, "A C\nquit\n");
    ck_assert_int_eq(console_finish(console), 0);
}
