/* Tab, pressed in a real bash. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

static const struct {
    const char *typed;
    const char *shown; /* the list of choices, or the end of the line once a ! has been typed */
} TABS[] = {
    {"sc", "score   scores"},
    {"solve sp", "solve spinout !"},
    {"solve --s", "--seed      --skip      --spinners"},
    {"play --level walsh", "walsh-26  walsh-43"},
    {"play --level tod", "--level today !"},
    {"graph --format s", "--format svg !"},
    {"score --format c", "--format csv !"},
    {"score --pi", "--pieces        --pieces-field"},
    {"--random=j", " --random=jumbled !"},
    {"--feedback=", "end   live"},
    {"--lanes n", "--lanes none !"},
    {"--levels pack --level a", " a\\$\\(b\\) !"},
    {"--levels ~/pack --level m", " my\\ own !"},
    {"--levels=\"$HOME/pack\" --level m", " my\\ own !"},
    {"--levels pack --level my\\ o", " my\\ own !"},
    {"--levels pack --level \"my o", " \"my own\" !"},
    {"--levels pack --level \"a", " \"a\\$(b)\" !"},
    {"--levels pack --level week:", " week:one=1 !"},
    {"--levels pack --level=week:one=", " --level=week:one=1 !"},
    {"--levels pack --level x@", " x@y !"},
    {"--levels=pa", " --levels=pack !"},
    {"score h", "hanoi     homework/"},
    {"score ho", "score homework/!"},
    {"score s", "sf       spinout  sums 1"},
    {"score su", "score sums\\ 1 !"},
    {"solve > li", "solve > list !"},
    {"solve 2>>li", "solve 2>>list !"},
    {"solve -n 3 <", "homework/"},
    {"solve >list sp", "solve >list spinout !"},
};

TEST_LOOP(tab_completes_commands_options_levels_and_files, COUNT_OF(TABS))
{
    sandbox_write_text("pack", "levels = ({ id = \"a$(b)\"; puzzle = \"sf\"; },"
                               "{ id = \"my own\"; puzzle = \"sf\"; },"
                               "{ id = \"x@y\"; puzzle = \"sf\"; },"
                               "{ id = \"week:one=1\"; puzzle = \"sf\"; });");
    sandbox_write_text("homework/one", "");
    sandbox_write_text("sums 1", "");
    sandbox_write_text("list", "");
    sandbox_write_text("keys", "set show-all-if-ambiguous on\n");
    Console *console =
        console_start(100, 24, "PS1='ready ' INPUTRC=keys exec bash --noprofile --norc -i");
    console_await(console, "ready");
    console_type(console, ". \"$ROOT/assets/completions/towerspin.bash\"; PS1=lo''aded:\n");
    console_await(console, "loaded:");
    console_type(console, message_of("towerspin %s\t!", TABS[_i].typed).text);
    console_await(console, "%s", TABS[_i].shown);
    console_type(console, "\025exit\n");
    console_finish(console);
}
