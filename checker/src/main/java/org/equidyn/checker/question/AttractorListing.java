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
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Heading;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;

/** Counts a model's attractors, and describes the first ones. */
public final class AttractorListing extends ModelQuestion<AttractorListing.Found> {
    /** An attractor's number of states, and the levels that each component has in it. */
    public record Entry(BigInteger states, List<LevelSet> levels) {}

    /** The numbers of stable states and of other attractors, and the first of them. */
    public record Found(BigInteger stable, BigInteger cyclic, List<Entry> first) {}

    private final int limit;

    /** A listing of at most so many. */
    public AttractorListing(Subnetwork whole, UpdateScheme scheme, int limit) {
        super(whole.percolated(), scheme);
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
        phases.accept("describing the attractors");
        List<Entry> first = new ArrayList<>();
        if (stable.signum() > 0 && limit > 0) {
            list(relation.stable(relation.states()), state -> state, encoding, counts, first);
        }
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
        return new Found(stable, size(cyclic, encoding, counts), List.copyOf(first));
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
