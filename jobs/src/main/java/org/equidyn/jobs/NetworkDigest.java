package org.equidyn.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.digest.Sha256;

/**
 * A digest of what a network means for its space: the components in order, the edges with their thresholds and labels, the allowed
 * levels and the requirements. It ignores the file's format, the order of the edges and how the rules are written.
 */
final class NetworkDigest {
    private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE);
    private static final List<Effect> EFFECTS = List.of(Effect.NONE, Effect.POSITIVE, Effect.NEGATIVE, Effect.DUAL);
    private static final int HEX_DIGITS = 32;

    private NetworkDigest() {}

    static String of(Network network) {
        List<String> parts = new ArrayList<>();
        for (int index = 0; index < network.graph().size(); index++) {
            Contexts contexts = network.graph().contexts(index);
            Component component = contexts.component();
            parts.add(hash(
                    component.name(),
                    component.maxLevel(),
                    component.input(),
                    hash(contexts.regulations().stream()
                            .map(edge -> edge(edge, network.thresholds()))
                            .toArray()),
                    levels(network.allowed(index)),
                    hash(network.requirements(index).stream()
                            .flatMap(requirement -> requirement.conjuncts().stream())
                            .map(requirement -> requirement.fold(new Requirement(contexts, network.graph())))
                            .sorted()
                            .distinct()
                            .toArray())));
        }
        if (network.thresholds().areDistinct()) {
            parts.add("distinct");
        }
        return hash(parts.toArray());
    }

    /** The first half of the SHA-256 of some strings, whole numbers and truth values, each after its length. */
    static String hash(Object... parts) {
        MessageDigest digest = Sha256.newDigest();
        for (Object part : parts) {
            byte[] bytes = part.toString().getBytes(UTF_8);
            digest.update((bytes.length + ":").getBytes(UTF_8));
            digest.update(bytes);
        }
        return HexFormat.of().formatHex(digest.digest()).substring(0, HEX_DIGITS);
    }

    private static String edge(Regulation edge, Thresholds thresholds) {
        return hash(
                edge.source(),
                thresholds.possible(edge),
                hash(EFFECTS.stream().map(edge.label()::allows).toArray()));
    }

    /**
     * A sum over all states of a number for the state's allowed levels, weighted by a pseudo-random factor for each
     * regulator's level. A regulator's factors add up to 1, so one that the diagram skips drops out: the sum depends on
     * the function alone, whatever the diagram's order, and takes one pass however many contexts there are.
     */
    private static BigInteger levels(AllowedLevels allowed) {
        Diagram diagram = allowed.diagram();
        List<BigInteger> leaves = allowed.sets().stream()
                .map(set -> number(Arrays.stream(set.toArray()).boxed().toArray()))
                .toList();
        BigInteger[] sums = new BigInteger[diagram.size()];
        IntFunction<BigInteger> sumAt = node -> Diagram.isLeaf(node) ? leaves.get(Diagram.value(node)) : sums[node];
        for (int node = 0; node < sums.length; node++) {
            BigInteger lowest = sumAt.apply(diagram.child(node, 0));
            BigInteger sum = lowest;
            for (int level = 1; level < diagram.arity(node); level++) {
                BigInteger rise = sumAt.apply(diagram.child(node, level)).subtract(lowest);
                sum = sum.add(rise.multiply(number("weight", diagram.variable(node), level)));
            }
            sums[node] = sum.mod(PRIME);
        }
        return sumAt.apply(diagram.root());
    }

    private static BigInteger number(Object... parts) {
        return new BigInteger(hash(parts), 16).mod(PRIME);
    }

    /** A comparison goes by its truth table, and a parameter by its context. */
    private record Requirement(Contexts contexts, RegulatoryGraph graph)
            implements Formula.Algebra<Comparison, String> {
        @Override
        public String constant(boolean value) {
            return hash(value);
        }

        @Override
        public String atom(Comparison atom) {
            Comparison.Operator operator = atom.operator();
            return hash(
                    term(atom.left()),
                    operator.holds(0, 1),
                    operator.holds(0, 0),
                    operator.holds(1, 0),
                    term(atom.right()));
        }

        private String term(Comparison.Term term) {
            if (term instanceof Comparison.Level level) {
                return hash("level", level.value());
            }
            Object[] intervals = new Object[contexts.axes()];
            Map<String, Integer> levels = ((Comparison.Parameter) term).regulators();
            Arrays.setAll(
                    intervals,
                    axis -> contexts.intervalOf(
                            axis,
                            levels.getOrDefault(
                                    graph.component(contexts.regulator(axis)).name(), 0)));
            return hash(intervals);
        }

        @Override
        public String not(String operand) {
            return hash("not", operand);
        }

        @Override
        public String and(String left, String right) {
            return hash("and", left, right);
        }

        @Override
        public String or(String left, String right) {
            return hash("or", left, right);
        }

        @Override
        public String xor(String left, String right) {
            return hash("xor", left, right);
        }
    }
}
