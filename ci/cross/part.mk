# The command for Windows and for macOS, built on Debian, and the files of a release.

.PHONY: windows macos release

MINGW ?= x86_64-w64-mingw32
ZIG_CC := ci/cross/zig.sh cc -target aarch64-macos.11.0

# $(call cross,SYSTEM,CC,AR): make for that system, with the libraries that were built for it.
cross = PKG_CONFIG_PATH= PKG_CONFIG_LIBDIR=$(BUILD)/$(1)/libraries $(AGAIN) BUILD=$(BUILD)/$(1) \
	SYSTEM=$(1) CC="$(2)" AR="$(3)" CFLAGS="$(CROSS_CFLAGS)"
CROSS_CFLAGS ?= -O2 -g0 -Werror

windows: ## Install what is missing, and make build/windows/gtfcheck.exe with MinGW
	@ci/setup.sh windows
	@CC=$(MINGW)-gcc AR=$(MINGW)-ar ci/cross/libraries.sh $(BUILD) windows jansson libpng
	@+$(call cross,windows,$(MINGW)-gcc,$(MINGW)-ar) $(BUILD)/windows/gtfcheck.exe

macos: ## Install what is missing, and make build/macos/gtfcheck for Apple silicon with zig
	@ci/setup.sh macos
	@CC="$(ZIG_CC)" AR="ci/cross/zig.sh ar" ci/cross/libraries.sh $(BUILD) macos jansson zlib libpng
	@+$(call cross,macos,$(ZIG_CC),ci/cross/zig.sh ar) $(BUILD)/macos/gtfcheck $(MACOS_ALSO)

release: ## Install what is missing, and put the page and each system's command in build/release
	@ci/setup.sh build release
	@+for target in all web windows macos deb dist; do $(AGAIN) $$target || exit; done
	@$(PACKAGE) ci/package/release.sh
