/*
 * A parsed libconfig file, with accessors that check each value. The first mistake is kept in
 * `error`, which names the file, the line and the key, and says how to fix it. After a mistake,
 * every function here still returns something harmless, so a caller can read all its keys and check
 * for an error once, with document_close.
 */
#ifndef STORE_CONFIG_DOCUMENT_H
#define STORE_CONFIG_DOCUMENT_H

#include <libconfig.h>

#include "base/big_count.h"
#include "base/buffer.h"
#include "base/date.h"
#include "store/paths.h"

/* A file is written in the oldest format that can hold it, so that older releases can read it. */
enum { DOCUMENT_FORMAT_FIRST = 1, DOCUMENT_FORMAT_NEWEST = 3 };

enum { DOCUMENT_SMALL_MIB = 1, DOCUMENT_LARGE_MIB = 64 };

typedef config_setting_t Node;

typedef struct {
    Path path;
    bool absent; /* the file does not exist; `error` is then set too */
    int format;
    int most_mib; /* the most that its reader takes */
    Message error;
    Buffer text; /* as the author wrote it, but in UTF-8 */
    config_t config;
} Document;

/* Reads a file of at most so many MiB, refusing a later format. The caller frees the document. */
Document *document_read(const char *path, int most_mib);

/* The same for text that is already in memory. */
Document *document_parse(const char *path, const char *text);

/* Makes a document that holds only its `format` key, to be filled in and written. */
Document *document_new(const char *path, int format);

/* Frees it. False, with the reason in `error`, if it has a mistake. */
bool document_close(Document *document, Message *error);

/* The same for a file that the game wrote. Its error adds that the player can move it away. */
bool document_close_stored(Document *document, Message *error);

/* Like document_close_stored, but a file that does not exist yet is no error. */
bool document_close_optional(Document *document, Message *error);

bool document_good(const Document *document);

Node *document_root(const Document *document);

/* Notes a mistake in a node's value. */
void document_fail(Document *document, const Node *node, const char *format, ...) PRINTF_LIKE(3, 4);

/* A group's member, or NULL. `group` may be NULL. */
Node *document_member(const Node *group, const char *key);

/* Like document_member, but records a mistake if the key is missing. */
Node *document_need(Document *document, const Node *group, const char *key);

/* Checks that a node is a group with no keys but these, which end with NULL. */
bool document_group(Document *document, const Node *node, const char *const keys[]);

/* These give the fallback for a NULL node, and note a value of the wrong type or out of range. */
const char *document_string(Document *document, const Node *node, const char *fallback);
int document_int(Document *document, const Node *node, int least, int most, int fallback);
BigCount document_big_count(Document *document, const Node *node); /* 0 for a NULL node */
Day document_day(Document *document, const Node *node);            /* a date, which must be there */
bool document_bool(Document *document, const Node *node, bool fallback);

/* Members that must be there: a number from 0 to `most`, and text that is made safe to print. */
int document_need_int(Document *document, const Node *group, const char *key, int most);
Message document_need_text(Document *document, const Node *group, const char *key);

/* Which of `names` a string is, in any letter case; the first if the node is NULL. */
int document_choice(Document *document, const Node *node, const char *const names[], int count);

/* How many items a list has; 0 for NULL. */
int document_count(Document *document, const Node *list);

Node *document_item(const Node *list, int index);

/* These add to a group or, with a NULL key, to a list. */
Node *document_add(Node *parent, const char *key, int type);
void document_add_string(Node *parent, const char *key, const char *value);
void document_add_int(Node *parent, const char *key, int value);
void document_add_bool(Node *parent, const char *key, bool value);

/* A count that is too large for an int is written in quotes, which needs format 3. */
void document_add_big_count(Node *parent, const char *key, const BigCount *count);

/* Raises the format of the document that holds the node, unless it is already that or later. */
void document_need_format(Node *node, int format);

/* Replaces its file, atomically, and frees it. */
bool document_write(Document *document, Message *error);

/* Replaces its file with this text, unless that is more than its reader takes. */
bool document_write_text(const Document *document, const char *text, size_t length, Message *error);

#endif
