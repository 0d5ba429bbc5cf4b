package org.equidyn.checker.question;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.CountDiagrams;
import org.equidyn.checker.bdd.Reached;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Heading;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.jspecify.annotations.Nullable;

/** Counts a model's attractors, or those that can be reached from a start, groups them, and describes the first ones. */
public final class AttractorListing extends ModelQuestion<AttractorListing.Found> {
    /** An attractor's number of states, and the levels that each component has in it. */
    public record Entry(BigInteger states, List<LevelSet> levels) {}

    /** The numbers of stable states and of other attractors, the first of them, and the groups of all. */
    public record Found(BigInteger stable, BigInteger cyclic, List<Entry> first, List<PhenotypeGroups.Group> groups) {}

    private final @Nullable Formula<LevelTest> start;
    private final List<Integer> shown;
    private final int limit;

    /**
     * A listing of at most so many.
     *
     * @param start what the first state meets, as some state does; null for any
     * @param shown the components that tell the groups apart; without any, there are no groups
     */
    public AttractorListing(
            Subnetwork whole, UpdateScheme scheme, @Nullable Formula<LevelTest> start, List<Integer> shown, int limit) {
        super(start == null ? whole.percolated() : whole.reachableFrom(start), scheme);
        this.start = start;
        this.shown = shown;
        this.limit = limit;
    }

    @Override
    Found find(TransitionRelation relation, Strategy strategy, Consumer<String> phases) {
        StateEncoding encoding = relation.encoding();
        BddStore store = encoding.store();
        CountDiagrams counts = new CountDiagrams(store, NumberVerdicts.aboveAll(encoding));
        phases.accept("counting stable states");
        BigInteger stable = counts.values(StableQuestion.count(encoding, Formula.constant(true), counts))
                .first();
        phases.accept("finding cyclic attractors");
        Bdd cyclic = AttractorStates.oneOfEachCyclic(relation, store.constant(true), strategy);
        boolean needsStates = stable.signum() > 0 && (limit > 0 || start != null || !shown.isEmpty());
        Bdd resting = needsStates ? relation.stable(relation.states()) : store.constant(false);
        if (start != null) {
            phases.accept("following the paths from the start");
            Bdd reached = reached(relation, relation.states().and(encoding.where(start)), resting.or(cyclic), strategy);
            resting = resting.and(reached);
            cyclic = cyclic.and(reached);
            stable = size(resting, encoding, counts);
        }
        phases.accept("describing the attractors");
        List<PhenotypeGroups.Group> groups = shown.isEmpty()
                ? List.of()
                : PhenotypeGroups.of(relation, network(), resting, cyclic, shown, set -> size(set, encoding, counts));
        List<Entry> first = new ArrayList<>();
        list(resting, state -> state, encoding, counts, first);
        // Only the attractors that may be listed are explored: those of one setting of the inputs at a time.
        RegulatoryGraph graph = network().graph();
        int[] inputs = IntStream.range(0, graph.size())
                .filter(v -> graph.component(v).input())
                .toArray();
        UnaryOperator<Bdd> after = set -> relation.closure(set, Heading.FORWARDS);
        BddStore.Scope scope = store.scope();
        for (Bdd left = cyclic; !left.isEmpty() && first.size() < limit; ) {
            Bdd some = encoding.least(left, inputs);
            list(after.apply(some), after, encoding, counts, first);
            left = scope.result(left.minus(some));
        }
        return new Found(stable, size(cyclic, encoding, counts), List.copyOf(first), groups);
    }

    /** Those of some goals that can be reached from a set. The search ends early once it has them all. */
    private static Bdd reached(TransitionRelation relation, Bdd from, Bdd goals, Strategy strategy) {
        BddStore.Scope scope = from.store().scope();
        Slices slices = new Slices(strategy);
        Reached reached = new Reached(from, false);
        while (!reached.closed() && !goals.isWithin(reached.set())) {
            reached = relation.reach(reached.set(), Heading.FORWARDS, slices.next());
            scope.keepOnly(reached.set());
        }
        return scope.result(goals.and(reached.set()));
    }

    /** Describes the attractors that a set is made of, in the order of their least states. */
    private void list(
            Bdd set, UnaryOperator<Bdd> attractorOf, StateEncoding encoding, CountDiagrams counts, List<Entry> first) {
        BddStore.Scope scope = encoding.store().scope();
        for (Bdd left = set; !left.isEmpty() && first.size() < limit; ) {
            Bdd attractor = attractorOf.apply(encoding.least(left));
            first.add(new Entry(size(attractor, encoding, counts), encoding.levels(attractor)));
            left = scope.result(left.minus(attractor));
        }
    }

    private static BigInteger size(Bdd set, StateEncoding encoding, CountDiagrams counts) {
        return counts.values(counts.sum(set, encoding.store().all(encoding.bits(encoding.components()))))
                .first();
    }
}
