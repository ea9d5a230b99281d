#include "store/paths.h"

#include <dirent.h>
#include <pwd.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"

static const char SHIPPED_VARIABLE[] = "TOWERSPIN_DATA";

Path paths_of(const char *format, ...)
{
    Path path;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(path.text, sizeof path.text, format, arguments);
    va_end(arguments);
    return path;
}

static Path in_home(const char *variable, const char *usual, const char *name)
{
    const char *base = getenv(variable);
    if (base != NULL && base[0] == '/') { /* the XDG specification ignores a relative one */
        return paths_of("%s/towerspin/%s", base, name);
    }
    const char *home = getenv("HOME");
    if (home == NULL || home[0] == '\0') {
        const struct passwd *user = getpwuid(getuid());
        home = user != NULL ? user->pw_dir : "/nonexistent";
    }
    return paths_of("%s/%s/towerspin/%s", home, usual, name);
}

Path paths_config(const char *name)
{
    return in_home("XDG_CONFIG_HOME", ".config", name);
}

Path paths_data(const char *name)
{
    return in_home("XDG_DATA_HOME", ".local/share", name);
}

static bool holds(const Path *directory, const char *name)
{
    return access(paths_of("%s/%s", directory->text, name).text, F_OK) == 0;
}

static const char *chosen_shipped(void)
{
    const char *chosen = getenv(SHIPPED_VARIABLE);
    return chosen != NULL && chosen[0] != '\0' ? chosen : NULL;
}

static bool is_program(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

/* The file that a shell would run for `command`, or an empty path. */
static Path find_program(const char *command)
{
    if (strchr(command, '/') != NULL) {
        return paths_of("%s", command);
    }
    for (const char *entry = getenv("PATH"); entry != NULL;) {
        const int length = (int)strcspn(entry, ":");
        const Path file = length > 0 ? paths_of("%.*s/%s", length, entry, command)
                                     : paths_of("./%s", command); /* an empty entry means here */
        if (is_program(file.text)) {
            return file;
        }
        entry = entry[length] == ':' ? entry + length + 1 : NULL;
    }
    return (Path){0};
}

/* Finds the shipped files that go with `program`, which may be a link. */
static bool shipped_near(const char *program, Path *shipped)
{
    char *real = is_program(program) ? realpath(program, NULL) : NULL;
    if (real == NULL) {
        return false;
    }
    const Path beside = paths_directory(real);
    free(real);
    if (holds(&beside, "config.status")) { /* it is still in its build directory */
        *shipped = SOURCE_DIRECTORY[0] == '/' ? paths_of("%s", SOURCE_DIRECTORY)
                                              : paths_of("%s/%s", beside.text, SOURCE_DIRECTORY);
        return true;
    }
    *shipped = paths_of("%s/share/towerspin", paths_directory(beside.text).text);
    PathList packs = {0}; /* uninstalling leaves the directories behind, so look for a level */
    path_list_add_directory(&packs, paths_of("%s/levels", shipped->text).text);
    free(packs.paths);
    return packs.count > 0;
}

void paths_locate_shipped(const char *command)
{
    /* /proc is the surer guide, but macOS and most BSDs have none. */
    Path shipped;
    if (chosen_shipped() == NULL && (shipped_near("/proc/self/exe", &shipped) ||
                                     shipped_near(find_program(command).text, &shipped))) {
        setenv(SHIPPED_VARIABLE, shipped.text, 1);
    }
}

Path paths_shipped(const char *name)
{
    const char *chosen = chosen_shipped();
    return paths_of("%s/%s", chosen != NULL ? chosen : DATA_DIRECTORY, name);
}

Path paths_directory(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? paths_of("%.*s", (int)(slash - path) + (slash == path), path)
                         : paths_of(".");
}

Message paths_stem(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    const size_t digits = strspn(name, "0123456789");
    name += digits > 0 && name[digits] == '-' ? digits + 1 : 0;
    const char *dot = strrchr(name, '.');
    return message_tidy(
        paths_of("%.*s", (int)(dot != NULL ? (size_t)(dot - name) : strlen(name)), name).text);
}

Path paths_typed(const char *text)
{
    const char *home = getenv("HOME");
    return home != NULL && strncmp(text, "~/", 2) == 0 ? paths_of("%s%s", home, text + 1)
                                                       : paths_of("%s", text);
}

static int is_config_name(const struct dirent *entry)
{
    const char *dot = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && dot != NULL && strcasecmp(dot, ".cfg") == 0;
}

static void add(PathList *list, Path path)
{
    list->paths = memory_grow(list->paths, &list->capacity, list->count + 1, sizeof path);
    list->paths[list->count++] = path;
}

void path_list_add_directory(PathList *list, const char *directory)
{
    struct dirent **entries = NULL;
    const int count = scandir(directory, &entries, is_config_name, alphasort);
    for (int i = 0; i < count; i++) {
        const Path path = paths_of("%s/%s", directory, entries[i]->d_name);
        struct stat status;
        if (stat(path.text, &status) == 0 && S_ISREG(status.st_mode)) {
            add(list, path);
        }
        free(entries[i]);
    }
    free(entries);
}
