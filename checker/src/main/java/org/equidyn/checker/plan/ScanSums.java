package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The <i>figures</i> of a scan of some positions: all that it finds, as one list. Each number is a sum over those positions, so results add up:
 *
 * <pre>
 *   passing | for each scanned property: remaining, alone | for each open component: the figures of its tally
 *           | for each unknown edge: the members at each possible threshold
 *           | for each two unknown edges of one source: the members in which the first is lower, and higher
 * </pre>
 *
 * where passing, remaining and alone are two numbers each, classes and then members. Stored results have this layout.
 *
 * @param plan the scan
 * @param numbers the numbers
 * @param tally for each number of stable states or attractors that occurs, the passing classes that have it
 */
public record ScanSums(Plan plan, List<BigInteger> numbers, SortedMap<BigInteger, ClassesAndMembers> tally) {
    /** The pair of the passing classes. */
    public static final int PASSING = 0;

    /** Figures without a tally. */
    public ScanSums(Plan plan, List<BigInteger> numbers) {
        this(plan, numbers, Collections.emptySortedMap());
    }

    /** The pair of the classes that are left after a scanned property. */
    public static int remaining(int property) {
        return 1 + 2 * property;
    }

    /** The pair of the classes that have a scanned property; zero unless each is counted alone. */
    public static int alone(int property) {
        return 2 + 2 * property;
    }

    /** How many numbers the pairs take. */
    public static int pairNumbers(Plan plan) {
        return 2 * remaining(plan.scanned().size());
    }

    /** The figures of no position. */
    public static ScanSums zero(Plan plan) {
        int size = pairNumbers(plan)
                + plan.factors().stream().mapToInt(ScannedComponent::figures).reduce(0, Math::addExact)
                + plan.thresholds().map(ThresholdPlan::figures).orElse(0);
        return new ScanSums(plan, Collections.nCopies(size, BigInteger.ZERO));
    }

    /** One of the pairs. */
    public ClassesAndMembers pair(int pair) {
        return new ClassesAndMembers(numbers.get(2 * pair), numbers.get(2 * pair + 1));
    }

    /** The figures of each open component. */
    public List<List<BigInteger>> byFactor() {
        List<List<BigInteger>> parts = new ArrayList<>();
        int from = pairNumbers(plan);
        for (ScannedComponent factor : plan.factors()) {
            parts.add(numbers.subList(from, from + factor.figures()));
            from += factor.figures();
        }
        return parts;
    }

    /** The figures of the unknown edges. */
    public List<BigInteger> ofThresholds() {
        return numbers.subList(
                numbers.size() - plan.thresholds().map(ThresholdPlan::figures).orElse(0), numbers.size());
    }

    /** The figures of these positions and of others. */
    public ScanSums plus(ScanSums other) {
        SortedMap<BigInteger, ClassesAndMembers> both = new TreeMap<>(tally);
        other.tally.forEach((number, amounts) -> both.merge(number, amounts, ClassesAndMembers::plus));
        return new ScanSums(
                plan,
                IntStream.range(0, numbers.size())
                        .mapToObj(index -> numbers.get(index).add(other.numbers.get(index)))
                        .toList(),
                both);
    }
}
