/* The real binary, in locales that differ from ASCII where a program least expects it. */
#include <stdlib.h>

#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

#ifdef __GLIBC__

/* Builds and selects a locale that has ASCII, one more character, and these rules of case. */
static void use_locale(const char *encoding, const char *character, const char *cases)
{
    const Outcome *outcome = sandbox_run(
        "{ printf '<code_set_name> %s\\n<escape_char> /\\n<mb_cur_min> 1\\n<mb_cur_max> 2\\n"
        "CHARMAP\\n<U0000>..<U007F> /x00\\n%s\\nEND CHARMAP\\n'; } > map;"
        "printf 'LC_CTYPE\\n%s\\nEND LC_CTYPE\\n' > rules;"
        "localedef -c -f ./map -i ./rules ./odd 2>log; LOCPATH=$HOME LC_ALL= LC_CTYPE=odd locale "
        "charmap",
        encoding, character, cases);
    ASSERT_CONTAINS(outcome->out, encoding);
    setenv("LOCPATH", sandbox_run("printf %%s \"$HOME\"")->out, 1);
    setenv("LC_CTYPE", "odd", 1);
    unsetenv("LC_ALL");
}

TEST(keywords_compare_in_ascii_in_a_turkish_locale)
{
    use_locale("UTF-8", "<U0131> /xc4/xb1",
               "tolower (<U0049>,<U0131>);(<U0041>,<U0061>);(<U0053>,<U0073>);(<U0043>,<U0063>)");
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg", "glyphs = \"ASCII\";");
    Console *console = console_play("-n 3");
    ck_assert(!console->non_ascii);
    ck_assert_ptr_null(strstr(console_text(console), "glyphs"));
    console_quit(console);
}

TEST(the_second_byte_of_a_gbk_character_is_no_key)
{
    use_locale("GBK", "<U4E7B> /x81/x71", "");
    Console *console = console_play("-n 3");
    console_type(console, "\x81q13");
    console_await(console, "Moves 1 ");
    console_quit(console);
}

#endif
