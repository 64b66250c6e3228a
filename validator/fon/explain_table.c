/* FON spec, "The header is followed, at offset 62, by the width table": which entries are wrong. */
#include "fon/explain.h"
#include "fon/mend.h"

static void blame(fon_decoder *dec, gc_diagnostic *diagnostic, gc_rule_id rule, uint32_t code)
{
    gc_set_glyph_code(&dec->job->diagnostics, diagnostic, code);
    fon_doubt(dec, rule, FON_PART_WIDTHS);
}

static uint32_t column_of(const fon_font *font, uint32_t code)
{
    return fon_column(fon_entry(font, code));
}

/* The first code from this one on that exists, or the one past the highest. */
static uint32_t next_present(const fon_font *font, uint32_t code)
{
    while (code <= font->highest && (fon_entry(font, code) & FON_MISSING))
        code++;
    return code;
}

/* The codes from `first` to `last` all have this wrong word. */
static void report_missing(fon_decoder *dec, uint32_t first, uint32_t last, uint32_t present)
{
    const fon_font *const font = &dec->font;
    const uint32_t word = fon_entry(font, last);
    const uint32_t expected = fon_entry(font, present) | FON_MISSING;
    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_MISSING_WORD, fon_entry_span(font, last), word,
                   "the word of this missing character is 0x%04" PRIX32 "; expected 0x%04" PRIX32
                   ", the next position with bit 0 set",
                   word, expected);
    fon_patch patch = {0};

    fon_relate(dec, diagnostic, fon_entry_span(font, present), "the next position");
    blame(dec, diagnostic, RULE_FON_MISSING_WORD, last);
    for (uint32_t code = first; diagnostic && code <= last; code++) {
        fon_patch_byte(dec, &patch, fon_entry_offset(font, code), expected);
        fon_patch_byte(dec, &patch, fon_entry_offset(font, code) + 1, expected >> 8);
    }
    /* Unless the word before is right too, this one may have started a character that is drawn. */
    const bool is_inside_run = first > font->lowest && fon_entry(font, first - 1) == expected;
    fon_mend_body(dec, diagnostic, is_inside_run ? GC_FIX_SAFE : GC_FIX_UNSAFE, &patch);
}

/* Each word of a run is held to the word after the run, so one bad word is one fault. */
static bool check_missing_run(fon_decoder *dec, uint32_t first, uint32_t present)
{
    const fon_font *const font = &dec->font;
    bool sound = true;

    for (uint32_t code = first; code < present; code++) {
        const uint16_t word = fon_entry(font, code);
        if (code + 1 < present && word == fon_entry(font, code + 1))
            continue;
        if (word != (fon_entry(font, present) | FON_MISSING)) {
            report_missing(dec, first, code, present);
            sound = false;
        }
        first = code + 1;
    }
    return sound;
}

static void report_fall(fon_decoder *dec, uint32_t before, uint32_t code)
{
    const fon_font *const font = &dec->font;
    const uint32_t from = column_of(font, before);
    const uint32_t to = column_of(font, code);
    /* If the position after is lower too, it is the earlier word that sticks out. */
    const bool spike = code <= font->highest && column_of(font, code + 1) < from &&
                       (before == font->lowest || column_of(font, before - 1) <= to);

    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_POSITION_ORDER, fon_entry_span(font, spike ? before : code),
                   spike ? from : to,
                   "the position falls from column %" PRIu32 " to %" PRIu32
                   ", which gives code %" PRIu32 " a negative width",
                   from, to, before);
    fon_relate(dec, diagnostic, fon_entry_span(font, spike ? code : before),
               spike ? "the position after" : "the position before");
    blame(dec, diagnostic, RULE_FON_POSITION_ORDER, spike || code > font->highest ? before : code);
}

static void explain_normal(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const bool hides_falls = gc_is_unsuppressed(&dec->job->diagnostics, RULE_FON_MISSING_WORD);
    uint32_t before = 0;
    bool comparable = false;

    for (uint32_t first = font->lowest; first <= font->highest + 1;) {
        const uint32_t code = next_present(font, first);
        const bool trusted = check_missing_run(dec, first, code) || !hides_falls;
        if (trusted && comparable && column_of(font, code) < column_of(font, before))
            report_fall(dec, before, code);
        comparable = trusted;
        before = code;
        first = code + 1;
    }
}

static void explain_fast(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;

    for (uint32_t code = 0; code <= FON_CODE_MAX; code++) {
        const uint32_t width = fon_entry(font, code);
        if (width <= FON_FAST_WIDTH_MAX)
            continue;
        gc_diagnostic *const diagnostic =
            fon_report(dec, RULE_FON_FAST_WIDTH, fon_entry_span(font, code), width,
                       "the width is %" PRIu32 ", but a fast font allows at most 8", width);
        const bool is_in_range = code >= font->lowest && code <= font->highest;
        fon_patch patch = {0};

        blame(dec, diagnostic, RULE_FON_FAST_WIDTH, code);
        fon_patch_byte(dec, &patch, fon_entry_offset(font, code),
                       is_in_range ? FON_FAST_WIDTH_MAX : 0);
        fon_mend_body(dec, diagnostic, GC_FIX_UNSAFE, &patch);
    }
}

void fon_explain_table(fon_decoder *dec)
{
    if (fon_has_table(&dec->font) && fon_may_check(dec, FON_PART_TABLE))
        (dec->font.fast ? explain_fast : explain_normal)(dec);
}
