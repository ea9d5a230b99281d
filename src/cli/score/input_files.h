/* The files that a command line names, where a directory stands for the files in it. */
#ifndef CLI_SCORE_INPUT_FILES_H
#define CLI_SCORE_INPUT_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    char *path; /* "-" is standard input */
    int error;  /* for a directory that could not be listed, the errno */
    bool empty; /* it is a directory with no files */
} InputFile;

typedef struct {
    InputFile *files; /* at least one */
    size_t count;
    size_t capacity;
    bool several;  /* more than one file was named, or a directory was */
    bool typed;    /* one of them is standard input, and that is a terminal */
    bool streamed; /* one of them has no size, as a pipe has none */
    uint64_t size; /* bytes in all, or 0 if `streamed` */
} InputFiles;

/*
 * With no names, the one file is standard input. A directory gives its regular files in order of
 * name, without the hidden ones. Pair it with input_files_clear.
 */
InputFiles input_files_find(const char *const names[], int count);

void input_files_clear(InputFiles *inputs);

bool input_files_is_standard(const char *path);

/* Returns a descriptor for input_files_close, or -1 with the reason in errno. */
int input_files_open(const char *path);

void input_files_close(int descriptor);

#endif
