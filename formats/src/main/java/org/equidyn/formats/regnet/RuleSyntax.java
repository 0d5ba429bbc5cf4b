package org.equidyn.formats.regnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.rules.Synthesizer;

/** The part of a rule after {@code :=}, as in {@code 1..2 if CI >= 2 & !N}. */
public final class RuleSyntax {
    private RuleSyntax() {}

    /** Reads a rule up to the end of the line. */
    public static Rule read(Cursor in, Component target, RegulatoryGraph graph, int line) {
        LevelSet levels = in.accept("?") ? LevelSet.range(0, target.maxLevel()) : levels(in, () -> level(in, target));
        if (!in.accept("if")) {
            in.expectEnd("'if' or the end of the line");
            return new Rule(levels, Formula.constant(true), line);
        }
        Formula<LevelTest> condition = Conditions.read(in, graph);
        in.expectEnd("'&', '|' or the end of the line");
        return new Rule(levels, condition, line);
    }

    /** Reads what follows an edge's {@code @}: some thresholds, or nothing for the {@code ?} that stands for any. */
    public static Optional<LevelSet> thresholds(Cursor in) {
        return in.accept("?") ? Optional.empty() : Optional.of(levels(in, () -> threshold(in)));
    }

    private static int threshold(Cursor in) {
        int start = in.position();
        int threshold = in.number();
        if (threshold > LevelSet.MAX_LEVEL) {
            throw in.errorAt(start, "threshold " + threshold + " is outside 1.." + LevelSet.MAX_LEVEL);
        }
        return threshold;
    }

    private static LevelSet levels(Cursor in, IntSupplier level) {
        LevelSet levels = LevelSet.EMPTY;
        do {
            int start = in.position();
            int first = level.getAsInt();
            int last = in.accept("..") ? level.getAsInt() : first;
            if (last < first) {
                throw in.errorAt(start, "the range " + first + ".." + last + " is empty");
            }
            levels = levels.or(LevelSet.range(first, last));
        } while (in.accept(","));
        return levels;
    }

    /** Reads a level that a component has. */
    static int level(Cursor in, Component component) {
        int start = in.position();
        if (!in.atDigit()) {
            throw in.expected("a level of " + component.name());
        }
        int level = in.number();
        if (level > component.maxLevel()) {
            throw in.errorAt(start, component.name() + ": level " + level + " is outside 0.." + component.maxLevel());
        }
        return level;
    }

    /**
     * A component's rules, from the highest levels down. No two conditions overlap. The lowest levels go last and need
     * no condition, unless some context is left free, which needs no rule.
     */
    public static List<String> print(Network network, int component) {
        AllowedLevels allowed = network.allowed(component);
        LevelSet any = LevelSet.range(0, allowed.contexts().component().maxLevel());
        List<LevelSet> sets = new ArrayList<>(allowed.sets());
        if (sets.contains(LevelSet.EMPTY)) {
            throw new BadInputException("no rule can say that a parameter of "
                    + allowed.contexts().component().name() + " has no level");
        }
        boolean partlyFree = sets.remove(any);
        sets.sort((one, other) -> Arrays.compare(other.toArray(), one.toArray()));
        List<String> rules = new ArrayList<>();
        for (LevelSet set : sets) {
            boolean otherwise = !partlyFree && rules.size() == sets.size() - 1;
            rules.add(
                    otherwise
                            ? set.toString()
                            : set + " if "
                                    + Conditions.print(
                                            Synthesizer.where(network, component, set::equals), network.graph()));
        }
        return rules;
    }
}
