package org.equidyn.report;

import java.util.ArrayList;
import java.util.List;

/**
 * A logarithmic axis from 1 up. Beside a count like 2^(2^80) every ordinary one would sit on the 1, so such an axis has a
 * knee, past which it is logarithmic in the exponent too.
 */
final class LogAxis {
    /** The exponent at the knee. */
    static final double KNEE = 10;

    private static final double MAX_PLAIN = 40;
    private static final double SHARE_BEFORE_KNEE = 0.45;

    record Tick(double log10, String label) {}

    private final double end;
    private final boolean bent;
    private final List<Tick> ticks = new ArrayList<>();

    /** An axis that reaches the number with this logarithm. */
    LogAxis(double log10) {
        bent = log10 > MAX_PLAIN;
        if (bent) {
            int decades = (int) Math.ceil(Math.log10(finite(log10) / KNEE));
            int step = (decades + 2) / 3;
            List.of(0, 5, 10).forEach(exponent -> ticks.add(plain(exponent)));
            for (int decade = step; decade < decades + step; decade += step) {
                double exponent = finite(KNEE * Math.pow(10, decade));
                ticks.add(exponent <= 1e5 ? plain((int) exponent) : new Tick(exponent, "10^(10^" + (decade + 1) + ")"));
            }
        } else {
            int decades = (int) Math.max(1, Math.ceil(log10));
            int step = decades <= 8 ? 1 : decades <= 16 ? 2 : 5;
            for (int exponent = 0; exponent < decades + step; exponent += step) {
                ticks.add(plain(exponent));
            }
        }
        end = ticks.get(ticks.size() - 1).log10();
    }

    private static double finite(double log10) {
        return Math.min(log10, Double.MAX_VALUE);
    }

    private static Tick plain(int exponent) {
        return new Tick(exponent, exponent < 3 ? "1" + "0".repeat(exponent) : "10^" + exponent);
    }

    boolean isBent() {
        return bent;
    }

    List<Tick> ticks() {
        return ticks;
    }

    /** The place, from 0 to 1, of the number with this logarithm. Zero shares the place of 1. */
    double place(double log10) {
        double exponent = Math.max(0, Math.min(log10, end));
        if (!bent) {
            return exponent / end;
        } else if (exponent <= KNEE) {
            return SHARE_BEFORE_KNEE * exponent / KNEE;
        }
        return SHARE_BEFORE_KNEE + (1 - SHARE_BEFORE_KNEE) * Math.log10(exponent / KNEE) / Math.log10(end / KNEE);
    }
}
