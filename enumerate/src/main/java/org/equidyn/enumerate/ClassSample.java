package org.equidyn.enumerate;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.sample.ComponentDraws;
import org.equidyn.space.sample.NetworkDraws;
import org.equidyn.space.table.Counted;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * Classes drawn uniformly and independently from a space that need not be counted. They have no
 * {@linkplain DynamicsClass#isNumbered() numbers}. The same seed gives the same draws everywhere, though other ones than
 * {@link ClassIndex#sample}. Safe to share between threads.
 */
public final class ClassSample {
    private final GraphFamily family;
    private final List<ComponentDraws> components;

    ClassSample(GraphFamily family, Counted uniform, long seed, Execution execution) {
        if (!family.isOneGraph()) {
            throw new LimitExceededException(
                    "a space with unknown thresholds is sampled only by numbering its classes");
        }
        this.family = family;
        components = NetworkDraws.of(family.components(), uniform, seed, execution);
    }

    /** Whether the space is known to be empty, so that there is no draw. */
    public boolean isEmpty() {
        return !family.fixedAreAdmissible() || components.stream().anyMatch(ComponentDraws::isEmpty);
    }

    /**
     * The class of a draw, from 0.
     *
     * @throws LimitExceededException if drawing some component's class is past the budget
     */
    public DynamicsClass get(long draw) {
        if (draw < 0 || isEmpty()) {
            throw new BadInputException("the sample has no draw " + draw);
        }
        BigInteger size = BigInteger.ONE;
        for (ComponentDraws component : components) {
            BigInteger own = size.signum() < 0 ? size : component.size(draw);
            size = own.signum() < 0 ? own : size.multiply(own);
        }
        return new DynamicsClass(
                family,
                BigInteger.ONE.negate(),
                size,
                new int[0],
                components.stream().map(component -> component.table(draw)).toArray(int[][]::new));
    }

    /** The first so many draws; none from an empty space. */
    public Stream<DynamicsClass> first(long count) {
        return LongStream.range(0, isEmpty() ? 0 : count).mapToObj(this::get);
    }
}
