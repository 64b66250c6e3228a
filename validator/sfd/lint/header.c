/* Header values that OpenType Sanitizer refuses, drops or changes. */
#include <inttypes.h>

#include "sfd/lint/checks.h"
#include "sfd/lint/postscript_name.h"

enum {
    EM_MIN = 16,
    EM_MAX = 16384,
    FONT_NAME_MAX = 127,
    OS2_VERSION_MAX = 4,
    GASP_VERSION_MAX = 1,
    ZONES_MAX = 3 /* OpenType allows 2, and the sanitizer corrects 3 */
};

static gc_bytes without_unfit_bytes(const sfd_linter *b, gc_bytes name)
{
    uint8_t *const kept = gc_allocate(b->arena, name.size, 1);
    size_t size = 0;

    for (size_t i = 0; i < name.size; i++)
        if (sfd_suits_postscript_name(name.data[i]))
            kept[size++] = name.data[i];
    return (gc_bytes){kept, size};
}

/* FontForge takes the blanks at the end of the line for part of the name. */
static gc_span with_trailing_blanks(const sfd_linter *b, gc_span span)
{
    const gc_bytes file = b->list->sources.items[span.source].bytes;

    while (gc_u8(file, span.offset + span.length) == ' ' ||
           gc_u8(file, span.offset + span.length) == '\t')
        span.length++;
    return span;
}

static void check_font_name(const sfd_linter *b)
{
    const sfd_setting *const setting = sfd_sound_setting(b->header, "FontName:");
    if (!setting || setting->text.size == 0)
        return;
    const gc_span span = with_trailing_blanks(b, setting->span);
    const gc_bytes name = setting->text;
    const gc_bytes fit = without_unfit_bytes(b, name);
    const char *const fault = fit.size < name.size ? sfd_fault_of_postscript_name(name)
                              : span.length > setting->span.length ? "a blank at its end"
                              : name.size > FONT_NAME_MAX          ? "more than 127 characters"
                                                                   : NULL;
    if (!fault)
        return;

    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_FONT_NAME, SFD_NONE, span,
        "the font's name \"%.*s\" has %s, so browsers refuse an OTF of it", GC_QUOTE(name), fault);
    gc_add_subject_name(b->list, diagnostic, name);
    if (fit.size > 0 && fit.size <= FONT_NAME_MAX)
        gc_add_edit(b->list, diagnostic, GC_FIX_UNSAFE, span, fit);
}

static void check_os2_version(const sfd_linter *b)
{
    const sfd_setting *const version = sfd_sound_setting(b->header, "OS2Version:");

    /* FontForge reads it signed, and chooses for itself if it is negative. */
    if (!version || version->number <= OS2_VERSION_MAX || version->number > INT16_MAX)
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_OS2_VERSION, SFD_NONE, version->span,
                 "FontForge cannot generate version %" PRId64
                 " of the OS/2 table, so browsers refuse the font; expected 0 to 4",
                 version->number);
    gc_add_edit(b->list, sfd_about_setting(b, diagnostic, "OS2Version:"), GC_FIX_UNSAFE,
                version->span, gc_bytes_of("4"));
}

static void check_os2_ranges(const sfd_linter *b)
{
    static const struct {
        const char *keyword, *what;
        int32_t least, most;
        const char *offset_keyword; /* which, unless 0, makes it an offset from the bounds */
    } fields[] = {
        {"TTFWeight:", "weight class", 1, 1000, NULL},
        {"PfmWeight:", "weight class", 1, 1000, NULL},
        {"TTFWidth:", "width class", 1, 9, NULL},
        {"OS2WinAscent:", "Windows ascent", 0, UINT16_MAX, "OS2WinAOffset:"},
        {"OS2WinDescent:", "Windows descent", 0, UINT16_MAX, "OS2WinDOffset:"},
    };

    if (!sfd_sets_own_metrics(b->header))
        return;
    for (size_t i = 0; i < GC_COUNT(fields); i++) {
        const sfd_setting *const value = sfd_sound_setting(b->header, fields[i].keyword);
        if (!value || (value->number >= fields[i].least && value->number <= fields[i].most))
            continue;
        const sfd_setting *const is_offset =
            fields[i].offset_keyword ? sfd_sound_setting(b->header, fields[i].offset_keyword)
                                     : NULL;
        if (!is_offset || is_offset->number == 0)
            sfd_about_setting(b,
                              sfd_warn(b, RULE_SFD_OS2_RANGE, SFD_NONE, value->span,
                                       "the %s is %" PRId64 "; expected %" PRId32 " to %" PRId32,
                                       fields[i].what, value->number, fields[i].least,
                                       fields[i].most),
                              fields[i].keyword);
    }
}

static gc_diagnostic *find_in_gasp(const sfd_linter *b, gc_span span, const char *fault)
{
    return sfd_about_setting(
        b,
        sfd_warn(b, RULE_SFD_GASP, SFD_NONE, span, "%s, so browsers discard the gasp table", fault),
        "GaspTable:");
}

static void check_gasp(const sfd_linter *b)
{
    const sfd_gasp_range *const ranges = b->header->gasp.items;
    const uint32_t count = b->header->gasp.count;
    const sfd_setting *const line = sfd_sound_setting(b->header, "GaspTable:");

    if (count == 0 || !line)
        return;
    if (b->header->gasp_version > GASP_VERSION_MAX)
        find_in_gasp(b, line->span, "the version is neither 0 nor 1");
    for (uint32_t i = 1; i < count; i++)
        if ((uint16_t)ranges[i].size <= (uint16_t)ranges[i - 1].size) {
            find_in_gasp(b, ranges[i].span, "this size is not above the one before");
            return;
        }
    const sfd_gasp_range *const last = &ranges[count - 1];
    if ((uint16_t)last->size != UINT16_MAX)
        gc_add_edit(b->list, find_in_gasp(b, last->span, "the last size is not 65535"),
                    GC_FIX_UNSAFE, last->span, gc_bytes_of("65535"));
}

static void check_table(const sfd_linter *b, const sfd_table *table)
{
    const gc_bytes tag = sfd_text_at(b->list, table->tag);

    if (table->is_empty)
        gc_add_subject_name(
            b->list,
            sfd_warn(b, RULE_SFD_TABLE_REFUSED, SFD_NONE, table->tag,
                     "the table \"%.*s\" is empty, so browsers refuse a TTF of the font",
                     GC_QUOTE(tag)),
            tag);
    if (table->zones.value > ZONES_MAX)
        gc_add_subject_name(
            b->list,
            sfd_warn(b, RULE_SFD_TABLE_REFUSED, SFD_NONE, table->zones.span,
                     "maxp gives %" PRId64
                     " zones, so older browsers refuse a TTF of the font; expected 1 or 2",
                     table->zones.value),
            tag);
}

static void check_em(const sfd_linter *b, const sfd_header *header)
{
    const sfd_setting *const ascent = sfd_find_setting(header, "Ascent:");
    const sfd_setting *const descent = sfd_find_setting(header, "Descent:");
    const int32_t em = header->ascent + header->descent;

    /* An em that is small for want of a line has been reported as that. */
    if ((em >= EM_MIN && em <= EM_MAX) || ((!ascent || !descent) && em < EM_MIN) ||
        (ascent && ascent->is_damaged) || (descent && descent->is_damaged))
        return;
    gc_diagnostic *const diagnostic = sfd_warn(b, RULE_SFD_EM_SIZE, SFD_NONE, header->em_span,
                                               "Ascent %" PRId32 " and Descent %" PRId32
                                               " make an em of %" PRId32 "; expected 16 to 16384",
                                               header->ascent, header->descent, em);
    if (em != 0)
        gc_add_subject_number(b->list, diagnostic, em);
    if (ascent && descent)
        sfd_relate(b->list, diagnostic, (ascent < descent ? ascent : descent)->span,
                   "the other part is here");
}

void sfd_lint_header(const sfd_linter *b)
{
    check_font_name(b);
    for (uint32_t i = 0; i < b->face->headers.count; i++)
        check_em(b, b->face->headers.items[i]);
    check_os2_version(b);
    check_os2_ranges(b);
    check_gasp(b);
    for (uint32_t i = 0; i < b->header->tables.count; i++)
        check_table(b, &b->header->tables.items[i]);
}
