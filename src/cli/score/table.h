/* Rows of untrusted text and exact numbers, written as aligned text, CSV or JSON Lines. */
#ifndef CLI_SCORE_TABLE_H
#define CLI_SCORE_TABLE_H

#include "base/buffer.h"
#include "cli/output.h"

typedef enum { TABLE_TEXT, TABLE_CSV, TABLE_JSON } TableFormat;
enum { TABLE_FORMAT_COUNT = TABLE_JSON + 1 };

extern const char *const TABLE_FORMAT_NAMES[TABLE_FORMAT_COUNT];

typedef struct {
    const char *name;
    bool numeric; /* its cells are digits */
} TableColumn;

typedef struct Table Table;

/* The output and the columns must outlive it. Pair it with table_finish. */
Table *table_new(Output *output, TableFormat format, const TableColumn columns[], int count);

/*
 * Takes a cell for each column. A cell may hold any bytes, and one with no `text` is unknown. CSV
 * and JSON are written at once, and aligned text waits for table_finish.
 */
void table_add(Table *table, const Buffer cells[]);

/* Writes what has waited, and frees the table. */
void table_finish(Table *table);

#endif
