/* One page that needs no other file, and runs no script. */
#include <inttypes.h>

#include "output/diff_pictures.h"
#include "output/diff_wording.h"

static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<title>Font changes</title>\n<style>\n"
    "body{font:15px/1.5 system-ui,sans-serif;color:#1c2128;background:#fff;max-width:62rem;"
    "margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}\n"
    "h1{font-size:1.6rem}h2{font-size:1.1rem;margin:0}\n"
    "h2 small,figcaption,th,.help{color:#59626c;font-weight:400}\n"
    "a{color:#0a58b8}\n"
    ".totals,.note{padding:.6rem 1rem;border-radius:6px;background:#eef0f2}\n"
    ".totals{font-size:1.15rem;font-weight:600}.note{background:#fff3c4;color:#614200}\n"
    ".loss{background:#ffe3e0;color:#8a1510}\n"
    "section{border:1px solid #d5dae0;border-radius:6px;padding:.7rem 1rem;margin:.8rem 0;"
    "content-visibility:auto;contain-intrinsic-size:auto 22rem}\n"
    "table{border-collapse:collapse;width:100%;table-layout:fixed}\n"
    "th,td{text-align:left;vertical-align:top;padding:.3rem .6rem}\n"
    "td{border-top:1px solid #d5dae0}\n"
    "td+td,code{font:.85rem/1.5 ui-monospace,monospace;white-space:pre-wrap}\n"
    ".pictures{display:flex;gap:1rem;margin:.5rem 0}figure{margin:0;flex:0 1 14rem}\n"
    "svg{display:block;border:1px solid #d5dae0;isolation:isolate}\n"
    "path{vector-effect:non-scaling-stroke}.pixels{stroke:none;shape-rendering:crispEdges}\n"
    ".ink{fill:#1c2128}.axes,.ink>.guide{stroke:#b6bec7}\n"
    ".old{fill:#ffb0a0;stroke:#d52600}.new{fill:#9cc8ff;stroke:#0054d6;mix-blend-mode:multiply}\n"
    "</style>\n</head>\n<body>\n<h1>Font changes</h1>\n";

static const char help[] =
    "<p class=\"help\">Where overlaid, red is only before, blue only after, and purple both. The "
    "lines mark the baseline, the pen and the advance.</p>\n";

enum {
    LINKS_MAX = 200,
    LINES_UNDER_A_PICTURE = 4
};

static const gc_change *changes_of(const gc_diff_report *report, const gc_change_group *group)
{
    return report->changes->all.items + group->changes.first;
}

static bool has_loss(const gc_diff_report *report, const gc_change_group *group)
{
    for (uint32_t i = 0; i < group->changes.count; i++)
        if (changes_of(report, group)[i].is_loss)
            return true;
    return false;
}

static void write_links_to_losses(FILE *out, const gc_diff_report *report)
{
    uint32_t links = 0;

    fputs("<p>Losses in: ", out);
    for (uint32_t i = 0; i < report->changes->groups.count; i++) {
        const gc_change_group *const group = &report->changes->groups.items[i];
        if (!has_loss(report, group) || links++ >= LINKS_MAX)
            continue;
        fprintf(out, "%s<a href=\"#group%" PRIu32 "\">", links > 1 ? ", " : "", i);
        gc_write_holder(out, GC_FOR_XML, group);
        fputs("</a>", out);
    }
    if (links > LINKS_MAX)
        fprintf(out, " and %" PRIu32 " more", links - LINKS_MAX);
    fputs("</p>\n", out);
}

static void write_summary(FILE *out, const gc_diff_report *report)
{
    fputs("<p>From <code>", out);
    gc_write_text(out, GC_FOR_XML, report->fonts[GC_OLD].path);
    fputs("</code> to <code>", out);
    gc_write_text(out, GC_FOR_XML, report->fonts[GC_NEW].path);
    fprintf(out, "</code></p>\n<p class=\"totals%s\">", report->changes->losses > 0 ? " loss" : "");
    gc_write_diff_totals(out, report->changes);
    fputs("</p>\n", out);
    gc_write_diff_caveats(out, GC_FOR_XML, report, "<p class=\"note\">", ".</p>\n");
    if (report->changes->losses > 0)
        write_links_to_losses(out, report);
    if (report->changes->all.count > 0)
        fputs(help, out);
}

static void write_change(FILE *out, const gc_change *change)
{
    const bool is_drawn = change->part == GC_PART_OUTLINE || change->part == GC_PART_BITMAP;
    gc_shown_value shown[GC_SIDES];

    gc_show_values(change, is_drawn ? LINES_UNDER_A_PICTURE : GC_SHOWN_LINES_MAX, shown);
    fputs(change->is_loss ? "<tr class=\"loss\"><td><b>Loss:</b> " : "<tr><td>", out);
    gc_write_change(out, GC_FOR_XML, change);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        fputs("</td><td>", out);
        gc_write_shown_value(out, GC_FOR_XML, &shown[side], "\n");
    }
    fputs("</td></tr>\n", out);
}

static bool write_group(FILE *out, const gc_diff_report *report, uint32_t index, gc_easel *easel)
{
    const gc_change_group *const group = &report->changes->groups.items[index];
    const bool is_named_by_code = report->fonts[GC_OLD].format != GTFCHECK_FORMAT_SFD &&
                                  report->fonts[GC_NEW].format != GTFCHECK_FORMAT_SFD;

    fprintf(out, "<section id=\"group%" PRIu32 "\">\n<h2>", index);
    gc_write_holder(out, GC_FOR_XML, group);
    if (group->code != GC_NO_CODE && !is_named_by_code)
        fprintf(out, " <small>U+%04" PRIX32 "</small>", (uint32_t)group->code);
    fputs("</h2>\n", out);
    const bool is_drawn = gc_write_diff_pictures(out, easel, group->drawables);
    fputs("<table>\n<tr><th>Change</th><th>Before</th><th>After</th></tr>\n", out);
    for (uint32_t i = 0; i < group->changes.count; i++)
        write_change(out, &changes_of(report, group)[i]);
    fputs("</table>\n</section>\n", out);
    return is_drawn;
}

bool gc_write_diff_html(FILE *out, const gc_diff_report *report)
{
    gc_easel easel;
    bool done = true;

    gc_easel_init(&easel, report->limits);
    fputs(head, out);
    write_summary(out, report);
    for (uint32_t i = 0; i < report->changes->groups.count && done && !ferror(out); i++)
        done = write_group(out, report, i, &easel);
    fputs("</body>\n</html>\n", out);
    gc_easel_free(&easel);
    return done;
}
