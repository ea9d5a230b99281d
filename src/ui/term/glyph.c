#include "ui/term/glyph.h"

#include <wchar.h>

#include "base/memory.h"
#include "base/text.h"

static const struct {
    const wchar_t *characters;
    char ascii;
} STAND_INS[] = {
    {L"█▀▄▐▌", '#'}, {L"─━▬╌┄–—·", '-'}, {L"═", '='},     {L"│┃║▮", '|'},
    {L"╲", '\\'},    {L"░", ':'},        {L"…", '.'},     {L"╭╮╰╯┬┴┷╔╚┓├┤", '+'},
    {L"▲△↑", '^'},   {L"▼▽↓", 'v'},      {L"▶▸›→»", '>'}, {L"◀◂‹←«", '<'},
    {L"✓★•◆◉", '*'}, {L"●○☆", 'o'},      {L"✗×", 'x'},    {L"↻", '@'},
    {L"‘’", '\''},   {L"“”", '"'},
};

uint32_t glyph_shown(uint32_t character, bool unicode)
{
    if (text_is_control(character)) {
        return character == '\n' || character == '\t' ? ' ' : '?';
    }
    if (character < 0x80) {
        return character;
    }
    if (unicode) {
        return wcwidth((wchar_t)character) < 0 ? '?' : character;
    }
    for (int i = 0; i < COUNT_OF(STAND_INS); i++) {
        if (wcschr(STAND_INS[i].characters, (wchar_t)character) != NULL) {
            return (uint32_t)STAND_INS[i].ascii;
        }
    }
    return '?';
}

bool glyph_is_joiner(uint32_t glyph)
{
    return glyph == 0x200D || glyph == 0xFE0F || (glyph >= 0x1F3FB && glyph <= 0x1F3FF);
}

int glyph_width(uint32_t glyph)
{
    if (glyph_is_joiner(glyph)) {
        return 0;
    }
    return glyph < 0x80 ? 1 : wcwidth((wchar_t)glyph);
}
