package org.equidyn.bench.bound;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The exponent b of {@code y = a·x^b}, by least squares on the logarithms, with its 95% confidence interval.
 *
 * @param exponent the estimate
 * @param low the interval's lower end
 * @param high its upper end
 */
record Fit(double exponent, double low, double high) {
    /** Tables that outgrow a cache cost more a word, which looks like an exponent slightly above 1. */
    private static final double TOLERANCE = 0.15;
    /** An interval that reaches this far does not tell linear from quadratic. */
    private static final double TOO_WIDE = 0.5;

    enum Verdict {
        HOLDS,
        BROKEN,
        INCONCLUSIVE
    }

    static <T> Fit of(List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        SimpleRegression regression = new SimpleRegression();
        points.forEach(point -> regression.addData(Math.log(x.applyAsDouble(point)), Math.log(y.applyAsDouble(point))));
        double margin = points.size() < 3 ? Double.NaN : regression.getSlopeConfidenceInterval();
        return new Fit(regression.getSlope(), regression.getSlope() - margin, regression.getSlope() + margin);
    }

    /** Whether the exponent is at most the claimed one. */
    Verdict against(double claimed) {
        if (low > claimed + TOLERANCE) {
            return Verdict.BROKEN;
        }
        return high < claimed + TOO_WIDE ? Verdict.HOLDS : Verdict.INCONCLUSIVE;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f [%.2f, %.2f]", exponent, low, high);
    }
}
