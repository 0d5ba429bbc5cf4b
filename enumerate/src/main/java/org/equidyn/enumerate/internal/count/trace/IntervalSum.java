package org.equidyn.enumerate.internal.count.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.work.ParallelJob;

/**
 * The ideals of Q × 2⁴, after Jäkel (arXiv 2304.00895). Such an ideal is a monotone map from the 4-cube into the ideals of Q.
 * With x and y for the images of the cube's bottom and top, the rest of it depends only on the points between them:
 *
 * <pre>
 *   ideals(Q × 2⁴) = sum over ideals x ⊆ y of Q of the product over the connected parts P of y - x of maps(P)
 * </pre>
 *
 * <p>{@link Traces} gives maps(P), once for all parts that are isomorphic or each other's duals.
 */
public final class IntervalSum {
    /** The most ideals of Q. */
    public static final int MAX_IDEALS = 1 << 10;

    /** The 4 axes. */
    public static final int AXES = 4;

    private IntervalSum() {}

    /** About the steps that the sum takes, where Q has so many ideals and symmetries. The formula is fitted to timings. */
    public static double steps(double ideals, double symmetries) {
        return 1e6 + StrictMath.pow(ideals, 4.8) / (3 * symmetries);
    }

    /** The sum, on the execution's threads, for the order that has these ideals, the whole being the last. */
    public static BigInteger count(long[] ideals, Execution execution) {
        WordPoset whole = WordPoset.withIdeals(ideals);
        Map<Long, Long> differences = new HashMap<>();
        for (long top : ideals) {
            for (long bottom : ideals) {
                if ((bottom & ~top) == 0) {
                    differences.merge(top & ~bottom, 1L, Long::sum);
                }
            }
        }
        Map<WordPoset, Integer> shapes = new HashMap<>();
        List<WordPoset> distinct = new ArrayList<>();
        Map<Long, Integer> shapeOfPart = new HashMap<>();
        Map<List<Integer>, Long> terms = new HashMap<>();
        differences.forEach((difference, times) -> {
            List<Integer> factors = new ArrayList<>();
            for (long rest = difference; rest != 0; rest &= ~whole.firstPart(rest)) {
                factors.add(shapeOfPart.computeIfAbsent(
                        whole.firstPart(rest), part -> number(whole.on(part), shapes, distinct)));
            }
            terms.merge(factors, times, Long::sum);
        });
        BigInteger[] maps = maps(distinct, execution);
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<List<Integer>, Long> term : terms.entrySet()) {
            sum = sum.add(term.getKey().stream()
                    .map(shape -> maps[shape])
                    .reduce(BigInteger.valueOf(term.getValue()), BigInteger::multiply));
        }
        return sum;
    }

    private static int number(WordPoset part, Map<WordPoset, Integer> shapes, List<WordPoset> distinct) {
        Integer known = shapes.get(part);
        if (known != null) {
            return known;
        }
        shapes.put(part, distinct.size());
        shapes.put(part.dual(), distinct.size());
        distinct.add(part);
        return distinct.size() - 1;
    }

    /** The largest go first, so that the threads end together. */
    private static BigInteger[] maps(List<WordPoset> parts, Execution execution) {
        List<Integer> bySize = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingInt(part -> -parts.get(part).size()))
                .toList();
        BigInteger[] maps = new BigInteger[parts.size()];
        ParallelJob job = new ParallelJob(execution, BigInteger.ZERO);
        job.forEach(maps.length, turn -> maps[bySize.get(turn)] = Traces.maps(parts.get(bySize.get(turn)), job::check));
        return maps;
    }
}
