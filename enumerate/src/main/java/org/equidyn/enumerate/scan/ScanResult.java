package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/** What a scan found in a range of its positions. In a sample, a class counts as often as it was drawn. Immutable. */
public final class ScanResult {
    private final Scan scan;
    private final Range range;
    private final ScanSums sums;

    ScanResult(Scan scan, Range range, ScanSums sums) {
        this.scan = scan;
        this.range = range;
        this.sums = sums;
    }

    /** The scan. */
    public Scan scan() {
        return scan;
    }

    /** The positions that were scanned. */
    public Range range() {
        return range;
    }

    /** The classes that have every property. */
    public Weight passing() {
        return Weight.of(sums.pair(ScanSums.PASSING));
    }

    /**
     * The passing classes as a set. The symbolic engine has kept it; after another, or after a merge, it is found anew.
     *
     * @throws BadInputException if this is the result of a sample, or of only some positions
     */
    public ClassSet passingClasses(Execution execution) {
        if (scan.isSample() || !range.equals(scan.positions())) {
            throw new BadInputException("only the result of a whole scan has all passing classes");
        }
        return kept(scan.properties().size())
                .orElseGet(() -> ClassSet.all(scan.space(), scan.encoding(), execution)
                        .where(scan.properties(), scan.scheme(), execution));
    }

    /** The classes that have the first so many properties, if an engine has kept them. */
    Optional<ClassSet> kept(int properties) {
        return Optional.ofNullable(
                        sums.kept().get(properties - scan.plan().constraints().size()))
                .map(set -> new ClassSet(scan.space(), scan.encoding(), set));
    }

    /** Each property's numbers, in the order in which they were applied. */
    public List<PropertyResult> properties() {
        Candidates all = scan.candidates();
        List<PropertyResult> results = new ArrayList<>();
        for (int number = 0; number < all.constraintsAlone().size(); number++) {
            results.add(new PropertyResult(
                    scan.properties().get(number),
                    true,
                    Weight.of(all.constraintsRemaining().get(number)),
                    Optional.of(Weight.of(all.constraintsAlone().get(number)))));
        }
        for (int number = 0; number < all.plan().scanned().size(); number++) {
            Weight remaining = Weight.of(sums.pair(ScanSums.remaining(number)));
            Optional<Weight> alone = all.eachAlone()
                    ? Optional.of(Weight.of(sums.pair(ScanSums.alone(number))))
                    : Optional.of(remaining).filter(first -> results.isEmpty());
            results.add(new PropertyResult(scan.properties().get(results.size()), false, remaining, alone));
        }
        return List.copyOf(results);
    }

    /** The property that removed the last classes; nothing if some pass, or if there were none to remove. */
    public Optional<Property> removedLast() {
        return properties().stream()
                .filter(result -> result.remaining().isZero() && !scan.isEmpty())
                .findFirst()
                .filter(result -> result.constraint() || !range.isEmpty())
                .map(PropertyResult::property);
    }

    /**
     * Where nothing passes a whole scan: some properties that no class has together, and of which none can be left out.
     * Otherwise none. This checks some properties again for each of the others.
     */
    public List<Property> contradiction(Execution execution) {
        return Contradiction.of(this, execution);
    }

    /** For each number of what is {@linkplain Scan#tallied() tallied} that occurs, the passing classes that have it. */
    public SortedMap<BigInteger, Weight> tally() {
        SortedMap<BigInteger, Weight> tally = new TreeMap<>();
        sums.tally().forEach((number, amounts) -> tally.put(number, Weight.of(amounts)));
        return Collections.unmodifiableSortedMap(tally);
    }

    /** The parameters that have several levels in the space: first those left with one, each group in context order. */
    public List<ParameterResult> parameters() {
        return scan.isEmpty() || !scan.countsParametrizations()
                ? List.of()
                : new PassingTables(sums).parameters(scan.candidates()::possible);
    }

    /** For each edge, in the graph's order, the passing classes in whose dynamics it has an effect: its effect after Norm. */
    public Map<Regulation, BigInteger> edges() {
        return new PassingTables(sums).edges();
    }

    /** What is left of each unknown threshold, in the order of {@link Thresholds#unknown()}. */
    public List<ThresholdResult> thresholds() {
        return new PassingTables(sums).thresholds();
    }

    /** The orders of unknown thresholds that the properties force; none if nothing passes. */
    public List<ThresholdOrder> orders() {
        return new PassingTables(sums).orders();
    }

    /** For a sample, the share of the whole space's classes that pass. */
    public Optional<Estimate> estimate() {
        BigInteger candidates = scan.candidates().amount().classes();
        return scan.isSample()
                ? Optional.of(Estimate.of(
                        passing().classes(),
                        range.size(),
                        candidates,
                        scan.candidates().whole().classes()))
                : Optional.empty();
    }

    /** For a sample of a counted space with at least one draw, the number of the whole space's classes that pass. */
    public Optional<ClassEstimate> estimatedClasses() {
        return scan.isSample() && scan.isCounted() && !range.isEmpty()
                ? Optional.of(ClassEstimate.of(
                        passing().classes(),
                        range.size(),
                        scan.candidates().amount().classes()))
                : Optional.empty();
    }

    /**
     * The result of this range and of the one that starts where it ends.
     *
     * @throws BadInputException if the other does not, or belongs to another {@link Scan} object
     */
    @SuppressWarnings("ReferenceEquality") // only one object is sure to be the same scan
    public ScanResult merge(ScanResult next) {
        if (scan != next.scan) {
            throw new BadInputException("the results are those of different scans");
        }
        if (!range.to().equals(next.range.from())) {
            throw new BadInputException(
                    "one result ends at position " + range.to() + ", but the next starts at " + next.range.from());
        }
        return new ScanResult(scan, new Range(range.from(), next.range.to()), sums.plus(next.sums));
    }

    /** The result as one line of ASCII, with a version and a checksum, that {@link Scan#parseResult} reads back. */
    public String toText() {
        return ResultText.print(scan, range, sums);
    }

    @Override
    public String toString() {
        return passing() + " pass";
    }
}
