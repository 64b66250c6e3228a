# Each part adds its own targets in a part.mk; "make help" lists them all.
# Another kind of build goes in a folder of its own: make BUILD=build/debug CFLAGS=-g

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wcast-qual -Wvla \
	-Wstrict-prototypes -Wmissing-prototypes -Wundef
# Vectors pass only to inlined functions, so it does not matter how a CPU without them would pass one.
WARNINGS += -Wno-psabi
INCLUDES := -Ivalidator -Ivalidator/include -I.
COMPILE_FLAGS = -std=c11 $(FEATURES) $(INCLUDES) $(PACKAGE_INCLUDES) $(WARNINGS) $(CPPFLAGS)
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all -DGC_SANITIZE
VERSION := $(shell sed -n 's/^.define GTFCHECK_VERSION "\(.*\)"/\1/p' validator/include/gtfcheck.h)

# The shared library's number changes only if a program built against an earlier one would break.
ABI := 0

# What differs from system to system is in one file for each.
MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null)
SYSTEM := $(if $(findstring -apple-,$(MACHINE)),macos,$(if $(findstring mingw,$(MACHINE)),windows,linux))
include ci/systems/$(SYSTEM).mk

# The objects of the C files in some folders.
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard $(addsuffix /*.c,$(1))))

.PHONY: all test-programs test demo lint format clean help
.DELETE_ON_ERROR:

all: ## Build the commands and the library; installs nothing

# Parts add their Criterion programs, each named $(BUILD)/tests/NAME, to test-programs.
include validator/part.mk
include $(filter-out validator/part.mk,$(wildcard */part.mk */*/part.mk))

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(COMPILE_FLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d)

# Recipes that may install packages start make again, so that it sees what they installed.
JOBS = $(if $(findstring -j,$(MAKEFLAGS)),,-j$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN))
AGAIN = $(MAKE) --no-print-directory -s $(JOBS)

FILE ?= corpus/demo/demo.sfd
demo: ## Install what is missing, build, and check a font (FILE=... for your own)
	@ci/setup.sh build
	@+$(AGAIN) all
	$(BUILD)/gtfcheck "$(FILE)"

test: ## Install what is missing, and run every test, also under ASan and UBSan
	@ci/setup.sh build test
	@+$(AGAIN) all test-programs
	@+$(AGAIN) BUILD=$(BUILD)/asan CFLAGS="-O1 -g1 $(SANITIZE)" test-programs
	@ci/with_gnu_tools.sh ci/test.sh $(BUILD)

lint: ## Run clang-format, clang-tidy, cppcheck, shellcheck, flake8, mypy, ESLint, tsc and a -Werror build
	@ci/setup.sh build test lint
	@ci/with_gnu_tools.sh ci/lint.sh $(COMPILE_FLAGS)

format: ## Lay out all C with clang-format
	git ls-files -co --exclude-standard '*.c' '*.h' | xargs clang-format -i

clean: ## Remove everything that was built
	rm -rf $(BUILD)

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]*:.*## / { printf "%-16s%s\n", $$1, $$2 }' $(filter-out %.d,$(MAKEFILE_LIST))
