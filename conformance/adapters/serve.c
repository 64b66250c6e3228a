#include "conformance/adapters/serve.h"

#include <stdlib.h>
#include <string.h>

#include "host/text_stream.h"

enum {
    WORDS_MAX = 8,
    CALL_SIZE_MAX = 8192
};

/* False at the end of the input. A line that the string cannot hold is left empty. */
static bool read_line(FILE *in, char line[CALL_SIZE_MAX])
{
    bool fits = true;
    size_t size = 0;
    int byte = getc(in);

    if (byte == EOF)
        return false;
    for (; byte != EOF && byte != '\n'; byte = getc(in)) {
        fits &= byte != '\0' && size < CALL_SIZE_MAX - 1;
        if (fits)
            line[size++] = (char)byte;
    }
    size -= size > 0 && line[size - 1] == '\r';
    line[fits ? size : 0] = '\0';
    return true;
}

static int split_at_tabs(char *line, char *words[WORDS_MAX])
{
    int count = 0;

    for (char *word = *line ? line : NULL; word;) {
        if (count == WORDS_MAX)
            return 0;
        words[count++] = word;
        word = strchr(word, '\t');
        if (word)
            *word++ = '\0';
    }
    return count;
}

bool serve(FILE *in, FILE *out, answerer *answer)
{
    char line[CALL_SIZE_MAX], *words[WORDS_MAX];

    while (fputs("ready\n", out) >= 0 && fflush(out) == 0 && read_line(in, line)) {
        gc_text_stream output;
        if (!gc_open_text_stream(&output))
            return false;
        const int status = answer(output.out, split_at_tabs(line, words), words);
        char *const text = gc_close_text_stream(&output);
        if (!text)
            return false;
        (void)fprintf(out, "%d %zu\n", status, output.size);
        (void)fwrite(text, 1, output.size, out);
        free(text);
    }
    return true;
}
