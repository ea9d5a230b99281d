#include "cli/output.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "store/descriptor.h"

/* Writes out the first `length` bytes, and keeps the rest. */
static void drain(Output *output, size_t length)
{
    if (output->error == 0) {
        output->error = descriptor_write(STDOUT_FILENO, output->buffer, length);
    }
    output->used -= length;
    memmove(output->buffer, output->buffer + length, output->used);
}

void output_commit(Output *output, const char *end)
{
    output->used = (size_t)(end - output->buffer);
    if (output->used >= OUTPUT_FLUSH_AT) {
        /* Exactly a pipe's capacity: a byte more would cost a second wait for the reader. */
        drain(output, OUTPUT_FLUSH_AT);
    }
}

void output_write(Output *output, const char *text, size_t length)
{
    while (length > 0) {
        const size_t run = length < OUTPUT_RUN_MAX ? length : OUTPUT_RUN_MAX;
        memcpy(output_space(output), text, run);
        output_commit(output, output_space(output) + run);
        text += run;
        length -= run;
    }
}

void output_print(Output *output, const char *format, ...)
{
    char *space = output_space(output);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(space, OUTPUT_RUN_MAX, format, arguments);
    va_end(arguments);
    output_commit(output, space + strlen(space));
}

void output_number(Output *output, const mpz_t count)
{
    char *digits = memory_new(mpz_sizeinbase(count, 10) + 2, 1);
    output_write(output, digits, strlen(mpz_get_str(digits, 10, count)));
    free(digits);
}

void output_count(Output *output, const char *before, const mpz_t count)
{
    output_write(output, before, strlen(before));
    output_number(output, count);
    output_write(output, "\n", 1);
}

void output_flush(Output *output)
{
    drain(output, output->used);
}

Status output_finish(Output *output, Status status)
{
    output_flush(output);
    if (output->error != 0 && output->error != EPIPE && status != STATUS_ERROR) {
        return output_complain("cannot write to standard output: %s", strerror(output->error));
    }
    return status;
}

Status output_complain(const char *format, ...)
{
    char line[OUTPUT_RUN_MAX] = "towerspin: ";
    size_t length = strlen(line);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + length, sizeof line - length, format, arguments);
    va_end(arguments);
    length = strlen(line);
    line[length++] = '\n';
    descriptor_write(STDERR_FILENO, line, length);
    return STATUS_ERROR;
}
