#include "output/patch.h"

#include <inttypes.h>

#include "fix/lines.h"
#include "host/escape.h"

enum {
    CONTEXT = 3
};

typedef struct page {
    FILE *out;
    const gc_patch *patch;
    gc_line_changes lines;
} page;

static bool needs_quoting(uint8_t byte)
{
    return byte < ' ' || byte > '~' || byte == '"' || byte == '\\';
}

/* Quoted as git does it. The tab ends a name that has a space. */
static void write_name(FILE *out, const char *lead, char folder, const char *path)
{
    const gc_bytes name = gc_bytes_of(path);
    const char *quote = "";

    for (size_t i = 0; i < name.size; i++)
        quote = needs_quoting(name.data[i]) ? "\"" : quote;
    fprintf(out, "%s %s%c/", lead, quote, folder);
    for (size_t i = 0; i < name.size; i++)
        fprintf(out, needs_quoting(name.data[i]) ? "\\%03o" : "%c", name.data[i]);
    fprintf(out, "%s%s\n", quote, strchr(path, ' ') ? "\t" : "");
}

static void write_lines(const page *p, char sign, int side, uint32_t first, uint32_t end)
{
    for (uint32_t i = first; i < end; i++) {
        gc_bytes line = p->lines.sides[side].items[i].text;
        const bool is_ended = line.data[line.size - 1] == '\n';
        line.size -= is_ended;
        fputc(sign, p->out);
        if (p->patch->is_for_terminal) {
            line.size -= line.size > 0 && line.data[line.size - 1] == '\r';
            gc_write_bytes(p->out, GC_FOR_TERMINAL, line);
        } else {
            fwrite(line.data, 1, line.size, p->out);
        }
        fputs(is_ended ? "\n" : "\n\\ No newline at end of file\n", p->out);
    }
}

static uint32_t end_of(const gc_line_change *change, int side)
{
    return change->sides[side].first + change->sides[side].count;
}

static uint32_t at_most_context(uint32_t lines)
{
    return lines < CONTEXT ? lines : CONTEXT;
}

static void write_hunk(const page *p, const gc_line_change *first, const gc_line_change *last)
{
    const uint32_t lead = at_most_context(first->sides[0].first);
    const uint32_t trail = at_most_context(p->lines.sides[0].count - end_of(last, 0));
    uint32_t done = first->sides[0].first - lead;

    fputs("@@", p->out);
    for (int side = 0; side < 2; side++) {
        const uint32_t start = first->sides[side].first - lead;
        const uint32_t count = end_of(last, side) + trail - start;
        fprintf(p->out, " %c%" PRIu32 ",%" PRIu32, "-+"[side], start + (count > 0), count);
    }
    fputs(" @@\n", p->out);
    for (const gc_line_change *change = first; change <= last; change++) {
        write_lines(p, ' ', 0, done, change->sides[0].first);
        write_lines(p, '-', 0, change->sides[0].first, end_of(change, 0));
        write_lines(p, '+', 1, change->sides[1].first, end_of(change, 1));
        done = end_of(change, 0);
    }
    write_lines(p, ' ', 0, done, done + trail);
}

/* There is no "diff --git" line, as git would then look for the path from the top of the tree. */
void gc_write_patch(FILE *out, gc_arena *arena, const gc_patch *patch)
{
    const page p = {out, patch, gc_compare_lines(arena, patch->before, patch->after)};
    const gc_line_change *const changes = p.lines.changes.items;
    const uint32_t count = p.lines.changes.count;

    if (count == 0)
        return;
    write_name(out, "---", 'a', patch->path);
    write_name(out, "+++", 'b', patch->path);
    for (uint32_t first = 0, last = 0; first < count; first = ++last) {
        while (last + 1 < count &&
               changes[last + 1].sides[0].first - end_of(&changes[last], 0) <= 2 * CONTEXT)
            last++;
        write_hunk(&p, &changes[first], &changes[last]);
    }
}
