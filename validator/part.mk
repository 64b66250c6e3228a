# libgtfcheck, the gtfcheck command and their tests.

LIBRARY_OBJECTS := $(call objects,$(addprefix validator/,core gtf fon sfd raster lib))
OUTPUT_OBJECTS := $(call objects,validator/output)
CLI_OBJECTS := $(call objects,validator/cli)
OUTPUT_LIBS := -ljansson -lpng -lz -lm

test-programs: $(BUILD)/tests/validator

$(BUILD)/tests/validator: $(call objects,validator/tests) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(OUTPUT_LIBS) -pthread
