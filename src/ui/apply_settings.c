#include "ui/apply_settings.h"

#include "base/text.h"
#include "ui/widgets/notice.h"
#include <unistd.h>

static void complain(App *app, int line, const char *key, const Message *error)
{
    const Message news =
        line > 0 ? message_of("%s, line %d: %s: %s", text_quote(settings_path().text).text, line,
                              key, error->text)
                 : *error;
    notice_add(&app->notice, &news);
}

static void apply(App *app)
{
    const Settings *settings = &app->settings;
    Theme theme;
    Message error;
    if (!theme_find(settings->theme.text, &theme, &error)) {
        complain(app, settings->theme_line, "theme", &error);
    }
    terminal_set_look(app->terminal, &theme, app->ascii || settings->ascii);
    app->speed = settings->speed;
    app->keymap = keymap_default();
    for (int i = 0; i < settings->binding_count; i++) {
        if (!keymap_bind(&app->keymap, &settings->bindings[i], &error)) {
            complain(app, settings->bindings[i].line, settings->bindings[i].action, &error);
        }
    }
    keymap_fill_gaps(&app->keymap);
}

void apply_settings_file(App *app)
{
    Message error;
    if (!settings_read(settings_path().text, &app->settings, &error)) {
        message_end_sentence(&error);
        message_add(&error, " The usual settings are in use, and the file is kept as it is.");
        notice_add(&app->notice, &error);
    }
    const Path misnamed = paths_of("%s.txt", settings_path().text);
    if (access(settings_path().text, F_OK) != 0 && access(misnamed.text, F_OK) == 0) {
        error =
            message_of("%s is not read; take .txt off its name.", text_quote(misnamed.text).text);
        notice_add(&app->notice, &error);
    }
    apply(app);
}

void apply_settings_change(App *app, Setting which)
{
    Message error;
    apply(app);
    if (!settings_write(&app->settings, which, &error)) {
        const Message news = message_of("this lasts only until you quit: %s", error.text);
        notice_add(&app->notice, &news);
    }
}
