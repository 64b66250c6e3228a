# The page: the same C as WebAssembly, in one file of HTML.

.PHONY: web web-test web-browsers

EMCC ?= emcc
JANSSON_SOURCE ?= $(BUILD)/sources/jansson
WEB := $(BUILD)/web

web: ## Install what is missing, and make build/gtfcheck.html, which checks fonts in a browser
	@ci/setup.sh web
	@ci/source.sh jansson $(JANSSON_SOURCE)
	@+$(AGAIN) $(BUILD)/gtfcheck.html
	@echo $(BUILD)/gtfcheck.html

web-test: web ## Install what is missing, and test the page in Chromium, beside the command
	@ci/setup.sh build web-test
	@+$(AGAIN) all
	@BUILD=$(BUILD) node validator/web/tests/page.test.mjs

web-browsers: web ## Install what is missing, and test the page in WebKitGTK and Firefox
	@ci/setup.sh build web-browsers
	@+$(AGAIN) all
	@BUILD=$(BUILD) node validator/web/tests/browsers.test.mjs

# Debian's Emscripten has its Node modules there, and only Debian's own Node looks there unasked.
WEB_CC = NODE_PATH=/usr/share/nodejs $(EMCC) -Os -msimd128
JANSSON_INCLUDES = -isystem $(JANSSON_SOURCE)/src -isystem $(JANSSON_SOURCE)/android
WEB_FOLDERS := app diff diff/common diff/sfd draw fix format host host/posix output policy
WEB_HEADERS := $(filter-out validator/web/%, \
	$(wildcard $(foreach at,* */* */*/*,validator/$(at)/*.h validator/$(at)/*.def)))
WEB_OBJECTS := $(addprefix $(WEB)/,library.o front.o requests.o)

# emcc takes longer to start than to compile a file, so each call takes many.
$(WEB)/library.o: $(PUBLIC_OBJECTS:$(BUILD)/obj/%.o=%.c)
$(WEB)/front.o: validator/convert/circles.c \
	$(filter-out %/png.c,$(wildcard $(WEB_FOLDERS:%=validator/%/*.c)))
$(WEB)/requests.o: $(wildcard validator/web/*.[ch])
$(WEB_OBJECTS): $(WEB_HEADERS)
	@mkdir -p $(@D)
	$(WEB_CC) $(COMPILE_FLAGS) $(JANSSON_INCLUDES) -r -o $@ $(filter %.c,$^)

$(WEB)/jansson.o:
	@mkdir -p $(@D)
	echo '#define HAVE_STDINT_H 1' >$(@D)/jansson_private_config.h
	$(WEB_CC) $(JANSSON_INCLUDES) -include $(@D)/jansson_private_config.h -I$(@D) -w -r -o $@ \
		$(JANSSON_SOURCE)/src/*.c

$(WEB)/engine.js: $(WEB_OBJECTS) $(WEB)/jansson.o
	$(WEB_CC) -o $@ $^ --no-entry -lworkerfs.js -sENVIRONMENT=worker -sMODULARIZE \
		-sEXPORT_NAME=createModule -sEXPORTED_FUNCTIONS=_web_answer \
		-sEXPORTED_RUNTIME_METHODS=ccall,FS -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH \
		-sTOTAL_STACK=8MB

$(BUILD)/gtfcheck.html: $(WEB)/engine.js corpus/demo/demo.sfd LICENSE \
	$(wildcard validator/web/page/* validator/web/*.sed validator/web/*.sh)
	validator/web/assemble.sh $(VERSION) $< >$@
