/* The game's files keep their links, modes and owners, and can always be read back. */
#include <stdlib.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "base/buffer.h"
#include "store/files.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

#define SAVED SANDBOX_DATA "/saved-game.cfg"
#define CONFIG SANDBOX_CONFIG "/config.cfg"
#define CHANGE_A_SETTING "9" KEY_ESCAPE "j\rjl"

static void play_and_await(const char *arguments, const char *keys, const char *text)
{
    Console *console = console_play(arguments);
    console_type(console, keys);
    console_await(console, "%s", text);
    console_quit(console);
}

TEST(a_linked_save_is_followed_when_it_is_set_aside_and_deleted)
{
    sandbox_run("mkdir -p " SANDBOX_DATA " synced; ln -s ../../../synced/game " SAVED);
    play_and_await("-n 4", "12", "Moves 1 ");
    sandbox_run("chmod 600 synced/game");
    play_and_await("-n 2", "1213", "Moves 2 ");
    ck_assert_str_eq(sandbox_run("ls -l synced/game | cut -c 1-10")->out, "-rw-------\n");
    ck_assert_int_eq(sandbox_run("test -L " SAVED " && grep 21 synced/game")->status, 0);
    play_and_await("resume", "23", "Solved");
    ck_assert_int_eq(sandbox_run("test -L " SAVED " && test ! -e synced/game")->status, 0);
    play_and_await("resume", "", "Moves 1   Par 15");
}

TEST(a_dangling_link_to_the_settings_is_followed)
{
    sandbox_run("mkdir -p " SANDBOX_CONFIG "; ln -s ~/dotfiles/towerspin " CONFIG);
    play_and_await("", CHANGE_A_SETTING, "4/s");
    ck_assert_int_eq(sandbox_run("test -L " CONFIG " && grep speed dotfiles/towerspin")->status, 0);
}

TEST(read_only_files_are_left_as_they_are)
{
    sandbox_write_text(CONFIG, "speed = 2;");
    play_and_await("--level hanoi-1", "13", "Solved");
    play_and_await("-n 4", "12", "Moves 1 ");
    sandbox_run("chmod 444 " CONFIG " " SANDBOX_DATA "/*; cat " CONFIG " " SANDBOX_DATA "/* > old");
    play_and_await("", CHANGE_A_SETTING, "read-only");
    play_and_await("--level hanoi-2", "121323", "stored beside it");
    play_and_await("resume", "13", "saved beside it");
    play_and_await("resume", "", "Moves 2 ");
    ck_assert_int_eq(sandbox_run("cat " CONFIG " " SANDBOX_DATA "/records.cfg " SAVED
                                 " " SANDBOX_DATA "/towers.cfg | cmp old")
                         ->status,
                     0);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-2\t100");
}

TEST(hard_links_stay_joined)
{
    Message error;
    sandbox_run("echo a long first text > one; ln one two");
    ck_assert(files_replace("one", "short", 5, &error));
    ck_assert_str_eq(sandbox_run("cat two")->out, "short");
    ck_assert(files_replace("one", "rather longer", 13, &error));
    ck_assert_str_eq(sandbox_run("cat two; ls -A")->out, "rather longerone\ntwo\n");
}

/* Run by root, it plays in another user's home. Run by anyone else, it plays in their own. */
TEST(everything_in_a_home_belongs_to_its_owner)
{
    const int user = geteuid() == 0 ? 12345 : (int)geteuid();
    sandbox_run("chown %d .", user);
    play_and_await("--level hanoi-1", "13", "Solved");
    play_and_await("-n 4", "12", "Moves 1 ");
    play_and_await("-n 3", "12", "Moves 1 ");
    play_and_await("resume", "13", "Moves 2 ");
    play_and_await("", CHANGE_A_SETTING, "4/s");
    ck_assert_str_eq(sandbox_run("find .local .config -type f | grep -vc /cache/")->out, "7\n");
    ck_assert_str_eq(sandbox_run("find .local .config ! -user %d", user)->out, "");
}

TEST(a_pack_never_grows_past_what_can_be_read)
{
    Buffer pack = {0};
    buffer_add(&pack, "levels = ( { id = \"mine\"; puzzle = \"sf\"; } );\n");
    while (pack.length < (1 << 20) - 20) {
        buffer_add(&pack, "# padding\n");
    }
    sandbox_write_text(SANDBOX_DATA "/levels/my-levels.cfg", pack.text);
    free(pack.text);
    Console *console = console_play("");
    console_type(console, "ewOne more\r");
    console_await(console, "Not saved");
    console_await(console, "1 MiB");
    console_type(console, "q");
    console_quit(console);
    ck_assert_str_eq(sandbox_run("towerspin distance --level mine")->out, "15\n");
}

TEST(old_drafts_are_removed_but_only_from_the_games_own_directories)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; touch -t 202001010000 .draft-letter; cd " SANDBOX_DATA
                "; touch -t 202001010000 .draft-aaaaaa .draft-bbbbbb .draft-of-mine; "
                "touch .draft-in0use");
    play_and_await("-n 3", "13x\025moves\r", "Your moves are in");
    ck_assert_str_eq(sandbox_run("ls .draft-*; cd " SANDBOX_DATA "; ls .draft-*")->out,
                     ".draft-letter\n.draft-in0use\n.draft-of-mine\n");
}

#ifdef __linux__
TEST(an_access_control_list_is_kept)
{
    /* The owner and user 1 may read and write, and the group and others may do nothing. */
    static const char list[] = "\2\0\0\0"
                               "\1\0\6\0\377\377\377\377"
                               "\2\0\6\0\1\0\0\0"
                               "\4\0\0\0\377\377\377\377"
                               "\20\0\6\0\377\377\377\377"
                               "\40\0\0\0\377\377\377\377";
    static const char name[] = "system.posix_acl_access";
    play_and_await("-n 4", "12", "Moves 1 ");
    setxattr(SAVED, name, list, sizeof list - 1, 0); /* not every file system has such lists */
    const ssize_t length = getxattr(SAVED, name, NULL, 0);
    play_and_await("resume", "13", "Moves 2 ");
    ck_assert_int_eq(getxattr(SAVED, name, NULL, 0), length);
    play_and_await("resume", "", "Moves 2 ");
}
#endif
