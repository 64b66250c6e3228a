#include "conformance/cli/bundle.h"

#include <stdlib.h>

#include "conformance/judge/scan.h"
#include "conformance/suite/strings.h"
#include "host/input.h"

/* One flat folder, since a small device may have no way to make others. */
const char *cf_result_stem(gc_arena *arena, const cf_test *test)
{
    char *stem = cf_format(arena, CF_RESULTS "/%s", test->name);

    for (char *at = stem + sizeof CF_RESULTS; *at; at++)
        if (*at == '/')
            *at = '-';
    return stem;
}

static bool check_manifest(cf_session *session, const char *path, gc_bytes text)
{
    json_error_t error;
    json_t *manifest = json_loadb(gc_quote_text(text), text.size, JSON_ALLOW_NUL, &error);
    const char *version = NULL, *digest = NULL;
    bool matches = false;

    if (!manifest || json_unpack_ex(manifest, &error, 0, "{s{ss ss}}", "suite", "version", &version,
                                    "digest", &digest) != 0)
        gc_fail(&session->problem, "%s is not an export's manifest: %s", path, error.text);
    else if (strcmp(digest, session->suite.digest) != 0)
        gc_fail(&session->problem,
                "%s is of the suite %.20s %.80s, but this is " GTFCHECK_VERSION
                " %s; use the release that exported it, or export and collect again",
                path, version, digest, session->suite.digest);
    else
        matches = true;
    json_decref(manifest);
    return matches;
}

bool cf_is_own_export(cf_session *session, const char *folder)
{
    const char *path = cf_format(&session->arena, "%s/" CF_MANIFEST, folder);
    gc_arena scratch;
    gc_buffer file;

    if (!gc_read_file(&file, path, NULL, &session->problem))
        return gc_fail_more(&session->problem, "; name a folder that \"gtfconform export\" wrote");
    gc_arena_init(&scratch, NULL, NULL);
    const bool matches =
        check_manifest(session, path, cf_decode_text(&scratch, gc_buffer_bytes(&file)));
    gc_arena_free(&scratch);
    free(file.data);
    return matches;
}
