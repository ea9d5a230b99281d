/* Level files: the shipped ones, and those that people write. */
#include <stdlib.h>

#include "store/levels.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

TEST(every_shipped_level_is_solved_by_following_hints)
{
    setenv("TOWERSPIN_DATA", SOURCE_ROOT, 1);
    Levels *levels = levels_open(NULL);
    ck_assert_int_ge(levels->count, 40);
    for (int i = 0; i < levels->pack_count; i++) {
        ck_assert_str_eq(level_pack_error(levels->packs[i])->text, "");
    }
    for (int i = 0; i < levels->count; i++) {
        const Level level = levels_get(levels, i);
        Game *game = samples_game(&level.puzzle);
        ck_assert(game_prepare(game, (Progress){0}));
        ck_assert(!levels->entries[i].shadowed && !message_empty(&level.origin.text));
        ck_assert_int_gt(mpz_sgn(game->score.par), 0);
        for (int made = 0; !score_solved(&game->score) && made < 2000; made++) {
            REQUIRE(game_move(game, game_hint(game)).verdict == VERDICT_LEGAL, "%s",
                    level.origin.level.text);
        }
        ck_assert(level.watch || mpz_cmp(game->score.moves, game->score.par) == 0);
        ck_assert(level.watch || score_solved(&game->score));
        game_free(game);
    }
    levels_free(levels);
}

#define OWN "mkdir -p " SANDBOX_DATA "/levels; cd " SANDBOX_DATA "/levels;"

static const Example ANSWERS[] = {
    {"towerspin levels | cut -f 1,2 | grep -e walsh-43 -e hinz-tie -e hinz-detour -e king -e "
     "lucas-8 -e toy -e legend",
     "hinz-tie\t3\nhinz-detour\t5\nking-424\t6\nwalsh-43\t43\nspinout-toy\t85\nlucas-"
     "8\t255\nlegend\t18446744073709551615\n"},
    {"towerspin hint --level WALSH-43", "1 A B\n"},
    {OWN
     "echo 'levels=({id=\"lucas-8\";puzzle=\"sf\";pieces=2})' > 'my own.cfg'; echo junk > bad.cfg;"
     "mkdir dir.cfg; mkfifo pipe.cfg; echo x > .hidden.cfg; echo x > notes.txt; cd;"
     "towerspin levels 2>err | grep lucas-8 | cut -f 1,2; towerspin distance --level lucas-8;"
     "towerspin distance --level famous/lucas-8; grep -c bad.cfg err; wc -l < err",
     "famous/lucas-8\t255\nlucas-8\t3\n3\n255\n1\n1\n"},
    {"echo 'levels=({id=\"a\";puzzle=\"sf\";title=\"x\\x1b[2J\\ty\"})' | towerspin levels --levels "
     "/dev/stdin",
     "a\t15\tx\\x1b[2J y\n"},
    {"echo 'levels=({id=\"a\";puzzle=\"sf\";pieces=010})' > f; towerspin distance --levels f",
     "1023\n"},
    {OWN "echo 'levels=({id=\"mine\";puzzle=\"sf\"})' | tee p.cfg.txt > q.txt; echo x > r.txt;"
         "towerspin levels 2>&1 | grep -e ^mine -e txt | sed 's,.*/,,'",
     "p.cfg.txt: a pack's name must end in .cfg, not .txt; rename it\n"
     "q.txt: a pack's name must end in .cfg, not .txt; rename it\n"},
    {"echo 'levels=({id=\"a \";puzzle=\"sf\";pieces=1},{id=\"b \";puzzle=\"sf\";pieces=2},"
     "{id=\"b\";puzzle=\"sf\";pieces=3})' > f;"
     "for id in a 'a ' 'b ' b; do towerspin distance --levels=~/f --level \"$id\"; done",
     "1\n1\n3\n7\n"},
    {"printf %s 'levels=({id=\"a\";puzzle=\"sf\";title=\"C:\\new\"})' > f; towerspin levels "
     "--levels f 2>&1",
     "a\t15\tC: ew\ntowerspin: f, line 1: title: \\n is read as a control character; for a "
     "backslash write \\\\, and for a gap a space\n"},
    {"for t in bin vault x64 xc3; do printf %s "
     "'levels=({id=\"a\";puzzle=\"sf\";title=\"C:\\'$t'\"})' "
     "> f; towerspin levels --levels f 2>&1 | grep -o '.. may be read as an escape'; done; true",
     "\\b may be read as an escape\n\\v may be read as an escape\n\\x may be read as an escape\n"},
    {"printf %s 'levels=({id=\"a\"puzzle=\"sf\"title=\"C:\\\\new \" \"\\\"x\\\"\"})' > f; "
     "towerspin levels --levels f 2>&1",
     "a\t15\tC:\\new \"x\"\n"},
};

TEST_LOOP(levels_are_found_and_listed, COUNT_OF(ANSWERS))
{
    examples_check(&ANSWERS[_i]);
}

static const char PACK[] =
    "format = 1;\ntitle = \"Mine\";\nlevels = (\n"
    "  { id = \"one\"; title = \"Café “noir”\"; puzzle = \"hanoi\";\n"
    "    from = \"100\"; to = \"011\"; }, // 5 moves\n"
    "  { id = \"two\"; puzzle = \"sf\"; pegs = 5; pieces = 3; }\n);\n# end\n";

static const char *const SAVED_AS[] = {
    "cat",
    "printf '\\357\\273\\277'; cat",
    "iconv -f UTF-8 -t UTF-16",
    "iconv -f UTF-8 -t UTF-16BE",
    "iconv -f UTF-8 -t WINDOWS-1252",
    "sed 's/$/\\r/'",
    "tr '\\n' '\\r'",
    "head -c -1",
    "sed 's/3; }/3; },/'",
    "tr '()' '[]'",
    "sed 's/= 3;/= 0x3L;/; s/= 5;/= 0X0000000005;/; s/= 1;/= 1LL;/'",
    "sed 's/hanoi/HANOI/; s/sf/Sf/'",
    "sed 's/^  /\\xc2\\xa0/'",
    "cat; printf '\\032'",
    "cat - /dev/zero | tr '\\0' ' ' | head -c 1048576",
};

TEST_LOOP(a_pack_loads_however_it_was_saved, COUNT_OF(SAVED_AS))
{
    sandbox_write_text("clean", PACK);
    const Outcome *outcome =
        sandbox_run("{ %s; } < clean > 'my pack.cfg' 2>&-; towerspin levels --levels 'my pack.cfg'",
                    SAVED_AS[_i]);
    ck_assert_str_eq(outcome->err, "");
    ck_assert_str_eq(outcome->out, "one\t5\tCafé “noir”\ntwo\t7\ttwo\n");
}

/* Each command is a change to the pack. */
static const Example MISTAKES[] = {
    {"sed 's/pegs/pgs/'", "p.cfg, line 6: pgs: there is no such key; did you mean pegs?"},
    {"sed 's/from/From/'", "line 5: From: there is no such key; did you mean from?"},
    {"sed 's/\"011\"/011/'",
     "line 5: to: a position written without quotes loses its leading zeros"},
    {"sed 's/\"011\"/0000000000000000000000011/'", "line 5: to: a position written without quotes"},
    {"sed 's/\"011\"/\"013\"/'", "line 5: to: there is no place 3"},
    {"sed 's/= 3;/= 4294967297;/'",
     "line 6: pieces: sf takes a whole number of pieces from 1 to 1000"},
    {"sed 's/= 3;/= 5000000000L;/'", "line 6: pieces: sf takes"},
    {"sed 's/= 3;/= 0x100000003;/'", "line 6: pieces:"},
    {"sed 's/= 3;/= \"3\";/'", "line 6: pieces: this must be a whole number, without quotes"},
    {"sed 's/\"sf\"/sf/'", "line 6: puzzle: a word needs quotes; write \"sf\""},
    {"sed 's/\"sf\"/“sf”/'", "line 6: puzzle: “ is the wrong kind of quote"},
    {"sed 's/\"sf\"/\"fs\"/'", "line 6: puzzle: 'fs' is not known; choose hanoi, sf"},
    {"sed 's/puzzle = \"sf\";//'", "line 6: puzzle: this key is missing"},
    {"sed 's/two/ONE/'", "line 6: id: 'ONE' is used twice"},
    {"sed 's/two/a\\\\tb/'", "line 6: id: 'a\\x09b' cannot be typed"},
    {"sed 's/Mine/The \"long\" way/'", "line 2: title: a quote inside the text ends it too soon"},
    {"sed 's/noir/a \"b\"/'", "line 4: title: a quote inside the text"},
    {"sed 's/Mine/C:\\\\/'", "line 2: title: a backslash hides the closing quote"},
    {"sed 's/one/one\\\\/'", "line 4: id: a backslash hides the closing quote"},
    {"sed 's/= 3;/= 3.0;/'",
     "line 6: pieces: this must be a whole number, without a decimal point"},
    {"sed 's/011/013/'", "did you mean pegs = 4?"},
    {"sed 's/= 5;/= ;/'", "line 6: syntax error"},
    {"sed 's/Mine\"/Mine/'", "line 2: title: a quote opened on this line is not closed"},
    {"sed 's/\"one\"/\"one/'", "line 4: id: a quote opened on this line is not closed"},
    {"cat; echo '\"'", "line 9: pieces: a quote opened"},
    {"sed 's,// 5,/* 5,'", "line 5: this comment is never closed"},
    {"sed 's/},/}/'", "line 5: a comma is missing between } and {"},
    {"sed 's/^);//'", "line 3: this ( is never closed"},
    {"sed 's/pegs = 5/pieces = 5/'", "line 6: a key on this line is given twice"},
    {"sed 's/pegs/pe\"\"gs/'", "line 6: pe: syntax error"},
    {"sed 's/pegs = 5/pegs 5/'", "line 6: pegs: syntax error; write each setting as key = value"},
    {"sed 's/format = 1/format = 99/; s/pegs/new/'", "line 1: format: 99 is from a newer release"},
    {"echo '@include \"/\"'", "line 1: @include is not allowed"},
    {"true", "p.cfg: levels: this key is missing"},
    {"echo 'levels = { id = \"a\"; };'", "line 1: levels: this must be a list"},
    {"echo 'levels = (\"a\");'", "line 1: levels: this must be a group"},
    {"cat; printf '\\0'", "this is not text"},
    {"seq -f 'k%g=1;' 50000", "too many keys"},
    {"printf a=; yes '(' | head -9999", "nested too deeply"},
    {"cat - /dev/zero | tr '\\0' ' ' | head -c 1048577", "over the limit of 1 MiB"},
};

TEST_LOOP(a_mistake_gets_the_file_line_key_and_cure, COUNT_OF(MISTAKES))
{
    sandbox_write_text("clean", PACK);
    const Message command = message_of(
        "{ %s; } < clean > p.cfg 2>&-; towerspin levels --levels p.cfg", MISTAKES[_i].command);
    examples_check_refusal(&(Example){command.text, MISTAKES[_i].expected});
}

static const Example REFUSALS[] = {
    {"towerspin hint --level walsh43", "did you mean walsh-43?"},
    {"towerspin hint --level legend -n 3", "leave out --pieces"},
    {"towerspin hint sf --level legend", "leave out 'sf'"},
    {"towerspin hint --levels \"$ROOT/levels/2-sf.cfg\"", "choose one with --level"},
    {"towerspin levels --levels nothing", "nothing: No such file"},
    {"touch p.cfg.txt; towerspin levels --levels p.cfg", "there is one with .txt added"},
    {"towerspin levels --levels .", "Is a directory"},
    {"towerspin levels --levels /dev/zero", "not text"},
    {"TOWERSPIN_DATA=/nowhere towerspin levels", "there are no levels in /nowhere"},
};

TEST_LOOP(a_level_that_cannot_be_had_is_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}

TEST(adding_a_level_keeps_the_rest_of_the_file)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_SF, "424", "133");
    Message id;
    Message error;
    sandbox_write_text("p.cfg", PACK);
    ck_assert(level_pack_add_level("p.cfg", &puzzle, "A \"b\" \\", &id, &error));
    ck_assert(level_pack_add_level("p.cfg", &puzzle, "a b", &id, &error));
    ck_assert_str_eq(
        sandbox_run(
            "towerspin levels --levels p.cfg | tail -3; grep -c -e '5 moves' -e '# end' p.cfg")
            ->out,
        "two\t7\ttwo\nmy-a-b\t6\tA \"b\" \\\nmy-a-b-2\t6\ta b\n2\n");
    sandbox_write_text("p.cfg", "levels = (");
    ck_assert(!level_pack_add_level("p.cfg", &puzzle, "c", &id, &error));
    ck_assert_str_eq(sandbox_run("cat p.cfg")->out, "levels = (");
}
