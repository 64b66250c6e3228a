#include "lib/public.h"

static gc_options standard_settings(void)
{
    gc_options settings = gc_standard_options();
    settings.build_model = true;
    return settings;
}

gc_options gc_settings_of(const gtfcheck_options *options)
{
    return options ? options->settings : standard_settings();
}

gtfcheck_status gtfcheck_options_new(const gtfcheck_allocator *allocator,
                                     gtfcheck_options **options)
{
    if (options)
        *options = NULL;
    if (!options || (allocator && !allocator->resize))
        return GTFCHECK_BAD_ARGUMENT;
    gtfcheck_options *const made = gc_new_object(allocator, sizeof *made);
    if (!made)
        return GTFCHECK_NO_MEMORY;

    *made = (gtfcheck_options){.settings = standard_settings()};
    if (allocator) {
        made->allocator = *allocator;
        made->settings.allocator = &made->allocator;
    }
    *options = made;
    return GTFCHECK_OK;
}

void gtfcheck_options_free(gtfcheck_options *options)
{
    if (options)
        gc_free_object(options->allocator, options);
}

gtfcheck_status gtfcheck_set_limit(gtfcheck_options *options, gtfcheck_limit limit, uint64_t value)
{
    if (!options || (size_t)limit >= GC_LIMIT_COUNT)
        return GTFCHECK_BAD_ARGUMENT;
    options->settings.limits.value[limit] = value;
    return GTFCHECK_OK;
}

gtfcheck_status gtfcheck_set_severity(gtfcheck_options *options, const char *rule_id,
                                      gtfcheck_severity severity)
{
    gtfcheck_status status = GTFCHECK_BAD_ARGUMENT;

    if (!options || !rule_id || (size_t)severity > GTFCHECK_SEVERITY_ERROR)
        return status;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_covers_rule(gc_bytes_of(rule_id), (gc_rule_id)rule) != GC_COVER_NONE) {
            options->settings.severity[rule] = (uint8_t)severity;
            status = GTFCHECK_OK;
        }
    return gc_find_group(gc_bytes_of(rule_id)) == GC_GROUP_COUNT ? status : GTFCHECK_OK;
}

gtfcheck_status gtfcheck_set_format(gtfcheck_options *options, gtfcheck_format format)
{
    if (!options || (size_t)format > GTFCHECK_FORMAT_SFD)
        return GTFCHECK_BAD_ARGUMENT;
    options->settings.format = format;
    return GTFCHECK_OK;
}

gtfcheck_status gtfcheck_set_max_repeats(gtfcheck_options *options, uint32_t count)
{
    if (!options)
        return GTFCHECK_BAD_ARGUMENT;
    options->settings.max_repeats = count;
    return GTFCHECK_OK;
}

gtfcheck_status gtfcheck_set_check_only(gtfcheck_options *options, int check_only)
{
    if (!options)
        return GTFCHECK_BAD_ARGUMENT;
    options->settings.build_model = !check_only;
    return GTFCHECK_OK;
}

gtfcheck_status gtfcheck_set_member(gtfcheck_options *options, uint32_t member)
{
    if (!options || member == 0)
        return GTFCHECK_BAD_ARGUMENT;
    options->settings.member = member;
    return GTFCHECK_OK;
}
