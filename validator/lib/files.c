#include "lib/files.h"

#include <stdlib.h>

static int compare_paths(const void *left, const void *right)
{
    return strcmp(((const gtfcheck_file *)left)->path, ((const gtfcheck_file *)right)->path);
}

gtfcheck_file *gc_files_by_path(gc_arena *arena, gc_font_files font)
{
    gtfcheck_file *const sorted = gc_allocate(arena, font.count + 1, sizeof *sorted);

    for (size_t i = 0; i < font.count; i++)
        sorted[i] = font.files[i];
    if (font.count > 1)
        qsort(sorted, font.count, sizeof *sorted, compare_paths);
    return sorted;
}

void gc_keep_format_rules(gc_options *options)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_rules[rule].group != GC_GROUP_FORMAT)
            options->severity[rule] = GTFCHECK_SEVERITY_OFF;
}
