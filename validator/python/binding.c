/* The module gtfcheck._binding. It takes the command's words, so both judge a font alike. */
#include "python/objects.h"

#include "app/judge.h"
#include "host/load.h"
#include "host/names.h"
#include "host/text_stream.h"
#include "output/model_json.h"

typedef struct request {
    gc_arguments arguments;
    app_settings settings;
    app_policies policies;
    app_target target;
    gc_font_copy copy;
    gc_job job;
    gc_result result;
    gc_problem problem;
} request;

static const gc_option known_options[] = {
    {"load", 0, NULL, "Give the document too"},
    {"force", 0, NULL, "Give it despite errors"},
    {"member", 0, "N", "Of this font of a FON collection"},
    APP_OPTIONS_OF_POLICY,
    {0},
};

static bool read_settings(request *r, char **words)
{
    uint64_t member = 0;

    if (!gc_parse_arguments(&r->arguments, known_options, words, &r->problem) ||
        !app_read_policy_settings(&r->settings, &r->arguments, &r->problem))
        return false;
    const char *const number = gc_argument(&r->arguments, "member");
    if (number && !gc_parse_count(number, "member", 1, UINT16_MAX, &member, &r->problem))
        return false;
    r->settings.member = (uint32_t)member;
    r->settings.max_repeats = 0;
    r->settings.builds_model = gc_argument(&r->arguments, "load") != NULL;
    r->settings.wants_document = r->settings.omits_sfd_model = r->settings.builds_model;
    return r->arguments.operand_count == 1 || gc_fail(&r->problem, "name one font");
}

/* The file is copied, not mapped: a mapping needs a signal handler, and those are Python's. */
static bool judge(request *r, char **words)
{
    if (!read_settings(r, words) || !app_find_target(&r->target, &r->policies, &r->problem))
        return false;
    if (r->target.failure)
        return gc_fail(&r->problem, "%s", r->target.failure);

    gc_options options = app_judging_options(&r->settings, &r->target);
    options.copies_input = false;
    if (!gc_read_font(&r->copy, r->target.path, &options.limits, &r->problem))
        return false;
    if (gc_check_files(&r->job, &options, r->copy.font) != GTFCHECK_OK)
        return gc_fail_arena(&r->problem, r->target.path, &r->job.arena);
    app_judge_job(&r->settings, &r->target, &r->job, &r->result);
    return true;
}

static bool is_admitted(const request *r)
{
    return r->settings.wants_document && !r->result.failed &&
           r->job.format != GTFCHECK_FORMAT_UNKNOWN &&
           (r->result.counts[GTFCHECK_SEVERITY_ERROR] == 0 || gc_argument(&r->arguments, "force"));
}

/* What was written to the stream, which this closes. */
static PyObject *text_of(gc_text_stream *stream, bool is_whole)
{
    char *const text = gc_close_text_stream(stream);
    PyObject *const string = text && is_whole ? PyUnicode_FromString(text) : PyErr_NoMemory();

    free(text);
    return string;
}

static PyObject *refuse(request *r)
{
    gc_result_fail(&r->result, &r->problem);
    Py_RETURN_NONE;
}

static PyObject *document_of(request *r)
{
    const gc_limits *const limits = &r->job.arena.limits;
    const uint64_t most = limits->value[GTFCHECK_LIMIT_POINTS];
    gc_text_stream stream;

    if (app_check_member(&r->job, r->target.path, &r->problem) != GC_EXIT_OK)
        return refuse(r);
    if (r->job.sfd) {
        PyObject *const document = py_document(&r->job);
        if (document || PyErr_Occurred())
            return document;
        gc_fail_arena(&r->problem, r->target.path, &r->job.arena);
        return refuse(r);
    }
    if (gc_model_point_count(r->job.font, most) > most) {
        gc_fail_limit(&r->problem, r->target.path, limits, GTFCHECK_LIMIT_POINTS);
        return refuse(r);
    }
    return gc_open_text_stream(&stream) ? text_of(&stream, gc_write_model(stream.out, r->job.font))
                                        : PyErr_NoMemory();
}

static PyObject *report_of(const gc_result *result)
{
    gc_text_stream stream;

    return gc_open_text_stream(&stream)
               ? text_of(&stream, gc_write_json_report(stream.out, result, 1))
               : PyErr_NoMemory();
}

static PyObject *answer(char **words)
{
    request r = {.result = {.path = ""}};

    app_policies_init(&r.policies, &r.arguments, true);
    PyThreadState *const thread = PyEval_SaveThread();
    if (!judge(&r, words))
        gc_result_fail(&r.result, &r.problem);
    PyEval_RestoreThread(thread);

    PyObject *const document = is_admitted(&r) ? document_of(&r) : Py_NewRef(Py_None);
    PyObject *const report = document ? report_of(&r.result) : NULL;
    PyObject *const both = report ? PyTuple_Pack(2, report, document) : NULL;

    Py_XDECREF(report);
    Py_XDECREF(document);
    gc_result_free(&r.result);
    gc_job_free(&r.job);
    gc_font_copy_free(&r.copy);
    app_policies_free(&r.policies);
    gc_arguments_free(&r.arguments);
    return both;
}

static PyObject *run(PyObject *module, PyObject *arguments)
{
    const Py_ssize_t count = PyTuple_Size(arguments);
    char **const words = PyMem_Calloc((size_t)count + 1, sizeof *words);
    Py_ssize_t taken = 0;

    (void)module;
    if (!words)
        return PyErr_NoMemory();
    while (taken < count &&
           PyBytes_AsStringAndSize(PyTuple_GetItem(arguments, taken), &words[taken], NULL) == 0)
        taken++;
    PyObject *const both = taken == count ? answer(words) : NULL;
    PyMem_Free(words);
    return both;
}

static PyObject *version(PyObject *module, PyObject *nothing)
{
    (void)module;
    (void)nothing;
    return PyUnicode_FromString(GTFCHECK_VERSION);
}

PyMODINIT_FUNC PyInit__binding(void);

PyMODINIT_FUNC PyInit__binding(void)
{
    static PyMethodDef methods[] = {
        {"run", run, METH_VARARGS, NULL},
        {"version", version, METH_NOARGS, NULL},
        {0},
    };
    static PyModuleDef module = {PyModuleDef_HEAD_INIT, .m_name = "gtfcheck._binding",
                                 .m_methods = methods};

    return PyModule_Create(&module);
}
