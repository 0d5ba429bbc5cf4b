package org.equidyn.checker.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equidyn.checker.check.Check;
import org.equidyn.checker.dynamics.FixedDynamics;
import org.equidyn.checker.dynamics.Slots;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.Engine;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.core.Contexts;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** The explicit engine, which visits every state in blocks of classes. Safe to share between threads. */
public final class ExplicitScan implements Engine {
    private static final double NANOS_PER_FIXED_STEP = 30;

    private final Candidates candidates;
    private final List<Check> checks = new ArrayList<>();
    private final Map<Contexts, Slots> slots = new ConcurrentHashMap<>();
    private volatile @Nullable List<FixedDynamics> frames;

    /**
     * Compiles the properties.
     *
     * @throws LimitExceededException if one has too many states
     */
    public ExplicitScan(Candidates candidates) {
        this.candidates = candidates;
        RegulatoryGraph graph = candidates.plan().network().graph();
        Map<Map<String, LevelSet>, States> states = new HashMap<>();
        for (PerturbedQuery property : candidates.plan().queries()) {
            checks.add(Check.of(
                    property.query(), states.computeIfAbsent(property.held(), held -> new States(graph, property))));
        }
    }

    Candidates candidates() {
        return candidates;
    }

    /** The cases in which a component steps. */
    Slots slots(ScannedComponent component) {
        return slots.computeIfAbsent(component.contexts(), Slots::new);
    }

    /** For each of the plan's queries, its check. */
    List<Check> checks() {
        return checks;
    }

    /** For each, its frame. They take a visit to every state, so they wait for the first run; runs that race make equal ones. */
    List<FixedDynamics> frames(Execution execution) {
        List<FixedDynamics> known = frames;
        if (known == null) {
            known = frames(candidates.plan().network(), execution);
            frames = known;
        }
        return known;
    }

    /** Each check's frame on one of the space's graphs. */
    List<FixedDynamics> frames(Network network, Execution execution) {
        List<Slots> own = candidates.components().stream()
                .map(component -> new Slots(network.graph().contexts(component.index())))
                .toList();
        Map<States, FixedDynamics> shared = new HashMap<>();
        return checks.stream()
                .map(check -> shared.computeIfAbsent(
                        check.states(), states -> new FixedDynamics(network, states, own, execution)))
                .toList();
    }

    @Override
    public ScanSums scan(Range range, Execution execution, @Nullable PassingListener listener) {
        if (listener == null && ConstraintOnlyScan.applies(candidates, range)) {
            return ConstraintOnlyScan.run(candidates, execution);
        }
        frames(execution);
        return new SweepRun(this, range, execution, listener).run();
    }

    /** Roughly the seconds that one core takes over some positions. */
    public double seconds(Range range) {
        if (ConstraintOnlyScan.applies(candidates, range)) {
            return 1e-9 * BlockLayout.NANOS_PER_CLASS_AND_CONTEXT * ConstraintOnlyScan.work(candidates);
        }
        double states = checks.stream()
                .map(Check::states)
                .distinct()
                .mapToDouble(States::size)
                .sum();
        double framing = NANOS_PER_FIXED_STEP
                * states
                * candidates.plan().network().graph().size();
        return 1e-9 * ((frames == null ? framing : 0) + schedule().nanos(range, framing));
    }

    Schedule schedule() {
        return candidates.cells().isPresent() ? new CellSchedule(this) : new ProductSchedule(BlockLayout.of(this));
    }
}
