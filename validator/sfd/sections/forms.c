#include "sfd/sections/forms.h"

#include "sfd/sections/losses.h"
#include "sfd/sections/names.h"
#include "sfd/text/spacing.h"

/* A text that is the whole value, and that quotes would leave as it is, can be given them. */
static SFD_RARE void report_unquoted(const sfd_reader *r)
{
    const gc_bytes text = sfd_rest(r->in);
    const gc_span span = sfd_span(r->in, text.data, text.data + text.size);
    const uint32_t before = r->list->kept.count;
    bool is_plain = text.size > 0 && sfd_is_single_line(r->syntax);

    for (size_t i = 0; i < text.size; i++)
        is_plain &= text.data[i] >= ' ' && text.data[i] <= '~' && !strchr("\"+\\", text.data[i]);
    sfd_string(r->in);
    if (!is_plain || r->list->kept.count == before)
        return;
    gc_diagnostic *const diagnostic = &r->list->kept.items[before];
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, (gc_span){span.source, span.offset, 0},
                gc_bytes_of("\""));
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE,
                (gc_span){span.source, span.offset + span.length, 0}, gc_bytes_of("\""));
}

static void read_value(const sfd_reader *r, char letter)
{
    switch (letter) {
    case 'b':
        sfd_integer(r->in, INT8_MIN, UINT8_MAX);
        break;
    case 'h':
        sfd_short(r->in);
        break;
    case 's':
        sfd_signed_short(r->in);
        break;
    case 'i':
        sfd_int32(r->in);
        break;
    case 'q':
        sfd_integer(r->in, -INT64_MAX, INT64_MAX);
        break;
    case 'n':
        sfd_integer(r->in, 0, INT32_MAX);
        break;
    case 'x':
        sfd_hex(r->in);
        break;
    case 'r':
        sfd_real(r->in);
        break;
    case 'u':
        if (sfd_peek(r->in) != '"' && r->syntax->keyword &&
            strcmp(r->syntax->keyword->form, "u") == 0)
            report_unquoted(r);
        else
            sfd_string(r->in);
        break;
    case 'U':
        read_value(r, sfd_peek(r->in) == '"' ? 'u' : 'l');
        break;
    case 'l':
        sfd_read_free_text(r, false);
        break;
    case 'L':
        sfd_read_free_text(r, true);
        sfd_retype(r->in, SFD_NODE_ESCAPED_TEXT);
        break;
    case '^':
        sfd_open_list(r->in, NULL);
        break;
    case '$':
        sfd_close_list(r->in);
        break;
    case 'w':
        sfd_check_bare_word(r, sfd_read_free_text(r, false));
        break;
    case '_':
        sfd_forbid_tab(r->in);
        break;
    case '!':
        sfd_forbid_gap(r->in);
        break;
    case 't':
        sfd_tag(r->in);
        break;
    case 'd':
        sfd_device_table(r->in, "device");
        break;
    case 'G':
        sfd_read_glyph_name(r);
        break;
    case 'N':
        sfd_read_glyph_names(r);
        break;
    case 'g':
        sfd_read_quoted_glyph_names(r);
        break;
    default:
        sfd_expect(r->in, letter);
    }
}

/* The next field is the list's, and those after it are each item's. */
static void read_repeats(const sfd_reader *r, const char *form)
{
    sfd_open_list(r->in, NULL);
    const sfd_fields fields = r->in->builder ? r->in->builder->fields : NULL;
    while (sfd_more(r->in)) {
        sfd_begin_item(r->in, fields);
        sfd_read_form(r, form);
    }
}

void sfd_read_form(const sfd_reader *r, const char *form)
{
    for (; *form != '\0' && !r->in->failed; form++) {
        if (*form == '*') {
            read_repeats(r, form + 1);
            return;
        }
        if (*form != '?')
            read_value(r, *form);
        else if (!sfd_more(r->in))
            return;
    }
}
