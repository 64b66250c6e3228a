#include "output/wording.h"

#include <inttypes.h>

void gc_write_path(FILE *out, gc_medium medium, const char *font, const gc_location *location)
{
    /* A CI runner obeys a line that starts with "::", even after white space. */
    if (medium == GC_FOR_TERMINAL && font[0] != '/' && font[0] != '.' && strstr(font, "::"))
        fputs("./", out);
    gc_write_text(out, medium, font);
    if (location && location->path && location->path[0]) {
        fputc('/', out);
        gc_write_text(out, medium, location->path);
    }
}

const char *gc_plain_path(const char *path)
{
    while (path[0] == '.' && path[1] == '/' && path[1 + strspn(path + 1, "/")] != '\0')
        path += 1 + strspn(path + 1, "/");
    return path;
}

void gc_write_place(FILE *out, gc_medium medium, const char *font, const gc_location *location)
{
    gc_write_path(out, medium, font, location);
    if (location->line > 0)
        fprintf(out, ":%" PRIu32 ":%" PRIu32, location->line, location->column);
    else
        fprintf(out, ": offset %" PRIu32 " (0x%" PRIX32 ")", location->span.offset,
                location->span.offset);
}

void gc_write_message(FILE *out, gc_medium medium, const gc_diagnostic *diagnostic)
{
    if (diagnostic->member > 0)
        fprintf(out, "member %" PRIu32 ": ", diagnostic->member);
    if (diagnostic->glyph && *diagnostic->glyph && !diagnostic->names_glyph) {
        const char *const quote = diagnostic->location.line > 0 ? "\"" : "";
        fputs("glyph ", out);
        gc_write_text(out, medium, quote);
        gc_write_text(out, medium, diagnostic->glyph);
        gc_write_text(out, medium, quote);
        fputs(": ", out);
    }
    gc_write_text(out, medium, diagnostic->message);
}

void gc_write_related(FILE *out, gc_medium medium, const char *font,
                      const gc_diagnostic *diagnostic, const char *separator)
{
    for (uint32_t i = 0; i < diagnostic->related_count; i++) {
        fputs(separator, out);
        gc_write_place(out, medium, font, &diagnostic->related[i]);
        fputs(": ", out);
        gc_write_text(out, medium, diagnostic->related[i].label);
    }
}

void gc_write_fold(FILE *out, const gc_fold *fold)
{
    fprintf(out, "%" PRIu64 " more of this rule not shown, %" PRIu64 " in all",
            fold->found - fold->shown, fold->found);
}

static void write_count(FILE *out, uint64_t count, const char *noun)
{
    fprintf(out, "%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

void gc_write_left_out(FILE *out, const gc_left_out *left_out)
{
    write_count(out, left_out->count, "error");
    fprintf(out,
            " of %s left out, since ignoring %s turns that rule off too; to ignore only the "
            "warning, use --ignore-only %s, or in a configuration set the severity of %s to error",
            left_out->rule->id, left_out->ignored->id, left_out->ignored->id, left_out->rule->id);
}

static void write_severities(FILE *out, const char *lead, const uint64_t *counts)
{
    for (int severity = GTFCHECK_SEVERITY_ERROR; severity > GTFCHECK_SEVERITY_OFF; severity--)
        if (counts[severity] > 0) {
            fputs(lead, out);
            write_count(out, counts[severity], gc_severity_name((gtfcheck_severity)severity));
            lead = ", ";
        }
}

void gc_write_verdict(FILE *out, const gc_result *result)
{
    static const char *const formats[] = {[GTFCHECK_FORMAT_GTF] = " GTF, ",
                                          [GTFCHECK_FORMAT_FON] = " FON, ",
                                          [GTFCHECK_FORMAT_SFD] = " SFD, "};
    const bool passes = gc_result_status(result) == GC_EXIT_OK;

    fputs(passes ? "valid" : "invalid", out);
    if (result->format != GTFCHECK_FORMAT_UNKNOWN) {
        fputs(formats[result->format], out);
        write_count(out, result->glyph_count, "glyph");
    }
    write_severities(out, ", ", result->counts);
    if (!passes && result->counts[GTFCHECK_SEVERITY_ERROR] == 0)
        fputs(" (strict)", out);
    if (result->baselined > 0)
        fprintf(out, ", %" PRIu64 " in the baseline", result->baselined);
    uint64_t left_out = 0;
    for (uint32_t i = 0; i < result->left_out.count; i++)
        left_out += result->left_out.items[i].count;
    if (left_out > 0)
        fprintf(out, ", %" PRIu64 " error%s left out", left_out, left_out == 1 ? "" : "s");
    if (result->stale.count > 0)
        fprintf(out, ", %" PRIu32 " stale baseline entr%s", result->stale.count,
                result->stale.count == 1 ? "y" : "ies");
}

void gc_write_totals(FILE *out, const gc_result *results, size_t count)
{
    const gc_totals totals = gc_add_up(results, count);

    write_count(out, count, "font");
    fprintf(out, ": %zu valid, %zu invalid", totals.valid, totals.invalid);
    if (totals.failed > 0)
        fprintf(out, ", %zu not checked", totals.failed);
    write_severities(out, "; ", totals.counts);
}
