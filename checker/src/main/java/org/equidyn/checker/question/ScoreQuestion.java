package org.equidyn.checker.question;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.CountDiagrams;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Endpoints;
import org.equidyn.checker.query.Heading;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;

/**
 * The number of an experiment's stable states, and the total of a weighted sum of levels over them:
 *
 * <pre>
 *   total = the sum over the components v and their thresholds t of weight(v) * #{stable states with v &gt;= t}
 * </pre>
 */
public record ScoreQuestion(Subnetwork network, Endpoints endpoints, Map<String, Integer> weights, UpdateScheme scheme)
        implements Question {
    /** A total over so many states. */
    public record Total(BigInteger states, BigInteger total) {}

    /** Keeps only the part of the network that matters. */
    public ScoreQuestion {
        RegulatoryGraph graph = network.graph();
        network = (endpoints.hasStart() ? network.reachableFrom(endpoints.start()) : network.percolated())
                .withoutOutputs(v -> !weights.containsKey(graph.component(v).name()));
    }

    /** The number of states takes so many low bits of a verdict, and the total has the rest. */
    private int shift() {
        return Byte.SIZE * network.active().length + 1;
    }

    /** What a verdict says. */
    public Total read(BigInteger verdict) {
        BigInteger total = verdict.shiftRight(shift());
        return new Total(verdict.subtract(total.shiftLeft(shift())), total);
    }

    @Override
    public void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        verdicts.phase("counting stable states");
        CountDiagrams counts = new CountDiagrams(encoding.store(), BigInteger.ONE.shiftLeft(shift()));
        Function<Formula<LevelTest>, Bdd> counter = counter(encoding, counts, verdicts);
        Map<BigInteger, Bdd> parts = add(
                Map.of(BigInteger.ZERO, verdicts.open()),
                counter.apply(Formula.constant(true)),
                BigInteger.ONE,
                counts);
        for (Map.Entry<String, Integer> term : weights.entrySet()) {
            BigInteger weight = BigInteger.valueOf(term.getValue()).shiftLeft(shift());
            for (int level = 1; level <= network.high(network.graph().indexOf(term.getKey())); level++) {
                parts = add(parts, counter.apply(Formula.of(LevelTest.atLeast(term.getKey(), level))), weight, counts);
            }
        }
        parts.forEach((verdict, classes) -> verdicts.give(classes, verdict));
    }

    private Function<Formula<LevelTest>, Bdd> counter(StateEncoding encoding, CountDiagrams counts, Verdicts verdicts) {
        if (!endpoints.hasStart()) {
            return condition -> StableQuestion.count(encoding, condition, counts);
        }
        TransitionRelation relation = TransitionRelation.of(encoding, scheme);
        Bdd starts =
                encoding.whereSome(endpoints.start()).and(relation.states()).and(verdicts.open());
        Bdd stable = relation.stable(relation.closure(starts, Heading.FORWARDS));
        return condition -> counts.sum(stable.and(encoding.where(condition)), relation.bits());
    }

    /** Splits some classes by a count, a multiple of which is added to their numbers. */
    private static Map<BigInteger, Bdd> add(
            Map<BigInteger, Bdd> parts, Bdd count, BigInteger weight, CountDiagrams counts) {
        Map<BigInteger, Bdd> split = new TreeMap<>();
        for (BigInteger value : counts.values(count)) {
            Bdd having = counts.where(count, value::equals);
            parts.forEach((number, classes) -> {
                Bdd both = classes.and(having);
                if (!both.isEmpty()) {
                    split.merge(number.add(weight.multiply(value)), both, Bdd::or);
                }
            });
        }
        return split;
    }
}
