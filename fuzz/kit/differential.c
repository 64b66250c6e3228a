/*
 * The kit's harness: a vendor's decoder against ours. The build defines FUZZ_FORMAT, and
 * FUZZ_IGNORED as a list of quoted patterns, each followed by a comma, for the rules that are not
 * to be judged.
 */
#include <fnmatch.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../engine/harness.h"
#include "document.h"

#ifndef FUZZ_FORMAT
#define FUZZ_FORMAT GTFCHECK_FORMAT_GTF
#endif
#ifndef FUZZ_IGNORED
#define FUZZ_IGNORED
#endif

enum {
    /* Sharing lets a tiny GTF hold 65,536 glyphs, which would only slow the search. */
    MOST_GLYPHS = 4096,
    MOST_POINTS = 1 << 16
};

typedef struct disagreement {
    char cause[192]; /* empty if there is none */
    char details[640];
} disagreement;

#define WRITE(field, ...) (void)snprintf(field, sizeof(field), __VA_ARGS__)

static bool is_ignored(const char *rule)
{
    static const char *const patterns[] = {FUZZ_IGNORED NULL};
    for (const char *const *pattern = patterns; *pattern; pattern++)
        if (fnmatch(*pattern, rule, 0) == 0)
            return true;
    return false;
}

/* NULL if the input passes one of our limits. */
static gtfcheck_font *ask_oracle(const uint8_t *data, size_t size, bool wants_document)
{
    gtfcheck_options *options = NULL;
    gtfcheck_font *font = NULL;

    if (gtfcheck_options_new(NULL, &options) == GTFCHECK_OK) {
        gtfcheck_set_format(options, FUZZ_FORMAT);
        gtfcheck_set_document(options, wants_document);
        gtfcheck_set_max_repeats(options, 1);
        gtfcheck_set_limit(options, GTFCHECK_LIMIT_GLYPHS, MOST_GLYPHS);
        gtfcheck_set_limit(options, GTFCHECK_LIMIT_POINTS, MOST_POINTS);
        gtfcheck_check(options, data, size, NULL, &font, NULL);
    }
    gtfcheck_options_free(options);
    return font;
}

/* The first of this severity whose rule is, or is not, ignored. Its rule_id is NULL if none is. */
static gtfcheck_diagnostic find_fault(const gtfcheck_font *font, gtfcheck_severity severity,
                                      bool ignored, size_t *offset)
{
    gtfcheck_diagnostic fault;
    gtfcheck_location place;

    for (size_t i = 0; gtfcheck_get_diagnostic(font, i, &fault, sizeof fault) == GTFCHECK_OK; i++)
        if (fault.severity == severity && is_ignored(fault.rule_id) == ignored) {
            if (offset && gtfcheck_get_location(font, i, 0, &place, sizeof place) == GTFCHECK_OK)
                *offset = place.offset;
            return fault;
        }
    return (gtfcheck_diagnostic){0};
}

static void judge_invalid(disagreement *found, const gtfcheck_font *font)
{
    size_t offset = 0;
    const gtfcheck_diagnostic error = find_fault(font, GTFCHECK_SEVERITY_ERROR, false, &offset);
    if (error.rule_id) {
        WRITE(found->cause, "accepts a font that breaks rule %s", error.rule_id);
        WRITE(found->details, "at offset %zu: %s", offset, error.message);
    }
}

static void judge_rejection(disagreement *found, const gtfcheck_font *font)
{
    const gtfcheck_diagnostic warning = find_fault(font, GTFCHECK_SEVERITY_WARNING, false, NULL);
    if (warning.rule_id) {
        WRITE(found->cause, "rejects a valid font, which has the warning %s", warning.rule_id);
        WRITE(found->details, "%s", warning.message);
    } else {
        WRITE(found->cause, "rejects a valid font");
        WRITE(found->details, "gtfcheck finds no error and no warning");
    }
}

static void judge_description(disagreement *found, const gtfcheck_font *font,
                              gtfcheck_fuzz_font *theirs)
{
    const bool is_sfd = FUZZ_FORMAT == GTFCHECK_FORMAT_SFD;
    gtfcheck_fuzz_font ours = {0};
    fuzz_difference difference = {0};

    if (FUZZ_FORMAT != GTFCHECK_FORMAT_FON)
        theirs->parts &= ~(unsigned)GTFCHECK_FUZZ_BITMAPS;
    if (theirs->parts != 0) {
        fuzz_describe(&ours, font, theirs->parts);
        if (!ours.is_cut_short)
            difference = fuzz_compare(&ours, theirs, !is_sfd);
        free(ours.facts);
    }
    if (!difference.part[0] && gtfcheck_get_document(font))
        difference = fuzz_compare_document(gtfcheck_get_document(font), theirs);
    if (difference.part[0]) {
        WRITE(found->cause, "decodes it differently: %s", difference.part);
        WRITE(found->details, "%s", difference.details);
    }
}

static disagreement judge(const gtfcheck_font *font, gtfcheck_fuzz_verdict verdict,
                          gtfcheck_fuzz_font *theirs)
{
    disagreement found = {0};
    gtfcheck_summary summary;

    if (!font || gtfcheck_get_summary(font, &summary, sizeof summary) != GTFCHECK_OK)
        return found;
    if (summary.errors > 0) {
        if (verdict == GTFCHECK_FUZZ_ACCEPTED)
            judge_invalid(&found, font);
    } else if (!find_fault(font, GTFCHECK_SEVERITY_WARNING, true, NULL).rule_id &&
               !find_fault(font, GTFCHECK_SEVERITY_NOTE, true, NULL).rule_id) {
        /* The FON spec has no collections, so a decoder may refuse them. */
        if (verdict == GTFCHECK_FUZZ_REJECTED && summary.member_count == 0)
            judge_rejection(&found, font);
        else if (verdict == GTFCHECK_FUZZ_ACCEPTED && !theirs->is_cut_short)
            judge_description(&found, font, theirs);
    }
    return found;
}

/*
 * A lenient decoder disagrees on most inputs, and a crash for each would stall the engine. So in a
 * campaign the smallest input for each cause is saved, and the search goes on.
 */
static void report(const disagreement *found, const uint8_t *data, size_t size)
{
    const char *const folder = getenv("FUZZ_FINDINGS");
    char path[PATH_MAX];
    struct stat saved;

    FUZZ_REQUIRE(folder, found->cause, "%s", found->details);
    WRITE(path, "%s/differs-%08" PRIx32, folder,
          fuzz_hash((const uint8_t *)found->cause, strlen(found->cause)));
    if (stat(path, &saved) == 0 && (size_t)saved.st_size <= size)
        return;
    FILE *const file = fopen(path, "wb");
    FUZZ_REQUIRE(file, found->cause, "%s", found->details);
    const bool written = fwrite(data, 1, size, file) == size;
    FUZZ_REQUIRE(fclose(file) == 0 && written, found->cause, "%s", found->details);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* AFL++ keeps its input in a larger buffer, where a read past the end would go unseen. */
    uint8_t *const copy = malloc(size > 0 ? size : 1);
    gtfcheck_fuzz_font theirs = {0};
    disagreement found = {0};

    FUZZ_REQUIRE(copy, "the harness is out of memory", "%zu bytes", size);
    memcpy(copy, data, size);
    const gtfcheck_fuzz_verdict verdict =
        gtfcheck_fuzz_decode(FUZZ_FORMAT, copy + (size == 0), size, &theirs);
    if (verdict != GTFCHECK_FUZZ_UNSUPPORTED) {
        FUZZ_REQUIRE(verdict == GTFCHECK_FUZZ_ACCEPTED || verdict == GTFCHECK_FUZZ_REJECTED,
                     "returns no verdict", "gtfcheck_fuzz_decode gave %d", (int)verdict);
        gtfcheck_font *const font = ask_oracle(data, size, theirs.node_count > 0);
        found = judge(font, verdict, &theirs);
        gtfcheck_font_free(font);
    }
    free(theirs.facts);
    fuzz_free_document(&theirs);
    free(copy);
    if (found.cause[0] != '\0')
        report(&found, data, size);
    return 0;
}
