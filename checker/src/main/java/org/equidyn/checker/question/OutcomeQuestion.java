package org.equidyn.checker.question;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.CountDiagrams;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Endpoints;
import org.equidyn.checker.query.Heading;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.UpdateScheme;

/**
 * Which of some conditions are met in the stable states among an experiment's endpoints, and which are missed. The verdict has bit 2i for the
 * first, and 2i + 1 for the second. Where all attractors are endpoints, those of the components that matter need only be stable, and a cycle may
 * set more bits.
 */
public record OutcomeQuestion(
        Subnetwork network, Endpoints endpoints, List<Formula<LevelTest>> readouts, UpdateScheme scheme)
        implements Question {
    /** The question on the part of a network that matters. A readout that percolation decides is a constant, and needs none. */
    public static OutcomeQuestion of(
            Subnetwork whole, Endpoints endpoints, List<Formula<LevelTest>> readouts, UpdateScheme scheme) {
        Subnetwork reachable = endpoints.hasStart() ? whole.reachableFrom(endpoints.start()) : whole;
        Subnetwork last = reachable.percolated();
        List<Formula<LevelTest>> open = readouts.stream()
                .map(readout ->
                        last.decides(readout).map(Formula::<LevelTest>constant).orElse(readout))
                .toList();
        Subnetwork trap = endpoints.hasStart() ? reachable : last;
        BitSet named = whole.named(open);
        // An attractor shows of the components upstream just what one of their own does. A stable state needs the
        // others at rest too.
        return new OutcomeQuestion(
                endpoints.onlyStable() ? trap.withoutOutputs(v -> !named.get(v)) : trap.influencing(open),
                endpoints,
                open,
                scheme);
    }

    /** The verdict of every class, if it needs no engine. */
    public Optional<BigInteger> evident() {
        BigInteger verdict = BigInteger.ZERO;
        for (int readout = 0; readout < readouts.size(); readout++) {
            if (!readouts.get(readout).atoms().isEmpty() || (endpoints.onlyStable() && network.active().length > 0)) {
                return Optional.empty();
            }
            verdict = verdict.setBit(2 * readout + (readouts.get(readout).holds(test -> true) ? 0 : 1));
        }
        return Optional.of(verdict);
    }

    @Override
    public void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        verdicts.phase("finding stable states");
        Function<Formula<LevelTest>, Bdd> having = endpoints.hasStart()
                ? withReached(TransitionRelation.of(encoding, scheme), strategy, verdicts)
                : withStableState(encoding);
        List<Bdd> bits = new ArrayList<>();
        for (Formula<LevelTest> readout : readouts) {
            bits.add(having.apply(readout));
            bits.add(having.apply(readout.not()));
        }
        give(verdicts.open(), bits, 0, BigInteger.ZERO, verdicts);
    }

    private static void give(Bdd classes, List<Bdd> bits, int bit, BigInteger verdict, Verdicts verdicts) {
        if (!classes.isEmpty() && bit == bits.size()) {
            verdicts.give(classes, verdict);
        } else if (!classes.isEmpty()) {
            give(classes.minus(bits.get(bit)), bits, bit + 1, verdict, verdicts);
            give(classes.and(bits.get(bit)), bits, bit + 1, verdict.setBit(bit), verdicts);
        }
    }

    private static Function<Formula<LevelTest>, Bdd> withStableState(StateEncoding encoding) {
        CountDiagrams counts = new CountDiagrams(encoding.store(), BigInteger.ONE);
        return condition -> StableQuestion.count(encoding, condition, counts);
    }

    /** Either direction may be by far the quicker. */
    private Function<Formula<LevelTest>, Bdd> withReached(
            TransitionRelation relation, Strategy strategy, Verdicts verdicts) {
        StateEncoding encoding = relation.encoding();
        Bdd all = relation.states().and(verdicts.open());
        Bdd ends = relation.stable(all);
        Bdd starts = encoding.whereSome(endpoints.start()).and(all);
        if (strategy.seed() % 2 == 1) {
            Bdd reached = relation.closure(starts, Heading.FORWARDS).and(ends);
            return condition -> reached.andExists(encoding.where(condition), relation.bits());
        }
        return condition -> {
            BddStore.Scope scope = encoding.store().scope();
            Bdd before = relation.closure(ends.and(encoding.where(condition)), Heading.BACKWARDS);
            return scope.result(before.andExists(starts, relation.bits()));
        };
    }
}
