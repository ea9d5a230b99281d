/* The items of news in the notice box. */
#include "support/harness.h"
#include "ui/widgets/notice.h"

TEST(the_same_news_is_kept_once_and_no_news_not_at_all)
{
    Notice notice = {0};
    notice_add(&notice, &(Message){0});
    notice_add(&notice, &(Message){"cannot write it"});
    notice_add(&notice, &(Message){"cannot write it"});
    ck_assert_int_eq(notice.count, 1);
}

TEST(news_that_is_a_part_of_other_news_is_kept)
{
    Notice notice = {0};
    notice_add(&notice, &(Message){"Cannot read game-1.cfg.txt"});
    notice_add(&notice, &(Message){"Cannot read game-1.cfg"});
    ck_assert_int_eq(notice.count, 2);
}

TEST(a_full_notice_keeps_its_first_items)
{
    Notice notice = {0};
    for (int i = 0; i <= NOTICE_ITEMS_MAX; i++) {
        const Message news = message_of("%d", i);
        notice_add(&notice, &news);
    }
    ck_assert_int_eq(notice.count, NOTICE_ITEMS_MAX);
    ck_assert_str_eq(notice.items[0].text, "0");
}
