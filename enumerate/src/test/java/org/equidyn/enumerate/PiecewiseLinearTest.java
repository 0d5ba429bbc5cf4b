package org.equidyn.enumerate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.twin.PlainModel;
import org.junit.jupiter.api.Test;

/**
 * The argument of docs/piecewise-linear.md, on random systems {@code dx/dt = production(x) - decay * x} with real rates and
 * thresholds: at each wall, the flow goes as the class of the system's parametrization says.
 */
class PiecewiseLinearTest {
    /** Each production is the product of two sums of step functions. */
    private record Term(int source, double threshold, double below, double above, int factor) {}

    private record Gene(double decay, List<Term> terms) {
        double rate(double[] point, int self) {
            double[] sums = {0.5, 0.5};
            terms.forEach(term ->
                    sums[term.factor()] += point[term.source()] > term.threshold() ? term.above() : term.below());
            return sums[0] * sums[1] - decay * point[self];
        }
    }

    private final List<Gene> genes = new ArrayList<>();
    /** By gene: 0, its thresholds in order, and a number above them. */
    private final List<double[]> walls = new ArrayList<>();

    private final List<Regulation> wiring = new ArrayList<>();

    private void draw(Random random) {
        genes.clear();
        walls.clear();
        wiring.clear();
        int size = 2 + random.nextInt(2);
        for (int v = 0; v < size; v++) {
            List<Term> terms = new ArrayList<>();
            for (int u = 0; u < size; u++) {
                if (random.nextInt(3) > 0) {
                    double low = random.nextDouble() / 2;
                    double high = low + 3 * random.nextDouble();
                    boolean activates = random.nextBoolean();
                    terms.add(new Term(
                            u,
                            5 * random.nextDouble(),
                            activates ? low : high,
                            activates ? high : low,
                            random.nextInt(2)));
                    wiring.add(new Regulation(
                            "x" + u, 1, "x" + v, activates ? Label.POSITIVE_OR_NONE : Label.NEGATIVE_OR_NONE));
                }
            }
            genes.add(new Gene(0.5 + random.nextDouble(), terms));
        }
        for (int v = 0; v < size; v++) {
            int source = v;
            double[] own = genes.stream()
                    .flatMap(gene -> gene.terms().stream())
                    .filter(term -> term.source() == source)
                    .mapToDouble(Term::threshold)
                    .toArray();
            // A gene that regulates nothing is read at one threshold.
            walls.add(DoubleStream.concat(
                            DoubleStream.of(0, 1000), Arrays.stream(own.length == 0 ? new double[] {2} : own))
                    .sorted()
                    .toArray());
        }
    }

    private double[] pointIn(int[] state, Random random) {
        double[] point = new double[state.length];
        Arrays.setAll(point, v -> random.nextDouble(walls.get(v)[state[v]], walls.get(v)[state[v] + 1]));
        return point;
    }

    /** The thresholds' ranks, and for each context the level of the focal point production / decay. */
    private Model parametrization(Network network, Random random) {
        Network ranked = network.withThresholds(network.thresholds().unknown().stream()
                .mapToInt(edge -> {
                    int u = network.graph().indexOf(edge.source());
                    return genes.get(network.graph().indexOf(edge.target())).terms().stream()
                            .filter(term -> term.source() == u)
                            .mapToInt(term -> Arrays.binarySearch(walls.get(u), term.threshold()))
                            .sum();
                })
                .toArray());
        return ranked.toModel(v -> IntStream.range(0, ranked.graph().contexts(v).size())
                .map(context -> {
                    double[] point = pointIn(ranked.graph().contexts(v).lowestState(context), random);
                    double focus = point[v]
                            + genes.get(v).rate(point, v) / genes.get(v).decay();
                    return (int) Arrays.stream(walls.get(v))
                                    .filter(wall -> wall < focus)
                                    .count()
                            - 1;
                })
                .toArray());
    }

    @Test
    void theFlowCrossesEachWallAsTheClassSays() {
        int otherGraph = 0;
        int otherTables = 0;
        for (long seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919);
            draw(random);
            List<Component> components = IntStream.range(0, genes.size())
                    .mapToObj(v -> new Component("x" + v, 1))
                    .toList();
            Network network =
                    Network.of(new RegulatoryGraph(components, wiring)).withDistinctThresholds();
            Model region = parametrization(network, random);
            ClassIndex classes = Space.of(network).classes();
            Model representative =
                    classes.get(classes.indexOf(region).orElseThrow()).representative();
            otherGraph += representative.graph().equals(region.graph()) ? 0 : 1;
            otherTables += representative.equals(region) ? 0 : 1;
            for (int[] state : PlainModel.of(representative).states()) {
                for (int v = 0; v < state.length; v++) {
                    assertThat(exit(state, v, random)).as("seed %d", seed).isEqualTo(representative.step(v, state));
                }
            }
        }
        assertThat(otherGraph)
                .as("systems whose representative is on another graph")
                .isGreaterThan(30);
        assertThat(otherTables).isGreaterThan(otherGraph);
    }

    /** 1 if the flow leaves a box through a gene's upper wall, -1 through its lower one, and 0 if through neither. */
    private int exit(int[] state, int v, Random random) {
        double[] own = walls.get(v);
        double[] point = pointIn(state, random);
        point[v] = Math.nextDown(own[state[v] + 1]);
        int up = genes.get(v).rate(point, v) > 0 ? 1 : 0;
        point[v] = Math.nextUp(own[state[v]]);
        int down = genes.get(v).rate(point, v) < 0 ? 1 : 0;
        assertThat(up + down).isLessThan(2);
        return up - down;
    }
}
