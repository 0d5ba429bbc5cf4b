package org.equidyn.infer.evidence;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.constant;
import static org.equidyn.infer.sat.Solver.isConstant;
import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.LevelSet;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.infer.table.Proposal;

/** A stable state or a series, as clauses. Each step has a state, its <i>waypoint</i>, and each two in a row have a {@link Leg}. */
public final class SeriesClaim implements Claim, Shortcut {
    private final Property property;
    private final List<Query.Step> steps;
    private final StateClauses states;
    private final Clock clock;
    private final Solver solver;
    private final int guard;
    private final List<UnaryNumber[]> waypoints = new ArrayList<>();
    private final List<Leg> legs = new ArrayList<>();

    /** With this the legs are bounded, and without it relaxed. */
    private final int bounded;

    private boolean relaxed;
    private int length;
    private int withinLength = FALSE;
    private Optional<Witness> reviewed = Optional.empty();

    SeriesClaim(Property property, List<Query.Step> steps, StateClauses states, Clock clock) {
        this.property = property;
        this.steps = steps;
        this.states = states;
        this.clock = clock;
        solver = states.solver;
        guard = solver.choice();
        bounded = steps.size() > 1 ? solver.choice() : TRUE;
        LevelSet[] inputs = states.levels();
        steps.forEach(step -> StableState.narrow(inputs, step.condition(), states.graph));
        for (Query.Step step : steps) {
            UnaryNumber[] waypoint = waypoint(step, inputs);
            if (!waypoints.isEmpty()) {
                UnaryNumber[] last = waypoints.get(waypoints.size() - 1);
                legs.add(new Leg(states, last, waypoint, step.stability() == Query.Stability.STABLE, bounded));
            }
            waypoints.add(waypoint);
        }
        if (!legs.isEmpty()) {
            solver.clause(not(bounded), guard);
        }
    }

    /** What is measured becomes constants, which leaves most clauses short. An input has one level in all steps. */
    private UnaryNumber[] waypoint(Query.Step step, LevelSet[] inputs) {
        LevelSet[] levels = states.levels();
        boolean settled = StableState.narrow(levels, step.condition(), states.graph) && step.isOfLevels();
        UnaryNumber[] state = new UnaryNumber[levels.length];
        for (int v = 0; v < state.length; v++) {
            boolean input = states.graph.component(v).input();
            levels[v] = input ? inputs[v] : levels[v];
            if (input && !waypoints.isEmpty()) {
                state[v] = waypoints.get(0)[v];
            } else if (levels[v].isEmpty()) {
                state[v] = UnaryNumber.of(0);
                solver.clause(not(guard));
            } else {
                state[v] = states.level(levels[v]);
            }
        }
        int stable = step.stability() == Query.Stability.ANY && !step.isOfLevels()
                ? solver.choice()
                : constant(step.stability() == Query.Stability.STABLE);
        if (stable != FALSE) {
            states.stable(states.circuit.and(guard, stable), state);
        }
        if (!isConstant(stable) || step.stability() == Query.Stability.TRANSIENT) {
            states.unstable(states.circuit.and(guard, not(stable)), state);
        }
        for (boolean value : settled ? new boolean[0] : new boolean[] {true, false}) {
            solver.clause(
                    not(guard),
                    signed(stable, !value),
                    states.meets(state, CtlTerm.conditionWhere(step.formula(), value)));
        }
        return state;
    }

    /** The state of each step, with a level for each component. */
    public List<UnaryNumber[]> waypoints() {
        return waypoints;
    }

    @Override
    public Property property() {
        return property;
    }

    @Override
    public int guard() {
        return guard;
    }

    @Override
    public Optional<Shortcut> shortcut() {
        return legs.isEmpty() ? Optional.empty() : Optional.of(this);
    }

    @Override
    public int taken() {
        if (length == 0) {
            lengthen(1);
        }
        return withinLength;
    }

    @Override
    public int notTaken() {
        if (!relaxed) {
            relaxed = true;
            legs.forEach(leg -> leg.relax(whenRelaxed()));
        }
        return not(bounded);
    }

    private int whenRelaxed() {
        return states.circuit.and(guard, not(bounded));
    }

    @Override
    public boolean widen(Effort effort) {
        // A synchronous step does less than a sweep, and to show that so many are too few is the hard part.
        int longer = states.scheme == UpdateScheme.SYNCHRONOUS ? 2 * length : length + Math.max(1, length / 2);
        boolean allowed = length < effort.length() && solver.hasRoom();
        if (allowed) {
            lengthen(Math.min(longer, effort.length()));
        }
        return allowed;
    }

    private void lengthen(int longer) {
        solver.clause(not(withinLength));
        length = longer;
        withinLength = solver.choice();
        solver.clause(not(withinLength), bounded);
        legs.forEach(leg -> leg.bound(withinLength, length));
    }

    @Override
    public Review review(Supplier<Proposal> proposal, Effort effort, boolean known) {
        if (solver.value(bounded)) {
            return Review.HOLDS;
        }
        Explorer explorer = new Explorer(proposal.get(), states);
        List<IntList> path = start();
        for (Leg leg : legs) {
            Explorer.Region region = explorer.from(path.get(path.size() - 1));
            IntList end = IntList.of(states.value(leg.to));
            if (!region.parents().containsKey(end)) {
                Optional<Review> learnt = known && !effort.needsWaypoints()
                        ? Optional.empty()
                        : learn(leg, region, explorer, new Lemma(states, proposal.get()));
                return learnt.orElseGet(
                        () -> effort.needsWaypoints() ? Review.UNDECIDED : check(proposal.get(), effort));
            }
            path.addAll(region.pathTo(end));
        }
        reviewed = Optional.of(witness(path));
        return Review.HOLDS;
    }

    /** If the start is in a trap set and the end is not, some transition must leave it. */
    private Optional<Review> learn(Leg leg, Explorer.Region region, Explorer explorer, Lemma lemma) {
        IntList end = IntList.of(states.value(leg.to));
        Explorer.Box box = explorer.trapSpace(region.start());
        if (!box.has(end)) {
            lemma.or(not(inside(leg.from, box))).or(inside(leg.to, box)).orExitFrom(box);
        } else if (!region.whole()) {
            return Optional.empty();
        } else if (end.equals(region.start())) {
            lemma.or(not(is(leg.from, end))).or(not(is(leg.to, end))).orChangeIn(region.states());
        } else {
            region.states().forEach(state -> lemma.or(is(leg.to, state)));
            lemma.or(not(is(leg.from, region.start()))).orExitFrom(region.states());
        }
        return Optional.of(lemma.learn(whenRelaxed()));
    }

    private int is(UnaryNumber[] waypoint, IntList state) {
        return inside(waypoint, new Explorer.Box(state.toIntArray(), state.toIntArray()));
    }

    private int inside(UnaryNumber[] waypoint, Explorer.Box box) {
        IntList bounds = new IntArrayList();
        for (int v = 0; v < waypoint.length; v++) {
            bounds.add(waypoint[v].atLeast(box.low()[v]));
            bounds.add(not(waypoint[v].atLeast(box.high()[v] + 1)));
        }
        return states.circuit.and(bounds);
    }

    private Review check(Proposal proposal, Effort effort) {
        ModelChecks checks = new ModelChecks(proposal, property, states.scheme, clock, effort.checkerSeconds());
        Optional<Boolean> holds = checks.holds();
        if (holds.equals(Optional.of(false))) {
            return new Lemma(states, proposal).orAnyChange().learn(whenRelaxed());
        }
        reviewed = holds.flatMap(yes -> checks.trace(new Query.Series(steps))).map(this::witness);
        return reviewed.isPresent() ? Review.HOLDS_ELSEWHERE : Review.UNDECIDED;
    }

    private List<IntList> start() {
        return new ArrayList<>(List.of(IntList.of(states.value(waypoints.get(0)))));
    }

    @Override
    public Optional<Witness> witness(Proposal proposal) {
        if (!solver.value(bounded)) {
            return reviewed;
        }
        List<IntList> path = start();
        legs.forEach(leg -> path.addAll(leg.path(length)));
        return Optional.of(witness(path));
    }

    private Witness witness(List<IntList> path) {
        return new Witness(property, true, List.copyOf(path), OptionalInt.empty(), path.size() == waypoints.size());
    }
}
