package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.equidyn.core.Model;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.work.ParallelJob;

/**
 * Runs a function of your own on one representative of each class, in parallel, and weighs each by its class's size. The
 * function is called from several threads. For the weights to speak of every member, it must depend on the dynamics alone.
 */
public final class Survey {
    private static final BigInteger MAX_PIECE = BigInteger.valueOf(1 << 10);
    private static final int PIECES_PER_THREAD = 16;

    /** The classes that have one value, and the number of the first. */
    private record Group(BigInteger first, Weight weight) {
        Group plus(Group other) {
            return new Group(first.min(other.first), weight.plus(other.weight));
        }
    }

    private final ClassIndex classes;
    private final Range range;
    private final Execution execution;

    private Survey(ClassIndex classes, Range range, Execution execution) {
        this.classes = classes;
        this.range = range;
        this.execution = execution;
    }

    /** A survey of a space, under the default execution. */
    public static Survey of(Space space) {
        ClassIndex classes = space.classes();
        return of(classes, Range.first(classes.size()), Execution.defaults());
    }

    /** A survey of the classes with numbers in a range. */
    public static Survey of(ClassIndex classes, Range range, Execution execution) {
        return new Survey(classes, range, execution);
    }

    /** The classes whose representative passes a test. */
    public Weight count(Predicate<? super Model> test) {
        return groupBy(test::test).getOrDefault(true, Weight.ZERO);
    }

    /** For each value of a function, the classes whose representative has it; values come in the order of their first class. */
    public <K> Map<K, Weight> groupBy(Function<? super Model, ? extends K> function) {
        BigInteger share = range.size().divide(BigInteger.valueOf((long) execution.threads() * PIECES_PER_THREAD));
        BigInteger length = share.min(MAX_PIECE).max(BigInteger.ONE);
        Map<K, Group> groups = new HashMap<>();
        AtomicLong pieces = new AtomicLong();
        ParallelJob job = new ParallelJob(execution, range.size());
        BiConsumer<Map<K, Group>, Range> work = (own, piece) -> {
            classes.stream(piece)
                    .forEach(found -> own.merge(
                            function.apply(found.representative()),
                            new Group(found.index(), new Weight(BigInteger.ONE, found.size())),
                            Group::plus));
            job.advance(piece.size().longValue());
        };
        for (Map<K, Group> own : job.drain(
                execution.threads(),
                () -> Optional.of(piece(pieces, length)).filter(piece -> !piece.isEmpty()),
                HashMap::new,
                work)) {
            own.forEach((value, group) -> groups.merge(value, group, Group::plus));
        }
        Map<K, Weight> ordered = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().first()))
                .forEach(entry -> ordered.put(entry.getKey(), entry.getValue().weight()));
        return Collections.unmodifiableMap(ordered);
    }

    private Range piece(AtomicLong pieces, BigInteger length) {
        BigInteger from = range.from().add(length.multiply(BigInteger.valueOf(pieces.getAndIncrement())));
        return new Range(from.min(range.to()), from.add(length).min(range.to()));
    }
}
