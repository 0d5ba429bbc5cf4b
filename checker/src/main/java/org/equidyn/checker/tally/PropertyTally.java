package org.equidyn.checker.tally;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;

/** The pairs of a scan's {@link ScanSums}, and its classes by the number that is tallied. For one thread. */
public final class PropertyTally {
    private final Plan plan;
    private final SpillingSums pairs;
    private final SortedMap<BigInteger, ClassesAndMembers> byNumber = new TreeMap<>();

    /** An empty tally. */
    public PropertyTally(Plan plan) {
        this.plan = plan;
        pairs = new SpillingSums(ScanSums.pairNumbers(plan));
    }

    /** Adds to a pair. */
    public void add(int pair, ClassesAndMembers amounts) {
        pairs.add(2 * pair, amounts.classes());
        pairs.add(2 * pair + 1, amounts.members());
    }

    /** Adds passing classes that have so many stable states or attractors. */
    public void addWith(BigInteger number, ClassesAndMembers amounts) {
        byNumber.merge(number, amounts, ClassesAndMembers::plus);
    }

    /** The sums, with these numbers after the pairs. */
    public ScanSums before(List<BigInteger> rest) {
        Stream<BigInteger> own = IntStream.range(0, pairs.size()).mapToObj(pairs::get);
        return new ScanSums(plan, Stream.concat(own, rest.stream()).toList(), byNumber, Map.of());
    }
}
