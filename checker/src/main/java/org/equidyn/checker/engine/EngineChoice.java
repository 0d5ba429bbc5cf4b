package org.equidyn.checker.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.sweep.ExplicitScan;
import org.equidyn.checker.symbolic.DrawScan;
import org.equidyn.checker.symbolic.SymbolicScan;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.run.ScanEngine;
import org.jspecify.annotations.Nullable;

/** Runs a plan's ranges on the engines that an execution asks for. Safe to share between threads. */
public final class EngineChoice {
    /** Explicit work that is estimated at no more than this is over before a second engine could gain anything. */
    private static final double SHORT_SECONDS = 0.1;

    /** With so few states, diagrams have little to share, and the explicit engine gets a lead. */
    private static final BigInteger FEW_STATES = BigInteger.valueOf(1 << 8);

    private static final double LEAD_SECONDS = 1.2;
    /** Unknown thresholds add variables but no states, which tilts few states further towards the explicit engine. */
    private static final double PATIENCE_WITH_THRESHOLDS = 0.15;

    private final Plan plan;

    /** Whether the explicit engine can visit the states of every property, and of every one that speaks of paths. */
    private final boolean statesFit;

    private final boolean pathStatesFit;
    private @Nullable ExplicitScan explicit;

    /** The engines for a plan. Neither is prepared before it is needed. */
    public EngineChoice(Plan plan) {
        this.plan = plan;
        List<PerturbedQuery> large = past(BigInteger.valueOf(States.MAX_STATES));
        statesFit = large.isEmpty();
        pathStatesFit = large.stream().allMatch(property -> property.query().isOfStableStates());
    }

    private List<PerturbedQuery> past(BigInteger states) {
        return plan.queries().stream()
                .filter(property -> States.count(plan.space().network().graph(), property.held())
                                .compareTo(states)
                        > 0)
                .toList();
    }

    private synchronized ExplicitScan explicit() {
        if (explicit == null) {
            explicit = new ExplicitScan(plan);
        }
        return explicit;
    }

    /** Stable states that are too many to visit are solved for, even where the explicit engine is asked for. */
    public boolean runsExplicitly(Execution execution) {
        return execution.engine() == ScanEngine.EXPLICIT && statesFit;
    }

    /** Roughly the seconds that the explicit engine takes on one core; infinite if it cannot run. */
    public double explicitSeconds(Range range) {
        if (range.isEmpty()) {
            return 0;
        }
        return statesFit ? explicit().seconds(range) : Double.POSITIVE_INFINITY;
    }

    /** Scans some positions. */
    public ScanSums run(Range range, Execution execution, @Nullable PassingListener listener) {
        execution.checkCancelled();
        if (range.isEmpty()) {
            return ScanSums.zero(plan);
        }
        boolean auto = execution.engine() == ScanEngine.AUTO;
        double seconds = auto ? explicitSeconds(range) : Double.POSITIVE_INFINITY;
        if ((execution.engine() == ScanEngine.EXPLICIT && (statesFit || !pathStatesFit))
                || (seconds <= SHORT_SECONDS
                        && (listener == null
                                || listener.wantsFirstOnly()
                                || range.size().bitLength() < 20))) {
            return explicit().run(range, execution, listener);
        }
        Function<Execution, ScanSums> oneByOne = own -> DrawScan.ofModels(plan, range, own, listener);
        // Without numbers there is no set of all classes, so the symbolic engine takes the draws one by one.
        Function<Execution, ScanSums> symbolic =
                plan.isNumbered() ? own -> SymbolicScan.run(plan, range, own, listener) : oneByOne;
        List<EngineTurns.Entrant> steady = new ArrayList<>();
        if (auto && statesFit) {
            double cores = Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
            boolean few = past(FEW_STATES).isEmpty();
            steady.add(new EngineTurns.Entrant(
                    own -> explicit().run(range, own, listener),
                    seconds / cores,
                    few ? LEAD_SECONDS : 0,
                    few && plan.thresholds().isPresent() ? PATIENCE_WITH_THRESHOLDS : EngineTurns.PATIENCE));
        }
        if (plan.isSample() && plan.isNumbered()) {
            steady.add(new EngineTurns.Entrant(oneByOne, Double.POSITIVE_INFINITY, 0));
        }
        return steady.isEmpty()
                ? symbolic.apply(execution)
                : new EngineTurns(symbolic, steady, execution, listener).run();
    }
}
