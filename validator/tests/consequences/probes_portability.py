"""What some releases of FontForge lose on opening a font, and others do not.

Each probe must show its harm under the releases that its rule lists, and under no other."""

from probe import loses

loses("slot-beyond-count", "slot-far-beyond-count", "slot-last", "the font", "^StartChar: A")
