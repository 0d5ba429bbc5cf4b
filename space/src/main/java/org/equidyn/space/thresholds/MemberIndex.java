package org.equidyn.space.thresholds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.NetworkCursor;
import org.equidyn.space.index.NetworkIndex;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.TableSpace;

/**
 * Numbers parametrizations on several graphs, each as a class of its own: by each component's own threshold and table,
 * and then by the thresholds of the other edges.
 */
final class MemberIndex implements NetworkIndex {
    private final GraphFamily family;

    /** By edge: the threshold of one that stays where it is, and 0 for the others. */
    private final int[] pinned;
    /** By place: the tables at each own threshold. */
    private final List<SortedMap<Integer, TableIndex>> tables = new ArrayList<>();
    /** A digit for each place, and then one for each group. */
    private final MixedRadix radix;

    private MemberIndex(GraphFamily family, int[] pinned, List<Map<Integer, TableSpace>> spaces, Execution execution) {
        this.family = family;
        this.pinned = pinned;
        for (Map<Integer, TableSpace> byOwn : spaces) {
            ComponentSpace component = family.open().get(tables.size()).first();
            SortedMap<Integer, TableIndex> indexes = new TreeMap<>();
            Map<List<Object>, TableIndex> alike = new HashMap<>();
            // The own threshold changes no table, unless only normalized ones count.
            byOwn.forEach((own, space) -> indexes.put(
                    own,
                    alike.computeIfAbsent(
                            List.of(space.allowed(), space.normalizedOnly() ? own : 0),
                            key -> component.naming("number", () -> TableIndex.ofTables(space, execution)))));
            tables.add(indexes);
        }
        radix = new MixedRadix(tables.size() + family.groups().size(), this::radix);
    }

    private BigInteger radix(int digit) {
        if (digit < tables.size()) {
            return before(digit, Integer.MAX_VALUE);
        }
        ThresholdGroup group = family.groups().get(digit - tables.size());
        int moving = group.others(edge -> pinned[edge] == 0).length;
        return Placements.count(
                group.possible().size() - group.edges().length + moving, moving, Placements.NO_OWN_EDGE);
    }

    /** The tables of the component at a place that have a lower own threshold. */
    private BigInteger before(int place, int own) {
        return tables.get(place).headMap(own).values().stream()
                .map(TableIndex::size)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Every parametrization. */
    static NetworkIndex of(GraphFamily family, Execution execution) {
        List<Map<Integer, TableSpace>> spaces = family.open().stream()
                .map(component -> byOwn(component.own(), component::space))
                .toList();
        return new MemberIndex(family, new int[family.edges()], spaces, execution);
    }

    /** The members of a parametrization's class. */
    static NetworkIndex ofClass(GraphFamily family, int[] thresholds, int[][] tables, Execution execution) {
        int[] acting = new int[tables.length];
        int[] pinned = new int[thresholds.length];
        for (int place = 0; place < tables.length; place++) {
            ComponentFamily component = family.open().get(place);
            acting[place] = component.acting(component.own(thresholds), tables[place]);
            for (int edge : component.edges()) {
                pinned[edge] = component.has(acting[place], edge) ? thresholds[edge] : 0;
            }
        }
        List<Map<Integer, TableSpace>> spaces = new ArrayList<>();
        for (ComponentFamily component : family.open()) {
            int own = component.own(thresholds);
            int[] table = tables[spaces.size()];
            if (component.lacksOwn(acting[spaces.size()])) {
                ThresholdGroup group = family.groups().get(family.groupOf(component.ownEdge()));
                int[] normal = component.withoutOwnEdge(own, table);
                spaces.add(byOwn(
                        group.left(edge -> pinned[edge] > 0, pinned),
                        other -> component.space(other).classOf(normal)));
            } else {
                spaces.add(Map.of(own, component.space(own).classOf(table)));
            }
        }
        return new MemberIndex(family, pinned, spaces, execution);
    }

    private static Map<Integer, TableSpace> byOwn(LevelSet own, Function<Integer, TableSpace> spaces) {
        return Arrays.stream(own.toArray()).boxed().collect(Collectors.toMap(threshold -> threshold, spaces));
    }

    @Override
    public BigInteger size() {
        return radix.size();
    }

    @Override
    public BigInteger parametrizations() {
        return size();
    }

    /** The placements of a group's moving edges, once its other edges have these thresholds. */
    private Placements moving(ThresholdGroup group, int[] thresholds) {
        LevelSet left = group.left(edge -> pinned[edge] > 0, thresholds);
        LevelSet own = group.own() < 0 ? LevelSet.EMPTY : LevelSet.of(thresholds[group.own()]);
        return new Placements(group.others(edge -> pinned[edge] == 0), left.minus(own));
    }

    @Override
    public BigInteger indexOf(int[] thresholds, int[][] chosen) {
        if (IntStream.range(0, pinned.length).anyMatch(edge -> pinned[edge] > 0 && pinned[edge] != thresholds[edge])) {
            return TableIndex.ABSENT;
        }
        List<BigInteger> digits = new ArrayList<>();
        for (int place = 0; place < chosen.length; place++) {
            int own = family.open().get(place).own(thresholds);
            TableIndex index = tables.get(place).get(own);
            BigInteger number = index == null ? TableIndex.ABSENT : index.indexOf(chosen[place]);
            digits.add(number.signum() < 0 ? number : number.add(before(place, own)));
        }
        family.groups().forEach(group -> digits.add(moving(group, thresholds).numberOf(thresholds)));
        return radix.number(digits.toArray(BigInteger[]::new));
    }

    @Override
    public NetworkCursor cursor(BigInteger index) {
        return new MemberCursor(index);
    }

    private final class MemberCursor implements NetworkCursor {
        private final int[] thresholds = pinned.clone();
        private final int[][] chosen = new int[tables.size()][];
        private BigInteger[] digits = {};
        private BigInteger number;

        MemberCursor(BigInteger number) {
            this.number = number;
            read();
        }

        /** Looks up the tables whose digit has changed, and returns the place of the first. */
        private int read() {
            BigInteger[] next = radix.digits(number);
            int changed = Math.max(0, Arrays.mismatch(digits, next));
            for (int place = changed; place < chosen.length; place++) {
                read(place, next[place]);
            }
            for (int group = 0; group < family.groups().size(); group++) {
                moving(family.groups().get(group), thresholds).write(next[chosen.length + group], thresholds);
            }
            digits = next;
            return Math.min(changed, chosen.length - 1);
        }

        private void read(int place, BigInteger digit) {
            BigInteger rest = digit;
            for (Map.Entry<Integer, TableIndex> entry : tables.get(place).entrySet()) {
                if (rest.compareTo(entry.getValue().size()) < 0) {
                    chosen[place] = entry.getValue().cursor(rest).table();
                    if (entry.getKey() != ComponentFamily.KNOWN) {
                        thresholds[family.open().get(place).ownEdge()] = entry.getKey();
                    }
                    return;
                }
                rest = rest.subtract(entry.getValue().size());
            }
        }

        @Override
        public int advance() {
            number = number.add(BigInteger.ONE);
            return number.compareTo(radix.size()) < 0 ? read() : -1;
        }

        @Override
        public int[] thresholds() {
            return thresholds;
        }

        @Override
        public int[] table(int place) {
            return chosen[place];
        }

        @Override
        public long smallSize() {
            return 1;
        }

        @Override
        public BigInteger size() {
            return BigInteger.ONE;
        }
    }
}
