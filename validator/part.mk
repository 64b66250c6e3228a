# libgtfcheck, the gtfcheck command, their tests, and the packages.

# The folders that need only libc, those that use the system and other libraries, and the command.
SFD_FOLDERS := sfd $(addprefix sfd/,tree text syntax recover sections link document lint fixes)
PUBLIC_OBJECTS := $(call objects,$(addprefix validator/,core gtf gtf/explain gtf/decode fon $(SFD_FOLDERS) raster lib))
LIBRARY_OBJECTS := $(PUBLIC_OBJECTS) $(call objects,$(addprefix validator/,asm convert draw fix format merge diff diff/common diff/sfd generate))
HOST_OBJECTS := $(call objects,validator/host validator/host/$(HOST_FOLDER))
CASE_OBJECTS := $(call objects,validator/cases)
OUTPUT_OBJECTS := $(HOST_OBJECTS) $(call objects,validator/output validator/policy) $(CASE_OBJECTS)
APP_OBJECTS := $(call objects,validator/app)
CLI_OBJECTS := $(call objects,validator/cli) $(APP_OBJECTS)
OUTPUT_LIBS := -ljansson -lpng -lz -lm -pthread

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib

.PHONY: generated rules install uninstall dist deb pack-deb

all: $(BUILD)/gtfcheck $(BUILD)/libgtfcheck.a $(BUILD)/$(SHARED_LIBRARY)
test-programs: $(BUILD)/tests/validator

$(BUILD)/gtfcheck$(EXE): $(CLI_OBJECTS) $(filter-out $(CASE_OBJECTS),$(OUTPUT_OBJECTS)) $(LIBRARY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(STATIC) -o $@ $^ $(OUTPUT_LIBS)

$(BUILD)/tests/validator: $(call objects,validator/tests) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(OUTPUT_LIBS)

$(PUBLIC_OBJECTS): COMPILE_FLAGS += $(LIBRARY_FLAGS)

# One object, so that the inner names can be made local and never clash with a caller's.
$(BUILD)/libgtfcheck.a: $(PUBLIC_OBJECTS)
	$(call join_objects,$(BUILD)/obj/gtfcheck.o,$^)
	$(AR) rcs $@ $(BUILD)/obj/gtfcheck.o

$(BUILD)/$(SHARED_LIBRARY): $(PUBLIC_OBJECTS) validator/lib/exports.map
	$(CC) $(CFLAGS) $(LDFLAGS) $(SHARED_FLAGS) -o $@ $(PUBLIC_OBJECTS)
	ln -sf $(SHARED_LIBRARY) $(BUILD)/$(SONAME)

GENERATED_FONTS ?= 1000000
generated: ## Check a million generated fonts of each format (GENERATED_FONTS=N)
	@ci/setup.sh build test
	@+$(AGAIN) $(BUILD)/tests/validator
	GENERATED_FONTS=$(GENERATED_FONTS) $(BUILD)/tests/validator --filter 'generate/*'

rules: $(BUILD)/gtfcheck ## Write docs/rules.md from the rule registry
	$(BUILD)/gtfcheck rules --markdown >docs/rules.md

PACKAGE = BUILD="$(BUILD)" VERSION=$(VERSION) SONAME=$(SONAME) SHARED_LIBRARY=$(SHARED_LIBRARY) \
	KIT_BUILT="$(FUZZ_KIT_BUILT)" DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" LIBDIR="$(LIBDIR)"

install: all ## Install the commands, library, suite and fuzzing kit (PREFIX=/usr/local, DESTDIR=)
	@$(PACKAGE) ci/package/install.sh install

uninstall: ## Remove what install put there
	@$(PACKAGE) ci/package/install.sh uninstall

dist: ## Pack the sources as build/gtfcheck-VERSION.tar.gz
	@$(PACKAGE) ci/with_gnu_tools.sh ci/package/dist.sh

# Debian wants its own libraries shared, so that their security updates reach the commands.
deb: ## Install what is missing, and make build/gtfcheck_VERSION_ARCH.deb
	@ci/setup.sh build package
	@+$(AGAIN) BUILD="$(BUILD)/deb" DEB_FOLDER="$(BUILD)" STATIC= \
		LDFLAGS="$(LDFLAGS) -Wl,-z,relro,-z,now" pack-deb

pack-deb: all
	@$(PACKAGE) DEB_FOLDER="$(DEB_FOLDER)" ci/package/deb.sh
