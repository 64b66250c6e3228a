/* Going through JSON text would take twice as long. */
#include "python/objects.h"

#include "output/document_json.h"
#include "sfd/document/document.h"

enum {
    WORD_SLOTS = 1024,
    WORD_MAX = 23,
    EXACT_POWER_MAX = 22 /* of ten, in a double */
};

/* Field names and short values come again and again, so they share one string. */
typedef struct word {
    PyObject *string;
    uint8_t size, text[WORD_MAX];
} word;

typedef struct conversion {
    gc_job *job;
    PyObject *document, *glyphs;
    word words[WORD_SLOTS];
} conversion;

/* For what JSON spells in a way of its own: bytes, and text that is not ASCII. */
static PyObject *string_as_in_json(const gc_node *node)
{
    json_t *const json = gc_node_json(node);
    PyObject *const string =
        json ? PyUnicode_FromString(json_string_value(json)) : PyErr_NoMemory();

    json_decref(json);
    return string;
}

static PyObject *new_string(conversion *c, gc_bytes text)
{
    const gc_node node = {.type = GTFCHECK_NODE_STRING, .text = text};
    size_t hash = 0;

    if (text.size == 0 || text.size > WORD_MAX)
        return string_as_in_json(&node);
    for (size_t i = 0; i < text.size; i++)
        hash = hash * 33 + text.data[i];

    word *const known = &c->words[hash % WORD_SLOTS];
    if (known->size != text.size || memcmp(known->text, text.data, text.size) != 0) {
        PyObject *const string = string_as_in_json(&node);
        if (!string)
            return NULL;
        Py_XDECREF(known->string);
        *known = (word){.string = string, .size = (uint8_t)text.size};
        memcpy(known->text, text.data, text.size);
    }
    Py_INCREF(known->string);
    return known->string;
}

static PyObject *new_number(gc_decimal number)
{
    const int64_t exact_max = INT64_C(1) << 53;
    char text[GC_DECIMAL_TEXT_MAX + 1];

    if (number.exponent == 0)
        return PyLong_FromLongLong(number.digits);
    /* The quotient of two exact doubles is correctly rounded. */
    if (number.exponent < 0 && number.exponent >= -EXACT_POWER_MAX && number.digits <= exact_max &&
        number.digits >= -exact_max) {
        double power = 1;
        for (int32_t i = number.exponent; i < 0; i++)
            power *= 10;
        return PyFloat_FromDouble((double)number.digits / power);
    }
    text[gc_print_decimal(text, number)] = '\0';
    const double value = PyOS_string_to_double(text, NULL, NULL);
    return PyErr_Occurred() ? NULL : PyFloat_FromDouble(value);
}

static PyObject *new_value(conversion *c, const gc_node *node);

static PyObject *new_list(conversion *c, const gc_node *node)
{
    PyObject *list = PyList_New((Py_ssize_t)node->count);
    Py_ssize_t index = 0;

    for (const gc_node *item = gc_first_child(node); item && list; item = item->next) {
        PyObject *const value = new_value(c, item);
        if (!value || PyList_SetItem(list, index++, value) != 0)
            Py_CLEAR(list);
    }
    return list;
}

static PyObject *new_dict(conversion *c, const gc_node *node)
{
    PyObject *dict = PyDict_New();

    for (const gc_node *member = gc_first_child(node); member && dict; member = member->next) {
        PyObject *const name = new_string(c, gc_bytes_of(member->name));
        PyObject *const value = name ? new_value(c, member) : NULL;
        if (!value || PyDict_SetItem(dict, name, value) != 0)
            Py_CLEAR(dict);
        Py_XDECREF(name);
        Py_XDECREF(value);
    }
    return dict;
}

static PyObject *new_value(conversion *c, const gc_node *node)
{
    switch (node->type) {
    case GTFCHECK_NODE_BOOLEAN:
        return PyBool_FromLong(node->truth);
    case GTFCHECK_NODE_NUMBER:
        return new_number(node->number);
    case GTFCHECK_NODE_STRING:
        return new_string(c, node->text);
    case GTFCHECK_NODE_BYTES:
        return string_as_in_json(node);
    case GTFCHECK_NODE_LIST:
        return new_list(c, node);
    case GTFCHECK_NODE_OBJECT:
        return new_dict(c, node);
    default:
        Py_RETURN_NONE;
    }
}

/* The arena may end this wherever a node is made, so by then the conversion owns every object. */
static void convert(void *context)
{
    conversion *const c = context;
    const uint32_t face = c->job->sfd->faces.count - 1;
    const uint32_t count = c->job->sfd->faces.items[face]->glyphs.count;
    sfd_document *const document = sfd_open_document(&c->job->arena, c->job);
    gc_pool *const pool = sfd_document_pool(document);
    const gc_pool_mark start = gc_mark_pool(pool);

    c->document = new_dict(c, sfd_document_head(document));
    c->glyphs = c->document ? PyList_New((Py_ssize_t)count) : NULL;
    for (uint32_t i = 0; i < count && c->glyphs; i++) {
        gc_rewind_pool(pool, start);
        PyObject *const glyph = new_dict(c, sfd_glyph_node(document, face, i));
        if (!glyph || PyList_SetItem(c->glyphs, (Py_ssize_t)i, glyph) != 0)
            Py_CLEAR(c->glyphs);
    }
}

PyObject *py_document(gc_job *job)
{
    conversion *const c = PyMem_Calloc(1, sizeof *c);
    if (!c)
        return PyErr_NoMemory();

    /* A tree has no cycles to collect, and no other Python code runs meanwhile. */
    const int was_collecting = PyGC_Disable();
    c->job = job;
    if (gc_arena_run(&job->arena, convert, c) != GTFCHECK_OK || !c->glyphs ||
        PyDict_SetItemString(c->document, "glyphs", c->glyphs) != 0)
        Py_CLEAR(c->document);

    PyObject *const document = c->document;
    Py_XDECREF(c->glyphs);
    for (size_t i = 0; i < WORD_SLOTS; i++)
        Py_XDECREF(c->words[i].string);
    PyMem_Free(c);
    if (was_collecting)
        PyGC_Enable();
    return document;
}
