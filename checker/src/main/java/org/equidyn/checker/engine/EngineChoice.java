package org.equidyn.checker.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.Engine;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSettings;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.sweep.ExplicitScan;
import org.equidyn.checker.symbolic.ClassEncoding;
import org.equidyn.checker.symbolic.DrawScan;
import org.equidyn.checker.symbolic.SymbolicScan;
import org.equidyn.checker.turns.Entrant;
import org.equidyn.checker.turns.Turns;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.CurrentRun;
import org.equidyn.space.work.OutOfReachException;
import org.jspecify.annotations.Nullable;

/** Runs a scan's ranges on the engines that an execution asks for. Safe to share between threads. */
public final class EngineChoice {
    private static final BigInteger MAX_STATES = BigInteger.valueOf(States.MAX_STATES);

    /** Explicit work that is estimated at no more than this is over before a second engine has started. */
    private static final double SHORT_SECONDS = 0.1;

    /** The estimate leaves out a listener, which takes about that long over so many bits of positions. */
    private static final int SHORT_LISTING_BITS = 20;

    /** So many rows of the most lanes fill half a megabyte: a set stays in the cache, and the explicit engine has its full rate. */
    private static final BigInteger FEW_STATES = BigInteger.valueOf((1 << 19) / (ScanSettings.MAX_LANES / Byte.SIZE));

    /** The symbolic engine takes about a second to reach its own full rate, so shorter work at full rate does not wait for it. */
    private static final double LEAD_SECONDS = 1.2;

    /**
     * Unknown thresholds add variables but no states. With few states the symbolic engine then seldom wins, so it gets just a sixth of its
     * usual share.
     */
    private static final double PATIENCE_WITH_THRESHOLDS = Entrant.EVEN / 6;

    /** More runs of passing positions take minutes to become a diagram. */
    private static final int MAX_RUNS = 1 << 20;

    private final Candidates candidates;
    private final ClassEncoding encoding;

    /** Null if it cannot visit the states of every property. */
    private final @Nullable ExplicitScan explicit;

    /** The engines for some candidates. */
    public EngineChoice(Candidates candidates, ClassEncoding encoding) {
        this.candidates = candidates;
        this.encoding = encoding;
        explicit = within(candidates.plan(), MAX_STATES) ? new ExplicitScan(candidates) : null;
    }

    /** Whether no property has more than so many states. */
    private static boolean within(Plan plan, BigInteger states) {
        return past(plan, states).findAny().isEmpty();
    }

    private static Stream<PerturbedQuery> past(Plan plan, BigInteger states) {
        return plan.queries().stream()
                .filter(property -> property.states(plan.network().graph()).compareTo(states) > 0);
    }

    /** Stable states that are too many to visit are solved for, even where the explicit engine is asked for. */
    private static boolean onlyExplicit(Plan plan, Execution execution) {
        return execution.engine() == ScanEngine.EXPLICIT
                && (within(plan, MAX_STATES)
                        || !past(plan, MAX_STATES)
                                .allMatch(property -> property.query().isOfStableStates()));
    }

    /** Whether the explicit engine runs, and no other. */
    public boolean runsExplicitly(Execution execution) {
        return execution.engine() == ScanEngine.EXPLICIT && explicit != null;
    }

    /** Roughly the seconds that the explicit engine takes on one core; infinite if it cannot run. */
    public double explicitSeconds(Range range) {
        return range.isEmpty()
                ? 0
                : Attempts.tried(() -> explicit == null ? null : explicit.seconds(range))
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** Scans some positions, within a {@link CurrentRun}. */
    public ScanSums run(Range range, Execution execution, @Nullable PassingListener listener) {
        execution.poll();
        Plan plan = candidates.plan();
        if (range.isEmpty()) {
            return ScanSums.zero(plan);
        }
        Function<Engine, Function<Execution, ScanSums>> by = engine -> own -> engine.scan(range, own, listener);
        boolean firstOnly = listener != null && listener.wantsFirstOnly();
        double seconds = execution.engine() == ScanEngine.AUTO ? explicitSeconds(range) : Double.POSITIVE_INFINITY;
        if (onlyExplicit(plan, execution)) {
            return Objects.requireNonNullElseGet(explicit, () -> new ExplicitScan(candidates))
                    .scan(range, execution, listener);
        }
        boolean isShort = seconds <= SHORT_SECONDS
                && (listener == null || firstOnly || range.size().bitLength() < SHORT_LISTING_BITS);
        Optional<ScanSums> quick =
                Attempts.tried(() -> isShort && explicit != null ? explicit.scan(range, execution, listener) : null);
        if (quick.isPresent()) {
            return quick.get();
        }
        List<Entrant<ScanSums>> steady = new ArrayList<>();
        if (execution.engine() == ScanEngine.AUTO && explicit != null) {
            boolean few = within(plan, FEW_STATES);
            steady.add(new Entrant<>(
                    by.apply(explicit),
                    seconds / Math.min(execution.threads(), Runtime.getRuntime().availableProcessors()),
                    few ? LEAD_SECONDS : 0,
                    few && !plan.family().isOneGraph() ? PATIENCE_WITH_THRESHOLDS : Entrant.EVEN));
        }
        if (plan.isSample() && candidates.isNumbered()) {
            steady.add(new Entrant<>(by.apply(DrawScan.ofModels(candidates))));
        }
        // Draws without numbers come from components too wide for a set of all classes.
        Engine symbolic =
                candidates.isNumbered() ? new SymbolicScan(candidates, encoding) : DrawScan.ofModels(candidates);
        return new Turns<>(
                        by.apply(symbolic),
                        steady,
                        firstOnly ? Turns.Ending.ANY_TIME : Turns.Ending.AT_THE_END,
                        execution)
                .run();
    }

    /** Those of a set that have every property of a plan, within a {@link CurrentRun}. Only the explicit engine numbers the classes. */
    public static FrozenBdd select(FrozenBdd set, Plan plan, ClassEncoding encoding, Execution execution) {
        Function<Execution, FrozenBdd> explicitly = own -> {
            Candidates candidates = Candidates.of(plan);
            return encoding.select(
                    set, candidates, passingRuns(new ExplicitScan(candidates), candidates.size(), own), own);
        };
        if (onlyExplicit(plan, execution)) {
            return explicitly.apply(execution);
        }
        boolean both = execution.engine() == ScanEngine.AUTO && within(plan, MAX_STATES);
        List<Entrant<FrozenBdd>> steady = both ? List.of(new Entrant<>(explicitly)) : List.of();
        return new Turns<>(own -> encoding.select(set, plan, own), steady, Turns.Ending.AT_THE_END, execution).run();
    }

    private static List<Range> passingRuns(Engine engine, BigInteger positions, Execution execution) {
        List<Range> runs = new ArrayList<>();
        PassingListener listener = PassingListener.ofAll(position -> {
            boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).to().equals(position);
            runs.add(new Range(goesOn ? runs.remove(runs.size() - 1).from() : position, position.add(BigInteger.ONE)));
            if (runs.size() > MAX_RUNS) {
                throw new OutOfReachException("the explicit engine makes a set of at most " + MAX_RUNS
                        + " runs of consecutive classes; the symbolic one has no such limit");
            }
        });
        if (positions.signum() > 0) {
            engine.scan(Range.first(positions), execution, listener);
        }
        return runs;
    }
}
