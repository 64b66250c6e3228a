# macOS, with Homebrew's libraries. Its make is GNU make 3.81, so no makefile may need a later one.

HOST_FOLDER := posix
FEATURES := -D_DARWIN_C_SOURCE
LIBRARY_FLAGS := -fPIC

# The compiler does not look in Homebrew's folders. One package at a time, as pkg-config says
# nothing if any is missing, and only the tests need Criterion.
ask_packages = $(sort $(shell for package in jansson libpng zlib nettle criterion; do \
	$(PKG_CONFIG) $(1) $$package 2>/dev/null; done))
PACKAGE_INCLUDES := $(patsubst -I%,-isystem %,$(call ask_packages,--cflags-only-I))
override LDFLAGS += $(call ask_packages,--libs-only-L)

SHARED_LIBRARY := libgtfcheck.dylib
SONAME := libgtfcheck.$(ABI).dylib
PUBLIC_NAMES := '-Wl,-exported_symbol,_gtfcheck_*'
SHARED_FLAGS := -dynamiclib -Wl,-install_name,@rpath/$(SONAME) $(PUBLIC_NAMES)

join_objects = $(CC) -r -nostdlib $(PUBLIC_NAMES) -o $(1) $(2)
