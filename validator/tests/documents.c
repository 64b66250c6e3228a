#include "tests/documents.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>

static void make_document(void *context)
{
    read_font *const font = context;

    font->document = sfd_whole_document(sfd_open_document(&font->job.arena, &font->job));
}

bool read_document(read_font *font, gc_bytes text)
{
    gc_options options = gc_standard_options();

    options.format = GTFCHECK_FORMAT_SFD;
    options.keeps_tree = options.copies_input = true;
    if (gc_check(&font->job, &options, text, NULL) != GTFCHECK_OK ||
        gc_arena_run(&font->job.arena, make_document, font) != GTFCHECK_OK)
        cr_assert_fail("the font could not be read");
    return font->job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0;
}

gc_node *node_at(const gc_node *root, const char *path)
{
    const size_t size = strcspn(path, ".");
    char name[64];

    (void)snprintf(name, sizeof name, "%.*s", (int)size, path);
    gc_node *node = gc_is_digit(*name) ? gc_first_child(root) : gc_member(root, name);
    for (long index = strtol(name, NULL, 10); node && index > 0; index--)
        node = node->next;
    return path[size] == '.' ? node_at(node, path + size + 1) : node;
}
