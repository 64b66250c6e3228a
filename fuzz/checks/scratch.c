#include "fuzz/checks/scratch.h"

#include <stdlib.h>
#include <unistd.h>

#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"
#include "fuzz/engine/harness.h"

const char *fuzz_make_scratch(gc_arena *arena)
{
    const char *const parent = getenv("TMPDIR");
    char *const folder =
        cf_format(arena, "%s/gtfcheck-fuzz-XXXXXX", parent && *parent ? parent : "/tmp");

    FUZZ_REQUIRE(mkdtemp(folder), "the harness cannot write its files", "%s", folder);
    return folder;
}

const char *fuzz_put_file(gc_arena *arena, const char *folder, const char *name, gc_bytes contents)
{
    const char *const path = cf_format(arena, "%s/%s", folder, name);
    const cf_font file = cf_font_of(arena, name, contents);

    FUZZ_REQUIRE(cf_write_font(&file, path), "the harness cannot write its files", "%s", path);
    return path;
}

void fuzz_remove_scratch(const char *folder)
{
    FUZZ_REQUIRE(cf_remove_tree(folder), "the harness cannot remove its files", "%s", folder);
}
