package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/** What a scan found in a range of its positions. In a sample, a class counts as often as it was drawn. Immutable. */
public final class ScanResult {
    private final Scan scan;
    private final Range range;
    private final ScanSums figures;

    ScanResult(Scan scan, Range range, ScanSums figures) {
        this.scan = scan;
        this.range = range;
        this.figures = figures;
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
        return Weight.of(figures.pair(ScanSums.PASSING));
    }

    /** Each property's numbers, in the order in which they were applied. */
    public List<PropertyResult> properties() {
        Plan plan = scan.plan();
        List<PropertyResult> results = new ArrayList<>();
        for (int number = 0; number < plan.constraintsAlone().size(); number++) {
            results.add(new PropertyResult(
                    scan.properties().get(number),
                    true,
                    Weight.of(plan.constraintsRemaining().get(number)),
                    Optional.of(Weight.of(plan.constraintsAlone().get(number)))));
        }
        for (int number = 0; number < plan.scanned().size(); number++) {
            Weight remaining = Weight.of(figures.pair(ScanSums.remaining(number)));
            Optional<Weight> alone = plan.eachAlone()
                    ? Optional.of(Weight.of(figures.pair(ScanSums.alone(number))))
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
     * Otherwise none. This takes up to one more scan for each property.
     */
    public List<Property> contradiction(Execution execution) {
        return Contradiction.of(this, execution);
    }

    /** For each number of what is {@linkplain Scan#tallied() tallied} that occurs, the passing classes that have it. */
    public SortedMap<BigInteger, Weight> tally() {
        SortedMap<BigInteger, Weight> tally = new TreeMap<>();
        figures.tally().forEach((number, amounts) -> tally.put(number, Weight.of(amounts)));
        return Collections.unmodifiableSortedMap(tally);
    }

    /** The parameters that have several levels in the space: first those left with one, each group in context order. */
    public List<ParameterResult> parameters() {
        List<ParameterResult> fixed = new ArrayList<>();
        List<ParameterResult> open = new ArrayList<>();
        Iterator<List<BigInteger>> parts = figures.byFactor().iterator();
        for (int place = 0;
                !scan.isEmpty()
                        && scan.countsParametrizations()
                        && place < scan.plan().factors().size();
                place++) {
            ScannedComponent factor = scan.plan().factors().get(place);
            List<BigInteger> numbers = parts.next();
            for (int context = 0; context < factor.contexts().size(); context++) {
                ParameterResult result = new ParameterResult(
                        factor.contexts().target(),
                        context,
                        scan.plan().possible(place, context),
                        numbers.subList(context * factor.levels(), (context + 1) * factor.levels()));
                if (result.possible().size() > 1) {
                    (result.isFixed() ? fixed : open).add(result);
                }
            }
        }
        fixed.addAll(open);
        return List.copyOf(fixed);
    }

    /** For each edge, in the graph's order, the passing classes in whose dynamics it has an effect: its effect after Norm. */
    public Map<Regulation, BigInteger> edges() {
        Network network = scan.space().network();
        Map<Regulation, BigInteger> edges = new LinkedHashMap<>();
        network.graph().regulations().forEach(edge -> edges.put(edge, BigInteger.ZERO));
        if (!passing().isZero()) {
            // With constant tables in the open components, Min leaves just the edges that act on the fixed ones.
            Model fixed = network.toModel(
                    component -> new int[network.graph().contexts(component).size()]);
            fixed.minimize()
                    .graph()
                    .regulations()
                    .forEach(edge -> edges.put(edge, passing().classes()));
        }
        Iterator<List<BigInteger>> parts = figures.byFactor().iterator();
        for (ScannedComponent factor : scan.plan().factors()) {
            Iterator<BigInteger> counts =
                    parts.next().listIterator(factor.contexts().size() * factor.levels());
            factor.contexts().regulations().forEach(edge -> edges.put(edge, counts.next()));
        }
        return Collections.unmodifiableMap(edges);
    }

    /** What is left of each unknown threshold, in the order of {@link Thresholds#unknown()}. */
    public List<ThresholdResult> thresholds() {
        Thresholds known = scan.space().network().thresholds();
        Iterator<BigInteger> counts = figures.ofThresholds().iterator();
        List<ThresholdResult> results = new ArrayList<>();
        for (Regulation edge : known.unknown()) {
            SortedMap<Integer, BigInteger> having = new TreeMap<>();
            Arrays.stream(known.possible(edge).toArray()).forEach(threshold -> having.put(threshold, counts.next()));
            results.add(new ThresholdResult(edge, having));
        }
        return List.copyOf(results);
    }

    /** The orders of unknown thresholds that the properties force; none if nothing passes. */
    public List<ThresholdOrder> orders() {
        Thresholds known = scan.space().network().thresholds();
        List<int[]> pairs = scan.plan()
                .thresholds()
                .filter(graphs -> !passing().isZero())
                .map(graphs -> graphs.family().siblings())
                .orElse(List.of());
        List<BigInteger> numbers = figures.ofThresholds();
        Iterator<BigInteger> counts = numbers.listIterator(numbers.size() - 2 * pairs.size());
        List<ThresholdOrder> orders = new ArrayList<>();
        for (int[] pair : pairs) {
            Regulation one = known.unknown().get(pair[0]);
            Regulation other = known.unknown().get(pair[1]);
            ThresholdOrder.forced(
                            known,
                            one,
                            other,
                            counts.next(),
                            counts.next(),
                            passing().parametrizations())
                    .ifPresent(orders::add);
        }
        return List.copyOf(orders);
    }

    /** For a sample, the share of the whole space's classes that pass. */
    public Optional<Estimate> estimate() {
        BigInteger candidates = scan.plan().candidates().classes();
        return scan.isSample()
                ? Optional.of(Estimate.of(
                        passing().classes(),
                        range.size(),
                        candidates,
                        scan.plan().whole().classes()))
                : Optional.empty();
    }

    /** For a sample of a counted space with at least one draw, the number of the whole space's classes that pass. */
    public Optional<ClassEstimate> estimatedClasses() {
        return scan.isSample() && scan.isCounted() && !range.isEmpty()
                ? Optional.of(ClassEstimate.of(
                        passing().classes(),
                        range.size(),
                        scan.plan().candidates().classes()))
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
        return new ScanResult(scan, new Range(range.from(), next.range.to()), figures.plus(next.figures));
    }

    /** The result as one line of ASCII, with a version and a checksum, that {@link Scan#parseResult} reads back. */
    public String toText() {
        return ResultText.print(range, figures);
    }

    @Override
    public String toString() {
        return passing() + " pass";
    }
}
