/* The dealer's difficulties, on the real binary. */
#include "support/console.h"
#include "support/harness.h"

TEST(only_a_marathon_speaks_of_the_hall_of_fame)
{
    Console *console = console_play("");
    console_type(console, "81ll");
    console_await(console, "fiendish");
    ck_assert_ptr_null(strstr(console_text(console), "Fame"));
    console_type(console, "l");
    console_await(console, "marathon");
    console_await(console, "Fame");
    console_quit(console);
}

TEST(it_says_when_a_kind_has_nothing_so_hard)
{
    Console *console = console_play("");
    console_type(console, "81jjll");
    console_await(console, "Spin-Out");
    console_await(console, "the nearest found is easy");
    console_quit(console);
}

TEST_LOOP(a_rated_deal_is_graded_at_the_end_and_a_marathon_is_not, 2)
{
    Console *console = console_play("");
    console_type(console, _i == 0 ? "81\r" : "81lll\r");
    console_await(console, "n hint");
    console_type(console, "n");
    console_await(console, _i == 0 ? "n show move" : "Take a hint?");
    ck_assert_int_eq(strstr(console_text(console), "Excess") != NULL, _i);
    console_type(console, KEY_ESCAPE);
    console_quit(console);
}
