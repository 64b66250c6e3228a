#include "sfd/recover/strays.h"

#include "sfd/recover/data.h"
#include "sfd/recover/resume.h"
#include "sfd/text/edits.h"

enum {
    HISTORY_SCOPES = IN_HISTORY | IN_UNDO_LIST | IN_UNDO
};

static const char *home_of(uint32_t scopes)
{
    static const struct {
        uint32_t scopes;
        const char *home;
    } homes[] = {
        {IN_GLYPH, "in a glyph, after StartChar"},
        {IN_HEADER, "in a font's header"},
        {IN_CHARS, "after BeginChars"},
        {IN_TAIL, "after EndChars"},
        {IN_SUBFONTS, "after BeginSubFonts"},
        {IN_MASTERS, "after BeginMMFonts"},
        {IN_SUBROUTINE, "after MMCDV or MMNDV"},
        {IN_PRIVATE, "after BeginPrivate"},
        {IN_SHORT_TABLE, "after ShortTable"},
        {IN_BINARY_TABLE, "after TtfTable or TtfInstrs"},
        {IN_INSTRUCTIONS, "after TtTable or TtInstrs"},
        {IN_CONTEXT, "in a contextual subtable"},
        {IN_MACHINE, "in a state machine"},
        {IN_MAC_FEATURES, "after MacFeat"},
        {IN_JUSTIFY, "after Justify"},
        {IN_OUTLINE, "in an outline, after SplineSet"},
        {IN_SPIRO, "after Spiro"},
        {IN_IMAGE | IN_IMAGE_FILE, "after an image"},
        {HISTORY_SCOPES, "in its part of an undo history"},
        {IN_STRIKE, "in a strike, after BitmapFont"},
        {IN_PROPERTIES, "after BDFStartProperties"},
    };
    size_t i = 0;
    while (i + 1 < GC_COUNT(homes) && !(homes[i].scopes & scopes))
        i++;
    return homes[i].home;
}

static void report_misplaced(sfd_recovery *rec, const sfd_keyword *keyword, gc_span span)
{
    const uint32_t lenient = IN_HEADER | IN_GLYPH;
    const bool is_value = (keyword->scopes & lenient) && !(keyword->flags & ENDS) &&
                          (keyword->is_plain || (keyword->flags & NOTED));
    const bool is_ignored = is_value && (rec->syntax->block->scope & lenient);

    gc_diagnostic *const diagnostic = sfd_report(
        rec->log, is_ignored ? RULE_SFD_KEYWORD_IGNORED : RULE_SFD_KEYWORD_MISPLACED, span,
        "%.*s belongs %s", GC_QUOTE(sfd_keyword_word(keyword)), home_of(keyword->scopes));
    gc_add_subject_word(rec->log->list, diagnostic, sfd_keyword_word(keyword));
    /* An end marker that repeats the keyword just taken. */
    if (keyword->flags & ENDS && rec->syntax->keyword_span.length > 0 && !rec->is_in_panic_mode)
        sfd_delete_if_repeated(rec->log->list, diagnostic, rec->syntax->keyword_span, span);
    rec->is_in_panic_mode = !is_ignored;
}

/* What FontForge loses at an unknown keyword here, or NULL if it skips just that line. */
static const char *loss_at_unknown(const sfd_recovery *rec)
{
    const sfd_scope scope = rec->syntax->block->scope;

    if (scope == IN_CHARS) {
        const gc_bytes next = sfd_line_ahead(rec->in);
        return next.size == 0 || gc_starts_with(next, "EndChars") ? NULL
                                                                  : "loses every later glyph";
    }
    if (scope == IN_OUTLINE)
        return "takes its letters for drawing commands";
    if (scope & (IN_MACHINE | IN_MAC_FEATURES | IN_HISTORY | IN_UNDO_LIST | IN_SHORT_TABLE))
        return "misreads the rest of the block";
    return NULL;
}

static void report_unknown(sfd_recovery *rec, gc_bytes word, gc_span span)
{
    gc_diagnostics *const list = rec->log->list;
    const char *const loss = rec->is_in_panic_mode ? NULL : loss_at_unknown(rec);
    gc_diagnostic *const diagnostic =
        loss ? sfd_report(rec->log, RULE_SFD_KEYWORD_STOPS, span,
                          "unknown keyword \"%.*s\", at which FontForge %s", GC_QUOTE(word), loss)
             : sfd_report(rec->log, RULE_SFD_KEYWORD_UNKNOWN, span, "unknown keyword \"%.*s\"",
                          GC_QUOTE(word));
    const sfd_keyword *const nearest =
        diagnostic ? sfd_nearest_keyword(word, sfd_open_scopes(rec->syntax)) : NULL;

    rec->unknown_keywords +=
        gc_may_hide(list, loss ? RULE_SFD_KEYWORD_STOPS : RULE_SFD_KEYWORD_UNKNOWN,
                    RULE_SFD_GLYPH_WIDTH_MISSING);
    gc_add_subject_name(list, diagnostic, word);
    if (nearest)
        gc_set_suggestion(list, diagnostic, sfd_keyword_word(nearest));
    if (nearest)
        gc_add_edit(list, diagnostic, GC_FIX_UNSAFE, span, sfd_keyword_word(nearest));
    else if (loss)
        gc_add_edit(list, diagnostic, GC_FIX_UNSAFE, sfd_whole_line_span(rec->in), gc_bytes_of(""));
}

static void begin_strays(sfd_recovery *rec, gc_bytes line)
{
    const gc_bytes word = sfd_leading_word(line);
    const uint32_t shown = rec->log->list->max_repeats;

    rec->strays.text = line;
    rec->strays.nearest = word.size > 0 && (shown == 0 || rec->strays.runs < shown)
                              ? sfd_nearest_keyword(word, sfd_open_scopes(rec->syntax))
                              : NULL;
    rec->strays.runs++;
}

static void report_junk(sfd_recovery *rec, gc_bytes line)
{
    const gc_span span = sfd_span(rec->in, line.data, line.data + line.size);

    rec->is_in_panic_mode = true;
    if (memchr(line.data, '\0', line.size)) {
        sfd_report(rec->log, RULE_SFD_NUL_BYTES, span, "expected a keyword, but found NUL bytes");
        return;
    }
    /* A script that writes one wrong line writes it into every glyph. */
    if (rec->strays.runs == 0 || !gc_equal(line, rec->strays.text))
        begin_strays(rec, line);
    rec->log->cause = (gc_cause){GC_MANY_USES, rec->strays.runs};
    gc_diagnostic *const diagnostic =
        sfd_report(rec->log, RULE_SFD_STRAY_LINE, span, "expected a keyword, but found \"%.*s\"",
                   GC_QUOTE(line));
    gc_add_subject_name(rec->log->list, diagnostic, line);
    if (rec->strays.nearest)
        gc_set_suggestion(rec->log->list, diagnostic, gc_bytes_of(rec->strays.nearest->name));
}

/* A keyword without a value, such as Fore, has no colon to show that it is one. */
static bool is_misspelt_marker(const sfd_recovery *rec, gc_bytes word)
{
    enum {
        MARKER_SCOPES = IN_GLYPH | IN_HEADER | IN_CHARS | IN_TAIL
    };
    if (word.size == 0 || word.size != sfd_rest(rec->in).size)
        return false;
    const sfd_keyword *const nearest =
        sfd_nearest_keyword(word, sfd_open_scopes(rec->syntax) & MARKER_SCOPES);
    return nearest && sfd_keyword_word(nearest).size == nearest->size && !(nearest->flags & ENDS);
}

/* A history holds glyph keywords, so once its nesting is lost each would be another fault. */
static void skip_history(sfd_recovery *rec)
{
    for (sfd_block *block = rec->syntax->block; block->scope != IN_GLYPH; block = block->outer)
        block->is_over = true;
    while (sfd_next_statement(rec)) {
        const gc_bytes line = sfd_rest(rec->in);
        sfd_drop_line(rec->in);
        if (gc_is(line, "EndUndoRedoHistory"))
            return;
        if (gc_is(line, "EndChar") || gc_starts_with(line, "StartChar:")) {
            sfd_hold_line(rec->in);
            return;
        }
        sfd_note_unchecked(rec->log, line);
    }
}

void sfd_report_stray_line(sfd_recovery *rec)
{
    if (sfd_is_surplus_data(rec))
        return;
    const gc_bytes line = sfd_rest(rec->in);
    const gc_bytes word = sfd_leading_word(sfd_rest(rec->in));
    const gc_span span = sfd_span(rec->in, word.data, word.data + word.size);
    const sfd_keyword *const of_glyph =
        rec->syntax->block->scope == IN_CHARS ? sfd_exact_keyword(rec->syntax, IN_GLYPH) : NULL;
    const sfd_keyword *const elsewhere =
        of_glyph ? of_glyph : sfd_exact_keyword(rec->syntax, IN_ANYTHING);
    /* Among bitmaps, a word and a colon are more likely to be ASCII85 that lost its BDFChar. */
    const bool has_colon =
        word.size > 0 && gc_u8(line, word.size) == ':' &&
        (rec->syntax->block->scope != IN_STRIKE || gc_u8(line, word.size + 1) == ' ');

    if (rec->is_in_panic_mode) {
        if (!elsewhere && has_colon && gc_u8(line, word.size + 1) == ' ')
            report_unknown(rec, word, span);
        else
            sfd_note_unchecked(rec->log, line);
    } else if (elsewhere) {
        report_misplaced(rec, elsewhere, span);
    } else if (has_colon || is_misspelt_marker(rec, word)) {
        report_unknown(rec, word, span);
    } else {
        report_junk(rec, line);
    }
    sfd_drop_line(rec->in);
    if (rec->is_in_panic_mode && (sfd_open_scopes(rec->syntax) & IN_GLYPH) &&
        ((sfd_open_scopes(rec->syntax) & HISTORY_SCOPES) ||
         (elsewhere && !(elsewhere->scopes & ~(uint32_t)HISTORY_SCOPES))))
        skip_history(rec);
}
