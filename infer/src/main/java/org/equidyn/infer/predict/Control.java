package org.equidyn.infer.predict;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.symbolic.Experiments;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.space.work.Attempts;

/** Finds the least perturbations that force a phenotype in every class of a set. */
public final class Control {
    /** The most perturbations that are looked at. */
    public static final long MAX_CANDIDATES = 1_000_000_000L;

    /** So many classes are tried on each candidate before all are. */
    private static final int SAMPLED = 4;

    private final Assay assay;
    private final RegulatoryGraph graph;
    private final int[] among;
    private final List<StableWalks> walks;
    private final Experiments experiments;
    private final Execution execution;
    private final List<Perturbation> found = new ArrayList<>();

    /** The same as sets of holds, for looking up a candidate's parts. */
    private final Set<Map<String, Integer>> controls = new HashSet<>();

    private Control(
            Assay assay,
            RegulatoryGraph graph,
            int[] among,
            List<StableWalks> walks,
            Experiments experiments,
            Execution execution) {
        this.assay = assay;
        this.graph = graph;
        this.among = among;
        this.walks = walks;
        this.experiments = experiments;
        this.execution = execution;
    }

    /**
     * Every perturbation of at most so many components under which each readout of an assay is {@link Outcome#ALWAYS} in every class, and of
     * which no part does that. The smallest come first. An empty set of classes has none.
     *
     * @param among the components that may be held, each at any level
     * @throws LimitExceededException past {@link #MAX_CANDIDATES}, or if diagrams outgrow the memory
     */
    public static List<Perturbation> of(
            ClassSet classes, Assay assay, int upTo, Collection<String> among, Execution execution) {
        assay.check(classes.space());
        RegulatoryGraph graph = classes.space().network().graph();
        int[] components =
                among.stream().mapToInt(graph::indexOf).distinct().sorted().toArray();
        if (upTo < 0 || assay.readouts().isEmpty()) {
            throw new BadInputException("a control needs a target, and a size that is not negative");
        }
        int most = Math.min(upTo, components.length);
        checkSize(graph, components, most);
        if (classes.isEmpty()) {
            return List.of();
        }
        List<StableWalks> walks = someModels(classes, execution).stream()
                .map(model -> new StableWalks(model, assay))
                .toList();
        return classes.experiment(assay.scheme(), execution.withProgress((done, total) -> {}), experiments -> {
            Control search = new Control(assay, graph, components, walks, experiments, execution);
            for (int size = 0; size <= most; size++) {
                search.extend(new LinkedHashMap<>(), 0, size);
            }
            return List.copyOf(search.found);
        });
    }

    private static void checkSize(RegulatoryGraph graph, int[] among, int upTo) {
        double[] bySize = new double[upTo + 1];
        bySize[0] = 1;
        for (int v : among) {
            for (int size = upTo; size > 0; size--) {
                bySize[size] += bySize[size - 1] * (graph.component(v).maxLevel() + 1);
            }
        }
        if (Arrays.stream(bySize).sum() > MAX_CANDIDATES) {
            throw new LimitExceededException("up to " + upTo + " of " + among.length + " components make more than "
                    + MAX_CANDIDATES + " perturbations; ask for smaller ones, or among fewer components");
        }
    }

    private static List<Model> someModels(ClassSet classes, Execution execution) {
        Network network = classes.space().network();
        if (network.isModel()) {
            return List.of(network.toModel());
        }
        return Attempts.tried(() -> classes.draw(SAMPLED, 0, execution)
                        .map(DynamicsClass::representative)
                        .toList())
                .orElse(List.of());
    }

    /** Tries each way to add so many more holds, of the components from a place on. */
    private void extend(Map<String, Integer> holds, int from, int more) {
        execution.poll();
        Perturbation own = Perturbation.of(holds, graph);
        if (more == 0) {
            if (!hasIdleHold(own) && forces(own)) {
                found.add(own);
                controls.add(Map.copyOf(holds));
            }
            return;
        }
        if (holds.size() < 2) {
            execution
                    .progress()
                    .phase(found.size() + " found; trying " + (holds.size() + more) + " components"
                            + (holds.isEmpty() ? "" : ", with " + own));
        }
        // The last hold changes no attractor if percolation gives its level anyway. From a start it may change which
        // are reached.
        Subnetwork last = more == 1 && assay.start().isAnywhere()
                ? experiments.percolated(assay.endpoints(own).held())
                : null;
        for (int place = from; place + more <= among.length; place++) {
            Component component = graph.component(among[place]);
            for (int level = 0; level <= component.maxLevel(); level++) {
                holds.put(component.name(), level);
                boolean anyway = last != null
                        && last.low(among[place]) == level
                        && last.high(among[place]) == level
                        && !assay.held().ranges().containsKey(component.name());
                if (!anyway && !hasControlWith(holds, component.name())) {
                    extend(holds, place + 1, more - 1);
                }
            }
            holds.remove(component.name());
        }
    }

    /** Whether some of these holds, with a certain one among them, are a control already. */
    private boolean hasControlWith(Map<String, Integer> holds, String newest) {
        List<Map<String, Integer>> parts = new ArrayList<>(List.of(Map.of(newest, holds.getOrDefault(newest, 0))));
        holds.forEach((name, level) -> {
            for (Map<String, Integer> part :
                    name.equals(newest) ? List.<Map<String, Integer>>of() : List.copyOf(parts)) {
                Map<String, Integer> larger = new HashMap<>(part);
                larger.put(name, level);
                parts.add(larger);
            }
        });
        return controls.contains(Map.<String, Integer>of()) || parts.stream().anyMatch(controls::contains);
    }

    /** Whether some hold cannot influence the target, given the others. It may still decide whether there is a stable state. */
    private boolean hasIdleHold(Perturbation own) {
        if (assay.isOnStableStates()) {
            return false;
        }
        Map<String, LevelSet> held = assay.held().and(own).ranges();
        BitSet upstream = new BitSet();
        IntArrayList waiting = new IntArrayList();
        assay.conditions()
                .forEach(condition -> condition.atoms().forEach(test -> waiting.add(graph.indexOf(test.component()))));
        while (!waiting.isEmpty()) {
            int v = waiting.popInt();
            boolean moves =
                    held.getOrDefault(graph.component(v).name(), LevelSet.EMPTY).size() != 1;
            for (int axis = 0;
                    moves && !upstream.get(v) && axis < graph.contexts(v).axes();
                    axis++) {
                waiting.add(graph.contexts(v).regulator(axis));
            }
            upstream.set(v);
        }
        return own.ranges().keySet().stream().anyMatch(name -> !upstream.get(graph.indexOf(name)));
    }

    private boolean forces(Perturbation own) {
        Formula<LevelTest> target =
                assay.conditions().stream().reduce(Formula::and).orElseThrow();
        return walks.stream().noneMatch(model -> model.finds(own, target.not()))
                && experiments
                        .outcomes(own.toString(), assay.endpoints(own), List.of(target))
                        .keySet()
                        .equals(Set.of(BigInteger.ONE));
    }
}
