#include "cli/score/input_files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/buffer.h"
#include "base/memory.h"
#include "store/paths.h"

bool input_files_is_standard(const char *path)
{
    return strcmp(path, "-") == 0;
}

/* A shell leaves the ~ alone in --moves=~/list. */
static Path locate(const char *path)
{
    return access(path, F_OK) == 0 ? paths_of("%s", path) : paths_typed(path);
}

int input_files_open(const char *path)
{
    return input_files_is_standard(path) ? STDIN_FILENO
                                         : open(locate(path).text, O_RDONLY | O_CLOEXEC);
}

void input_files_close(int descriptor)
{
    if (descriptor != STDIN_FILENO) {
        close(descriptor);
    }
}

static InputFile *add(InputFiles *inputs, const char *path)
{
    Buffer copy = {0};
    buffer_add(&copy, path);
    inputs->files =
        memory_grow(inputs->files, &inputs->capacity, inputs->count + 1, sizeof *inputs->files);
    inputs->files[inputs->count] = (InputFile){.path = copy.text};
    return &inputs->files[inputs->count++];
}

static int is_shown(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

static void add_directory(InputFiles *inputs, const char *directory)
{
    struct dirent **entries = NULL;
    const int count = scandir(directory, &entries, is_shown, alphasort);
    const int error = count < 0 ? errno : 0;
    const char *slash = directory[strlen(directory) - 1] == '/' ? "" : "/";
    const size_t before = inputs->count;
    for (int i = 0; i < count; i++) {
        const Path path = paths_of("%s%s%s", directory, slash, entries[i]->d_name);
        struct stat status;
        if (stat(path.text, &status) != 0) {
            add(inputs, path.text); /* such as a broken link: opening it will say what is wrong */
        } else if (S_ISREG(status.st_mode)) {
            add(inputs, path.text);
            inputs->size += (uint64_t)status.st_size;
        }
        free(entries[i]);
    }
    free(entries);
    if (inputs->count == before) {
        InputFile *file = add(inputs, directory);
        file->error = error;
        file->empty = error == 0;
    }
}

static void add_name(InputFiles *inputs, const char *name)
{
    const bool standard = input_files_is_standard(name);
    const Path path = locate(name);
    struct stat status;
    const bool found = (standard ? fstat(STDIN_FILENO, &status) : stat(path.text, &status)) == 0;
    if (found && !standard && S_ISDIR(status.st_mode)) {
        inputs->several = true;
        add_directory(inputs, path.text);
        return;
    }
    add(inputs, name);
    inputs->typed |= standard && isatty(STDIN_FILENO);
    inputs->streamed |= found && !S_ISREG(status.st_mode);
    inputs->size += found ? (uint64_t)status.st_size : 0;
}

InputFiles input_files_find(const char *const names[], int count)
{
    InputFiles inputs = {.several = count > 1};
    for (int i = 0; i < count; i++) {
        add_name(&inputs, names[i]);
    }
    if (count == 0) {
        add_name(&inputs, "-");
    }
    inputs.size = inputs.streamed ? 0 : inputs.size;
    return inputs;
}

void input_files_clear(InputFiles *inputs)
{
    for (size_t i = 0; i < inputs->count; i++) {
        free(inputs->files[i].path);
    }
    free(inputs->files);
}
