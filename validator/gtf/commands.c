/* GTF spec, "Commands": the checks that a glyph and the globals have in common. */
#include "gtf/decoder.h"

static const char *const command_names[GTF_COMMAND_MAXS + 1] = {
    [GTF_COMMAND_EM] = "em size",
    [GTF_COMMAND_SIZE] = "logical size",
    [GTF_COMMAND_ORIGIN] = "logical origin",
    [GTF_COMMAND_MINS] = "bound mins",
    [GTF_COMMAND_MAXS] = "bound maxs",
};

/* False, with a report, for a word that is neither a vertex nor a command. Not for terminators. */
bool gtf_check_word(gtf_decoder *dec, uint32_t at)
{
    const uint32_t word = gtf_at(dec, at);

    if (gtf_tag_of(word) > GTF_TAG_END) {
        gtf_report(dec, RULE_GTF_TAG, at,
                   "the tag is %" PRIu32 ", but only 0 to 3 are defined; the word is 0x%08" PRIX32,
                   gtf_tag_of(word), word);
        return false;
    }
    if (gtf_command_of(word) == GTF_COMMAND_END) {
        gtf_report(dec, RULE_GTF_COMMAND_RESERVED, at,
                   "command 0 has the data 0x%06" PRIX32 ", which is reserved; a terminator has 0",
                   word);
        return false;
    }
    return true;
}

void gtf_take_command(gtf_decoder *dec, gtf_commands *commands, gc_rule_id repeated, uint32_t at)
{
    const uint32_t id = gtf_command_of(gtf_at(dec, at));

    if (commands->at[id]) {
        gc_diagnostic *const diagnostic = gtf_report(
            dec, repeated, at, "command %" PRIu32 " (%s) is given again; the last counts", id,
            command_names[id]);
        gtf_relate(dec, diagnostic, commands->at[id], "given before here");
    }
    commands->at[id] = at;
}

static gtf_box stated_box(const gtf_decoder *dec, const gtf_commands *commands)
{
    const uint32_t mins = commands->at[GTF_COMMAND_MINS];
    const uint32_t maxs = commands->at[GTF_COMMAND_MAXS];
    const gtf_box whole = GTF_WHOLE_PLANE;

    return (gtf_box){mins ? gtf_at(dec, mins) : whole.mins, maxs ? gtf_at(dec, maxs) : whole.maxs};
}

/* The box to hold points to. Inverted bounds have their own report, and hold nothing back. */
gtf_box gtf_box_of(const gtf_decoder *dec, const gtf_commands *commands)
{
    const gtf_box box = stated_box(dec, commands);
    return gtf_is_inverted(box) ? (gtf_box)GTF_WHOLE_PLANE : box;
}

void gtf_check_bounds(gtf_decoder *dec, const gtf_commands *commands, bool has_vertices)
{
    const gtf_box box = stated_box(dec, commands);
    if (!gtf_is_inverted(box))
        return;

    gc_diagnostic *const diagnostic = gtf_report(
        dec, has_vertices ? RULE_GTF_BOUNDS_INVERTED : RULE_GTF_BOUNDS_EMPTY,
        commands->at[GTF_COMMAND_MINS],
        "the bound mins (%" PRId32 ", %" PRId32 ") exceed the maxs (%" PRId32 ", %" PRId32 ")%s",
        gtf_x(box.mins), gtf_y(box.mins), gtf_x(box.maxs), gtf_y(box.maxs),
        has_vertices ? "" : ", but there is no outline to bound");
    gtf_relate(dec, diagnostic, commands->at[GTF_COMMAND_MAXS], "the maxs");
}

void gtf_report_strays(gtf_decoder *dec, gc_rule_id rule, const gtf_commands *commands,
                       gtf_strays strays)
{
    if (strays.count == 0)
        return;
    const gtf_box box = stated_box(dec, commands);
    const uint32_t point = gtf_at(dec, strays.first);
    const bool below = gtf_is_inverted((gtf_box){box.mins, point});
    const gtf_command passed = below ? GTF_COMMAND_MINS : GTF_COMMAND_MAXS;
    const uint32_t bound = below ? box.mins : box.maxs;

    dec->code = strays.code;
    gc_diagnostic *const diagnostic =
        gtf_report(dec, rule, strays.first,
                   "the on-curve point (%" PRId32 ", %" PRId32 ") is beyond the %s's %s (%" PRId32
                   ", %" PRId32 "); points outside the bounds: %" PRIu32,
                   gtf_x(point), gtf_y(point), rule == RULE_GTF_OUTSIDE_FONT ? "font" : "glyph",
                   command_names[passed], gtf_x(bound), gtf_y(bound), strays.count);
    gtf_relate(dec, diagnostic, commands->at[passed], "the bound");
}
