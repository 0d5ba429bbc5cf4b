package org.equidyn.enumerate.internal.count;

import java.math.BigDecimal;
import java.util.Optional;
import org.equidyn.enumerate.internal.count.lattice.LabelledGridCounter;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Direction;

/** Says which budget makes a bounded component exact, where a lattice sum of known cost is all that it lacks. */
final class BudgetAdvice {
    /** About a day. */
    private static final double MOST_STEPS = 1e14;

    private BudgetAdvice() {}

    static Optional<String> of(ComponentSpace component, TablesAndClasses counted, LabelledGridCounter byLattice) {
        LabelledAxes axes = LabelledAxes.of(component);
        if (!ComponentCounter.isFree(component) || !component.contexts().atMost(ComponentCounter.MAX_CONTEXTS)) {
            return Optional.empty();
        }
        double classes = counted.classes().exact() ? 0 : byLattice.stepsToBeExact(axes.visibleIndicators());
        double tables =
                axes.hasLoneMembers() || counted.tables().exact() ? 0 : byLattice.stepsToBeExact(axes.indicators());
        // Where members have different effects, the classes also need a search whose cost is not known beforehand.
        boolean bySumsAlone = axes.hasLoneMembers()
                || axes.allLabels(Direction::suffices)
                || counted.classes().exact();
        double steps = bySumsAlone ? Math.max(classes, tables) : tables;
        String what = bySumsAlone ? "it" : "its tables";
        if (steps > MOST_STEPS && bySumsAlone && classes > 0) {
            steps = classes;
            what = "its classes";
        }
        if (steps == 0 || steps > MOST_STEPS) {
            return Optional.empty();
        }
        return Optional.of("its " + component.contexts().count() + " contexts are past the budget; --budget "
                + BigDecimal.valueOf(byLattice.budgetFor(steps)).toBigInteger() + " makes " + what + " exact, in about "
                + duration(steps / 1e9) + " on 2 cores");
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return seconds < 1.5 ? "a second" : Math.round(seconds) + " seconds";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " minutes" : Math.round(seconds / 3600) + " hours";
    }
}
