package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.core.Contexts;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * All that a scan of some positions finds, as one list. Each number is a sum over those positions, so results add up:
 *
 * <pre>
 *   passing | for each scanned property: remaining, alone
 *           | for each open component: the members with each level in each context, and the classes in which each edge acts
 *           | for each unknown edge: the members at each possible threshold
 *           | for each two unknown edges of one source: the members in which the first is lower, and higher
 * </pre>
 *
 * where passing, remaining and alone are two numbers each, classes and then members. Stored results have this layout.
 *
 * @param plan the scan
 * @param numbers the numbers
 * @param tally for each number of stable states or attractors that occurs, the passing classes that have it
 * @param kept by how many scanned properties they have, the members of the candidates that are left, as far as an engine had all at once
 */
public record ScanSums(
        Plan plan,
        List<BigInteger> numbers,
        SortedMap<BigInteger, ClassesAndMembers> tally,
        Map<Integer, FrozenBdd> kept) {
    /** The pair of the passing classes. */
    public static final int PASSING = 0;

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

    private static int componentNumbers(ComponentSpace component) {
        Contexts contexts = component.contexts();
        return contexts.size() * (contexts.component().maxLevel() + 1)
                + contexts.regulations().size();
    }

    private static int thresholdNumbers(GraphFamily family) {
        return IntStream.range(0, family.edges())
                        .map(edge -> family.possible(edge).size())
                        .sum()
                + 2 * family.siblings().size();
    }

    /** The sums of no position. */
    public static ScanSums zero(Plan plan) {
        int size = plan.family().components().stream()
                .mapToInt(ScanSums::componentNumbers)
                .reduce(pairNumbers(plan) + thresholdNumbers(plan.family()), Math::addExact);
        return new ScanSums(plan, Collections.nCopies(size, BigInteger.ZERO), Collections.emptySortedMap(), Map.of());
    }

    /** One of the pairs. */
    public ClassesAndMembers pair(int pair) {
        return new ClassesAndMembers(numbers.get(2 * pair), numbers.get(2 * pair + 1));
    }

    /** The numbers of each open component. */
    public List<List<BigInteger>> byComponent() {
        List<List<BigInteger>> parts = new ArrayList<>();
        int from = pairNumbers(plan);
        for (ComponentSpace component : plan.family().components()) {
            parts.add(numbers.subList(from, from + componentNumbers(component)));
            from += componentNumbers(component);
        }
        return parts;
    }

    /** The numbers of the unknown edges. */
    public List<BigInteger> ofThresholds() {
        return numbers.subList(numbers.size() - thresholdNumbers(plan.family()), numbers.size());
    }

    /** The sums of these positions and of others. */
    public ScanSums plus(ScanSums other) {
        SortedMap<BigInteger, ClassesAndMembers> both = new TreeMap<>(tally);
        other.tally.forEach((number, amounts) -> both.merge(number, amounts, ClassesAndMembers::plus));
        return new ScanSums(
                plan,
                IntStream.range(0, numbers.size())
                        .mapToObj(index -> numbers.get(index).add(other.numbers.get(index)))
                        .toList(),
                both,
                Map.of());
    }
}
