#include "core/releases.h"

#include <stdio.h>

const char *const gc_release_names[GC_RELEASE_COUNT + 1] = {
    "20190801", "20200314", "20201107", "20220308", "20230101", "20251009", "newest", NULL};

static void append(gc_releases_phrase *phrase, const char *words, const char *name)
{
    const size_t size = strlen(phrase->text);

    (void)snprintf(phrase->text + size, sizeof phrase->text - size, "%s%s", words, name);
}

/* Names the consecutive releases from `first` to `last`. */
static void append_run(gc_releases_phrase *phrase, unsigned first, unsigned last)
{
    if (first == GC_FONTFORGE_NEWEST) {
        append(phrase, "the newest FontForge, after ", gc_release_names[first - 1]);
        return;
    }
    append(phrase, "FontForge ", gc_release_names[first]);
    if (last == GC_FONTFORGE_NEWEST)
        append(phrase, " and later", "");
    else if (last > first)
        append(phrase, last == first + 1 ? " and " : " to ", gc_release_names[last]);
}

gc_releases_phrase gc_describe_releases(gc_releases set)
{
    gc_releases_phrase phrase = {""};
    unsigned first = 0;

    for (unsigned release = 0; release < GC_RELEASE_COUNT; release++) {
        if (!(set >> release & 1)) {
            first = release + 1;
        } else if (!(set >> (release + 1) & 1)) {
            append(&phrase, phrase.text[0] ? ", and " : "", "");
            append_run(&phrase, first, release);
        }
    }
    return phrase;
}
