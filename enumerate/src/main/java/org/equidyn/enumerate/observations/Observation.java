package org.equidyn.enumerate.observations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * One measured state, whatever the layout of its table.
 *
 * @param name empty if it has none
 * @param held its own perturbation: empty for the wild type, and null if the table gives none
 * @param time its cell with a time, if it has one
 * @param levels the cells of the components, known or not
 * @param first its first cell
 * @param expectation its cells of {@code start} and {@code expect}
 */
record Observation(
        String name,
        @Nullable Map<String, LevelSet> held,
        @Nullable TableCell time,
        List<Level> levels,
        TableCell first,
        Expectation expectation) {
    /** What a table says of one component. */
    record Level(Component component, TableCell cell) {}

    /** A name, with what a typist would not tell apart made alike. */
    static String key(String name) {
        return Names.fold(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
    }

    /** What the state meets. */
    Formula<LevelTest> condition() {
        Formula.Builder<LevelTest> all = new Formula.Builder<>();
        int known = 0;
        for (Level level : levels) {
            if (!level.cell().isUnknown()) {
                all.atom(new LevelTest(level.component().name(), level.cell().levels(level.component())));
                if (known++ > 0) {
                    all.and();
                }
            }
        }
        return known == 0 ? Formula.constant(true) : all.build();
    }

    /** The held levels, which are none both for the wild type and where nothing is said. */
    Map<String, LevelSet> heldLevels() {
        return held == null ? Map.of() : held;
    }

    Observation at(String series, TableCell moment) {
        return new Observation(series, held, moment, levels, first, expectation);
    }

    /** Joins the observations that have one name, perturbation and time. They must not contradict each other. */
    static List<Observation> merged(List<Observation> parts) {
        Map<List<Object>, Observation> firsts = new LinkedHashMap<>();
        Map<List<Object>, Map<Component, Level>> levels = new HashMap<>();
        for (Observation part : parts) {
            List<Object> key = List.of(key(part.name), part.heldLevels(), part.time == null ? "" : part.time.folded());
            firsts.putIfAbsent(key, part);
            Map<Component, Level> known = levels.computeIfAbsent(key, unused -> new LinkedHashMap<>());
            part.levels.forEach(level -> known.merge(level.component(), level, Observation::agreed));
        }
        return firsts.entrySet().stream()
                .map(entry -> {
                    Observation one = entry.getValue();
                    List<Level> all = List.copyOf(
                            Objects.requireNonNull(levels.get(entry.getKey())).values());
                    return new Observation(one.name, one.held, one.time, all, one.first, one.expectation);
                })
                .toList();
    }

    private static Level agreed(Level one, Level other) {
        Component component = one.component();
        if (one.cell().isUnknown() || other.cell().isUnknown()) {
            return one.cell().isUnknown() ? other : one;
        } else if (!one.cell().levels(component).equals(other.cell().levels(component))) {
            throw other.cell()
                    .error("is a second level of " + Names.shorten(component.name()) + " in the observation of cell "
                            + one.cell().place() + "; replicates need names of their own");
        }
        return one;
    }
}
