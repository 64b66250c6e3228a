#include "conformance/report/export.h"

#include <inttypes.h>

#include "conformance/report/report.h"
#include "output/json_stream.h"

static json_t *entry_json(const cf_exported_test *item)
{
    const cf_test *test = item->test;
    const bool is_invalid = cf_skill_of(test->level) == CF_REJECT;
    json_t *object = cf_test_json(test);

    object = gc_json_with(object, "command", json_string(cf_levels[test->level].command));
    object = gc_json_with(object, "font", json_string(test->font.path));
    if (item->image) {
        object = gc_json_with(object, "code", json_integer(test->code));
        object = gc_json_with(object, "size", json_integer(test->size));
    }
    object = gc_json_with(object, "result", json_string(item->result));
    return gc_json_with(object, "expected",
                        json_pack("{si sO* ss*}", "status",
                                  is_invalid ? CF_STATUS_INVALID : CF_STATUS_DONE, "model",
                                  test->model, "image", item->image));
}

bool cf_write_manifest(FILE *out, const void *context)
{
    const cf_export *self = context;
    gc_json_stream stream = {.out = out};

    gc_json_open(&stream, cf_suite_json(self->suite), "tests");
    for (uint32_t i = 0; i < self->tests.count; i++)
        gc_json_item(&stream, entry_json(&self->tests.items[i]));
    return gc_json_close(&stream);
}

bool cf_write_calls(FILE *out, const void *context)
{
    const cf_export *self = context;

    for (uint32_t i = 0; i < self->tests.count; i++) {
        const cf_exported_test *item = &self->tests.items[i];
        fprintf(out, "%s %s %s", item->result, cf_levels[item->test->level].command,
                item->test->font.path);
        if (item->image)
            fprintf(out, " %" PRIu32 " %" PRIu32, item->test->code, item->test->size);
        fputc('\n', out);
    }
    return true;
}
