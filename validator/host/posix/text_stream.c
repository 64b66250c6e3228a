#include "host/text_stream.h"

#include <stdlib.h>

bool gc_open_text_stream(gc_text_stream *stream)
{
    *stream = (gc_text_stream){0};
    stream->out = open_memstream(&stream->text, &stream->size);
    return stream->out != NULL;
}

char *gc_close_text_stream(gc_text_stream *stream)
{
    const bool is_whole = !ferror(stream->out);

    if (fclose(stream->out) == 0 && is_whole)
        return stream->text;
    free(stream->text);
    return NULL;
}
