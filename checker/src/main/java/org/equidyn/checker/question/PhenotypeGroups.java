package org.equidyn.checker.question;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Heading;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;

/** Groups a model's attractors by the ranges of some components, without visiting them one by one. Each stands as one of its states. */
public final class PhenotypeGroups {
    /** The most groups. One more is found, to show that there are too many. */
    public static final int MAX_GROUPS = 100_000;

    /** The range of each of the components, and the number of attractors that have these. */
    public record Group(List<LevelSet> levels, BigInteger attractors) {}

    private record Part(LevelSet range, Bdd attractors) {}

    /** For each component, the attractors by their range. */
    private final List<List<Part>> parts = new ArrayList<>();

    private final Function<Bdd, BigInteger> size;
    private final List<Group> groups = new ArrayList<>();

    private PhenotypeGroups(Function<Bdd, BigInteger> size) {
        this.size = size;
    }

    /** The groups of some stable states and of one state of each of some other attractors, in the order of their ranges. */
    static List<Group> of(
            TransitionRelation relation,
            Subnetwork network,
            Bdd stable,
            Bdd cyclic,
            List<Integer> shown,
            Function<Bdd, BigInteger> size) {
        PhenotypeGroups grouping = new PhenotypeGroups(size);
        Bdd inCycles = relation.closure(cyclic, Heading.FORWARDS);
        Bdd all = stable.or(cyclic);
        for (int v : shown) {
            String name = network.graph().component(v).name();
            List<Part> split = List.of(new Part(LevelSet.EMPTY, all));
            for (int level = network.low(v); level <= network.high(v); level++) {
                Bdd at = relation.encoding()
                        .where(new Formula.Builder<LevelTest>()
                                .atom(new LevelTest(name, LevelSet.of(level)))
                                .build());
                // An attractor has a level exactly when any one of its states leads to it.
                split = split(split, level, stable.and(at).or(relation.until(inCycles, inCycles.and(at))));
            }
            grouping.parts.add(split.stream()
                    .sorted(Comparator.comparingInt((Part part) -> part.range().min())
                            .thenComparingInt(part -> part.range().max()))
                    .toList());
        }
        grouping.collect(all, new ArrayList<>());
        return List.copyOf(grouping.groups);
    }

    private static List<Part> split(List<Part> parts, int level, Bdd having) {
        List<Part> finer = new ArrayList<>();
        for (Part part : parts) {
            finer.add(new Part(part.range(), part.attractors().minus(having)));
            finer.add(new Part(
                    part.range().or(LevelSet.of(level)), part.attractors().and(having)));
        }
        finer.removeIf(part -> part.attractors().isEmpty());
        return finer;
    }

    private void collect(Bdd attractors, List<LevelSet> ranges) {
        if (attractors.isEmpty() || groups.size() > MAX_GROUPS) {
            return;
        } else if (ranges.size() == parts.size()) {
            groups.add(new Group(List.copyOf(ranges), size.apply(attractors)));
            return;
        }
        BddStore.Scope scope = attractors.store().scope();
        for (Part part : parts.get(ranges.size())) {
            ranges.add(part.range());
            collect(attractors.and(part.attractors()), ranges);
            ranges.remove(ranges.size() - 1);
            scope.keepOnly();
        }
    }
}
