# The golden images, and the harm that real tools come to on the cases.

.PHONY: goldens consequences slips
goldens: $(BUILD)/gtfcheck ## Draw the golden images again; review what changes
	rm -f corpus/golden/*.pgm
	BUILD=$(BUILD) corpus/golden/draw.sh corpus/golden

# Debian's own Python, since that is the one with FontForge's module. A second FontForge runs the
# probes in the Python that is built into it, and borrows fontTools from Debian's.
PROBES := validator/tests/consequences
RUN_PROBES = $(if $(FONTFORGE),\
	FONTFORGE="$(FONTFORGE)" "$(FONTFORGE)" -quiet -lang=py -script $(PROBES)/run_inside.py,\
	/usr/bin/python3 -B $(PROBES)/run.py)

consequences: ## Install what is missing, and have real tools show each rule's harm (RULE=word, FONTFORGE=program)
	@ci/setup.sh build consequences
	@+$(AGAIN) $(BUILD)/gtfcheck
	@RELEASE=$(RELEASE) $(RUN_PROBES) $(BUILD)/gtfcheck $(RULE)

SLIP_FONTS ?= $(wildcard ../shared/samples/sfd/written/*.sfd) corpus/demo/demo.sfd
SLIP_TRIAL = /usr/bin/python3 -B validator/tests/slip_trial.py $(BUILD)/gtfcheck --seed $(or $(SEED),1)

slips: ## Install what is missing, and have FontForge judge the safe fixes of slips (SEED=N, SLIP_FONTS=...)
	@ci/setup.sh build consequences
	@+$(AGAIN) $(BUILD)/gtfcheck
	@$(SLIP_TRIAL) $(SLIP_FONTS)
	@$(SLIP_TRIAL) --most 40 corpus/sfd/valid/*.sfd

size-limits: ## Have FontForge generate fonts on both sides of each size that it cannot
	@ci/setup.sh consequences
	@/usr/bin/python3 -B $(PROBES)/run_sizes.py
