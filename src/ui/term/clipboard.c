#include "ui/term/clipboard.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void put_base64(const char *text)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    while (*text != '\0') {
        const size_t count = strnlen(text, 3);
        uint32_t bits = 0;
        for (size_t i = 0; i < count; i++) {
            bits |= (uint32_t)(unsigned char)*text++ << (16 - 8 * i);
        }
        for (size_t i = 0; i < 4; i++) {
            putchar(i <= count ? digits[bits >> (18 - 6 * i) & 63] : '=');
        }
    }
}

void clipboard_set(const char *text)
{
    const char *terminal = getenv("TERM");
    if (isatty(STDOUT_FILENO) && terminal != NULL && strcmp(terminal, "dumb") != 0) {
        fputs("\033]52;c;", stdout);
        put_base64(text);
        fputs("\a", stdout);
        fflush(stdout);
    }
}
