package org.equidyn.enumerate;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.equidyn.core.Model;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.NetworkIndex;
import org.equidyn.space.index.Sampler;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.table.Counted;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * The classes of a space, numbered from 0 in the lexicographic order of their clamped tables, component after
 * component. Where thresholds are unknown, they are first ordered by the edges that act and by their thresholds, as the
 * manual says. Any class is reached at once, however many come before it. Safe to share between threads.
 */
public final class ClassIndex {
    private final GraphFamily family;
    private final NetworkIndex numbers;
    private final Counted counted;
    private final Execution execution;

    ClassIndex(GraphFamily family, Counted counted, Execution execution) {
        this(family, family.index(counted, execution), counted, execution);
    }

    private ClassIndex(GraphFamily family, NetworkIndex numbers, Counted counted, Execution execution) {
        this.family = family;
        this.numbers = numbers;
        this.counted = counted;
        this.execution = execution;
    }

    /** The number of classes. */
    public BigInteger size() {
        return family.fixedAreAdmissible() ? numbers.size() : BigInteger.ZERO;
    }

    /** The number of parametrizations: the sum of the classes' sizes. */
    public BigInteger parametrizations() {
        return family.fixedAreAdmissible() ? numbers.parametrizations() : BigInteger.ZERO;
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
        return Projection.onto(family, model)
                .map(found -> numbers.indexOf(found.thresholds(), found.tables()))
                .filter(index -> !index.equals(TableIndex.ABSENT));
    }

    /**
     * The admissible members of the class with a number, each as a class of size 1 that is numbered within the class.
     * On one graph they are in lexicographic order.
     */
    public ClassIndex members(BigInteger index) {
        DynamicsClass found = get(index);
        NetworkIndex members = family.members(found.thresholds(), found.tables(), execution);
        return new ClassIndex(family, members, Counted.TABLES, execution);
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
        ClassIndex members = counted == Counted.TABLES ? this : new ClassIndex(family, Counted.TABLES, execution);
        return members.sample(count, seed).map(member -> get(numbers.indexOf(member.thresholds(), member.tables())));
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
            return new ClassCursor(family, null, range.from(), 0, execution);
        }
        // No run gets through 2^63 classes, so a longer range needs no end.
        long limit = range.size().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
        return new ClassCursor(family, numbers.cursor(range.from()), range.from(), limit, execution);
    }

    private void check(Range range) {
        if (range.to().compareTo(size()) > 0) {
            throw new BadInputException("the space has " + size() + " classes, so no range ends at " + range.to());
        }
    }
}
