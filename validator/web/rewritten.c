#include "web/rewritten.h"

#include "host/path.h"
#include "output/patch.h"
#include "web/zip.h"

enum {
    SHOWN_PATCH_MAX = 32768 /* bytes */
};

typedef struct patching {
    FILE *out;
    gc_arena arena;
    const gc_font_change *change;
} patching;

static json_t *file_name_json(const char *name, const char *word, bool is_sfdir)
{
    const char *const dot = strrchr(name, '.');
    const size_t stem = dot ? (size_t)(dot - name) : strlen(name);
    return json_sprintf("%.*s-%s%s", (int)stem, name, word, is_sfdir ? ".zip" : name + stem);
}

static bool is_changed(const gc_font_change *change)
{
    for (size_t i = 0; i < change->after.count; i++)
        if (gc_is_file_changed(change, i))
            return true;
    return false;
}

static void write_patches(void *context)
{
    patching *const work = context;
    const gc_font_files before = work->change->before, after = work->change->after;

    for (size_t i = 0; i < after.count && ftell(work->out) <= SHOWN_PATCH_MAX; i++) {
        const gtfcheck_file *const file = &after.files[i];
        const gc_patch patch = {after.is_sfdir ? file->path : gc_base_name(file->path),
                                gc_file_bytes(&before.files[i]), gc_file_bytes(file), true};
        gc_write_patch(work->out, &work->arena, &patch);
    }
}

/* For a text font, enough of a patch to fill a page, and perhaps more. */
static bool write_patch(const web_request *request, const gc_font_change *change)
{
    const gc_limits limits = gc_standard_limits();
    patching work = {.out = request->bytes, .change = change};

    if (request->session->results[request->font].format != GTFCHECK_FORMAT_SFD)
        return true;
    gc_arena_init(&work.arena, NULL, &limits);
    const bool done = gc_arena_run(&work.arena, write_patches, &work) == GTFCHECK_OK;
    gc_arena_free(&work.arena);
    return done;
}

static bool write_font(FILE *out, const char *name, gc_font_files font)
{
    if (font.is_sfdir)
        return web_write_zip(out, name, font);
    return fwrite(font.files->data, 1, font.files->size, out) == font.files->size;
}

json_t *web_rewritten(web_request *request, const gc_font_change *change, const char *word)
{
    const char *const name = gc_base_name(request->session->targets.items[request->font].path);
    const bool is_written = web_flag(request, "save")
                                ? write_font(request->bytes, name, change->after)
                                : write_patch(request, change);

    return is_written ? json_pack("{so sb}", "fileName",
                                  file_name_json(name, word, change->after.is_sfdir), "changed",
                                  is_changed(change))
                      : NULL;
}
