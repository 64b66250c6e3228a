#include "fuzz/checks/folders.h"

#include <stdio.h>

enum {
    MOST_FILES = 64,
    PATH_SIZE = 128
};

typedef struct folder {
    gtfcheck_file files[MOST_FILES];
    char paths[MOST_FILES][PATH_SIZE];
    size_t count;
} folder;

static gc_bytes first_line(gc_bytes text)
{
    const uint8_t *const newline = memchr(text.data, '\n', text.size);
    return gc_slice(text, 0, newline ? (size_t)(newline - text.data) + 1 : text.size);
}

/* False for a path that the folder already has, which no disk allows. */
static bool start_file(folder *dir, gc_bytes line)
{
    const size_t skipped = strlen(FUZZ_FILE_MARK);
    char *const path = dir->paths[dir->count];

    (void)snprintf(path, PATH_SIZE, "%.*s", (int)(line.size - skipped), line.data + skipped);
    path[strcspn(path, "\r\n")] = '\0';
    for (size_t i = 0; i < dir->count; i++)
        if (strcmp(dir->paths[i], path) == 0)
            return false;
    dir->files[dir->count++] = (gtfcheck_file){path, line.data + line.size, 0};
    return true;
}

gc_font_files fuzz_unpack_folder(gc_bytes input)
{
    static folder dir;

    dir.count = 0;
    for (size_t at = 0; at < input.size;) {
        const gc_bytes line = first_line(gc_slice(input, at, SIZE_MAX));
        const bool started = gc_starts_with(line, FUZZ_FILE_MARK) && dir.count < MOST_FILES &&
                             start_file(&dir, line);
        if (!started && dir.count > 0)
            dir.files[dir.count - 1].size += line.size;
        at += line.size;
    }
    return (gc_font_files){dir.files, dir.count, true};
}
