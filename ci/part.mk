# The gates that the command carries, and the measurements and checks that take too long, or need
# too much, for every run of the tests.

$(BUILD)/gtfcheck$(EXE): $(BUILD)/obj/ci/gates.o

$(BUILD)/obj/ci/gates.o: $(addprefix ci/gates/,pre-commit.sh action.yml github-workflow.yml gitlab-ci.yml) ci/embed.sh
	@mkdir -p $(@D)
	ci/embed.sh cli/init_gates.h cli_gate $(filter ci/gates/%,$^) >$(@:.o=.c)
	$(CC) $(COMPILE_FLAGS) $(CFLAGS) -c -o $@ $(@:.o=.c)

.PHONY: bench growth portability survey

MEASURE = BUILD="$(BUILD)" CC="$(CC)" CFLAGS="$(CFLAGS)"

# The command as a CPU without AVX2 runs it on an SFD.
POINTS_SOURCE := validator/sfd/text/plain_points.c
$(BUILD)/gtfcheck-no-avx2: $(POINTS_SOURCE) $(filter-out $(CASE_OBJECTS) %/plain_points.o,\
		$(CLI_OBJECTS) $(OUTPUT_OBJECTS) $(LIBRARY_OBJECTS)) $(BUILD)/obj/ci/gates.o
	$(CC) $(COMPILE_FLAGS) -DGC_NO_AVX2 $(CFLAGS) $(LDFLAGS) $(STATIC) -o $@ $^ $(OUTPUT_LIBS)

# SAMPLES names the folder of sample fonts, if that is not where the tests look for it.
bench: ## Install what is missing, and time gtfcheck beside its peers (DIR= a folder of real fonts)
	@ci/setup.sh build bench
	@+$(AGAIN) all $(BUILD)/gtfcheck-no-avx2
	@+$(AGAIN) BUILD="$(BUILD)/portable" CPPFLAGS=-DGC_PORTABLE "$(BUILD)/portable/gtfcheck"
	@$(MEASURE) ci/bench/fonts.sh "$(DIR)"
	@$(MEASURE) ci/bench/shapes.sh "$(DIR)"
	@$(MEASURE) ci/bench/check.sh
	@$(MEASURE) ci/bench/commands.sh
	@+$(MEASURE) ci/bench/python.sh "$(DIR)"
	@$(MEASURE) ci/bench/render.sh
	@$(MEASURE) ci/bench/conformance.sh

growth: ## Install what is missing, and show how time and memory grow on awkward fonts
	@ci/setup.sh build bench
	@+$(AGAIN) all
	@$(MEASURE) ci/growth/measure.sh

portability: ## Install what is missing, and compare results across compilers, CPUs and locales
	@ci/setup.sh build portability
	@+$(AGAIN) all
	@$(MEASURE) ci/portability/run.sh

survey: ## Check a folder of fonts, and print each rule's share of them (DIR=..., RULE= for its findings)
	@ci/setup.sh build survey
	@+$(AGAIN) $(BUILD)/gtfcheck
	@$(MEASURE) ci/survey.sh "$(DIR)" "$(RULE)"

PROBE_OBJECTS := $(BUILD)/obj/validator/output/pgm.o $(call objects,ci/portability) $(HOST_OBJECTS)

$(BUILD)/probe: $(PROBE_OBJECTS) $(PUBLIC_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -pthread
