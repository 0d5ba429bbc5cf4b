package org.equidyn.core;

/**
 * An edge, the paper's {@code (u, n, v)}, with its label.
 *
 * @param source the regulator's name
 * @param threshold the lowest level of the source at which the edge is active
 * @param target the regulated component's name
 * @param label the effects that it may have
 */
public record Regulation(String source, int threshold, String target, Label label) {
    /** An edge that may have any effect. */
    public Regulation(String source, int threshold, String target) {
        this(source, threshold, target, Label.ANY);
    }

    /** This edge under another label. */
    public Regulation withLabel(Label other) {
        return new Regulation(source, threshold, target, other);
    }

    /** This edge at another threshold. */
    public Regulation withThreshold(int other) {
        return new Regulation(source, other, target, label);
    }

    /** The edge without its label, as {@code source -> target @threshold}. */
    @Override
    public String toString() {
        return source + " -> " + target + " @" + threshold;
    }
}
