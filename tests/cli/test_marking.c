/* `score` on folders and JSON Lines. Each expected row is worked out from the rules. */
#include "base/message.h"
#include "support/console.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/sandbox.h"

#define HEADER "name,verdict,pieces,from,to,moves,par,excess,illegal,remaining,points,first-detour"
#define CSV "towerspin score --format csv "
#define JSON "towerspin score --format json "
#define COLUMNS(list) " | sed 1d | cut -d, -f" list
#define RECORDS(lines) "printf '%s\\n' " lines " | "
#define ONE_MOVE "\"r\": \"A C\""

/* Two discs: the shortest way, one move too many, an illegal move, and no moves. */
static void write_class(void)
{
    sandbox_write_text("class/best", "A B\nA C\nB C\n");
    sandbox_write_text("class/long", "A C\nC B\nA C\nB C\n");
    sandbox_write_text("class/rash", "A C\nA C\nC B\nA C\nB C\n");
    sandbox_write_text("class/void", "");
}

static const Example FILES[] = {
    {CSV "-n 2 class | cut -d, -f1-12", HEADER "\n"
                                               "class/best,solved,2,A,C,3,3,0,0,0,100,\n"
                                               "class/long,solved,2,A,C,4,3,1,0,0,75,1\n"
                                               "class/rash,failed,2,A,C,4,3,1,1,0,60,1\n"
                                               "class/void,unreadable,,,,,,,,,,\n"},
    {"cd class; towerspin score -n 2 long void | cut -c 1-97",
     "name  verdict     pieces  from  to  moves  par  excess  illegal  remaining  points  "
     "first-detour \n"
     "long  solved           2  A     C       4    3       1        0          0      75           "
     "  1 \n"
     "void  unreadable       -  -     -       -    -       -        -          -       -           "
     "  - \n"},
    {JSON "-n 2 class/best class/void | sed 's/\"note\":\".*\"}$/NOTE/'",
     "{\"name\":\"class/best\",\"verdict\":\"solved\",\"pieces\":2,\"from\":\"A\",\"to\":\"C\","
     "\"moves\":3,\"par\":3,\"excess\":0,\"illegal\":0,\"remaining\":0,\"points\":100,"
     "\"first-detour\":null,NOTE\n"
     "{\"name\":\"class/void\",\"verdict\":\"unreadable\",\"pieces\":null,\"from\":null,"
     "\"to\":null,\"moves\":null,\"par\":null,\"excess\":null,\"illegal\":null,"
     "\"remaining\":null,\"points\":null,\"first-detour\":null,NOTE\n"},
    {CSV "-n 2 class/rash | grep -o 'line 2: move 2 is illegal'", "line 2: move 2 is illegal\n"},
    {CSV "-n 2 class/long gone - < class/best" COLUMNS("1,2"),
     "class/long,solved\ngone,unreadable\n\"'-\",solved\n"},
    {"for f in 'best long' 'best rash' 'void rash'; do (cd class; towerspin score -n 2 $f "
     ">/dev/null; echo $?); done",
     "0\n1\n2\n"},
    {"cd class; mkdir sub; mkfifo pipe; mv long .long; mv rash sub; ln -s gone link; cd ..; " CSV
     "-n 2 class/" COLUMNS("1,2"),
     "class/best,solved\nclass/link,unreadable\nclass/void,unreadable\n"},
    {"mkdir none; " CSV "none" COLUMNS("1,2"), "none,unreadable\n"},
    {CSV "-n 2 $(yes class/best | head -3000) | grep -c ,solved,", "3000\n"},
    /* 2^70 - 1 */
    {"echo A B | " JSON "-n 70 | grep -o '\"par\":[0-9]*'", "\"par\":1180591620717411303423\n"},
    {"echo A C | " CSV "--from 20 --to C" COLUMNS("2-5"), "solved,2,20,C\n"},
    {"towerspin solve spinout -n 3 | " CSV "spinout -n 3" COLUMNS("2-5"), "solved,3,111,000\n"},
    {"towerspin score -n 2 --format text class/best | head -1", "solved: yes\n"},
    {"towerspin score -n 2 class 2>&1 >/dev/full | grep -c 'cannot write'", "1\n"},
};

TEST_LOOP(each_file_is_a_row, COUNT_OF(FILES))
{
    write_class();
    examples_check(&FILES[_i]);
}

static const Example ANSWERS[] = {
    {RECORDS("'{\"id\": \"a\", " ONE_MOVE
             "}' '' '{' '[1]' '{\"id\": 7}' '{\"r\": null}' '{\"id\": 2.5, " ONE_MOVE "}'") CSV
     "-n 1 --field r" COLUMNS("1,2"),
     "a,solved\n3,unreadable\n4,unreadable\n7,unreadable\n6,unreadable\n2.5,solved\n"},
    {RECORDS(
         "'{\"r\": [[1,0,1],[2,0,2],[1,1,2]]}' '{\"r\": [\"A B\", \"A -> C\", \"BC\"]}' "
         "'{\"r\": [[\"A\",\"B\"],[\"A\",\"C\"],[\"B\",\"C\"]]}' "
         "'{\"r\": "
         "[{\"from\":\"A\",\"to\":\"B\"},{\"to\":\"C\",\"from\":\"A\"},{\"from\":\"B\",\"to\":"
         "\"C\"}]}' "
         "'{\"r\": \"A B\\r\\nA\\u0000C\\rB C\\u0000\"}' '{\"r\": []}' '{\"r\": [\"A B\", null]}'")
         CSV "-n 2 --field r" COLUMNS("11"),
     "100\n100\n100\n100\n100\n\n\n"},
    {RECORDS(
         "'{\"a.b\": \"A C\", \"a\": {\"b\": \"A B\"}}' '{\"a\": {\"b\": \"A B\"}}' '{\"a\": 1}'")
         CSV "-n 1 --field a.b" COLUMNS("2"),
     "solved\nfailed\nunreadable\n"},
    {RECORDS("'{\"a\": [{}, {" ONE_MOVE "}]}'") CSV "-n 1 --field a.1.r" COLUMNS("2"), "solved\n"},
    {"for n in 1 '\" 2 \"' 3.0 1 0 1001 2.5 '\"x\"' null; do echo '{" ONE_MOVE
     ", \"n\": '$n'}'; done | " CSV "--field r --pieces-field n" COLUMNS("3,7"),
     "1,1\n2,3\n3,7\n1,1\n,\n,\n,\n,\n,\n"},
    {"printf '\\357\\273\\277{" ONE_MOVE "}\\r\\n \\r\\n\\357\\273\\277{" ONE_MOVE "}' | " CSV
     "-n 1 --field r" COLUMNS("1,2"),
     "1,solved\n3,solved\n"},
    {RECORDS("'{\"id\": 18446744073709551615, \"loss\": NaN, \"low\": -Infinity, "
             "\"cut\": \"\\\\\\\" \\ud83d\", " ONE_MOVE "}' "
             "'{\"id\": \"NaN \\ud83d\\ude00\", \"loss\": NaN, " ONE_MOVE "}'") CSV
     "-n 1 --field r" COLUMNS("1,2"),
     "18446744073709551615,solved\nNaN \xf0\x9f\x98\x80,solved\n"},
    {RECORDS("'{\"id\": \"\\u0000\", \"p\": {\"a\\u0000\" : -9.1}, " ONE_MOVE "}' "
             "'{\"id\": \"1e999\", \"p\": [1e999, -1.5E+400], " ONE_MOVE "}' "
             "'{\"p\": 1e999e, " ONE_MOVE "}'") CSV "-n 1 --field r" COLUMNS("1,2"),
     "\\x00,solved\n1e999,solved\n3,unreadable\n"},
    {RECORDS("'[' '{},' '{}' ']'") CSV "--field r | grep -c 'jq -c'", "1\n"},
    {": > empty; echo '{}' > b; " CSV "--field r empty b" COLUMNS("1,13"),
     "empty,it has no records in it\n1,b: the record has no member 'r'\n"},
    {RECORDS("'{\"r\": [[1, 0, 2]]}'") CSV "-n 1 --strict --field r" COLUMNS("2"), "solved\n"},
};

TEST_LOOP(each_record_is_a_row, COUNT_OF(ANSWERS))
{
    examples_check(&ANSWERS[_i]);
}

static const struct {
    const char *id;         /* as JSON */
    const char *written[3]; /* as text, CSV and JSON */
} NAMES[] = {
    {"two words", {"\ntwo words  ", "\ntwo words,", "\"two words\""}},
    {"a,\\\"b", {"\na,\"b  ", "\n\"a,\"\"b\",", "\"a,\\\"b\""}},
    {"=1+1", {"\n=1+1  ", "\n\"'=1+1\",", "\"=1+1\""}},
    {" @x", {"\n @x  ", "\n\"' @x\",", "\" @x\""}},
    {"\\t+1", {"\n\\x09+1  ", "\n\\x09+1,", "\"\\t+1\""}},
    {"a\\nb", {"\na\\x0ab  ", "\n\"a\nb\",", "\"a\\nb\""}},
    {"\\u001b[2J\\u0000", {"\n\\x1b[2J\\x00  ", "\n\\x1b[2J\\x00,", "\"\\u001B[2J\\u0000\""}},
    {"\\u674e", {"\n\xe6\x9d\x8e    solved", "\n\xe6\x9d\x8e,", "\"\\u674E\""}},
};

TEST_LOOP(a_name_stays_text, COUNT_OF(NAMES))
{
    static const char *const formats[] = {"text", "csv", "json"};
    sandbox_write_text("answers", message_of("{\"id\": \"%s\", " ONE_MOVE "}", NAMES[_i].id).text);
    for (int i = 0; i < COUNT_OF(formats); i++) {
        const Outcome *outcome =
            sandbox_run("towerspin score -n 1 --field r --format %s answers", formats[i]);
        ASSERT_CONTAINS(outcome->out, NAMES[_i].written[i]);
    }
}

TEST(a_file_name_that_is_not_utf8_still_gives_json)
{
    const Outcome *outcome = sandbox_run("%s", JSON "\"$(printf 'caf\\351')\"");
    ASSERT_CONTAINS(outcome->out, "{\"name\":\"caf\\\\xe9\",");
}

TEST(a_record_may_reach_the_limit_and_no_more)
{
    enum { LIMIT = 32 << 20, FRAME = sizeof "{" ONE_MOVE "}" - 1 };
    const Outcome *outcome = sandbox_run(
        "for n in %d %d 1; do printf '{" ONE_MOVE
        "'; head -c $n /dev/zero | tr '\\0' ' '; echo '}'; done | " CSV "-n 1 --field r",
        LIMIT - FRAME, LIMIT - FRAME + 1);
    ASSERT_CONTAINS(outcome->out, "\n1,solved,");
    ASSERT_CONTAINS(outcome->out,
                    "\n2,unreadable,,,,,,,,,,,\"the record is over the limit of 32 MiB");
    ASSERT_CONTAINS(outcome->out, "\n3,solved,");
}

TEST(a_record_with_no_end_is_given_up)
{
    const Outcome *outcome = sandbox_run("towerspin score --field r /dev/zero");
    ck_assert_int_eq(outcome->status, 2);
    ASSERT_CONTAINS(outcome->out, "limit of 32 MiB");
    ASSERT_CONTAINS(outcome->out, "the rest of the file is not read");
}

static const Example REFUSALS[] = {
    {"towerspin score --format svg", "choose text, csv or json"},
    {"towerspin score --infer spinout", "no spinners"},
    {"towerspin score --infer --route tour", "not a tour"},
    {"towerspin score --infer --level walsh-43", "leave out --level"},
    {"towerspin score --infer --seed 1", "leave out --seed"},
    {"towerspin score --infer --from 012", "give --from a peg's letter"},
    {"towerspin score --infer --to 012", "give --to a peg's letter"},
    {"towerspin score --pieces-field n", "--field NAME"},
    {"towerspin score --field r --pieces-field n -n 3", "leave out --pieces"},
    {"towerspin score --to-field t", "--to-field is for JSON Lines"},
    {"towerspin score --field r --pegs-field p --pegs 4", "leave out --pegs"},
    {"towerspin score --field r --from-field f --from B", "leave out --from"},
    {"towerspin score --field r --to-field t --level walsh-43", "leave out --level"},
    {"towerspin score --field r --to-field t --seed 1", "leave out --seed"},
    {"towerspin score --field r --to-field t --from D", "did you mean --pegs 4?"},
    {"towerspin score --field r --pegs-field p --lanes sideways", "--lanes 'sideways'"},
    {"towerspin score --field r --pegs-field p --ban 1:B --infer", "--infer is not for"},
    {"towerspin score --peg-base 2 a b", "choose 0 or 1"},
    {"echo 'A -> C' | towerspin score -n 1 --strict", "line 1"},
};

TEST_LOOP(what_cannot_apply_is_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}

#define B_TO_A "echo BC BA CA | "

static const Example INFERRED[] = {
    {B_TO_A CSV "--infer" COLUMNS("2-5"), "solved,2,B,A\n"},
    {B_TO_A CSV "--infer -n 3 --to A" COLUMNS("2-5"), "failed,3,B,A\n"},
    {B_TO_A CSV "--infer --from 111 --to A" COLUMNS("2-5"), "failed,3,B,A\n"},
    {B_TO_A CSV "--infer --to C" COLUMNS("2-5"), "failed,2,B,C\n"},
    {RECORDS("'{\"n\": 3, \"r\": \"BC BA CA\"}'") CSV
     "--infer --field r --pieces-field n" COLUMNS("2-4"),
     "failed,3,B\n"},
    {B_TO_A "towerspin score --infer 2>&1 | grep -o 'scored with.*'",
     "scored with -n 2 --from B --to A\n"},
};

TEST_LOOP(what_no_option_gives_is_inferred, COUNT_OF(INFERRED))
{
    examples_check(&INFERRED[_i]);
}

TEST(advice_takes_the_place_of_the_remark_on_the_usual_size)
{
    const Outcome *outcome = sandbox_run("echo AB AC BC | towerspin score");
    ASSERT_CONTAINS(outcome->err, "would be perfect with -n 2");
    ck_assert_ptr_null(strstr(outcome->err, "usual"));
}

TEST(a_terminal_shows_progress_until_the_table_comes)
{
    Console *console = console_start(120, 24,
                                     "until [ -e stop ]; do sleep 0.1; echo '{}'; done | towerspin "
                                     "score --field r > table; echo ended; read x");
    console_await(console, "Scoring: ");
    sandbox_write_text("stop", "");
    console_await(console, "ended");
    ck_assert_ptr_null(strstr(console_text(console), "Scoring"));
    console_type(console, "\n");
    console_finish(console);
}
