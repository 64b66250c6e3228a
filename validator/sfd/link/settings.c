/* Lines of the header that are well formed, but that FontForge loses or changes. */
#include <inttypes.h>

#include "sfd/link/checks.h"

/* Any other list must be installed among the preferences of whoever opens the font. */
static bool is_built_in_name_list(gc_bytes name)
{
    static const char *const lists[] = {"Adobe Glyph List",
                                        "AGL without afii",
                                        "AGL For New Fonts",
                                        "AGL with PUA",
                                        "Greek small caps",
                                        "TeX Names",
                                        "\xCE\xA4\xCE\xB5\xCE\xA7 Names",
                                        "AMS Names"};

    for (size_t i = 0; i < GC_COUNT(lists); i++)
        if (gc_is(name, lists[i]))
            return true;
    return false;
}

static void check_name_list(sfd_linker *l, const sfd_header *header)
{
    const sfd_setting *const list = sfd_sound_setting(header, "NameList:");
    if (!list || is_built_in_name_list(list->text))
        return;

    gc_diagnostic *const diagnostic =
        sfd_report_in(l, SFD_NONE, RULE_SFD_NAME_LIST_UNKNOWN, list->span,
                      "FontForge has no name list \"%.*s\", and replaces it with its default one",
                      GC_QUOTE(list->text));
    gc_add_subject_name(l->list, diagnostic, list->text);
}

/* No release reads the name without its quotes. */
static void check_style_family(sfd_linker *l, const sfd_header *header, const char *keyword)
{
    const sfd_setting *const family = sfd_sound_setting(header, keyword);
    if (!family || !gc_starts_with(family->text, "\"") || gc_is(family->text, "\"\""))
        return;

    const gc_bytes word = sfd_keyword_word(family->keyword);
    gc_diagnostic *const diagnostic =
        sfd_report_in(l, SFD_NONE, RULE_SFD_STYLE_FAMILY, family->span, "the %.*s line is dropped",
                      GC_QUOTE(word));
    gc_add_subject_name(l->list, diagnostic, word);
}

static void check_style_map_order(sfd_linker *l, const sfd_header *header)
{
    const sfd_setting *const style = sfd_sound_setting(header, "StyleMap:");
    const sfd_setting *const embedding = sfd_sound_setting(header, "FSType:");
    if (!style || !embedding || embedding->number == 0 || style < embedding)
        return;

    gc_diagnostic *const diagnostic =
        sfd_report_in(l, SFD_NONE, RULE_SFD_STYLE_MAP_ORDER, style->span,
                      "StyleMap comes after FSType, and sets that to 0");
    sfd_relate(l->list, diagnostic, embedding->span, "this value is lost");
}

/* The source gives the underline's middle, and the post table its top. */
static void check_underline(sfd_linker *l, const sfd_header *header)
{
    const sfd_setting *const position = sfd_sound_setting(header, "UnderlinePosition:");
    const sfd_setting *const width = sfd_sound_setting(header, "UnderlineWidth:");
    const int64_t thickness = width ? width->number : 0;
    const bool is_too_thick = thickness < INT16_MIN || thickness > INT16_MAX;
    const sfd_setting *const culprit = is_too_thick ? width : position;
    if (!culprit)
        return;
    const int64_t value = is_too_thick ? thickness : culprit->number + thickness / 2;
    if (value >= INT16_MIN && value <= INT16_MAX)
        return;

    gc_diagnostic *const diagnostic =
        sfd_report_in(l, SFD_NONE, RULE_SFD_UNDERLINE_RANGE, culprit->span,
                      "the underline's %s, %" PRId64
                      ", does not fit 16 bits, and wraps around in a generated font",
                      is_too_thick ? "thickness" : "top", value);
    gc_add_subject_name(l->list, diagnostic, sfd_keyword_word(culprit->keyword));
}

void sfd_check_settings(sfd_linker *l)
{
    /* Subfonts and masters repeat what the main header says. */
    if (l->face != sfd_main_face(l->font) || l->face->headers.count == 0)
        return;
    const sfd_header *const header = l->face->headers.items[0];

    check_name_list(l, header);
    check_style_family(l, header, "StyleMapFamilyName:");
    check_style_family(l, header, "OS2FamilyName:");
    check_style_map_order(l, header);
    check_underline(l, header);
}
