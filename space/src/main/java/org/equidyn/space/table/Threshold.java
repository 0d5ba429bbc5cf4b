package org.equidyn.space.table;

import org.equidyn.core.Label;

/** One edge in a {@link Grid}: its axis, the interval just above it, and its label. */
public record Threshold(int axis, int above, Label label) {}
