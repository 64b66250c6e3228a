# libgtfcheck, the gtfcheck command and their tests.

# The folders that need only libc, those that use the system and other libraries, and the command.
LIBRARY_OBJECTS := $(call objects,$(addprefix validator/,core gtf fon sfd raster lib asm convert))
OUTPUT_OBJECTS := $(call objects,$(addprefix validator/,host output policy))
CLI_OBJECTS := $(call objects,validator/cli)
OUTPUT_LIBS := -ljansson -lpng -lz -lm -pthread

# Loading shared libraries takes longer than checking a small font, so a command is linked
# statically if that works here. Sanitizers need a dynamic link, and STATIC= asks for one.
STATIC ?= $(if $(findstring -fsanitize,$(CFLAGS) $(LDFLAGS)),,$(shell \
	echo 'int main(void) { return 0; }' | \
	$(CC) $(CFLAGS) $(LDFLAGS) -static-pie -x c -o $@.probe - $(OUTPUT_LIBS) 2>/dev/null && \
	echo -static-pie; rm -f $@.probe))

all: $(BUILD)/gtfcheck
test-programs: $(BUILD)/tests/validator

$(BUILD)/gtfcheck: $(CLI_OBJECTS) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(STATIC) -o $@ $^ $(OUTPUT_LIBS)

$(BUILD)/tests/validator: $(call objects,validator/tests) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(OUTPUT_LIBS)
