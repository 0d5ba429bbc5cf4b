package org.equidyn.checker.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.core.LevelSet;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * The sums of the classes that are visited, on one graph or in cells. A class is checked once, and its members are
 * counted here on every graph that has some. For one thread.
 */
public final class ScanTally {
    private final Candidates candidates;
    private final GraphFamily family;
    private final PropertyTally properties;
    /** By place and own threshold. */
    private final List<Map<Integer, ComponentTally>> components = new ArrayList<>();
    /** By source: for some thresholds that are left to each of its edges, the members that spread evenly over those. */
    private final List<Map<List<LevelSet>, BigInteger>> sources = new ArrayList<>();

    /** An empty tally. */
    public ScanTally(Candidates candidates) {
        this.candidates = candidates;
        family = candidates.plan().family();
        properties = new PropertyTally(candidates.plan());
        family.open().forEach(component -> components.add(new HashMap<>()));
        family.bySource().forEach(out -> sources.add(new HashMap<>()));
    }

    /** The part that speaks of the properties. */
    public PropertyTally properties() {
        return properties;
    }

    private ComponentTally at(int place, int own) {
        return components
                .get(place)
                .computeIfAbsent(own, threshold -> new ComponentTally(candidates.component(place, own)));
    }

    /** By place, the tallies on one graph. */
    public List<ComponentTally> components() {
        return IntStream.range(0, components.size())
                .mapToObj(place -> at(place, ComponentFamily.KNOWN))
                .toList();
    }

    /** By place, the tallies of a cell, and of all that differ from it only in sources whose own edge is not silent. */
    public List<ClassTally> components(Cell cell) {
        List<ClassTally> tallies = new ArrayList<>();
        for (int place = 0; place < components.size(); place++) {
            tallies.add(at(place, cell.own(place).min()));
        }
        for (int source = 0; source < sources.size(); source++) {
            int own = family.silentOwnEdge(source, cell::acts);
            if (own >= 0) {
                tallies.set(family.place(own), atEachOwnThreshold(cell, source, own));
            }
        }
        return tallies;
    }

    private ClassTally atEachOwnThreshold(Cell cell, int source, int ownEdge) {
        int place = family.place(ownEdge);
        int[] thresholds = cell.own(place).toArray();
        List<List<LevelSet>> choices = Arrays.stream(thresholds)
                .mapToObj(own -> choices(cell, source, own))
                .toList();
        return (table, size, classes, others) -> {
            BigInteger number = cell.classes(place).indexOf(table);
            for (int index = 0; index < thresholds.length; index++) {
                TableCursor box = cell.strata()
                        .get(place)
                        .classes(LevelSet.of(thresholds[index]))
                        .cursor(number);
                at(place, thresholds[index]).add(box.table(), box.size(), index == 0 ? classes : 0, others);
                sources.get(source).merge(choices.get(index), box.size().multiply(others), BigInteger::add);
            }
        };
    }

    /** The thresholds of a source's edges once its silent own edge has one, or 0 if it has no such edge. */
    private List<LevelSet> choices(Cell cell, int source, int own) {
        LevelSet taken = LevelSet.of(family.network().thresholds().areDistinct() ? own : 0);
        return Arrays.stream(family.bySource().get(source))
                .mapToObj(edge -> family.isOwn(edge) && own > 0
                        ? LevelSet.of(own)
                        : cell.choices(edge).minus(taken))
                .toList();
    }

    /** Counts members that pass in a cell, besides what its {@link #components} hear of them. */
    public void add(Cell cell, BigInteger members) {
        for (int source = 0; source < sources.size() && members.signum() > 0; source++) {
            if (family.silentOwnEdge(source, cell::acts) < 0) {
                sources.get(source).merge(choices(cell, source, 0), members, BigInteger::add);
            }
        }
    }

    /** The sums. */
    public ScanSums sums() {
        List<BigInteger> numbers = new ArrayList<>();
        for (int place = 0; place < components.size(); place++) {
            at(place, family.open().get(place).own().min());
            List<BigInteger> all = new ArrayList<>();
            components.get(place).values().forEach(tally -> tally.appendTo(all, BigInteger.ONE, BigInteger.ONE));
            int each = all.size() / components.get(place).size();
            for (int index = each; index < all.size(); index++) {
                all.set(index % each, all.get(index % each).add(all.get(index)));
            }
            numbers.addAll(all.subList(0, each));
        }
        List<BigInteger> orders = new ArrayList<>();
        for (int source = 0; source < sources.size(); source++) {
            int[] out = family.bySource().get(source);
            for (int first = 0; first < out.length; first++) {
                for (int threshold : family.possible(out[first]).toArray()) {
                    numbers.add(having(source, first, threshold));
                }
                for (int second = first + 1; second < out.length; second++) {
                    Collections.addAll(orders, below(source, first, second), below(source, second, first));
                }
            }
        }
        numbers.addAll(orders);
        return properties.before(numbers);
    }

    private BigInteger having(int source, int edge, int threshold) {
        return sum(
                source,
                choices -> choices.get(edge).contains(threshold) ? 1 : 0,
                choices -> choices.get(edge).size());
    }

    private BigInteger below(int source, int lower, int higher) {
        boolean distinct = family.network().thresholds().areDistinct();
        return sum(
                source,
                choices -> Arrays.stream(choices.get(higher).toArray())
                        .map(threshold -> choices.get(lower)
                                .and(LevelSet.range(0, threshold - 1))
                                .size())
                        .sum(),
                choices -> choices.get(lower).size() * choices.get(higher).size()
                        - (distinct
                                ? choices.get(lower).and(choices.get(higher)).size()
                                : 0));
    }

    /** The members that are in some of a number of equally frequent cases. */
    private BigInteger sum(int source, ToIntFunction<List<LevelSet>> some, ToIntFunction<List<LevelSet>> cases) {
        return sources.get(source).entrySet().stream()
                .map(entry -> entry.getValue()
                        .multiply(BigInteger.valueOf(some.applyAsInt(entry.getKey())))
                        .divide(BigInteger.valueOf(cases.applyAsInt(entry.getKey()))))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
