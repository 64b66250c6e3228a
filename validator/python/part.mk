# The Python package.

.PHONY: wheel wheel-files

PYTHON ?= python3
BINDING := $(BUILD)/python/_binding.abi3.so
BINDING_OBJECTS := $(call objects,validator/python)
BOUND_OBJECTS := $(filter-out $(CASE_OBJECTS) $(PUBLIC_OBJECTS),$(APP_OBJECTS) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS))

# The interpreter supplies its own functions, and sees none of the library's.
BINDING_FLAGS_linux := -shared -Wl,--exclude-libs,ALL
BINDING_FLAGS_macos := -bundle -undefined dynamic_lookup -Wl,-exported_symbol,_PyInit__binding

wheel: ## Install what is missing, and make build/gtfcheck-VERSION-TAGS.whl for Python
	@ci/setup.sh build wheel
	@+$(AGAIN) wheel-files
	@"$(PYTHON)" -B validator/python/backend.py "$(BUILD)"

wheel-files: $(BUILD)/gtfcheck $(BINDING)

# An object that was compiled without these flags cannot be linked into the binding.
$(BOUND_OBJECTS): validator/python/part.mk
$(BINDING_OBJECTS) $(BOUND_OBJECTS): COMPILE_FLAGS += $(LIBRARY_FLAGS)
$(BINDING_OBJECTS): COMPILE_FLAGS += \
	-isystem "$(shell "$(PYTHON)" -c 'import sysconfig; print(sysconfig.get_path("include"))')"

# From an archive, the binding takes only what it calls.
$(BUILD)/python/bound.a: $(BOUND_OBJECTS) $(PUBLIC_OBJECTS)
	@mkdir -p $(@D)
	@rm -f $@
	$(AR) rcs $@ $^

$(BINDING): $(BINDING_OBJECTS) $(BUILD)/python/bound.a
	$(CC) $(CFLAGS) $(LDFLAGS) $(BINDING_FLAGS_$(SYSTEM)) -o $@ $^ -ljansson -lm -pthread
