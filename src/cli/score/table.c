#include "cli/score/table.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include <jansson.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"

enum { GAP = 2, PADDED_MAX = 100 /* a wider cell does not widen the other rows */ };

const char *const TABLE_FORMAT_NAMES[TABLE_FORMAT_COUNT] = {"text", "csv", "json"};

struct Table {
    Output *output;
    TableFormat format;
    const TableColumn *columns;
    int count;
    Buffer waiting; /* the cells of aligned text, with a NUL after each */
};

static void put(Table *table, const char *text)
{
    output_write(table->output, text, strlen(text));
}

/* JSON has escapes of its own for controls, and CSV can hold a line end in quotes. */
static bool can_hold(TableFormat format, uint32_t character)
{
    return format == TABLE_JSON || !text_is_control(character) ||
           (format == TABLE_CSV && character == '\n');
}

/* The cell with stray bytes, and whatever else the format cannot hold, as \xNN. Free its text. */
static Buffer escaped(TableFormat format, const Buffer *cell)
{
    Buffer safe = {0};
    buffer_add(&safe, "");
    for (const char *at = cell->text; at < cell->text + cell->length;) {
        const char *first = at;
        const uint32_t character = text_next(&at);
        const bool stray = character == TEXT_INVALID && at == first + 1;
        if (!stray && can_hold(format, character)) {
            buffer_append(&safe, first, (size_t)(at - first));
            continue;
        }
        for (; first < at; first++) {
            buffer_add(&safe, message_of("\\x%02x", (unsigned char)*first).text);
        }
    }
    return safe;
}

/* A spreadsheet takes a cell as text if it starts with an apostrophe, and some split at `;`. */
static void put_csv_text(Table *table, const char *text)
{
    const bool formula = strspn(text + strspn(text, " \n"), "=+-@") > 0;
    if (!formula && strpbrk(text, ",;\"\n") == NULL) {
        put(table, text);
        return;
    }
    put(table, formula ? "\"'" : "\"");
    for (; *text != '\0'; text++) {
        put(table, *text == '"' ? "\"\"" : (const char[]){*text, '\0'});
    }
    put(table, "\"");
}

static int take_json(const char *text, size_t length, void *output)
{
    output_write(output, text, length);
    return 0;
}

static void put_json_text(Table *table, const Buffer *text)
{
    json_t *string = json_stringn(text->text, text->length);
    json_dump_callback(string, take_json, table->output, JSON_ENCODE_ANY | JSON_ENSURE_ASCII);
    json_decref(string);
}

static void hold(Table *table, const char *text)
{
    buffer_append(&table->waiting, text, strlen(text) + 1);
}

/* `cell` has been escaped, or has no text. */
static void add_cell(Table *table, int column, const Buffer *cell)
{
    const bool known = cell->text != NULL;
    const bool last = column + 1 == table->count;
    switch (table->format) {
    case TABLE_TEXT:
        hold(table, known ? cell->text : "-");
        break;
    case TABLE_CSV:
        put_csv_text(table, known ? cell->text : "");
        put(table, last ? "\n" : ",");
        break;
    case TABLE_JSON:
        output_print(table->output, "%s\"%s\":", column == 0 ? "{" : ",",
                     table->columns[column].name);
        if (known && !table->columns[column].numeric) {
            put_json_text(table, cell);
        } else {
            put(table, known ? cell->text : "null"); /* Jansson's own integers stop at 2^63 */
        }
        put(table, last ? "}\n" : "");
        break;
    }
}

Table *table_new(Output *output, TableFormat format, const TableColumn columns[], int count)
{
    Table *table = memory_new(1, sizeof *table);
    *table = (Table){.output = output, .format = format, .columns = columns, .count = count};
    for (int i = 0; format != TABLE_JSON && i < count; i++) {
        Buffer heading = {0};
        buffer_add(&heading, columns[i].name);
        add_cell(table, i, &heading);
        free(heading.text);
    }
    return table;
}

void table_add(Table *table, const Buffer cells[])
{
    for (int i = 0; i < table->count; i++) {
        const Buffer cell = cells[i].text != NULL ? escaped(table->format, &cells[i]) : (Buffer){0};
        add_cell(table, i, &cell);
        free(cell.text);
    }
}

/* Columns on a terminal, counted no further than one past PADDED_MAX. */
static int width_of(const char *text)
{
    int width = 0;
    while (*text != '\0' && width <= PADDED_MAX) {
        const int columns = wcwidth((wchar_t)text_next(&text));
        width += columns < 0 ? 1 : columns;
    }
    return width;
}

static void put_aligned(Table *table)
{
    const char *end = table->waiting.text + table->waiting.length;
    int *widths = memory_new((size_t)table->count, sizeof *widths);
    int column = 0;
    text_use_locale(); /* for wcwidth */
    for (const char *cell = table->waiting.text; cell < end; cell += strlen(cell) + 1) {
        const int width = width_of(cell);
        widths[column] = number_max(widths[column], width <= PADDED_MAX ? width : 0);
        column = column + 1 < table->count ? column + 1 : 0;
    }
    for (const char *cell = table->waiting.text; cell < end; cell += strlen(cell) + 1) {
        const int spare = number_max(0, widths[column] - width_of(cell));
        const int before = table->columns[column].numeric ? spare : 0;
        const bool last = column + 1 == table->count;
        output_print(table->output, "%*s", before, "");
        put(table, cell);
        output_print(table->output, "%*s", last ? 0 : spare - before + GAP, last ? "\n" : "");
        column = last ? 0 : column + 1;
    }
    free(widths);
}

void table_finish(Table *table)
{
    if (table->waiting.text != NULL) {
        put_aligned(table);
    }
    free(table->waiting.text);
    free(table);
}
