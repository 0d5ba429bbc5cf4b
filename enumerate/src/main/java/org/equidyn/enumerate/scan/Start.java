package org.equidyn.enumerate.scan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;

/** The states in which an experiment begins. A component that is not given has every level. Immutable. */
public final class Start {
    /** Every state. */
    public static final Start ANYWHERE = new Start("", Map.of());

    private final String text;
    private final Map<String, LevelSet> levels;

    private Start(String text, Map<String, LevelSet> levels) {
        this.text = text;
        this.levels = levels;
    }

    /**
     * Reads a text such as {@code A=1, B=1..2, *=0}, in which {@code *} is every other component that is no input.
     *
     * @throws BadInputException with the column of a mistake
     */
    public static Start parse(String text, RegulatoryGraph graph) {
        Cursor in = Cursor.withComments(text);
        Map<String, LevelSet> levels = new LinkedHashMap<>();
        LevelSet others = null;
        int othersAt = 0;
        do {
            int place = in.position();
            Component component = in.accept("*") ? null : Conditions.component(in, graph);
            in.expect("=");
            int levelAt = in.position();
            int low = in.number();
            int high = in.accept("..") ? in.number() : low;
            if (high < low || high > (component == null ? LevelSet.MAX_LEVEL : component.maxLevel())) {
                throw in.errorAt(
                        levelAt,
                        component == null || high < low
                                ? "no state has these levels"
                                : component.name() + " has the levels 0.." + component.maxLevel());
            } else if (component == null ? others != null : levels.containsKey(component.name())) {
                throw in.errorAt(place, (component == null ? "*" : component.name()) + " is given twice");
            } else if (component == null) {
                others = LevelSet.range(low, high);
                othersAt = levelAt;
            } else {
                levels.put(component.name(), LevelSet.range(low, high));
            }
        } while (in.accept(","));
        in.expectEnd("','");
        for (Component component : graph.components()) {
            if (others != null && !component.input() && !levels.containsKey(component.name())) {
                if (others.min() > component.maxLevel()) {
                    throw in.errorAt(
                            othersAt,
                            "no state has these levels: " + component.name() + " has 0.." + component.maxLevel());
                }
                levels.put(component.name(), others.and(LevelSet.range(0, component.maxLevel())));
            }
        }
        return new Start(text.strip(), levels);
    }

    /** Whether it gives no level. */
    public boolean isAnywhere() {
        return levels.isEmpty();
    }

    /** What its states meet under a perturbation. A hold overrides it: a level that is outside a held range moves to the nearest one within. */
    public Formula<LevelTest> condition(Perturbation under) {
        Map<String, LevelSet> held = under.ranges();
        Formula.Builder<LevelTest> all = new Formula.Builder<>();
        boolean first = true;
        for (Map.Entry<String, LevelSet> given : levels.entrySet()) {
            LevelSet range = held.getOrDefault(given.getKey(), given.getValue());
            IntUnaryOperator nearest = level -> Math.max(range.min(), Math.min(range.max(), level));
            all.atom(new LevelTest(
                    given.getKey(),
                    LevelSet.range(
                            nearest.applyAsInt(given.getValue().min()),
                            nearest.applyAsInt(given.getValue().max()))));
            if (!first) {
                all.and();
            }
            first = false;
        }
        return first ? Formula.constant(true) : all.build();
    }

    /** The text that {@link #parse} read; empty for {@link #ANYWHERE}. */
    @Override
    public String toString() {
        return text;
    }
}
