# libgtfcheck, the gtfcheck command, their tests, and the packages.

# The folders that need only libc, those that use the system and other libraries, and the command.
SFD_FOLDERS := sfd $(addprefix sfd/,text syntax recover sections link build)
PUBLIC_OBJECTS := $(call objects,$(addprefix validator/,core gtf gtf/explain fon $(SFD_FOLDERS) raster lib))
LIBRARY_OBJECTS := $(PUBLIC_OBJECTS) $(call objects,$(addprefix validator/,asm convert draw fix diff diff/sfd generate))
HOST_OBJECTS := $(call objects,validator/host validator/host/posix)
OUTPUT_OBJECTS := $(HOST_OBJECTS) $(call objects,$(addprefix validator/,output policy cases))
CLI_OBJECTS := $(call objects,validator/cli)
OUTPUT_LIBS := -ljansson -lpng -lz -lm -pthread

# The number changes only if a program built against an earlier release would break.
SONAME := libgtfcheck.so.0
OBJCOPY ?= objcopy
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib

# Loading shared libraries takes longer than checking a small font, so a command is linked
# statically if that works here. Sanitizers need a dynamic link, and STATIC= asks for one.
STATIC ?= $(if $(findstring -fsanitize,$(CFLAGS) $(LDFLAGS)),,$(shell \
	echo 'int main(void) { return 0; }' | \
	$(CC) $(CFLAGS) $(LDFLAGS) -static-pie -x c -o $@.probe - $(OUTPUT_LIBS) 2>/dev/null && \
	echo -static-pie; rm -f $@.probe))

.PHONY: generated rules install uninstall dist deb pack-deb

all: $(BUILD)/gtfcheck $(BUILD)/libgtfcheck.a $(BUILD)/libgtfcheck.so
test-programs: $(BUILD)/tests/validator

$(BUILD)/gtfcheck: $(CLI_OBJECTS) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(STATIC) -o $@ $^ $(OUTPUT_LIBS)

$(BUILD)/tests/validator: $(call objects,validator/tests) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(OUTPUT_LIBS)

$(PUBLIC_OBJECTS): COMPILE_FLAGS += -fPIC -fno-semantic-interposition

# One object, so that the inner names can be made local and never clash with a caller's.
$(BUILD)/libgtfcheck.a: $(PUBLIC_OBJECTS)
	$(CC) $(filter -m%,$(CFLAGS)) -r -nostdlib -o $(BUILD)/obj/gtfcheck.o $^
	$(OBJCOPY) --wildcard -G 'gtfcheck_*' -G '__x86.*' $(BUILD)/obj/gtfcheck.o
	$(AR) rcs $@ $(BUILD)/obj/gtfcheck.o

$(BUILD)/libgtfcheck.so: $(PUBLIC_OBJECTS) validator/lib/exports.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) \
		-Wl,--version-script=validator/lib/exports.map -o $@ $(PUBLIC_OBJECTS)
	ln -sf libgtfcheck.so $(BUILD)/$(SONAME)

GENERATED_FONTS ?= 1000000
generated: ## Check a million generated fonts of each format (GENERATED_FONTS=N)
	@ci/setup.sh build test
	@+$(AGAIN) $(BUILD)/tests/validator
	GENERATED_FONTS=$(GENERATED_FONTS) $(BUILD)/tests/validator --filter 'generate/*'

rules: $(BUILD)/gtfcheck ## Write docs/rules.md from the rule registry
	$(BUILD)/gtfcheck rules --markdown >docs/rules.md

PACKAGE = BUILD="$(BUILD)" VERSION=$(VERSION) SONAME=$(SONAME) KIT_BUILT="$(FUZZ_KIT_BUILT)" \
	DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" LIBDIR="$(LIBDIR)"

install: all ## Install the commands, library, suite and fuzzing kit (PREFIX=/usr/local, DESTDIR=)
	@$(PACKAGE) ci/package/install.sh install

uninstall: ## Remove what install put there
	@$(PACKAGE) ci/package/install.sh uninstall

dist: ## Pack the sources as build/gtfcheck-VERSION.tar.gz
	@$(PACKAGE) ci/package/dist.sh

# Debian wants its own libraries shared, so that their security updates reach the commands.
deb: ## Install what is missing, and make build/gtfcheck_VERSION_ARCH.deb
	@ci/setup.sh build package
	@+$(AGAIN) BUILD="$(BUILD)/deb" DEB_FOLDER="$(BUILD)" STATIC= \
		LDFLAGS="$(LDFLAGS) -Wl,-z,relro,-z,now" pack-deb

pack-deb: all
	@$(PACKAGE) DEB_FOLDER="$(DEB_FOLDER)" ci/package/deb.sh
