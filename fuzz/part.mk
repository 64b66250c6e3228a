# The fuzzing harnesses, their campaigns, and the vendor's kit.

# Each harness's share of a campaign follows the size of the code that it tests. A third field is
# its own hang limit in seconds: within its budget, "fix" may read a font thousands of times.
FUZZ_SHARES := gtf:3 fon:2 sfd:6 sfdir:3 fix:5:30 diff:3 merge:4 generate:2 large:2:120 raster asm encode \
	parsers:2 writers:2:30 page:1:60
FUZZ_HARNESSES := $(basename $(notdir $(wildcard fuzz/harness/*.c)))
FUZZ := $(BUILD)/fuzz

FUZZ_CC ?= clang
FUZZ_AFL_CC ?= afl-clang-fast
FUZZ_TIME ?= 10m
FUZZ_WORK ?= $(FUZZ)/work
FUZZ_STORED := fuzz/corpus.tar.gz

.PHONY: fuzz fuzz-smoke fuzz-coverage fuzz-planted fuzz-corpus fuzz-programs fuzz-seeds \
	fuzz-inputs fuzz-libfuzzer fuzz-afl fuzz-harnesses fuzz-replays

# How one build links its harnesses. The targets further down set these for each engine.
FUZZ_BIN ?= $(BUILD)/harness
FUZZ_REPLAY ?= $(BUILD)/replay
FUZZ_ENGINE ?= -fsanitize=fuzzer
FUZZ_HOOKS ?= $(patsubst %,$(BUILD)/obj/fuzz/engine/%.o,libfuzzer $(FUZZ_TUNING)) $(FUZZ_MUTATORS)
FUZZ_LIBS ?= $(CONFORM_LIBS) -lexpat
FUZZ_LINK ?= $(CC) $(CFLAGS)

FUZZ_MUTATORS := $(call objects,validator/mutate)
FUZZ_DRIVER := $(patsubst %,$(BUILD)/obj/fuzz/engine/%.o,replay shrink symptom)
FUZZ_SUBJECT := $(call objects,fuzz/checks validator/web) $(APP_OBJECTS) \
	$(patsubst %,$(BUILD)/obj/%.o,fuzz/engine/harness $(addprefix conformance/adapters/,encode serve)) \
	$(CONFORM_OBJECTS) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)

# The engine should be led by the code under test, not by the code that tests it.
$(BUILD)/obj/fuzz/checks/%.o $(BUILD)/obj/fuzz/engine/%.o: override CFLAGS += $(FUZZ_UNGUIDED)
# Tracing comparisons takes half of a run. It finds the magic numbers of a binary format, but a text
# has its numbers as digits, and its keywords in the dictionary.
$(BUILD)/obj/%.o: override CFLAGS += \
	$(if $(filter validator/gtf/% validator/fon/%,$<),,$(FUZZ_UNTRACED))
$(BUILD)/obj/validator/mutate/%.o: override CFLAGS += $(if $(FUZZ_UNGUIDED),-fno-sanitize=all -O2)

# From an archive, each harness takes only what it calls.
$(BUILD)/obj/fuzz/subject.a: $(FUZZ_SUBJECT)
	@rm -f $@
	$(AR) rcs $@ $^

$(FUZZ_HARNESSES:%=$(FUZZ_BIN)/%): $(FUZZ_BIN)/%: $(BUILD)/obj/fuzz/harness/%.o $(FUZZ_HOOKS) \
		$(BUILD)/obj/fuzz/subject.a
	@mkdir -p $(@D)
	$(FUZZ_LINK) $(LDFLAGS) -o $@ $^ $(FUZZ_ENGINE) $(FUZZ_LIBS)

$(FUZZ_HARNESSES:%=$(FUZZ_REPLAY)/%): $(FUZZ_REPLAY)/%: $(BUILD)/obj/fuzz/harness/%.o \
		$(FUZZ_DRIVER) $(FUZZ_MUTATORS) $(BUILD)/obj/fuzz/subject.a
	@mkdir -p $(@D)
	$(FUZZ_LINK) $(LDFLAGS) -o $@ $^ $(FUZZ_LIBS)

fuzz-harnesses: $(FUZZ_HARNESSES:%=$(FUZZ_BIN)/%)
fuzz-replays: $(FUZZ_HARNESSES:%=$(FUZZ_REPLAY)/%)

FUZZ_OPTIMISE := -O2
FUZZ_CFLAGS := $(FUZZ_OPTIMISE) -gline-tables-only -fno-omit-frame-pointer $(SANITIZE)

FUZZ_ALSO := fuzz-replays

fuzz-libfuzzer:
	@+$(AGAIN) BUILD=$(FUZZ)/objects/libfuzzer CC="$(FUZZ_CC)" \
		CFLAGS="$(FUZZ_CFLAGS) -fsanitize=fuzzer-no-link" FUZZ_UNGUIDED=-fno-sanitize=fuzzer-no-link \
		FUZZ_UNTRACED=-fno-sanitize-coverage=trace-cmp FUZZ_TUNING=schedule \
		FUZZ_BIN=$(FUZZ)/libfuzzer FUZZ_REPLAY=$(FUZZ)/replay fuzz-harnesses $(FUZZ_ALSO)

# For this compiler, -fsanitize=fuzzer links the driver that runs a harness in persistent mode.
fuzz-afl: $(FUZZ)/mutator.so
	@+AFL_QUIET=1 $(AGAIN) BUILD=$(FUZZ)/objects/afl CC="$(FUZZ_AFL_CC)" CFLAGS="$(FUZZ_CFLAGS) -w" \
		FUZZ_HOOKS= FUZZ_BIN=$(FUZZ)/afl fuzz-harnesses

$(FUZZ)/mutator.so: fuzz/engine/afl.c $(wildcard validator/mutate/*)
	@mkdir -p $(@D)
	$(CC) $(COMPILE_FLAGS) -O2 -shared -fPIC -o $@ $(filter %.c,$^)

# An installed kit has no keyword tables to make these from, so they are installed with it.
FUZZ_KIT_BUILT := $(patsubst %,$(FUZZ)/dictionaries/%.dict,gtf fon sfd)
all: $(FUZZ)/dictionaries/sfd.dict

$(FUZZ)/dictionaries/sfd.dict: fuzz/dictionaries.sh \
		$(wildcard $(patsubst %,validator/%/*.c,sfd sfd/* asm policy) validator/sfd/syntax/keywords/*)
	fuzz/dictionaries.sh $(@D)

fuzz-seeds: $(BUILD)/gtfcheck $(FUZZ)/dictionaries/sfd.dict
	@fuzz/seeds.sh $(BUILD)/gtfcheck corpus $(FUZZ)/seeds

fuzz-inputs: fuzz-seeds
	@tar -xzmf $(FUZZ_STORED) -C $(FUZZ)/seeds

fuzz-programs: fuzz-libfuzzer fuzz-afl fuzz-inputs

fuzz: ## Fuzz under libFuzzer and AFL++ (FUZZ_TIME=10m, FUZZ_ONLY="gtf sfd", FUZZ_OPTIONS=--help)
	@ci/setup.sh build fuzz afl
	@+$(AGAIN) fuzz-programs
	@fuzz/campaign/run.sh --programs $(FUZZ) --work $(FUZZ_WORK) --time $(FUZZ_TIME) \
		$(FUZZ_OPTIONS) $(or $(FUZZ_ONLY),$(FUZZ_SHARES))

# Compiling takes most of its time, so it has an unoptimised build of its own. That is too
# slow for the harness "large", whose seeds "make test" replays.
fuzz-smoke: ## Run each harness briefly under libFuzzer, with a fixed seed
	@ci/setup.sh build fuzz
	@+$(AGAIN) FUZZ=$(FUZZ)/smoke FUZZ_OPTIMISE=-O0 FUZZ_ALSO= fuzz-libfuzzer fuzz-seeds
	@fuzz/smoke.sh $(FUZZ)/smoke $(filter-out large,$(FUZZ_HARNESSES))

fuzz-corpus: ## Minimise the corpus of "make fuzz", and store it for later campaigns to start from
	@ci/setup.sh build fuzz
	@+$(AGAIN) fuzz-libfuzzer fuzz-seeds
	@fuzz/store_corpus.sh $(FUZZ) $(FUZZ_WORK)/corpus $(FUZZ_STORED)

fuzz-coverage: ## Print the lines, branches and rules that the corpus of "make fuzz" reaches
	@ci/setup.sh build fuzz
	@+$(AGAIN) $(BUILD)/gtfcheck
	@+$(AGAIN) BUILD=$(FUZZ)/objects/coverage CC="$(FUZZ_CC)" FUZZ_REPLAY=$(FUZZ)/coverage \
		CFLAGS="-O1 -fprofile-instr-generate -fcoverage-mapping" fuzz-replays
	@fuzz/coverage.sh $(BUILD)/gtfcheck $(FUZZ)/coverage $(FUZZ_WORK)/corpus

fuzz-planted: ## Measure the kit on a reader with planted bugs, with and without our mutators
	@ci/setup.sh build fuzz afl
	@+$(AGAIN) all
	@BUILD=$(BUILD) fuzz/naive/measure.sh $(FUZZ)/planted compare
	@BUILD=$(BUILD) fuzz/naive/measure.sh $(FUZZ)/planted all

test-programs: fuzz-replays $(BUILD)/tests/fuzz

$(BUILD)/tests/fuzz: $(call objects,fuzz/tests) $(FUZZ_MUTATORS) $(BUILD)/obj/fuzz/subject.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcriterion $(FUZZ_LIBS)
