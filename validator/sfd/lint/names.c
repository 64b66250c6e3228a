/* What the font's names and style bits say of it, where they contradict each other. */
#include "sfd/lint/checks.h"
#include "sfd/lint/postscript_name.h"
#include "sfd/text/numbers.h"

enum {
    FAMILY_ID = 1,
    SUBFAMILY_ID = 2,
    FULL_NAME_ID = 4,
    POSTSCRIPT_NAME_ID = 6,
    POSTSCRIPT_NAME_MAX = 63
};

/* NULL if LangName leaves it to FontForge. */
static const sfd_name_record *english_name(const sfd_linter *b, uint32_t id)
{
    for (uint32_t i = 0; i < b->header->names.count; i++) {
        const sfd_name_record *const record = &b->header->names.items[i];
        if (record->language == SFD_US_ENGLISH && record->id == id)
            return record;
    }
    return NULL;
}

static gc_bytes text_of(const sfd_linter *b, const char *keyword)
{
    const sfd_setting *const setting = sfd_sound_setting(b->header, keyword);

    return setting ? setting->text : gc_bytes_of("");
}

/* False if there is nothing to report. */
static bool check_postscript_name(const sfd_linter *b, const sfd_setting *font_name)
{
    const sfd_name_record *const record = english_name(b, POSTSCRIPT_NAME_ID);
    const gc_bytes name = record ? sfd_text_of_name(b, record) : font_name->text;
    const char *const fault = sfd_fault_of_postscript_name(name);
    gc_diagnostic *diagnostic = NULL;

    if (gc_equal(name, font_name->text))
        return false;
    if (fault || name.size > POSTSCRIPT_NAME_MAX)
        diagnostic = sfd_warn(b, RULE_SFD_FONT_NAME, SFD_NONE, record->span,
                              "the PostScript name \"%.*s\" has %s, so browsers change it",
                              GC_QUOTE(name), fault ? fault : "more than 63 characters");
    else
        diagnostic = sfd_warn(
            b, RULE_SFD_NAME_MISMATCH, SFD_NONE, record->span,
            "the PostScript name is \"%.*s\" here but \"%.*s\" in FontName, so an OTF has both",
            GC_QUOTE(name), GC_QUOTE(font_name->text));
    gc_add_subject_name(b->list, diagnostic, name);
    sfd_relate(b->list, diagnostic, font_name->span, "FontName is here");
    gc_add_edit(b->list, diagnostic, GC_FIX_UNSAFE, record->span, gc_bytes_of("\"\""));
    return true;
}

static bool contains(gc_bytes text, gc_bytes part)
{
    for (size_t at = 0; gc_has(text, at, part.size); at++)
        if (gc_equal_folded(gc_slice(text, at, part.size), part))
            return true;
    return false;
}

static bool has_word(gc_bytes text, const char *word)
{
    return contains(text, gc_bytes_of(word));
}

/* Menus add weights to a family's name and shorten it, so only the first letters must agree. */
static void check_menu_name(const sfd_linter *b, const sfd_setting *font_name)
{
    enum {
        START_SIZE = 3
    };
    const sfd_name_record *record = english_name(b, FAMILY_ID);
    record = record ? record : english_name(b, FULL_NAME_ID);
    if (!record)
        return;
    const gc_bytes name = sfd_text_of_name(b, record), start = gc_slice(name, 0, START_SIZE);
    if (sfd_fault_of_postscript_name(start) || contains(font_name->text, start) ||
        contains(text_of(b, "FamilyName:"), start) ||
        contains(name, gc_slice(font_name->text, 0, START_SIZE)))
        return;

    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_NAME_MISMATCH, SFD_NONE, record->span,
                 "menus will show the font as \"%.*s\", though FontName is \"%.*s\"",
                 GC_QUOTE(name), GC_QUOTE(font_name->text));
    gc_add_subject_name(b->list, diagnostic, name);
    sfd_relate(b->list, diagnostic, font_name->span, "FontName is here");
}

/* The list ends with NULL. */
static bool has_any(gc_bytes text, const char *const *words)
{
    while (*words && !has_word(text, *words))
        words++;
    return *words != NULL;
}

typedef struct style {
    bool is_bold, is_italic;
} style;

/* What the font's own lines say, where they leave no doubt. */
typedef struct named_style {
    style surely, surely_not;
} named_style;

/* A subfamily in LangName is what links styles in a menu, so it has the last word. */
static named_style style_by_names(const sfd_linter *b, gc_bytes name)
{
    static const char *const slanted[] = {"ital",   "obli",   "slant", "kursiv",
                                          "cursiv", "inclin", NULL};
    static const char *const bold_endings[] = {"-Bold", "-BoldItalic", "-BoldOblique"};
    static const char *const regular_endings[] = {"-Regular", "-Italic", "-Oblique"};
    const sfd_name_record *const record = english_name(b, SUBFAMILY_ID);
    const gc_bytes subfamily = record ? sfd_text_of_name(b, record) : name;
    gc_bytes angle = text_of(b, "ItalicAngle:");
    const bool leans = sfd_take_real(&angle) != 0;
    named_style found = {0};

    found.surely.is_italic = leans && has_any(name, slanted) && has_any(subfamily, slanted);
    found.surely_not.is_italic = !leans && !has_any(name, slanted) &&
                                 !has_any(subfamily, slanted) && !gc_ends_with_folded(name, "It");
    for (size_t i = 0; i < GC_COUNT(bold_endings); i++) {
        found.surely.is_bold |=
            gc_ends_with_folded(name, bold_endings[i]) && has_word(subfamily, "bold");
        found.surely_not.is_bold |= gc_ends_with_folded(name, regular_endings[i]) &&
                                    !has_word(subfamily, "bold") &&
                                    !has_word(text_of(b, "Weight:"), "bold");
    }
    return found;
}

static uint32_t hexadecimal_value(gc_bytes text)
{
    uint32_t value = 0;

    /* The x of a leading 0x, like the 0 before it, adds nothing. */
    for (size_t i = 0; i < text.size; i++) {
        const int digit = gc_lower(text.data[i]);
        value = value * 16 + (uint32_t)(gc_is_digit(digit)             ? digit - '0'
                                        : digit >= 'a' && digit <= 'f' ? digit - 'a' + 10
                                                                       : 0);
    }
    return value;
}

static const char *style_fault(style mapped, named_style named)
{
    if (named.surely.is_italic && !mapped.is_italic)
        return "upright, though its name and angle are italic";
    if (named.surely_not.is_italic && mapped.is_italic)
        return "italic, though its name and angle are upright";
    if (named.surely.is_bold && !mapped.is_bold)
        return "not bold, though its name is";
    return named.surely_not.is_bold && mapped.is_bold ? "bold, though its name is not" : NULL;
}

/* StyleMap is the OS/2 table's fsSelection. Without it, FontForge makes that from MacStyle. */
static void check_style(const sfd_linter *b, const sfd_setting *font_name)
{
    enum {
        ITALIC = 0x1,
        BOLD = 0x20,
        OBLIQUE = 0x200,
        MAC_BOLD = 0x1,
        MAC_ITALIC = 0x2,
        UNSET = 0xFFFF
    };
    const sfd_setting *line = sfd_sound_setting(b->header, "StyleMap:");
    const uint32_t map = line ? hexadecimal_value(line->text) & UNSET : UNSET;
    named_style named = style_by_names(b, font_name->text);
    style mapped = {map & BOLD, (map & ITALIC) || ((map & OBLIQUE) && named.surely.is_italic)};

    if (map == UNSET) {
        line = sfd_sound_setting(b->header, "MacStyle:");
        if (!line || (uint16_t)line->number == UNSET)
            return;
        mapped = (style){line->number & MAC_BOLD, line->number & MAC_ITALIC};
    }
    /* When FontForge works out the OS/2 table for itself, it sets no style bit at all. */
    if (!sfd_sets_own_metrics(b->header))
        named.surely_not = (style){0};
    const char *const fault = style_fault(mapped, named);
    if (!fault)
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_STYLE_MAP, SFD_NONE, line->span,
                 "this marks the font as %s, so programs take it for another style", fault);
    sfd_relate(b->list, sfd_about_setting(b, diagnostic, line->keyword->name), font_name->span,
               "the name is here");
}

void sfd_lint_names(const sfd_linter *b)
{
    const sfd_setting *const font_name = sfd_sound_setting(b->header, "FontName:");

    if (!font_name || font_name->text.size == 0)
        return;
    if (!check_postscript_name(b, font_name))
        check_menu_name(b, font_name);
    check_style(b, font_name);
}
