package org.equidyn.infer.predict;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.equidyn.checker.query.Endpoints;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Start;

/**
 * What is measured in each experiment, and how it is run. Immutable; each method that takes something gives a copy. One that reads text throws
 * a {@link BadInputException} that has the column of a mistake.
 */
public final class Assay {
    private final RegulatoryGraph graph;
    private final Map<String, Formula<LevelTest>> readouts = new LinkedHashMap<>();
    private Map<String, Integer> score = Map.of();
    private Start start = Start.ANYWHERE;
    private Perturbation held = Perturbation.NONE;
    private boolean onlyStable;
    private UpdateScheme scheme = UpdateScheme.ASYNCHRONOUS;

    private Assay(RegulatoryGraph graph) {
        this.graph = graph;
    }

    /** The assay that looks at all attractors of the asynchronous update, and measures nothing yet. */
    public static Assay of(RegulatoryGraph graph) {
        return new Assay(graph);
    }

    private Assay with(Consumer<Assay> change) {
        Assay copy = new Assay(graph);
        copy.readouts.putAll(readouts);
        copy.score = score;
        copy.start = start;
        copy.held = held;
        copy.onlyStable = onlyStable;
        copy.scheme = scheme;
        change.accept(copy);
        return copy;
    }

    /** With one more condition on levels, such as {@code CI=2 & !Cro}. */
    public Assay readout(String condition) {
        Formula<LevelTest> parsed = Conditions.parse(condition, graph);
        for (LevelTest test : parsed.atoms()) {
            int max = graph.component(test.component()).maxLevel();
            if (!test.levels().isEmpty() && test.levels().min() > max) {
                throw new BadInputException(test.component() + " has the levels 0.." + max);
            }
        }
        return with(copy -> copy.readouts.put(condition.strip(), parsed));
    }

    /** With a sum of levels, such as {@code A + B - 2*C}, whose mean over a class's stable states is its score. */
    public Assay score(String sum) {
        Cursor in = new Cursor(sum);
        Map<String, Integer> weights = new LinkedHashMap<>();
        int sign = in.accept("-") ? -1 : 1;
        do {
            int place = in.position();
            boolean weighted = in.lookAhead(() -> in.atDigit() && !in.word().isEmpty() && in.accept("*"));
            int weight = weighted ? in.number() : 1;
            if (weighted) {
                in.expect("*");
            }
            String name = Conditions.component(in, graph).name();
            if (weights.put(name, sign * weight) != null) {
                throw in.errorAt(place, name + " is in the sum twice");
            }
            sign = in.accept("+") ? 1 : in.accept("-") ? -1 : 0;
        } while (sign != 0);
        in.expectEnd("'+' or '-'");
        return with(copy -> copy.score = Collections.unmodifiableMap(weights));
    }

    /** Only with what can be reached from a start. */
    public Assay from(Start other) {
        return with(copy -> copy.start = other);
    }

    /** Under a perturbation, on top of which each experiment's own comes. */
    public Assay holding(Perturbation other) {
        return with(copy -> copy.held = other);
    }

    /** Over the stable states, in the place of all states of attractors. */
    public Assay onStableStates() {
        return with(copy -> copy.onlyStable = true);
    }

    /** Under an update scheme. */
    public Assay update(UpdateScheme other) {
        return with(copy -> copy.scheme = other);
    }

    /** The readouts, as they were written. */
    public List<String> readouts() {
        return List.copyOf(readouts.keySet());
    }

    /** Whether there is a score. */
    public boolean hasScore() {
        return !score.isEmpty();
    }

    /** Whether outcomes are over the stable states. */
    public boolean isOnStableStates() {
        return onlyStable;
    }

    /** The start. */
    public Start start() {
        return start;
    }

    /** The perturbation of all experiments. */
    public Perturbation held() {
        return held;
    }

    /** The update scheme. */
    public UpdateScheme scheme() {
        return scheme;
    }

    RegulatoryGraph graph() {
        return graph;
    }

    List<Formula<LevelTest>> conditions() {
        return List.copyOf(readouts.values());
    }

    Map<String, Integer> weights() {
        return score;
    }

    Assay withoutScore() {
        return with(copy -> copy.score = Map.of());
    }

    Endpoints endpoints(Perturbation own) {
        Perturbation both = held.and(own);
        // A start that only repeats the holds leaves every state, and so needs no path.
        LevelSet[] all = levels(both, Formula.constant(true));
        Formula<LevelTest> condition = start.condition(both);
        return new Endpoints(
                both.ranges(),
                Arrays.equals(all, levels(both, condition)) ? Formula.constant(true) : condition,
                onlyStable);
    }

    /** The levels that a perturbation and a conjunction leave to each component. */
    LevelSet[] levels(Perturbation under, Formula<LevelTest> condition) {
        LevelSet[] levels = StableState.levels(under.ranges(), graph);
        StableState.narrow(levels, condition, graph);
        return levels;
    }

    /** Refuses a space with other components. */
    void check(Space space) {
        if (!space.network().graph().components().equals(graph.components())) {
            throw new BadInputException("the assay was made for a network with other components");
        }
    }
}
