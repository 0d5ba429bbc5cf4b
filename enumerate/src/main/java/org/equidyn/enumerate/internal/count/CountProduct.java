package org.equidyn.enumerate.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Factor;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.number.Logs;
import org.equidyn.space.table.ComponentSpace;

/** The counts of a space: parametrizations = Π tables(v), classes = Π classes(v), and the factor is their ratio. */
final class CountProduct {
    private final List<ComponentCount> rows = new ArrayList<>();
    private final List<CountBounds> tables = new ArrayList<>();
    private final List<CountBounds> classes = new ArrayList<>();
    private boolean exactFactor = true;
    private double factorLow;
    private double factorMiddle;
    private double factorHigh;

    /** Adds a component's row, which is no factor yet. */
    void addRow(ComponentSpace component, TablesAndClasses counted, List<String> conflict, Optional<String> note) {
        boolean input = component.contexts().component().input();
        rows.add(new ComponentCount(
                component.name(),
                input ? BigInteger.ZERO : component.contexts().count(),
                amount(counted.tables()),
                amount(counted.classes()),
                counted.method(),
                conflict,
                note));
    }

    /** Multiplies by the counts of some components. Those whose classes have one member each cancel out of the factor. */
    void multiply(TablesAndClasses counted, boolean loneMembers) {
        tables.add(counted.tables());
        classes.add(counted.classes());
        if (!loneMembers && !counted.tables().isZero()) {
            divide(counted.tables(), counted.classes());
        }
    }

    /** The factor presumes that the space is not empty, so each count is at least 1. */
    private void divide(CountBounds above, CountBounds below) {
        exactFactor &= above.exact() && below.exact() && Double.isFinite(above.high());
        factorMiddle += above.middle() - below.middle();
        factorLow = Math.max(0, Logs.down(factorLow + Math.max(0, above.low() - below.high())));
        factorHigh = Logs.up(factorHigh + (above.high() - Math.max(0, below.low())));
    }

    Count count() {
        CountBounds allTables = CountBounds.product(tables);
        Factor factor = exactFactor
                ? new Factor(true, Math.max(0, factorMiddle), Math.max(0, factorMiddle))
                : new Factor(false, factorLow, factorHigh);
        return new Count(
                amount(allTables),
                amount(CountBounds.product(classes)),
                allTables.isZero() ? Optional.empty() : Optional.of(factor),
                rows);
    }

    private static Amount amount(CountBounds size) {
        BigInteger value = size.value();
        if (value != null) {
            return Amount.of(value);
        }
        return size.exact() && Double.isFinite(size.high())
                ? new Amount(true, Optional.empty(), size.middle(), size.middle())
                : new Amount(size.exact(), Optional.empty(), size.low(), size.high());
    }
}
