package org.equidyn.enumerate.count;

/**
 * Parametrizations divided by classes: the factor by which a scan shrinks when it checks one member of each class.
 * Components whose classes have one member cancel out, however roughly they are counted.
 *
 * @param isExact whether every multi-valued component that regulates itself is counted exactly; the bounds are then equal
 * @param log10Low the base-10 logarithm of a lower bound, 0 or more
 * @param log10High that of an upper bound
 */
public record Factor(boolean isExact, double log10Low, double log10High) {
    /** The lower bound; infinite past the range of a {@code double}. */
    public double low() {
        return Math.pow(10, log10Low);
    }

    /** The upper bound; infinite past the range of a {@code double}. */
    public double high() {
        return Math.pow(10, log10High);
    }
}
