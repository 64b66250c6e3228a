#include "conformance/suite/own_fonts.h"

#include <dirent.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "conformance/suite/files.h"
#include "conformance/suite/oracle.h"
#include "conformance/suite/strings.h"
#include "host/path.h"
#include "host/sfdir.h"

enum {
    STEM_MAX = 100
};

typedef struct finder {
    gc_arena *arena;
    cf_suite *suite;
    gc_problem *problem;
} finder;

static bool add_path(const finder *self, const char *path, bool is_named);

/* As the protocol spells it, or NULL if the name is not a font's. */
static const char *extension_of(const char *path)
{
    static const char *const extensions[] = {".gtf", ".fon", ".sfd", ".asfd", ".sfdir"};

    for (size_t i = 0; i < GC_COUNT(extensions); i++)
        if (gc_ends_with_folded(gc_trim_path(path), extensions[i]))
            return extensions[i];
    return NULL;
}

/* Letter case aside, since an export may go to a disk that ignores it. */
static bool is_taken(const cf_suite *suite, gtfcheck_format format, const char *name)
{
    for (uint32_t i = 0; i < suite->tests.count; i++) {
        const cf_test *test = &suite->tests.items[i];
        if (test->origin == CF_FROM_VENDOR && cf_format_of(test->level) == format &&
            gc_equal_folded(gc_bytes_of(gc_base_name(test->name)), gc_bytes_of(name)))
            return true;
    }
    return false;
}

/* The file's name without its extension, made plain, and numbered if another font has it. */
static const char *name_for(const finder *self, const char *path, gtfcheck_format format)
{
    const char *file = gc_base_name(gc_copy_text(self->arena, gc_trim_path(path)));
    const char *dot = strrchr(file, '.');
    const int length = (int)(dot && dot > file ? (size_t)(dot - file) : strlen(file));
    char *stem = cf_format(self->arena, "%.*s", length < STEM_MAX ? length : STEM_MAX, file);
    const char *name = stem;

    for (char *at = stem; *at; at++)
        if (*at == '.' || !strchr(CF_NAME_CHARACTERS, *at))
            *at = '_';
    for (uint32_t number = 2; is_taken(self->suite, format, name); number++)
        name = cf_format(self->arena, "%s.%" PRIu32, stem, number);
    return name;
}

static bool add_decoded(const finder *self, const char *path, cf_test sketch, gc_job *job)
{
    if (job->format == GTFCHECK_FORMAT_UNKNOWN)
        return gc_fail(self->problem, "%s is no GTF, FON or SFD font", path);
    /* An adapter goes by the extension, so that must fit what the file holds. */
    if (job->format != GTFCHECK_FORMAT_SFD || !strstr(sketch.font.path, "sfd"))
        sketch.font.path = cf_format(self->arena, ".%s", gc_format_name(job->format));
    sketch.name = name_for(self, path, job->format);
    return cf_add_decoded_font(self->arena, self->suite, sketch, job, self->problem);
}

static bool add_font(const finder *self, const char *path, const char *extension)
{
    cf_test sketch = {.origin = CF_FROM_VENDOR,
                      .about = cf_format(self->arena, "Your font %s", path),
                      .font.path = extension};
    gc_job job;

    if (!cf_read_font(self->arena, &sketch.font, path, self->problem))
        return false;
    const bool done = cf_decode_font(&job, &sketch.font) == GTFCHECK_OK
                          ? add_decoded(self, path, sketch, &job)
                          : gc_fail_arena(self->problem, path, &job.arena);
    gc_job_free(&job);
    return done;
}

/* Not alphasort, which follows the locale. */
static int compare_entries(const struct dirent **left, const struct dirent **right)
{
    return strcmp((*left)->d_name, (*right)->d_name);
}

static bool add_folder(const finder *self, const char *folder)
{
    struct dirent **entries;
    const int count = scandir(folder, &entries, NULL, compare_entries);
    bool done = true;

    if (count < 0)
        return gc_fail_system(self->problem, "read", folder);
    for (int i = 0; i < count; i++) {
        if (done && entries[i]->d_name[0] != '.')
            done = add_path(self, gc_join_path(self->arena, folder, entries[i]->d_name), false);
        free(entries[i]);
    }
    free(entries);
    return done;
}

/* A link that a search meets is followed only if it is named as a font, so none can loop. */
static bool add_path(const finder *self, const char *path, bool is_named)
{
    const char *extension = extension_of(path);
    struct stat status;

    if ((is_named || extension ? stat(path, &status) : lstat(path, &status)) != 0)
        return gc_fail_system(self->problem, "read", path);
    if (S_ISDIR(status.st_mode))
        return gc_is_sfdir(path) ? add_font(self, path, ".sfdir") : add_folder(self, path);
    if (!is_named && !extension)
        return true;
    if (!S_ISREG(status.st_mode))
        return gc_fail(self->problem, "cannot read %s: it is not a regular file", path);
    return add_font(self, path, extension && strcmp(extension, ".sfdir") != 0 ? extension : "");
}

bool cf_add_own_fonts(gc_arena *arena, cf_suite *suite, const char *path, gc_problem *problem)
{
    const finder self = {arena, suite, problem};
    const uint32_t before = suite->tests.count;

    return add_path(&self, path, true) &&
           (suite->tests.count > before ||
            gc_fail(problem, "%s holds no .gtf, .fon, .sfd, .asfd or .sfdir font", path));
}
