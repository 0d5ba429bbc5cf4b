package org.equidyn.enumerate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.equidyn.core.Model;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.internal.index.MixedRadix;
import org.equidyn.enumerate.internal.index.Odometer;
import org.equidyn.enumerate.internal.index.Sampler;
import org.equidyn.enumerate.internal.index.TableCursor;
import org.equidyn.enumerate.internal.index.TableIndex;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/**
 * The classes of a space, numbered from 0 in the lexicographic order of their clamped tables, component after
 * component. Any class is reached at once, however many come before it. Safe to share between threads.
 */
public final class ClassIndex {
    private final OpenComponents open;
    private final List<TableSpace> spaces;
    private final Execution execution;
    private final List<TableIndex> indexes = new ArrayList<>();
    private final MixedRadix radix;

    /** With {@code TableIndex::ofTables} for its indexing, each parametrization is a class of its own. */
    ClassIndex(
            OpenComponents open,
            List<TableSpace> spaces,
            BiFunction<TableSpace, Execution, TableIndex> indexing,
            Execution execution) {
        this.open = open;
        this.spaces = spaces;
        this.execution = execution;
        Map<TableSpace, TableIndex> byShape = new HashMap<>();
        // The largest first, so that a refusal does not wait for the others.
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, spaces.size()).boxed().toList());
        places.sort(Comparator.comparingInt(place -> -spaces.get(place).grid().size()));
        for (int place : places) {
            byShape.computeIfAbsent(
                    spaces.get(place), shape -> open.naming(place, () -> indexing.apply(shape, execution)));
        }
        spaces.forEach(space -> indexes.add(Objects.requireNonNull(byShape.get(space))));
        radix = new MixedRadix(indexes.size(), place -> indexes.get(place).size());
    }

    /** The number of classes. */
    public BigInteger size() {
        return open.fixedAreAdmissible() ? radix.size() : BigInteger.ZERO;
    }

    /** The number of parametrizations: the sum of the classes' sizes. */
    public BigInteger parametrizations() {
        return open.fixedAreAdmissible()
                ? MixedRadix.product(
                        0, indexes.size(), place -> indexes.get(place).tables())
                : BigInteger.ZERO;
    }

    /**
     * The class with a number.
     *
     * @throws BadInputException if there is none
     */
    public DynamicsClass get(BigInteger index) {
        if (index.signum() < 0 || index.compareTo(size()) >= 0) {
            throw new BadInputException(
                    "there is no class " + index + ": the space has " + size() + ", numbered from 0");
        }
        ClassCursor cursor = cursor(new Range(index, index.add(BigInteger.ONE)));
        cursor.next();
        return cursor.get();
    }

    /**
     * The number of the class that has a model's dynamics, or nothing if no parametrization of the space has them. The
     * model need not be admissible itself, and may have another graph or order of components.
     */
    public Optional<BigInteger> indexOf(Model model) {
        if (size().signum() == 0) {
            return Optional.empty();
        }
        return Projection.onto(open, model).flatMap(this::indexOf);
    }

    private Optional<BigInteger> indexOf(int[][] tables) {
        BigInteger[] digits = new BigInteger[tables.length];
        Arrays.setAll(digits, place -> indexes.get(place).indexOf(tables[place]));
        return Arrays.asList(digits).contains(TableIndex.ABSENT) ? Optional.empty() : Optional.of(radix.number(digits));
    }

    /**
     * The admissible members of the class with a number, in lexicographic order, each as a class of size 1 that is
     * numbered within the class.
     */
    public ClassIndex members(BigInteger index) {
        DynamicsClass found = get(index);
        List<TableSpace> boxes = IntStream.range(0, spaces.size())
                .mapToObj(place -> spaces.get(place).classOf(found.parameters(open.component(place))))
                .toList();
        return new ClassIndex(open, boxes, TableIndex::ofTables, execution);
    }

    /**
     * So many classes, each drawn uniformly and independently, so that one may repeat; none from an empty space. The
     * same seed gives the same classes everywhere.
     */
    public Stream<DynamicsClass> sample(long count, long seed) {
        Sampler sampler = new Sampler(seed);
        return LongStream.range(0, size().signum() == 0 ? 0 : count).mapToObj(draw -> get(sampler.draw(draw, size())));
    }

    /** Like {@link #sample}, but a class is drawn in proportion to its size: uniformly over the parametrizations. */
    public Stream<DynamicsClass> sampleBySize(long count, long seed) {
        return new ClassIndex(open, spaces, TableIndex::ofTables, execution)
                .sample(count, seed)
                .map(member -> {
                    int[][] tables = new int[open.size()][];
                    Arrays.setAll(tables, place -> member.parameters(open.component(place)));
                    return get(indexOf(tables).orElseThrow());
                });
    }

    /** All classes, in order. The stream is sized and splits evenly: call {@code parallel()} on it to use every core. */
    public Stream<DynamicsClass> stream() {
        return stream(Range.first(size()));
    }

    /** The classes with numbers in a range, in order. */
    public Stream<DynamicsClass> stream(Range range) {
        check(range);
        return StreamSupport.stream(new ClassSpliterator(this, range), false);
    }

    /** A cursor on the classes with numbers in a range. */
    public ClassCursor cursor(Range range) {
        check(range);
        if (range.isEmpty()) {
            return new ClassCursor(open, null, range.from(), 0, execution);
        }
        BigInteger[] digits = radix.digits(range.from());
        List<TableCursor> cursors = new ArrayList<>();
        for (int place = 0; place < digits.length; place++) {
            cursors.add(indexes.get(place).cursor(digits[place]));
        }
        // No run gets through 2^63 classes, so a longer range needs no end.
        long limit = range.size().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
        return new ClassCursor(open, new Odometer(cursors), range.from(), limit, execution);
    }

    private void check(Range range) {
        if (range.to().compareTo(size()) > 0) {
            throw new BadInputException("the space has " + size() + " classes, so no range ends at " + range.to());
        }
    }
}
