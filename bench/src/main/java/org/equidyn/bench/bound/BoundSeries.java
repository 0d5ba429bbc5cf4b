package org.equidyn.bench.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equidyn.bench.jmh.Input;
import org.equidyn.bench.jmh.Timing;
import org.equidyn.bench.jmh.Variant;

/**
 * Measurements of Min∘Norm in which either |V| or k grows.
 *
 * @param variant the code that is measured
 * @param input its tables
 * @param overEdges whether k grows, at |V| = 1; if not, |V| does, at k = 12
 * @param points the measurements
 * @param fitFrom the first size that is fitted: below it fixed costs flatten the curve, which would flatter the code
 */
record BoundSeries(Variant variant, Input input, boolean overEdges, List<Measurement> points, int fitFrom) {
    static final int FIXED_EDGES = 12;

    record Measurement(int components, int edges, Timing timing) {
        /** |V|·2^k·k. */
        double bound() {
            return components * Math.pow(2, edges) * edges;
        }
    }

    /** Takes one measurement. */
    interface Meter {
        Timing measure(Variant variant, Input input, int components, int edges);
    }

    static BoundSeries measure(
            Meter meter, Variant variant, Input input, boolean overEdges, int fitFrom, int... sizes) {
        List<Measurement> points = new ArrayList<>();
        for (int size : sizes) {
            int components = overEdges ? 1 : size;
            int edges = overEdges ? size : FIXED_EDGES;
            points.add(new Measurement(components, edges, meter.measure(variant, input, components, edges)));
        }
        return new BoundSeries(variant, input, overEdges, points, fitFrom);
    }

    int size(Measurement point) {
        return overEdges ? point.edges() : point.components();
    }

    private List<Measurement> fitted() {
        return points.stream().filter(point -> size(point) >= fitFrom).toList();
    }

    /** The exponent of time in 2^k·k or in |V|, whichever grows. The paper claims 1. */
    Fit time() {
        return Fit.of(fitted(), Measurement::bound, point -> point.timing().nanos());
    }

    /** The exponent of allocation in the table's size, which is 0 for work in place. A little is added to avoid log 0. */
    Fit space() {
        return Fit.of(
                fitted(),
                point -> input.contexts(point.edges()),
                point -> point.timing().bytes() + 1024);
    }

    /** Whether the paper's claim on space applies: the public API copies a table before it changes it. */
    boolean isInPlace() {
        return overEdges && variant == Variant.PACKED;
    }

    boolean isControl() {
        return variant == Variant.QUADRATIC_IN_CONTEXTS || variant == Variant.QUADRATIC_IN_COMPONENTS;
    }

    /** The worse of the verdicts on time and, where it applies, on space. */
    Fit.Verdict verdict() {
        Fit.Verdict time = time().against(1);
        Fit.Verdict space = isInPlace() ? space().against(0) : Fit.Verdict.HOLDS;
        return space == Fit.Verdict.HOLDS || time == Fit.Verdict.BROKEN ? time : space;
    }

    String name() {
        return (variant + ", " + input).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
