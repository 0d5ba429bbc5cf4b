package org.equidyn.infer.predict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.scan.Perturbation;

/** The perturbations of a prediction: the wild type, those that are added, and perhaps their pairs. Immutable. */
public final class Screen {
    /** The most experiments. */
    public static final int MAX_SIZE = 1_000_000;

    /** The wild type alone. */
    public static final Screen WILD_TYPE = new Screen(List.of(new Entry("", Perturbation.NONE, List.of())));

    /**
     * One experiment.
     *
     * @param name empty if it has none
     * @param parts for a pair, the places of its two singles
     */
    record Entry(String name, Perturbation perturbation, List<Integer> parts) {}

    private final List<Entry> entries;

    private Screen(List<Entry> entries) {
        this.entries = entries;
    }

    /** With more perturbations, but for those that it has. */
    public Screen with(Collection<Perturbation> more) {
        return adding(more.stream().map(perturbation -> new Entry("", perturbation, List.of())));
    }

    /** With more perturbations by their names, but for those that it has. */
    public Screen with(Map<String, Perturbation> more) {
        return withNamed(more.entrySet());
    }

    /** The same, where names may repeat, or be empty. */
    public Screen withNamed(Collection<Map.Entry<String, Perturbation>> more) {
        return adding(more.stream().map(named -> new Entry(named.getKey(), named.getValue(), List.of())));
    }

    private Screen adding(Stream<Entry> more) {
        Set<Perturbation> seen =
                entries.stream().map(Entry::perturbation).collect(Collectors.toCollection(HashSet::new));
        return new Screen(Stream.concat(entries.stream(), more.filter(entry -> seen.add(entry.perturbation)))
                .toList());
    }

    /** With each of some components held at 0. */
    public Screen withKnockOuts(Collection<String> components, RegulatoryGraph graph) {
        return with(components.stream()
                .map(name -> Perturbation.of(Map.of(name, 0), graph))
                .toList());
    }

    /** With each of some components held at its highest level. */
    public Screen withOverExpressions(Collection<String> components, RegulatoryGraph graph) {
        return with(components.stream()
                .map(name -> Perturbation.of(Map.of(name, graph.component(name).maxLevel()), graph))
                .toList());
    }

    /**
     * With each pair of its perturbations that hold different components.
     *
     * @throws LimitExceededException if that may make more than {@link #MAX_SIZE}
     */
    public Screen withPairs() {
        if ((long) entries.size() * entries.size() / 2 > MAX_SIZE) {
            throw new LimitExceededException("the pairs of " + (entries.size() - 1)
                    + " perturbations are more than the limit of " + MAX_SIZE + " experiments; name fewer components");
        }
        List<Entry> all = new ArrayList<>(entries);
        for (int one = 1; one < entries.size(); one++) {
            for (int other = one + 1; other < entries.size(); other++) {
                Perturbation first = entries.get(one).perturbation;
                Perturbation second = entries.get(other).perturbation;
                if (Collections.disjoint(
                        first.ranges().keySet(), second.ranges().keySet())) {
                    all.add(new Entry("", first.and(second), List.of(one, other)));
                }
            }
        }
        return new Screen(all);
    }

    /** The number of experiments. */
    public int size() {
        return entries.size();
    }

    List<Entry> entries() {
        return entries;
    }
}
