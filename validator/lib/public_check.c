#include "fon/characters.h"
#include "lib/files.h"
#include "lib/public.h"

static gtfcheck_status check(const gtfcheck_options *options, const gtfcheck_file *files,
                             size_t count, bool is_sfdir, gtfcheck_font **font,
                             gtfcheck_limit *passed)
{
    if (font)
        *font = NULL;
    if (!font || (!files && count > 0))
        return GTFCHECK_BAD_ARGUMENT;
    for (size_t i = 0; i < count; i++)
        if ((is_sfdir && !files[i].path) || (!files[i].data && files[i].size > 0))
            return GTFCHECK_BAD_ARGUMENT;

    gc_options settings = gc_settings_of(options);
    settings.fix_effort = GC_FIXES_PROVED;
    gtfcheck_font *const made = gc_new_object(settings.allocator, sizeof *made);
    if (!made)
        return GTFCHECK_NO_MEMORY;
    *made = (gtfcheck_font){0};
    gtfcheck_status status =
        gc_check_files(&made->job, &settings, (gc_font_files){files, count, is_sfdir});
    if (status == GTFCHECK_OK && made->job.font)
        status = gc_arena_run(&made->job.arena, gc_index_names, made);
    if (status == GTFCHECK_OK && made->job.sfd && settings.keeps_tree)
        status = gc_arena_run(&made->job.arena, gc_make_document, made);
    if (gc_give_status(status, &made->job.arena, passed) == GTFCHECK_OK)
        *font = made;
    else
        gtfcheck_font_free(made);
    return status;
}

gtfcheck_status gtfcheck_check(const gtfcheck_options *options, const void *data, size_t size,
                               const char *name, gtfcheck_font **font, gtfcheck_limit *passed)
{
    return check(options, &(gtfcheck_file){name, data, size}, 1, false, font, passed);
}

gtfcheck_status gtfcheck_check_sfdir(const gtfcheck_options *options, const gtfcheck_file *files,
                                     size_t count, gtfcheck_font **font, gtfcheck_limit *passed)
{
    return check(options, files, count, true, font, passed);
}

void gtfcheck_font_free(gtfcheck_font *font)
{
    if (!font)
        return;
    gc_job_free(&font->job);
    gc_free_object(font->job.arena.allocator, font);
}

gtfcheck_status gtfcheck_get_summary(const gtfcheck_font *font, gtfcheck_summary *summary,
                                     size_t size)
{
    if (!font)
        return GTFCHECK_BAD_ARGUMENT;
    const gc_diagnostics *const list = &font->job.diagnostics;
    const gc_font *const model = font->job.font ? font->job.font : &(gc_font){0};
    const gtfcheck_summary record = {
        .format = font->job.format,
        .errors = list->totals[GTFCHECK_SEVERITY_ERROR],
        .warnings = list->totals[GTFCHECK_SEVERITY_WARNING],
        .notes = list->totals[GTFCHECK_SEVERITY_NOTE],
        .diagnostic_count = list->kept.count,
        .glyph_count = model->glyphs.count,
        .name = model->name,
        .em = model->em,
        .ascent = model->ascent,
        .descent = model->descent,
        .member_count = font->job.member_count,
        .uses_cp850 = gc_uses_cp850(model),
    };
    return gc_give_record(summary, size, &record, sizeof record);
}

static const gc_diagnostic *diagnostic_at(const gtfcheck_font *font, size_t index)
{
    if (!font || index >= font->job.diagnostics.kept.count)
        return NULL;
    return &font->job.diagnostics.kept.items[index];
}

gtfcheck_status gtfcheck_get_diagnostic(const gtfcheck_font *font, size_t index,
                                        gtfcheck_diagnostic *diagnostic, size_t size)
{
    const gc_diagnostic *const ours = diagnostic_at(font, index);
    if (!ours)
        return GTFCHECK_BAD_ARGUMENT;
    const gtfcheck_diagnostic record = {
        .rule_id = gc_rules[ours->rule].id,
        .severity = ours->severity,
        .message = ours->message,
        .glyph = ours->glyph,
        .location_count = 1 + (size_t)ours->related_count,
        .member = ours->member,
        .remedy = gc_remedy_of(ours),
        .suggestion = ours->suggestion,
        .subject_count = ours->subject_count,
        .edit_count = ours->edit_count,
        .fix = gc_public_fix(ours->fix),
    };
    return gc_give_record(diagnostic, size, &record, sizeof record);
}

gtfcheck_status gtfcheck_get_location(const gtfcheck_font *font, size_t diagnostic, size_t index,
                                      gtfcheck_location *location, size_t size)
{
    const gc_diagnostic *const owner = diagnostic_at(font, diagnostic);
    if (!owner || index > owner->related_count)
        return GTFCHECK_BAD_ARGUMENT;
    const gc_location *const ours = index == 0 ? &owner->location : &owner->related[index - 1];
    const gtfcheck_location record = {ours->span.offset, ours->span.length, ours->line,
                                      ours->column,      ours->path,        ours->label};
    return gc_give_record(location, size, &record, sizeof record);
}

gtfcheck_status gtfcheck_get_subject(const gtfcheck_font *font, size_t diagnostic, size_t index,
                                     gtfcheck_subject *subject, size_t size)
{
    const gc_diagnostic *const owner = diagnostic_at(font, diagnostic);
    if (!owner || index >= owner->subject_count)
        return GTFCHECK_BAD_ARGUMENT;
    const gtfcheck_subject record = {owner->subjects[index].text, owner->subjects[index].is_name};
    return gc_give_record(subject, size, &record, sizeof record);
}

gtfcheck_status gtfcheck_get_edit(const gtfcheck_font *font, size_t diagnostic, size_t index,
                                  gtfcheck_edit *edit, size_t size)
{
    const gc_diagnostic *const owner = diagnostic_at(font, diagnostic);
    if (!owner || index >= owner->edit_count)
        return GTFCHECK_BAD_ARGUMENT;
    const gc_edit *const ours = &owner->edits[index];
    const gtfcheck_edit record = {ours->span.offset, ours->span.length, ours->text.data,
                                  ours->text.size, ours->path};
    return gc_give_record(edit, size, &record, sizeof record);
}
