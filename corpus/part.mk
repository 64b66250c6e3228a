# The golden images, and the harm that real tools come to on the cases.

.PHONY: goldens consequences
goldens: $(BUILD)/gtfcheck ## Draw the golden images again; review what changes
	rm -f corpus/golden/*.pgm
	BUILD=$(BUILD) corpus/golden/draw.sh corpus/golden

# Debian's own Python, since that is the one with FontForge's module.
consequences: ## Install what is missing, and have real tools show each rule's harm (RULE=word)
	@ci/setup.sh build consequences
	@+$(AGAIN) $(BUILD)/gtfcheck
	@/usr/bin/python3 -B validator/tests/consequences/run.py $(BUILD)/gtfcheck $(RULE)
