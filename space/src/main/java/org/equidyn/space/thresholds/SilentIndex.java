package org.equidyn.space.thresholds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.equidyn.core.LevelSet;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;

/** Classes whose own edge is silent, with their members at some own thresholds. They are few, and so are kept as a list. */
final class SilentIndex implements TableIndex {
    /** The most classes, over all sets of thresholds, that a stratum keeps ready. */
    private static final int MAX_REMEMBERED = 1 << 18;

    /** A class's members on one graph: the first, and how many there are. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never written
    record Box(int[] first, BigInteger size) {}

    /** A class, with its members at each own threshold where it has some. */
    record Entry(int acting, IntArrayList normal, SortedMap<Integer, Box> members) {
        LevelSet own() {
            return LevelSet.of(members.keySet().stream().mapToInt(own -> own).toArray());
        }
    }

    private final ComponentFamily component;
    private final Map<IntArrayList, Integer> numbers;
    private final int lowest;
    private final List<Box> boxes = new ArrayList<>();
    private final BigInteger tables;

    private SilentIndex(
            ComponentFamily component, List<Entry> entries, Map<IntArrayList, Integer> numbers, LevelSet own) {
        this.component = component;
        this.numbers = numbers;
        lowest = own.min();
        for (Entry entry : entries) {
            List<Box> members = Arrays.stream(own.toArray())
                    .mapToObj(
                            threshold -> Objects.requireNonNull(entry.members().get(threshold)))
                    .toList();
            boxes.add(new Box(
                    members.get(0).first(), members.stream().map(Box::size).reduce(BigInteger.ZERO, BigInteger::add)));
        }
        tables = boxes.stream().map(Box::size).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The index of some classes for each set of their own thresholds. */
    static Function<LevelSet, TableIndex> of(ComponentFamily component, List<Entry> entries) {
        Map<IntArrayList, Integer> numbers = new HashMap<>();
        entries.forEach(entry -> numbers.put(entry.normal(), numbers.size()));
        Map<LevelSet, TableIndex> known = new ConcurrentHashMap<>();
        int most = Math.max(1, MAX_REMEMBERED / entries.size());
        return own -> {
            if (known.size() > most) {
                known.clear();
            }
            return known.computeIfAbsent(own, thresholds -> new SilentIndex(component, entries, numbers, thresholds));
        };
    }

    @Override
    public BigInteger size() {
        return BigInteger.valueOf(boxes.size());
    }

    @Override
    public BigInteger tables() {
        return tables;
    }

    @Override
    public BigInteger indexOf(int[] table) {
        return BigInteger.valueOf(numbers.getOrDefault(IntArrayList.wrap(component.withoutOwnEdge(lowest, table)), -1));
    }

    @Override
    public TableCursor cursor(BigInteger index) {
        return new TableCursor(new int[boxes.get(0).first().length]) {
            private int at = index.intValueExact();

            @Override
            public int[] table() {
                System.arraycopy(boxes.get(at).first(), 0, table, 0, table.length);
                return table;
            }

            @Override
            public BigInteger size() {
                return boxes.get(at).size();
            }

            @Override
            public boolean advance() {
                at = (at + 1) % boxes.size();
                return at > 0;
            }
        };
    }
}
