/* An SFD's document as Python objects, equal to what json.loads makes of its JSON. */
#ifndef GC_PYTHON_OBJECTS_H
#define GC_PYTHON_OBJECTS_H

/* One build serves every Python from 3.10 on. */
#define Py_LIMITED_API 0x030A0000
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "core/job.h"

/*
 * A new reference. NULL comes with a Python exception, or else the status of the job's arena says
 * why. The job must have kept its tree.
 */
PyObject *py_document(gc_job *job);

#endif
