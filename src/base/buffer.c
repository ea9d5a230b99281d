#include "base/buffer.h"

#include <string.h>

#include "base/memory.h"

void buffer_append(Buffer *buffer, const char *text, size_t length)
{
    buffer->text = memory_grow(buffer->text, &buffer->capacity, buffer->length + length + 1, 1);
    memcpy(buffer->text + buffer->length, text, length);
    buffer->length += length;
    buffer->text[buffer->length] = '\0';
}

void buffer_add(Buffer *buffer, const char *text)
{
    buffer_append(buffer, text, strlen(text));
}
