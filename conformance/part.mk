# The gtfconform command, the reference adapter and their tests.

CONFORM_OBJECTS := $(call objects,$(addprefix conformance/,levels suite judge runner report fuzz)) \
	$(call objects,validator/mutate)
CONFORM_BASE := $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)
CONFORM_LIBS := -lnettle $(OUTPUT_LIBS)

all: $(BUILD)/gtfconform $(BUILD)/gtfcheck-adapter

$(BUILD)/gtfconform: $(call objects,conformance/cli) $(CONFORM_OBJECTS) $(CONFORM_BASE)
	$(CC) $(CFLAGS) $(LDFLAGS) $(STATIC) -o $@ $^ $(CONFORM_LIBS)

$(BUILD)/gtfcheck-adapter: $(call objects,conformance/adapters) $(CONFORM_BASE)
	$(CC) $(CFLAGS) $(LDFLAGS) $(STATIC) -o $@ $^ $(OUTPUT_LIBS)

test-programs: $(BUILD)/tests/conformance

$(BUILD)/tests/conformance: $(call objects,conformance/tests) $(CONFORM_OBJECTS) $(CONFORM_BASE)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(CONFORM_LIBS)

# The shell tests run the sanitized runner too, and other people's rasterizers. Homebrew lacks stb.
test-programs: $(BUILD)/gtfconform $(if $(filter linux,$(SYSTEM)),$(BUILD)/peer-adapter)

$(BUILD)/obj/conformance/tests/peers/adapter.o: COMPILE_FLAGS += \
	$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags freetype2))

$(BUILD)/peer-adapter: $(call objects,conformance/tests/peers) $(CONFORM_BASE)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lfreetype -lstb $(OUTPUT_LIBS)

-include $(wildcard $(BUILD)/obj/conformance/tests/peers/*.d)

.PHONY: adapters-planted
adapters-planted: ## Measure gtfconform fuzz on adapters with planted bugs
	@ci/setup.sh build test
	@+$(AGAIN) all
	@BUILD=$(BUILD) conformance/tests/planted.sh
