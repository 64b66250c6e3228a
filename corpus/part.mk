# The golden images.

.PHONY: goldens
goldens: $(BUILD)/gtfcheck ## Draw the golden images again; review what changes
	rm -f corpus/golden/*.pgm
	BUILD=$(BUILD) corpus/golden/draw.sh corpus/golden
