package org.equidyn.checker.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.checker.check.Check;
import org.equidyn.checker.dynamics.FixedDynamics;
import org.equidyn.checker.dynamics.Slots;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** The explicit engine, which visits every state in blocks of classes. Safe to share between threads. */
public final class ExplicitScan {
    private static final double NANOS_PER_FIXED_STEP = 30;

    private final Plan plan;
    private final List<Check> checks = new ArrayList<>();
    private volatile @Nullable List<FixedDynamics> frames;

    /**
     * Compiles the properties.
     *
     * @throws LimitExceededException if one has too many states
     */
    public ExplicitScan(Plan plan) {
        this.plan = plan;
        RegulatoryGraph graph = plan.space().network().graph();
        Map<Map<String, Integer>, States> states = new HashMap<>();
        for (PerturbedQuery property : plan.queries()) {
            checks.add(Check.of(
                    property.query(), states.computeIfAbsent(property.held(), held -> new States(graph, held))));
        }
    }

    Plan plan() {
        return plan;
    }

    /** For each of the plan's queries, its check. */
    List<Check> checks() {
        return checks;
    }

    /** For each, its frame. They take a visit to every state, so they wait for the first run; runs that race make equal ones. */
    List<FixedDynamics> frames(Execution execution) {
        List<FixedDynamics> known = frames;
        if (known == null) {
            known = frames(plan.space().network(), execution);
            frames = known;
        }
        return known;
    }

    /** The same on one of the space's graphs. */
    List<FixedDynamics> frames(Network network, Execution execution) {
        List<Slots> slots = plan.factors().stream()
                .map(factor -> new Slots(network.graph().contexts(factor.component())))
                .toList();
        Map<States, FixedDynamics> shared = new HashMap<>();
        return checks.stream()
                .map(check -> shared.computeIfAbsent(
                        check.states(), states -> new FixedDynamics(network, states, slots, execution)))
                .toList();
    }

    /** Scans some positions, of which there is at least one. */
    public ScanSums run(Range range, Execution execution, @Nullable PassingListener listener) {
        if (listener == null && ConstraintOnlyScan.applies(plan, range)) {
            return ConstraintOnlyScan.run(plan, execution);
        }
        frames(execution);
        return new SweepRun(this, range, execution, listener).run();
    }

    /** Roughly the seconds that one core takes over some positions, of which there is at least one, with no listener. */
    public double seconds(Range range) {
        if (ConstraintOnlyScan.applies(plan, range)) {
            return 1e-9 * BlockLayout.NANOS_PER_CLASS_AND_CONTEXT * ConstraintOnlyScan.work(plan);
        }
        double states = checks.stream()
                .map(Check::states)
                .distinct()
                .mapToDouble(States::size)
                .sum();
        double framing =
                NANOS_PER_FIXED_STEP * states * plan.space().network().graph().size();
        return 1e-9 * ((frames == null ? framing : 0) + schedule().nanos(range, framing));
    }

    Schedule schedule() {
        return plan.thresholds().isPresent() ? new CellSchedule(this) : new ProductSchedule(BlockLayout.of(this));
    }
}
