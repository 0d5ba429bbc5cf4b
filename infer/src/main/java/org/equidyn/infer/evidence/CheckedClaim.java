package org.equidyn.infer.evidence;

import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.not;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.NumberRange;
import org.equidyn.checker.query.Query;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.infer.table.Proposal;

/**
 * A property that speaks of all states, of attractors or of endless paths. The solver proposes, the checker disposes, and the
 * counterexample becomes a {@link Lemma}. What the property says of stable states is stated beforehand.
 */
final class CheckedClaim implements Claim {
    /** Each counted attractor is a state with its probes, or a search by the checker. */
    private static final int MAX_COUNTED = 64;

    private final Property property;
    private final Query query;
    private final StateClauses states;
    private final Clock clock;
    private final int guard;
    private final Optional<Shortcut> shortcut;

    CheckedClaim(Property property, Query asked, StateClauses states, Clock clock) {
        this.property = property;
        this.states = states;
        this.clock = clock;
        query = simplified(asked);
        guard = states.solver.choice();
        if (query instanceof Query.Not not
                && not.query() instanceof Query.Attractors attractors
                && attractors.number().max() == null) {
            // The range is that of all numbers, and lemmas would rule out one class at a time.
            states.solver.clause(not(guard));
        }
        shortcut = query instanceof Query.Attractors attractors ? atLeast(attractors) : stableWitness();
    }

    /** Without double negations, and with the complement of a range as a range where it is one. */
    private static Query simplified(Query query) {
        if (query instanceof Query.Not not && not.query() instanceof Query.Not twice) {
            return simplified(twice.query());
        } else if (query instanceof Query.Not not && not.query() instanceof Query.Attractors attractors) {
            NumberRange range = attractors.number();
            if (range.max() == null && range.min().signum() > 0) {
                return new Query.Attractors(
                        attractors.onlyStable(),
                        new NumberRange(BigInteger.ZERO, range.min().subtract(BigInteger.ONE)));
            } else if (range.max() != null && range.min().signum() == 0) {
                return new Query.Attractors(attractors.onlyStable(), new NumberRange(range.cap(), null));
            }
        }
        return query;
    }

    /** So many different stable states: exact for those, and a shortcut to so many attractors. */
    private Optional<Shortcut> atLeast(Query.Attractors attractors) {
        int count =
                attractors.number().min().min(BigInteger.valueOf(MAX_COUNTED)).intValue();
        int when = attractors.onlyStable() ? guard : hint();
        UnaryNumber[] last = null;
        for (int made = 0; made < count; made++) {
            UnaryNumber[] state = states.anyState();
            states.stable(when, state);
            states.solver.clause(not(when), last == null ? TRUE : states.precedes(last, state));
            last = state;
        }
        return when == guard ? Optional.empty() : Optional.of(new Shortcut.Hint(when));
    }

    private int hint() {
        int hint = states.solver.choice();
        states.solver.clause(not(hint), guard);
        return hint;
    }

    /** Where some state must have a formula, a stable one that has it is a shortcut. */
    private Optional<Shortcut> stableWitness() {
        return everywhere(query instanceof Query.Not not ? not.query() : new Query.Not(query))
                .map(formula -> {
                    int hint = hint();
                    UnaryNumber[] state = states.anyState();
                    states.stable(hint, state);
                    states.solver.clause(not(hint), not(states.meets(state, CtlTerm.conditionWhere(formula, true))));
                    return new Shortcut.Hint(hint);
                });
    }

    /** The CTL formula that a query asks of every state, if it is of that kind. */
    private static Optional<List<CtlTerm>> everywhere(Query query) {
        if (query instanceof Query.Ctl ctl) {
            return Optional.of(ctl.postfix());
        }
        Query denied = query instanceof Query.Not not ? not.query() : null;
        if (denied instanceof Query.Stable stable) {
            denied = new Query.Series(stable.steps());
        } else if (denied instanceof Query.Accepted accepted) {
            denied = accepted.shortcut();
        }
        if (denied instanceof Query.Series series) {
            return Optional.of(CtlTerm.apply(series.starts(), CtlTerm.Operator.NOT));
        }
        return denied instanceof Query.Not twice ? everywhere(twice.query()) : Optional.empty();
    }

    /** Holds the stable states of all claims to what this one asks of every state. */
    void constrainStableStates() {
        everywhere(query)
                .map(formula -> CtlTerm.conditionWhere(formula, true))
                .ifPresent(condition -> states.stableStates()
                        .forEach(each -> states.solver.clause(
                                not(guard), not(each.when()), states.meets(each.state(), condition))));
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
        return shortcut;
    }

    @Override
    public Review review(Supplier<Proposal> proposed, Effort effort, boolean known) {
        if (known) {
            return Review.HOLDS;
        }
        Proposal proposal = proposed.get();
        ModelChecks checks = new ModelChecks(proposal, property, states.scheme, clock, effort.checkerSeconds());
        Optional<Boolean> holds = checks.holds();
        if (holds.orElse(true)) {
            return holds.isPresent() ? Review.HOLDS : Review.UNDECIDED;
        }
        return new Counterexample(states, proposal, checks)
                .of(query, MAX_COUNTED)
                .orElseGet(() -> new Lemma(states, proposal).orAnyChange())
                .learn(guard);
    }

    @Override
    public Optional<Witness> witness(Proposal proposal) {
        return Witness.exists(property, true)
                ? new ModelChecks(proposal, property, states.scheme, clock, Double.POSITIVE_INFINITY).witness()
                : Optional.empty();
    }
}
