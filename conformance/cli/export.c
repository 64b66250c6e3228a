#include <dirent.h>
#include <inttypes.h>

#include "conformance/cli/bundle.h"
#include "conformance/cli/commands.h"
#include "conformance/cli/session.h"
#include "conformance/report/export.h"
#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"
#include "host/escape.h"
#include "host/save.h"
#include "output/pgm.h"

static const char collect_script[] =
    "#!/bin/sh\n"
    "# Calls an adapter for every test, and keeps its answers for \"gtfconform judge\".\n"
    "# Usage: sh collect.sh ADAPTER [ARGUMENT]...\n"
    "[ $# -gt 0 ] || { echo \"usage: sh $0 ADAPTER [ARGUMENT]...\" >&2; exit 2; }\n"
    "here=$(dirname \"$0\")\n"
    "mkdir -p \"$here/" CF_RESULTS "\" || exit 2\n"
    "while read -r result verb font code size; do\n"
    "    \"$@\" \"$verb\" \"$here/$font\" ${code:+\"$code\" \"$size\"} </dev/null \\\n"
    "        >\"$here/$result.out\" 2>\"$here/$result.err\"\n"
    "    echo $? >\"$here/$result.status\" || exit 2\n"
    "done <\"$here/calls.txt\"\n";

typedef struct bundle {
    cf_session *session;
    const char *folder;
    bool is_renewed; /* it holds an export already */
    cf_export contents;
} bundle;

static bool write_image(FILE *out, const void *image)
{
    return gc_write_pgm(out, image);
}

static const char *inside(const bundle *self, const char *name)
{
    return cf_format(&self->session->arena, "%s/%s", self->folder, name);
}

static bool add_test(bundle *self, const cf_test *test)
{
    gc_arena *arena = &self->session->arena;
    gc_problem *problem = &self->session->problem;
    const char *font = inside(self, test->font.path);
    cf_exported_test *item = GC_APPEND(arena, self->contents.tests);

    *item = (cf_exported_test){test, cf_result_stem(arena, test), NULL};
    if (!cf_write_font(&test->font, font))
        return gc_fail_system(problem, "write", font);
    if (cf_skill_of(test->level) != CF_RENDER)
        return true;

    const char *images = inside(self, cf_levels[test->level].name);
    item->image = cf_format(arena, "%s.pgm", test->name);
    if (!cf_make_folder(images))
        return gc_fail_system(problem, "make", images);
    return gc_save_stream(inside(self, item->image), write_image, &test->reference.image, problem);
}

/* The manifest comes last: a folder that has one is whole. */
static bool fill(bundle *self)
{
    cf_session *session = self->session;
    const char *results = inside(self, CF_RESULTS);

    for (uint32_t i = 0; i < session->selected.count; i++)
        if (!add_test(self, &session->suite.tests.items[session->selected.items[i]]))
            return false;
    if (!cf_make_folder(results))
        return gc_fail_system(&session->problem, "make", results);
    return gc_save_bytes(inside(self, "collect.sh"), gc_bytes_of(collect_script),
                         &session->problem) &&
           gc_save_stream(inside(self, "calls.txt"), cf_write_calls, &self->contents,
                          &session->problem) &&
           (self->is_renewed ? cf_renew_file : gc_save_stream)(
               inside(self, CF_MANIFEST), cf_write_manifest, &self->contents, &session->problem);
}

static bool is_empty(const char *path)
{
    DIR *folder = opendir(path);
    const struct dirent *found = NULL;

    if (!folder)
        return false;
    do
        found = readdir(folder);
    while (found && (strcmp(found->d_name, ".") == 0 || strcmp(found->d_name, "..") == 0));
    closedir(folder);
    return !found;
}

static void undo(const bundle *self)
{
    static const char *const made[] = {"gtf", "fon", "sfd", CF_RESULTS, "collect.sh", "calls.txt"};

    for (size_t i = 0; i < GC_COUNT(made); i++)
        (void)cf_remove_tree(inside(self, made[i]));
}

static bool is_own_export(cf_session *session, const char *folder)
{
    cf_manifest manifest;

    return cf_read_manifest(&session->arena, &session->suite, &manifest, folder,
                            &session->problem) &&
           strcmp(manifest.digest, session->suite.digest) == 0;
}

static bool export_tests(cf_session *session)
{
    bundle self = {.session = session,
                   .folder = session->arguments->operands[0],
                   .contents.suite = &session->suite};

    if (!cf_make_folder(self.folder))
        return gc_fail_system(&session->problem, "make the folder", self.folder);
    self.is_renewed = !is_empty(self.folder);
    if (self.is_renewed && !is_own_export(session, self.folder))
        return gc_fail(&session->problem,
                       "%s is not empty, and is no export of this suite; name a new folder",
                       self.folder);
    if (!fill(&self)) {
        if (!self.is_renewed)
            undo(&self);
        return false;
    }
    printf("Exported %" PRIu32 " test%s to ", self.contents.tests.count,
           cf_plural(self.contents.tests.count));
    gc_write_text(stdout, GC_FOR_TERMINAL, self.folder);
    putchar('\n');
    return true;
}

static gc_exit run(const gc_arguments *arguments)
{
    return cf_in_session(arguments, cf_add_extra_tests, export_tests);
}

static const gc_option options[] = {CF_SELECTION_OPTIONS, CF_EXTRA_OPTIONS, {0}};

const gc_command cf_command_export = {
    .name = "export",
    .usage = "DIR [OPTION]...",
    .summary = "Write the tests as ordinary font files, with a manifest",
    .details = "On a device with a shell, \"sh DIR/collect.sh ADAPTER\" fills DIR/results.\n"
               "Without one, DIR/calls.txt lists the calls to make. Then bring the folder back\n"
               "to \"gtfconform judge\".\n",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
