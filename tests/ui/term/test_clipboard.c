/* OSC 52, against the encodings in RFC 4648. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/message.h"
#include "support/harness.h"
#include "ui/term/clipboard.h"

static const char *const TEXTS[][2] = {
    {"f", "Zg=="}, {"fo", "Zm8="}, {"foo", "Zm9v"}, {"foobar", "Zm9vYmFy"}, {"●○", "4peP4peL"}};

TEST_LOOP(text_is_sent_in_base_64, COUNT_OF(TEXTS))
{
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    fflush(stdout);
    ck_assert_int_ge(dup2(open(ptsname(master), O_WRONLY | O_NOCTTY), STDOUT_FILENO), 0);
    clipboard_set(TEXTS[_i][0]);
    char sent[64] = "";
    ck_assert_int_gt(read(master, sent, sizeof sent - 1), 0);
    ck_assert_str_eq(sent, message_of("\033]52;c;%s\a", TEXTS[_i][1]).text);
}
