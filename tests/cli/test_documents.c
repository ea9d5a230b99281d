/* The documents and the completions, held to what the program does. */
#include <stdlib.h>

#include "base/buffer.h"
#include "cli/commands.h"
#include "support/harness.h"
#include "support/sandbox.h"
#include "ui/keymap.h"

#define MAN \
    "sed 's/\\\\-/-/g; s/\\\\(aq/'\\''/g; s/\\\\e/\\\\/g; s/\\\\&//g' \"$ROOT/man/towerspin.6\""

/* Each prints a document's transcripts, with an empty line after each. */
static const char *const TRANSCRIPTS[] = {
    "sed -n '/^```console/,/^```$/p' \"$ROOT/README.md\" | sed 's/^```.*//'",
    "cat \"$ROOT\"/docs/*.md | sed -n '/^```console/,/^```$/p' | sed 's/^```.*//'",
    MAN " | sed -n '/^.Sh EXAMPLES/,/^.Sh/p' | sed -n '/^.Bd/,/^.Ed/p' | sed 's/^[.][BE]d.*//'",
};

TEST_LOOP(every_example_prints_what_its_document_says, COUNT_OF(TRANSCRIPTS))
{
    Buffer text = {0};
    int count = 0;
    buffer_add(&text, sandbox_run("%s", TRANSCRIPTS[_i])->out);
    for (const char *at = strstr(text.text, "\n$ "); at != NULL; at = strstr(at, "\n$ "), count++) {
        const Message command = message_of("%.*s", (int)strcspn(at + 3, "\n"), at + 3);
        Message expected = {0};
        for (at = strchr(at + 3, '\n'); strchr("$\n", at[1]) == NULL; at = strchr(at + 1, '\n')) {
            message_add(&expected, "%.*s\n", (int)strcspn(at + 1, "\n"), at + 1);
        }
        const Outcome *outcome = sandbox_run("{ %s; } 2>&1", command.text);
        ck_assert_msg(strcmp(outcome->out, expected.text) == 0, "%s printed %s", command.text,
                      outcome->out);
    }
    ck_assert_int_ge(count, 4);
    free(text.text);
}

TEST(the_man_page_has_every_command_option_and_action)
{
    Buffer page = {0};
    buffer_add(&page, sandbox_run("%s", MAN)->out);
    for (const Command *command = COMMANDS; command->name != NULL; command++) {
        ASSERT_CONTAINS(page.text, message_of("\n.It Cm %s", command->name).text);
    }
    for (int option = 0; option < OPTION_COUNT; option++) {
        const Message item =
            message_of("grep -q '^.It.* Fl -%s\\( \\|$\\)'", options_facts((Option)option).name);
        ck_assert_msg(sandbox_run("%s | %s", MAN, item.text)->status == 0, "%s", item.text);
    }
    for (int kind = ACTION_NUMBER + 1; kind < ACTION_KEYED_COUNT; kind++) {
        ASSERT_CONTAINS(page.text,
                        message_of(" Pq Ic %s\n", keymap_facts((ActionKind)kind)->name).text);
    }
    free(page.text);
}

TEST(every_option_is_in_some_help_and_in_fishs_completion)
{
    for (int option = 0; option < OPTION_COUNT; option++) {
        const char *name = options_facts((Option)option).name;
        const Outcome *outcome = sandbox_run(
            "for c in '' watch distance solve position index score stats; do towerspin $c --help; "
            "done | grep -e '--%s' &&"
            "grep -w -e '%s' \"$ROOT/assets/completions/towerspin.fish\"",
            name, name);
        ck_assert_msg(outcome->status == 0, "--%s", name);
    }
}

TEST(every_link_leads_to_a_file_and_every_picture_is_shown)
{
    const Outcome *outcome = sandbox_run(
        "cd \"$ROOT\"; for page in README.md docs/*.md; do "
        "grep -o -e '](\\([^):#]*\\)[)#]' -e 'src=\"[^\"]*\"' $page | sed 's/^](//; s/^src=.//; "
        "s/.$//' | "
        "while read -r link; do test -e \"$(dirname $page)/$link\" || echo \"$page: $link\"; done; "
        "done; for picture in docs/pictures/*; do "
        "grep -q \"${picture#docs/}\" README.md docs/*.md || echo $picture; done");
    ck_assert_str_eq(outcome->out, "");
    ck_assert_str_eq(outcome->err, "");
}

TEST(the_package_has_the_programs_version)
{
    const Message packaged = message_of(
        "%s", sandbox_run("sed -n '1s/.*(\\(.*\\)).*/\\1/p' \"$ROOT/debian/changelog\"")->out);
    ck_assert_str_eq(sandbox_run("towerspin --version | sed 's/.* //'")->out, packaged.text);
}
