#include "store/training_log.h"

#include "base/number.h"
#include "game/skill.h"
#include "puzzle/family.h"
#include "store/config/document.h"
#include "store/files.h"

enum { TRAINING_FORMAT = 3, COUNT_MOST = 1000000000 };

static Path log_path(void)
{
    return paths_data("training.cfg");
}

TrainingLog training_log_empty(void)
{
    TrainingLog log = {0};
    for (int family = 0; family < FAMILY_COUNT; family++) {
        log.of[family].rating = SKILL_FIRST;
    }
    return log;
}

/* How many attempts lie between the points of a course. It doubles whenever they would not fit. */
static int spacing(int attempts)
{
    int between = 1;
    while (between * (TRAINING_COURSE_MAX - 1) < attempts) {
        between *= 2;
    }
    return between;
}

static int points_after(int attempts)
{
    return attempts > 0 ? (attempts - 1) / spacing(attempts) + 2 : 0;
}

void training_log_rate(TrainingRecord *record, int difficulty, bool solved, Day day)
{
    if (record->attempts == 0) {
        record->course[0] = (RatingPoint){day, record->rating};
    }
    if (spacing(record->attempts + 1) > spacing(record->attempts)) {
        for (int from = 0; from < record->points; from += 2) {
            record->course[from / 2] = record->course[from];
        }
    }
    record->rating = skill_after(record->rating, record->attempts++, difficulty, solved);
    record->solved += solved;
    record->points = points_after(record->attempts);
    record->course[record->points - 1] = (RatingPoint){day, record->rating};
}

static void read_record(Document *document, const Node *group, TrainingRecord *record)
{
    static const char *const keys[] = {"attempts", "solved", "sprint", "days",
                                       "ratings",  "met",    "recent", NULL};
    document_group(document, group, keys);
    record->attempts = document_need_int(document, group, "attempts", COUNT_MOST);
    record->solved = document_need_int(document, group, "solved", record->attempts);
    record->sprint = document_need_int(document, group, "sprint", COUNT_MOST);
    record->points = points_after(record->attempts);
    const Node *days = document_need(document, group, "days");
    const Node *ratings = document_need(document, group, "ratings");
    if (document_count(document, days) != record->points ||
        document_count(document, ratings) != record->points) {
        document_fail(document, group, "days and ratings must each have %d items", record->points);
    }
    for (int i = 0; i < record->points && document_good(document); i++) {
        record->rating =
            document_int(document, document_item(ratings, i), SKILL_LEAST, SKILL_MOST, 0);
        record->course[i] =
            (RatingPoint){document_day(document, document_item(days, i)), record->rating};
    }
    const Node *recent = document_member(group, "recent");
    record->met = (Variants)document_int(document, document_member(group, "met"), 0, COUNT_MOST, 0);
    record->recent.count = number_min(document_count(document, recent), RECENT_MAX);
    for (int i = 0; i < record->recent.count; i++) {
        record->recent.marks[i] =
            document_int(document, document_item(recent, i), 0, RECENT_MARK_MOST, 0);
    }
}

bool training_log_read(TrainingLog *log, Message *error)
{
    const char *keys[FAMILY_COUNT + 3] = {[FAMILY_COUNT] = "format", "latest"};
    Document *document = document_read(log_path().text, DOCUMENT_SMALL_MIB);
    const Node *root = document_root(document);
    *log = training_log_empty();
    document_need(document, root, "format");
    for (int family = 0; family < FAMILY_COUNT; family++) {
        keys[family] = family_facts((Family)family)->name;
        if (document_member(root, keys[family]) != NULL) {
            read_record(document, document_member(root, keys[family]), &log->of[family]);
        }
    }
    document_group(document, root, keys);
    log->latest =
        (Family)document_choice(document, document_member(root, "latest"), keys, FAMILY_COUNT);
    if (document_close_optional(document, error)) {
        return true;
    }
    *log = training_log_empty();
    return false;
}

static void write_record(Node *group, const TrainingRecord *record)
{
    document_add_int(group, "attempts", record->attempts);
    document_add_int(group, "solved", record->solved);
    document_add_int(group, "sprint", record->sprint);
    Node *days = document_add(group, "days", CONFIG_TYPE_ARRAY);
    Node *ratings = document_add(group, "ratings", CONFIG_TYPE_ARRAY);
    for (int i = 0; i < record->points; i++) {
        document_add_string(days, NULL, date_text(record->course[i].day).text);
        document_add_int(ratings, NULL, record->course[i].rating);
    }
    document_add_int(group, "met", (int)record->met);
    Node *recent = document_add(group, "recent", CONFIG_TYPE_ARRAY);
    for (int i = 0; i < record->recent.count; i++) {
        document_add_int(recent, NULL, record->recent.marks[i]);
    }
}

bool training_log_update(Family family, void (*change)(TrainingRecord *record, void *context),
                         void *context, Message *error)
{
    TrainingLog log;
    const int lock = files_lock(log_path().text, error);
    bool good = lock >= 0 && training_log_read(&log, error);
    if (good) {
        Document *document = document_new(log_path().text, TRAINING_FORMAT);
        Node *root = document_root(document);
        change(&log.of[family], context);
        document_add_string(root, "latest", family_facts(family)->name);
        for (int i = 0; i < FAMILY_COUNT; i++) {
            write_record(document_add(root, family_facts((Family)i)->name, CONFIG_TYPE_GROUP),
                         &log.of[i]);
        }
        good = document_write(document, error);
    }
    files_unlock(lock);
    return good;
}
