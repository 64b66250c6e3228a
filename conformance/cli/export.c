#include <dirent.h>
#include <inttypes.h>

#include "conformance/cli/bundle.h"
#include "conformance/cli/commands.h"
#include "conformance/cli/session.h"
#include "conformance/report/report.h"
#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"
#include "host/escape.h"
#include "host/save.h"
#include "output/json_stream.h"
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

typedef struct entry {
    const cf_test *test;
    const char *result;
    const char *image; /* the file of the expected image, or NULL */
} entry;

typedef struct bundle {
    cf_session *session;
    const char *folder;
    bool is_renewed; /* it holds an export already */
    GC_LIST(entry) entries;
} bundle;

static json_t *entry_json(const entry *item)
{
    const cf_test *test = item->test;
    const bool is_invalid = cf_skill_of(test->level) == CF_REJECT;
    json_t *object = cf_test_json(test);

    object = gc_json_with(object, "command", json_string(cf_levels[test->level].command));
    object = gc_json_with(object, "font", json_string(test->font.path));
    if (item->image) {
        object = gc_json_with(object, "code", json_integer(test->code));
        object = gc_json_with(object, "size", json_integer(test->size));
    }
    object = gc_json_with(object, "result", json_string(item->result));
    return gc_json_with(object, "expected",
                        json_pack("{si sO* ss*}", "status",
                                  is_invalid ? CF_STATUS_INVALID : CF_STATUS_DONE, "model",
                                  test->model, "image", item->image));
}

static bool write_manifest(FILE *out, const void *context)
{
    const bundle *self = context;
    gc_json_stream stream = {.out = out};

    gc_json_open(&stream, cf_suite_json(&self->session->suite), "tests");
    for (uint32_t i = 0; i < self->entries.count; i++)
        gc_json_item(&stream, entry_json(&self->entries.items[i]));
    return gc_json_close(&stream);
}

static bool write_calls(FILE *out, const void *context)
{
    const bundle *self = context;

    for (uint32_t i = 0; i < self->entries.count; i++) {
        const entry *item = &self->entries.items[i];
        fprintf(out, "%s %s %s", item->result, cf_levels[item->test->level].command,
                item->test->font.path);
        if (item->image)
            fprintf(out, " %" PRIu32 " %" PRIu32, item->test->code, item->test->size);
        fputc('\n', out);
    }
    return true;
}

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
    entry *item = GC_APPEND(arena, self->entries);

    *item = (entry){test, cf_result_stem(arena, test), NULL};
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
           gc_save_stream(inside(self, "calls.txt"), write_calls, self, &session->problem) &&
           (self->is_renewed ? cf_renew_file : gc_save_stream)(
               inside(self, CF_MANIFEST), write_manifest, self, &session->problem);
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
    bundle self = {.session = session, .folder = session->arguments->operands[0]};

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
    printf("Exported %" PRIu32 " test%s to ", self.entries.count, cf_plural(self.entries.count));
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
