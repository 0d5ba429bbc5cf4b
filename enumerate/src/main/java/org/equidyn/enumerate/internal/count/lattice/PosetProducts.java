package org.equidyn.enumerate.internal.count.lattice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equidyn.enumerate.internal.count.trace.IntervalSum;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The number of ideals of a product of fences, each product counted once. A product is a list of fences of two points or
 * more, the shortest first. The cost of a sum is known before it starts, so one that is past the budget costs nothing.
 */
final class PosetProducts {
    private static final int STEPS_PER_POINT = 6;
    private static final int STEPS_PER_LOOKUP = 60;
    private static final int MAX_LATTICE_BITS = 30;
    private static final double QUICK_STEPS = 1e8;

    private final Execution execution;
    private final Budget budget;
    private final Map<List<String>, CountBounds> known = new HashMap<>();
    private final Map<List<String>, Double> refused = new HashMap<>();
    private final Set<List<String>> asked = new HashSet<>();

    PosetProducts(Execution execution) {
        this.execution = execution;
        budget = new Budget(execution);
        known.put(List.of(), CountBounds.of(2));
    }

    /** A product with one more fence, in its place. */
    static List<String> with(List<String> product, String fence) {
        if (fence.isEmpty()) {
            return product;
        }
        List<String> longer = new ArrayList<>(product);
        int place = 0;
        while (place < longer.size() && precedes(longer.get(place), fence)) {
            place++;
        }
        longer.add(place, fence);
        return longer;
    }

    private static boolean precedes(String first, String second) {
        return first.length() == second.length() ? first.compareTo(second) < 0 : first.length() < second.length();
    }

    /** The ideals of a product: exact within the budget, and bounded past it. */
    CountBounds ideals(List<String> product) {
        if (!quickly(product).exact() && asked.add(product)) {
            BigInteger exact = exactly(product, Double.POSITIVE_INFINITY);
            if (exact != null) {
                known.put(product, CountBounds.of(exact));
            }
        }
        return quickly(product);
    }

    /** A product's ideals, without a long interval sum, which is not worth its time just to tighten a bound. */
    private CountBounds quickly(List<String> product) {
        CountBounds size = known.get(product);
        if (size != null) {
            return size;
        }
        // Each bound rests on the product without its first fence. From the end, this needs no deep recursion.
        RankSizes ranks = RankSizes.POINT;
        for (int from = product.size() - 1; from >= 0; from--) {
            ranks = ranks.times(AxisPoset.heights(product.get(from)));
            List<String> tail = product.subList(from, product.size());
            if (!known.containsKey(tail)) {
                BigInteger exact = exactly(tail, QUICK_STEPS);
                known.put(tail, exact != null ? CountBounds.of(exact) : bounds(tail, ranks.at(ranks.widest())));
            }
        }
        return quickly(product);
    }

    private @Nullable BigInteger exactly(List<String> product, double longestIntervalSum) {
        String last = product.get(product.size() - 1);
        List<String> rest = product.subList(0, product.size() - 1);
        List<String> core = rest.isEmpty() ? rest : rest.subList(1, rest.size());
        boolean splits = !rest.isEmpty() && rest.get(0).equals(AxisPoset.PAIR) && AxisPoset.points(last) <= 3;
        double along = stepsAlong(rest, last);
        double around = splits ? stepsAround(core) : Double.POSITIVE_INFINITY;
        List<String> quotient = withoutFourPairs(product);
        double intervals = quotient == null ? Double.POSITIVE_INFINITY : stepsOfIntervals(quotient);
        double steps = Math.min(intervals, Math.min(along, around));
        // No sum takes more than half of what is left, so that the small ones after it still fit.
        boolean byIntervals = intervals < Math.min(along, around);
        if (steps > budget.left() / 2.0 || (byIntervals && steps > longestIntervalSum)) {
            refused.put(product, steps);
            return null;
        }
        budget.spend((long) steps);
        refused.remove(product);
        if (quotient != null && byIntervals) {
            return Attempts.tried(() ->
                            IntervalSum.count(new IdealLattice(quotient, latticeSize(quotient)).words(), execution))
                    .orElse(null);
        }
        return along <= around
                ? LatticeSums.along(new IdealLattice(rest, latticeSize(rest)), last, execution)
                : LatticeSums.around(new IdealLattice(core, latticeSize(core)), last, execution);
    }

    /** Pairs are the shortest fences, so they come first. */
    private static @Nullable List<String> withoutFourPairs(List<String> product) {
        return product.size() > IntervalSum.AXES
                        && product.get(IntervalSum.AXES - 1).equals(AxisPoset.PAIR)
                ? product.subList(IntervalSum.AXES, product.size())
                : null;
    }

    private double stepsOfIntervals(List<String> quotient) {
        int size = latticeSize(quotient);
        return size == 0 || size > IntervalSum.MAX_IDEALS || points(quotient) == IdealLattice.MAX_POINTS
                ? Double.POSITIVE_INFINITY
                : IntervalSum.steps(size, symmetries(quotient));
    }

    /** The ways to exchange equal fences. */
    private static double symmetries(List<String> product) {
        double symmetries = 1;
        for (int axis = 1, run = 1; axis < product.size(); axis++) {
            run = product.get(axis).equals(product.get(axis - 1)) ? run + 1 : 1;
            symmetries *= run;
        }
        return symmetries;
    }

    /** The steps of the sum that a product was refused; 0 if it is exact, and infinite if no sum applies. */
    double stepsToBeExact(List<String> product) {
        return quickly(product).exact() ? 0 : refused.getOrDefault(product, Double.POSITIVE_INFINITY);
    }

    /**
     * A round budget under which every sum of up to so many steps fits: with the smaller ones that go with each, and beside all
     * others that would then be tried, no sum may take over half of what is left.
     */
    double budgetFor(double steps) {
        double enough = 0;
        for (double largest = steps; largest > enough / 2; ) {
            double limit = largest;
            double needed = 3
                    * (budget.spent()
                            + refused.values().stream()
                                    .filter(cost -> cost <= limit)
                                    .mapToDouble(cost -> cost)
                                    .sum());
            enough = new BigDecimal(Math.max(needed, Execution.DEFAULT_BUDGET))
                    .round(new MathContext(1, RoundingMode.UP))
                    .doubleValue();
            double half = enough / 2;
            if (refused.values().stream().anyMatch(cost -> cost > limit && cost <= half)) {
                largest = Math.nextUp(half);
            }
        }
        return enough;
    }

    private double stepsAlong(List<String> rest, String fence) {
        double size = latticeSize(rest);
        double digits = 1 + fence.length() * (Integer.SIZE - Integer.numberOfLeadingZeros((int) size)) / 32.0;
        if (size == 0 || !fits(rest, size, digits)) {
            return Double.POSITIVE_INFINITY;
        }
        return size * (STEPS_PER_POINT * points(rest) + fence.length() * digits * width(rest));
    }

    private double stepsAround(List<String> core) {
        double size = latticeSize(core);
        if (size == 0 || !fits(core, size, 5)) {
            return Double.POSITIVE_INFINITY;
        }
        double orbits = Math.min(size, 4 * size / symmetries(core));
        return size * ((STEPS_PER_POINT + core.size()) * points(core) + orbits * (STEPS_PER_LOOKUP + 3 * width(core)));
    }

    /** An ideal is covered by at most as many others as the widest antichain has points, and on average by under half. */
    private boolean fits(List<String> product, double size, double arrays) {
        return budget.mayHold((long) (size * (Long.BYTES * (arrays + 3) + Integer.BYTES * width(product))));
    }

    /** The number of a product's ideals if a lattice can list them, else 0. */
    private int latticeSize(List<String> product) {
        BigInteger size =
                points(product) <= IdealLattice.MAX_POINTS ? quickly(product).value() : null;
        return size != null && size.bitLength() <= MAX_LATTICE_BITS ? size.intValue() : 0;
    }

    static double points(List<String> product) {
        double points = 1;
        for (String fence : product) {
            points *= AxisPoset.points(fence);
        }
        return points;
    }

    private static double width(List<String> product) {
        return RankSizes.width(product).doubleValue();
    }

    /** Each subset of an antichain gives an ideal of its own. Cutting a product into blocks only adds ideals. */
    private CountBounds bounds(List<String> product, BigInteger width) {
        CountBounds slices =
                quickly(product.subList(1, product.size())).pow(BigInteger.valueOf(AxisPoset.points(product.get(0))));
        // Hansel: a cube has at most 3^width ideals.
        CountBounds other = product.get(product.size() - 1).equals(AxisPoset.PAIR)
                ? CountBounds.of(3).pow(width)
                : cubes(product);
        return CountBounds.of(2).pow(width).orMore().and(slices.orLess()).and(other.orLess());
    }

    /** The ideals once each fence is cut into pairs, and a point if one is left, which cuts the product into cubes. */
    private CountBounds cubes(List<String> product) {
        RankSizes byDimension = RankSizes.POINT;
        for (String fence : product) {
            int[] pieces = new int[(AxisPoset.points(fence) + 1) / 2];
            for (int piece = 0; piece < AxisPoset.points(fence) / 2; piece++) {
                pieces[piece] = 1;
            }
            byDimension = byDimension.times(pieces);
        }
        List<CountBounds> factors = new ArrayList<>();
        for (int dimension = product.size(); dimension >= 0; dimension--) {
            factors.add(quickly(Collections.nCopies(dimension, AxisPoset.PAIR)).pow(byDimension.at(dimension)));
        }
        return CountBounds.product(factors);
    }
}
