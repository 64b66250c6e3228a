#include "web/mended.h"

#include "app/repair.h"
#include "host/path.h"
#include "output/draft.h"
#include "web/words.h"
#include "web/zip.h"

/* "Sans-mended.sfd", so that the download never takes the original's place. */
static json_t *file_name_json(const char *name, bool is_sfdir)
{
    const char *const dot = strrchr(name, '.');
    const size_t stem = dot ? (size_t)(dot - name) : strlen(name);
    return json_sprintf("%.*s-mended%s", (int)stem, name, is_sfdir ? ".zip" : name + stem);
}

static json_t *fixes_json(const char *name, const gc_mending *mending)
{
    gc_draft draft;

    if (!gc_start_draft(&draft))
        return NULL;
    app_write_fixes(draft.out, name, mending, false);
    return gc_finish_draft(&draft);
}

static json_t *deliver(web_request *request, const gc_mending *mending, const gc_result *result)
{
    const char *const name = gc_base_name(result->path);
    const gc_font_files font = mending->after;
    bool is_changed = false;

    for (size_t i = 0; i < font.count; i++)
        is_changed |= gc_was_mended(mending, i);
    if (!font.is_sfdir)
        fwrite(font.files->data, 1, font.files->size, request->bytes);
    else if (!web_write_zip(request->bytes, name, font))
        return NULL;
    return json_pack("{so sb so so}", "fileName", file_name_json(name, font.is_sfdir), "changed",
                     is_changed, "fixes", fixes_json(name, mending), "verdict",
                     web_verdict(result));
}

json_t *web_mend(web_request *request)
{
    const web_session *const session = request->session;
    const app_target *const target = &session->targets.items[request->font];
    app_repair repair = {.unsafe = web_flag(request, "unsafe")};
    gc_result result = {.path = target->path};
    json_t *const answer =
        app_repair_font(&repair, &session->settings, target, &result, &request->problem)
            ? deliver(request, &repair.mending, &result)
            : NULL;

    gc_result_free(&result);
    app_repair_free(&repair);
    return answer;
}
