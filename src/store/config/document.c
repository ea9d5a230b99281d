#include "store/config/document.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "store/config/syntax_check.h"
#include "store/files.h"
#include "store/text_reader.h"

/* Line 0 is the file as a whole. */
static void fail_at(Document *document, int line, const char *reason)
{
    if (document_good(document)) {
        message_fail(&document->error, "%s%s: %s", text_quote(document->path.text).text,
                     line > 0 ? message_of(", line %d", line).text : "", reason);
    }
}

static Document *begin(const char *path)
{
    Document *document = memory_new(1, sizeof *document);
    document->path = paths_of("%s", path);
    document->format = DOCUMENT_FORMAT_FIRST;
    document->most_mib = DOCUMENT_LARGE_MIB;
    config_init(&document->config);
    buffer_add(&document->text, "");
    return document;
}

static void take_text(Document *document, int descriptor, int most_mib)
{
    const size_t most = (size_t)most_mib << 20;
    struct stat status;
    const bool sized = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    bool over = sized && status.st_size > (off_t)most;
    TextReader *source = text_reader_new(descriptor);
    for (size_t length = 1; length > 0 && !over;) {
        const char *text = NULL;
        length = text_reader_read(source, &text);
        buffer_append(&document->text, text, length);
        over = !sized && document->text.length > most;
    }
    if (text_reader_error(source) != 0) {
        fail_at(document, 0, strerror(text_reader_error(source)));
    } else if (strlen(document->text.text) < document->text.length) {
        fail_at(document, 0, "this is not text; save it as plain text");
    } else if (over) {
        fail_at(document, 0,
                message_of("it is over the limit of %d MiB; make it smaller", most_mib).text);
    }
    text_reader_free(source);
}

static void parse(Document *document)
{
    Buffer copy = {0};
    Message reason = {0};
    buffer_add(&copy, document->text.text);
    buffer_add(&copy, "\n"); /* libconfig 1.5 rejects a comment with no newline after it */
    int line = syntax_check_prepare(copy.text, &reason);
    if (line == 0 && !config_read_string(&document->config, copy.text)) {
        line = syntax_check_diagnose(copy.text, config_error_line(&document->config),
                                     config_error_text(&document->config), &reason);
    }
    free(copy.text);
    if (!message_empty(&reason)) {
        fail_at(document, line, reason.text);
        return;
    }
    const Node *format = document_member(document_root(document), "format");
    document->format = document_int(document, format, 1, INT_MAX, DOCUMENT_FORMAT_FIRST);
    if (document->format > DOCUMENT_FORMAT_NEWEST) {
        document_fail(document, format,
                      "%d is from a newer release, and this one reads up to %d; upgrade Towerspin",
                      document->format, DOCUMENT_FORMAT_NEWEST);
    }
}

Document *document_read(const char *path, int most_mib)
{
    Document *document = begin(path);
    document->most_mib = most_mib;
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC); /* a FIFO could block */
    if (descriptor < 0) {
        document->absent = errno == ENOENT || errno == ENOTDIR;
        fail_at(document, 0, strerror(errno));
        return document;
    }
    fcntl(descriptor, F_SETFL, 0);
    take_text(document, descriptor, most_mib);
    close(descriptor);
    if (document_good(document)) {
        parse(document);
    }
    return document;
}

Document *document_parse(const char *path, const char *text)
{
    Document *document = begin(path);
    buffer_add(&document->text, text);
    parse(document);
    return document;
}

Document *document_new(const char *path, int format)
{
    Document *document = begin(path);
    document_add_int(document_root(document), "format", format);
    return document;
}

bool document_close(Document *document, Message *error)
{
    const bool good = document_good(document);
    if (!good) {
        *error = document->error;
    }
    config_destroy(&document->config);
    free(document->text.text);
    free(document);
    return good;
}

bool document_close_stored(Document *document, Message *error)
{
    if (document_close(document, error)) {
        return true;
    }
    message_end_sentence(error);
    message_add(error, " The file is kept as it is; to do without it, move it away.");
    return false;
}

bool document_close_optional(Document *document, Message *error)
{
    if (document->absent) {
        document->error = (Message){0};
    }
    return document_close_stored(document, error);
}

bool document_good(const Document *document)
{
    return message_empty(&document->error);
}

Node *document_root(const Document *document)
{
    return config_root_setting(&document->config);
}

void document_fail(Document *document, const Node *node, const char *format, ...)
{
    Message reason;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason.text, sizeof reason.text, format, arguments);
    va_end(arguments);
    text_trim_cut(reason.text);
    const Node *named = node;
    while (named != NULL && config_setting_name(named) == NULL) {
        named = config_setting_parent(named);
    }
    if (named != NULL) {
        message_fail(&reason, "%s: %s", text_quote(config_setting_name(named)).text, reason.text);
    }
    fail_at(document, node != NULL ? (int)config_setting_source_line(node) : 0, reason.text);
}

Node *document_member(const Node *group, const char *key)
{
    return group != NULL ? config_setting_get_member(group, key) : NULL;
}

Node *document_need(Document *document, const Node *group, const char *key)
{
    Node *node = document_member(group, key);
    if (node == NULL) {
        fail_at(document, group != NULL ? (int)config_setting_source_line(group) : 0,
                message_of("%s: this key is missing; add it", key).text);
    }
    return node;
}

bool document_group(Document *document, const Node *node, const char *const keys[])
{
    if (node != NULL && !config_setting_is_group(node)) {
        document_fail(document, node, "this must be a group, as in { %s = ...; }", keys[0]);
    }
    for (int i = 0; node != NULL && document_good(document) && i < config_setting_length(node);
         i++) {
        const Node *member = document_item(node, i);
        Guess guess = {.word = config_setting_name(member)};
        int key = 0;
        while (keys[key] != NULL && strcmp(keys[key], guess.word) != 0) {
            key++;
        }
        for (int other = 0; keys[key] == NULL && other < key; other++) {
            text_offer(&guess, keys[other]);
        }
        if (keys[key] == NULL) {
            document_fail(document, member, "there is no such key; did you mean %s?", guess.best);
        }
    }
    return node != NULL && document_good(document);
}

const char *document_string(Document *document, const Node *node, const char *fallback)
{
    if (node != NULL && config_setting_type(node) != CONFIG_TYPE_STRING) {
        document_fail(document, node, "this must be text; put it in double quotes");
    }
    return node != NULL && document_good(document) ? config_setting_get_string(node) : fallback;
}

int document_int(Document *document, const Node *node, int least, int most, int fallback)
{
    if (node == NULL) {
        return fallback;
    }
    const int value = config_setting_get_int(node);
    if (config_setting_type(node) == CONFIG_TYPE_FLOAT) {
        document_fail(document, node, "this must be a whole number, without a decimal point");
    } else if (config_setting_type(node) != CONFIG_TYPE_INT) {
        document_fail(document, node, "this must be a whole number, without quotes");
    } else if (value < least || value > most) {
        document_fail(document, node, "give a number from %d %s", least,
                      most == INT_MAX ? "up" : message_of("to %d", most).text);
    }
    return document_good(document) ? value : fallback;
}

int document_need_int(Document *document, const Node *group, const char *key, int most)
{
    return document_int(document, document_need(document, group, key), 0, most, 0);
}

Message document_need_text(Document *document, const Node *group, const char *key)
{
    return message_tidy(document_string(document, document_need(document, group, key), ""));
}

BigCount document_big_count(Document *document, const Node *node)
{
    mpz_t value;
    mpz_init(value);
    if (node == NULL || config_setting_type(node) != CONFIG_TYPE_STRING) {
        mpz_set_si(value, document_int(document, node, 0, INT_MAX, 0));
    } else if (strlen(config_setting_get_string(node)) > BIG_COUNT_DIGITS ||
               !number_parse_count(config_setting_get_string(node), value)) {
        document_fail(document, node, "this must be a whole number");
    }
    const BigCount count = big_count_of(value);
    mpz_clear(value);
    return count;
}

bool document_bool(Document *document, const Node *node, bool fallback)
{
    if (node != NULL && config_setting_type(node) != CONFIG_TYPE_BOOL) {
        document_fail(document, node, "this must be true or false, without quotes");
    }
    return node != NULL && document_good(document) ? config_setting_get_bool(node) != 0 : fallback;
}

Day document_day(Document *document, const Node *node)
{
    Day day = 0;
    if (!date_parse(document_string(document, node, ""), &day)) {
        document_fail(document, node, "this must be a date, as in \"2026-12-21\"");
    }
    return day;
}

int document_choice(Document *document, const Node *node, const char *const names[], int count)
{
    const char *value = document_string(document, node, names[0]);
    for (int i = 0; i < count; i++) {
        if (strcasecmp(value, names[i]) == 0) {
            return i;
        }
    }
    document_fail(document, node, "'%s' is not known; choose %s", text_quote(value).text,
                  message_choices(names, count).text);
    return 0;
}

int document_count(Document *document, const Node *list)
{
    if (list != NULL && !config_setting_is_list(list) && !config_setting_is_array(list)) {
        document_fail(document, list, "this must be a list, in ( and ) with commas between");
    }
    return list != NULL && document_good(document) ? config_setting_length(list) : 0;
}

Node *document_item(const Node *list, int index)
{
    return config_setting_get_elem(list, (unsigned)index);
}

Node *document_add(Node *parent, const char *key, int type)
{
    return config_setting_add(parent, key, type);
}

void document_add_string(Node *parent, const char *key, const char *value)
{
    config_setting_set_string(document_add(parent, key, CONFIG_TYPE_STRING), value);
}

void document_add_int(Node *parent, const char *key, int value)
{
    config_setting_set_int(document_add(parent, key, CONFIG_TYPE_INT), value);
}

void document_need_format(Node *node, int format)
{
    Node *stated = document_member(config_root_setting(node->config), "format");
    config_setting_set_int(stated, number_max(format, config_setting_get_int(stated)));
}

void document_add_big_count(Node *parent, const char *key, const BigCount *count)
{
    int small = 0;
    if (number_parse(big_count_text(count), &small) && small < INT_MAX) {
        document_add_int(parent, key, small);
    } else {
        document_add_string(parent, key, big_count_text(count));
        document_need_format(parent, 3);
    }
}

void document_add_bool(Node *parent, const char *key, bool value)
{
    config_setting_set_bool(document_add(parent, key, CONFIG_TYPE_BOOL), value);
}

/* config_write_file would truncate in place, and report success on a full disk. */
bool document_write(Document *document, Message *error)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    bool whole = false;
    if (stream != NULL) {
        config_write(&document->config, stream);
        /* When glibc's stream cannot grow, only the result of a write says so. Try one more. */
        whole = fputc('\0', stream) != EOF;
        whole &= fclose(stream) == 0 && text != NULL;
    }
    if (!whole) {
        fail_at(document, 0, strerror(ENOMEM));
    } else {
        document_write_text(document, text, length - 1, &document->error);
    }
    free(text);
    return document_close(document, error);
}

bool document_write_text(const Document *document, const char *text, size_t length, Message *error)
{
    if (length > (size_t)document->most_mib << 20) {
        return message_fail(error,
                            "%s would be over the limit of %d MiB; move it or make it smaller",
                            text_quote(document->path.text).text, document->most_mib);
    }
    return files_replace(document->path.text, text, length, error);
}
