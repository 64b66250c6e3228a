# Linux, and other systems with GNU's linker.

HOST_FOLDER := posix
FEATURES := -D_DEFAULT_SOURCE -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64
LIBRARY_FLAGS := -fPIC -fno-semantic-interposition

# Loading shared libraries takes longer than checking a small font, so a command is linked
# statically if that works here. Sanitizers need a dynamic link, and STATIC= asks for one.
STATIC ?= $(if $(findstring -fsanitize,$(CFLAGS) $(LDFLAGS)),,$(shell \
	echo 'int main(void) { return 0; }' | \
	$(CC) $(CFLAGS) $(LDFLAGS) -static-pie -x c -o $@.probe - $(OUTPUT_LIBS) 2>/dev/null && \
	echo -static-pie; rm -f $@.probe))

SHARED_LIBRARY := libgtfcheck.so
SONAME := libgtfcheck.so.$(ABI)
SHARED_FLAGS := -shared -Wl,-soname,$(SONAME) -Wl,--version-script=validator/lib/exports.map

# $(call join_objects,OUT,OBJECTS): one object, in which only the public names are global.
OBJCOPY ?= objcopy
join_objects = $(CC) $(filter -m%,$(CFLAGS)) -r -nostdlib -o $(1) $(2) && \
	$(OBJCOPY) --wildcard -G 'gtfcheck_*' -G '__x86.*' $(1)
