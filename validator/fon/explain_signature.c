/* FON spec, header offsets 0 to 5. */
#include "fon/explain.h"
#include "fon/mend.h"
#include "fon/signature.h"

static const char *magic_of(bool fast)
{
    return fast ? FON_MAGIC_FAST : FON_MAGIC_NORMAL;
}

/* Whether the rest is worth reading. */
static bool explain_magic(fon_decoder *dec, gc_bytes found)
{
    const bool fast = dec->font.fast;
    const fon_font other = fon_read_header(dec->font.bytes, !fast);
    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_MAGIC, fon_bytes_span(0, (uint32_t)found.size), fon_signature_number(found),
        "the %s starts with the bytes %02X %02X %02X %02X %02X %02X, not 46 4F 4E E3 30 30 (a "
        "normal font) or 46 4E 31 C5 10 10 (a fast font)",
        dec->base > 0 ? "font" : "file", gc_u8(found, 0), gc_u8(found, 1), gc_u8(found, 2),
        gc_u8(found, 3), gc_u8(found, 4), gc_u8(found, 5));

    if (!fon_is_sound(&dec->font) && fon_is_sound(&other))
        dec->font = other;
    if (fon_is_sound(&dec->font)) {
        fon_mend_bytes(dec, diagnostic, GC_FIX_SAFE, fon_bytes_span(0, FON_MAGIC_SIZE),
                       gc_bytes_of(magic_of(dec->font.fast)));
        return true;
    }
    /* In a mixture of the two signatures, neither says how to read the rest. */
    const bool is_clear = fon_likeness(found, magic_of(fast)) >= FON_MAGIC_LIKENESS &&
                          fon_likeness(found, magic_of(!fast)) < FON_MAGIC_SIZE / 2;
    return (is_clear && dec->font.bytes.size >= FON_HEADER_SIZE) ||
           !gc_is_unsuppressed(&dec->job->diagnostics, RULE_FON_MAGIC);
}

bool fon_explain_signature(fon_decoder *dec)
{
    const gc_bytes bytes = dec->font.bytes;
    const gc_bytes found = gc_slice(bytes, 0, FON_MAGIC_SIZE);

    dec->font.fast = fon_likeness(found, FON_MAGIC_FAST) > fon_likeness(found, FON_MAGIC_NORMAL);
    if (fon_font_likeness(found) < found.size && !explain_magic(dec, found))
        return false;
    if (bytes.size < FON_HEADER_SIZE)
        fon_report(dec, RULE_FON_HEADER_SHORT, fon_bytes_span(0, (uint32_t)bytes.size),
                   (int64_t)bytes.size, "the %s has %zu bytes, but the header alone takes 62",
                   dec->base > 0 ? "font" : "file", bytes.size);
    return bytes.size >= FON_HEADER_SIZE;
}
