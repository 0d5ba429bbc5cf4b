package org.equidyn.space.thresholds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.NetworkCursor;
import org.equidyn.space.index.NetworkIndex;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;

/**
 * Numbers the classes of a space with unknown thresholds. Stored tables and shards depend on this order:
 *
 * <ol>
 *   <li>the stratum of each component;
 *   <li>the thresholds of the acting edges between different components, first for the sources whose own edge is silent;
 *   <li>each component's class within its stratum.
 * </ol>
 */
public final class ThresholdIndex implements NetworkIndex {
    private final GraphFamily family;
    private final Execution execution;
    private final List<List<Stratum>> strata = new ArrayList<>();
    private final PatternDiagram patterns;
    private final List<List<BigInteger>> sums;

    /**
     * Sorts each component's classes into strata.
     *
     * @throws LimitExceededException if that, or the sum over their patterns, is past the budget
     */
    public ThresholdIndex(GraphFamily family, Execution execution) {
        this.family = family;
        this.execution = execution;
        for (ComponentFamily component : family.open()) {
            strata.add(component.first().naming("number", () -> Strata.of(component, execution)));
        }
        List<List<PatternDiagram.Choice>> choices = strata.stream()
                .map(list -> list.stream()
                        .map(stratum -> new PatternDiagram.Choice(
                                stratum.acting(), stratum.own().size()))
                        .toList())
                .toList();
        patterns = Attempts.naming(
                () -> "number the classes over all orders of thresholds",
                () -> new PatternDiagram(
                        family, choices, IntStream.range(0, strata.size()).toArray(), new Budget(execution)));
        sums = sums((place, choice) -> strata.get(place).get(choice).size());
    }

    private List<List<BigInteger>> sums(BiFunction<Integer, Integer, BigInteger> sizes) {
        return patterns.sums(sizes, number -> number, BigInteger::add, BigInteger::multiply);
    }

    /** The strata of the component at a place, in order. */
    public List<Stratum> strata(int place) {
        return strata.get(place);
    }

    @Override
    public BigInteger size() {
        return sums.get(0).get(0);
    }

    public BigInteger cells() {
        return sums((place, choice) -> BigInteger.ONE).get(0).get(0);
    }

    @Override
    public BigInteger parametrizations() {
        return MemberIndex.of(family, execution).size();
    }

    /** A path through the diagram of patterns, with the classes that come before it. */
    private final class Path {
        final List<Stratum> chosen = new ArrayList<>();
        BigInteger before = BigInteger.ZERO;
        private BigInteger product = BigInteger.ONE;
        private int node;

        /** Goes on with the first stratum that passes a test, which also gets the number after that stratum's classes. */
        void descend(BiPredicate<Stratum, BigInteger> wanted) {
            int layer = chosen.size();
            for (int choice = 0; chosen.size() == layer; choice++) {
                Stratum stratum = strata.get(layer).get(choice);
                PatternDiagram.Arc arc = patterns.arc(layer, node, choice);
                BigInteger with = product.multiply(stratum.size()).multiply(arc.placements());
                BigInteger end = before.add(with.multiply(sums.get(layer + 1).get(arc.child())));
                if (wanted.test(stratum, end)) {
                    chosen.add(stratum);
                    product = with;
                    node = arc.child();
                } else {
                    before = end;
                }
            }
        }

        MixedRadix classes() {
            return new MixedRadix(chosen.size(), place -> chosen.get(place).size());
        }
    }

    /** The groups in the order in which their placements count, the most significant first. */
    public List<ThresholdGroup> groupsInOrder(List<Stratum> pattern) {
        BitSet early = edgesBesideSilentOwn(pattern);
        return family.groups().stream()
                .sorted(Comparator.comparing(group -> !early.get(group.edges()[0])))
                .toList();
    }

    /** The edges of the sources whose own edge is silent. A scan counts members anew whenever one of those moves. */
    public BitSet edgesBesideSilentOwn(List<Stratum> pattern) {
        BitSet edges = new BitSet();
        for (int source = 0; source < family.bySource().size(); source++) {
            if (family.silentOwnEdge(source, edge -> Cell.acts(family, pattern, edge)) >= 0) {
                Arrays.stream(family.bySource().get(source)).forEach(edges::set);
            }
        }
        return edges;
    }

    private List<Placements> placements(List<Stratum> pattern) {
        return groupsInOrder(pattern).stream()
                .map(group -> new Placements(
                        group.others(edge -> Cell.acts(family, pattern, edge)),
                        group.possible(),
                        group.own() < 0
                                ? null
                                : pattern.get(family.place(group.own())).own()))
                .toList();
    }

    private static MixedRadix radix(List<Placements> placements) {
        return new MixedRadix(placements.size(), group -> placements.get(group).size());
    }

    /** The cell of the class with a number. */
    public Cell cell(BigInteger number) {
        Path path = new Path();
        for (int place = 0; place < strata.size(); place++) {
            path.descend((stratum, end) -> number.compareTo(end) < 0);
        }
        BigInteger[] parts =
                number.subtract(path.before).divideAndRemainder(path.classes().size());
        List<Placements> placements = placements(path.chosen);
        BigInteger[] digits = radix(placements).digits(parts[0]);
        int[] thresholds = new int[family.edges()];
        for (int group = 0; group < digits.length; group++) {
            placements.get(group).write(digits[group], thresholds);
        }
        return new Cell(family, path.chosen, thresholds, number.subtract(parts[1]));
    }

    @Override
    public BigInteger indexOf(int[] thresholds, int[][] tables) {
        Path path = new Path();
        BigInteger[] classes = new BigInteger[tables.length];
        for (int place = 0; place < tables.length; place++) {
            ComponentFamily component = family.open().get(place);
            int own = component.own(thresholds);
            int acting = component.acting(own, tables[place]);
            boolean silent = component.lacksOwn(acting);
            int[] table = silent ? component.withoutOwnEdge(own, tables[place]) : tables[place];
            Stratum found = null;
            for (Stratum stratum : strata.get(place)) {
                if (found == null
                        && stratum.acting() == acting
                        && (silent || stratum.own().contains(own))) {
                    classes[place] = stratum.classes(stratum.own()).indexOf(table);
                    found = classes[place].signum() < 0 ? null : stratum;
                }
            }
            if (found == null) {
                return TableIndex.ABSENT;
            }
            Stratum wanted = found;
            path.descend((stratum, end) -> stratum.equals(wanted));
        }
        List<Placements> placements = placements(path.chosen);
        BigInteger[] digits = new BigInteger[placements.size()];
        Arrays.setAll(digits, group -> placements.get(group).numberOf(thresholds));
        if (Arrays.asList(digits).contains(TableIndex.ABSENT)) {
            return TableIndex.ABSENT;
        }
        MixedRadix radix = path.classes();
        return path.before
                .add(radix(placements).number(digits).multiply(radix.size()))
                .add(radix.number(classes));
    }

    @Override
    public NetworkCursor cursor(BigInteger index) {
        return new CellCursor(this, index);
    }
}
