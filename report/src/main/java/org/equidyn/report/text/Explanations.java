package org.equidyn.report.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.PropertyResult;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.Tallied;
import org.equidyn.enumerate.scan.Witness;

/**
 * What is worked out after a whole scan to explain its result.
 *
 * @param contradiction where nothing passes, properties that no class has together
 * @param numbers for each number of stable states or attractors that a model fails, the number that it has
 * @param witnesses those of one class, if they were asked for
 */
public record Explanations(
        List<Property> contradiction, Map<Property, BigInteger> numbers, Optional<List<Witness>> witnesses) {
    /** Nothing. */
    public static final Explanations NONE = new Explanations(List.of(), Map.of(), Optional.empty());

    /** What nobody asked for may take as long as so many scans, or else so many seconds. */
    private static final double SCANS = 4;

    private static final double LEAST_SECONDS = 5;

    /** Explains a result that took so many seconds. A note says what would have taken too long. */
    public static Explanations of(ScanResult result, double seconds, Execution base, Consumer<String> notes) {
        Scan scan = result.scan();
        if (!result.passing().isZero() || scan.isEmpty()) {
            return NONE;
        }
        hintAtInputs(scan.space().network(), notes);
        long deadline = System.nanoTime() + (long) (1e9 * Math.max(LEAST_SECONDS, SCANS * seconds));
        BooleanSupplier late = () -> System.nanoTime() - deadline > 0;
        Execution execution = base.withEngine(ScanEngine.AUTO).withCancellation(late);
        boolean model = ScanText.isOfModel(result);
        Map<Property, BigInteger> numbers = new LinkedHashMap<>();
        try {
            if (!model) {
                return scan.properties().size() < 2
                        ? NONE
                        : new Explanations(result.contradiction(execution), Map.of(), Optional.empty());
            }
            for (PropertyResult row : result.properties()) {
                Property property = row.property();
                if (property.counted().isPresent() && ScanText.holds(row).equals(Optional.of(false))) {
                    Scan.Builder counting = Scan.of(scan.space())
                            .update(scan.scheme())
                            .tally(property.counted().get(), property.perturbation());
                    numbers.put(
                            property, counting.build(execution).run().tally().firstKey());
                }
            }
        } catch (CancellationException | LimitExceededException e) {
            if (e instanceof CancellationException && !late.getAsBoolean()) {
                throw e;
            }
            notes.accept(
                    model
                            ? "counting all of the model's attractors takes much more than this scan; 'equidyn attractors' does it"
                            : "finding the properties that contradict each other would take more than a few more scans");
        }
        return new Explanations(List.of(), numbers, Optional.empty());
    }

    /** Where nothing passes, says if some components may have been meant as inputs. */
    public static void hintAtInputs(Network network, Consumer<String> notes) {
        RegulatoryGraph graph = network.graph();
        List<String> sources = IntStream.range(0, graph.size())
                .filter(v ->
                        graph.contexts(v).axes() == 0 && !network.allowed(v).isFixed())
                .mapToObj(v -> graph.component(v).name())
                .toList();
        if (!sources.isEmpty()) {
            notes.accept(
                    "without a regulator, " + Words.list(sources)
                            + (sources.size() == 1 ? " is an unknown constant" : " are unknown constants")
                            + ", with one level in all stable states; for stimuli that differ between observations, give --inputs sources");
        }
    }

    /** These with the witnesses in a class that passes or else, if the result is a model's, in that model. */
    public Explanations withWitnesses(ScanResult result, Optional<DynamicsClass> passing, Execution execution) {
        Scan scan = result.scan();
        List<Witness> found = new ArrayList<>();
        if (passing.isPresent() || ScanText.isOfModel(result)) {
            Model model = passing.map(DynamicsClass::representative)
                    .orElseGet(scan.space().network()::toModel);
            for (PropertyResult row : result.properties()) {
                Optional<Boolean> verdict = passing.isPresent() ? Optional.of(true) : ScanText.holds(row);
                if (verdict.filter(holds -> Witness.exists(row.property(), holds))
                        .isPresent()) {
                    found.add(Witness.find(row.property(), model, scan.scheme(), execution)
                            .orElseThrow());
                }
            }
        }
        return new Explanations(contradiction, numbers, Optional.of(found));
    }

    /** The contradiction and the numbers, a sentence each. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        List<String> names = contradiction.stream().map(Property::name).toList();
        if (!names.isEmpty()) {
            sentences.add(
                    names.size() == 1
                            ? "No class has " + names.get(0) + ", even on its own."
                            : "These contradict each other, and none of them can be left out: "
                                    + String.join(", ", names) + ".");
        }
        numbers.forEach((property, number) -> sentences.add(ScanText.title(property) + ": the model has "
                + Words.count(
                        number, property.counted().orElseThrow() == Tallied.ATTRACTORS ? "attractor" : "stable state")
                + "."));
        return sentences;
    }
}
