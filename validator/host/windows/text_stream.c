/* Windows has no open_memstream, so a temporary file stands in, which it keeps in memory. */
#include "host/text_stream.h"

#include <stdlib.h>

#include "host/windows/wide.h"

/* A report needs thousands of streams, and a new file is slow. */
static _Thread_local FILE *spare;

static FILE *open_temporary(void)
{
    wchar_t folder[MAX_PATH + 1], path[MAX_PATH];

    if (!GetTempPathW(MAX_PATH + 1, folder) || !GetTempFileNameW(folder, L"gtf", 0, path))
        return NULL;
    /* T keeps it off the disk, and D deletes it however the process ends. */
    FILE *const file = _wfopen(path, L"w+bTD");
    if (!file)
        DeleteFileW(path);
    return file;
}

bool gc_open_text_stream(gc_text_stream *stream)
{
    *stream = (gc_text_stream){.out = spare ? spare : open_temporary()};
    spare = NULL;
    return stream->out != NULL;
}

char *gc_close_text_stream(gc_text_stream *stream)
{
    FILE *const file = stream->out;
    const int64_t size = fflush(file) == 0 && !ferror(file) ? _ftelli64(file) : -1;
    char *text = size >= 0 ? calloc((size_t)size + 1, 1) : NULL;

    rewind(file);
    if (text && fread(text, 1, (size_t)size, file) != (size_t)size) {
        free(text);
        text = NULL;
    }
    rewind(file);
    if (spare)
        fclose(spare);
    spare = file;
    stream->size = text ? (size_t)size : 0;
    return text;
}
