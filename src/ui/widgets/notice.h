/* News for the player, shown in a box over whatever screen is open until the next key. */
#ifndef UI_WIDGETS_NOTICE_H
#define UI_WIDGETS_NOTICE_H

#include "ui/keymap.h"
#include "ui/term/canvas.h"

enum { NOTICE_ITEMS_MAX = 16 };

/* `{0}` is no notice. */
typedef struct {
    Message items[NOTICE_ITEMS_MAX];
    int count;
} Notice;

/* Adds an item to the notice, unless it is empty, is there already or finds no room. */
void notice_add(Notice *notice, const Message *news);

void notice_draw(Canvas *canvas, const Keymap *keymap, const Notice *notice);

/* Draws a remark, unless it is empty, in the rule above the key bar. */
void notice_draw_remark(Canvas *canvas, const Message *remark);

/* Shows copied text on rows of its own at the foot of the screen, unless it is empty. */
void notice_draw_copied(Canvas *canvas, const Message *text);

#endif
