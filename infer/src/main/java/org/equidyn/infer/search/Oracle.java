package org.equidyn.infer.search;

import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.evidence.Claim;
import org.equidyn.infer.evidence.Clock;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.evidence.Evidence;
import org.equidyn.infer.evidence.SeriesClaim;
import org.equidyn.infer.evidence.Shortcut;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.sat.Solver.Answer;
import org.equidyn.infer.table.Proposal;
import org.equidyn.infer.table.SpaceClauses;
import org.jspecify.annotations.Nullable;

/**
 * Answers whether some model has some claims and meets some assumptions. The solver proposes; tables and claims review the proposal, and
 * add the clauses that it broke. All clauses hold for every model that passes, so a refutation that takes no shortcut is a proof.
 */
public final class Oracle {
    /** The least time for a scan's turn: small spaces are done by then. */
    private static final double LEAST_SCAN_SECONDS = 1;

    private final SpaceClauses space;
    private final Evidence evidence;
    private final Solver solver;
    private final Clock clock;
    private final Replay replay;
    private final boolean scans;
    private List<Claim> claims;
    private IntList guards = IntList.of();
    private @Nullable Proposal proposal;
    private boolean waypointsHold;
    private double lastScan;

    public Oracle(SpaceClauses space, Evidence evidence, Replay replay, Clock clock, boolean scans) {
        this.scans = scans;
        this.space = space;
        this.evidence = evidence;
        this.replay = replay;
        this.clock = clock;
        solver = space.circuit().solver();
        claims = evidence.claims();
        select(claims);
    }

    SpaceClauses space() {
        return space;
    }

    Evidence evidence() {
        return evidence;
    }

    Solver solver() {
        return solver;
    }

    Clock clock() {
        return clock;
    }

    /** From now on only these claims count. */
    void select(List<Claim> some) {
        claims = List.copyOf(some);
        Set<Claim> selected = Set.copyOf(some);
        guards = new IntArrayList();
        evidence.claims().forEach(claim -> guards.add(signed(claim.guard(), selected.contains(claim))));
    }

    /** The selected claims count for good, which lets the solver drop their guards. */
    public void commit() {
        guards.forEach((int guard) -> solver.clause(guard));
        guards = IntList.of();
    }

    /**
     * Looks for a model.
     *
     * @param wishes literals that it should have, as far as that is cheap
     */
    Answer ask(IntList assumptions, IntList wishes, Effort effort) {
        Set<Shortcut> taken = new LinkedHashSet<>(evidence.shortcuts(claims, effort));
        long limit = solver.conflicts() + effort.conflicts();
        for (long failures = 0; failures <= effort.proposals(); ) {
            Answer answer = propose(withShortcuts(assumptions, taken), wishes, limit);
            if (answer == Answer.SATISFIED) {
                Claim.Review review = review(effort);
                if (review != Claim.Review.LEARNT) {
                    waypointsHold = review == Claim.Review.HOLDS;
                    return review == Claim.Review.UNDECIDED ? Answer.OPEN : answer;
                }
                failures++;
                continue;
            }
            IntSet core = solver.core();
            List<Shortcut> blamed = taken.stream()
                    .filter(shortcut -> answer == Answer.OPEN || core.contains(shortcut.taken()))
                    .toList();
            if (blamed.isEmpty() || clock.isUp()) {
                return blamed.isEmpty() ? answer : Answer.OPEN;
            }
            for (Shortcut shortcut : blamed) {
                if (!shortcut.widen(effort)) {
                    taken.remove(shortcut);
                }
            }
            limit = solver.conflicts() + effort.conflicts();
        }
        return Answer.OPEN;
    }

    private IntList withShortcuts(IntList assumptions, Set<Shortcut> taken) {
        IntList all = new IntArrayList(guards);
        all.addAll(assumptions);
        for (Claim claim : claims) {
            claim.shortcut()
                    .filter(shortcut -> !taken.contains(shortcut))
                    .ifPresent(shortcut -> all.add(shortcut.notTaken()));
        }
        taken.forEach(shortcut -> all.add(shortcut.taken()));
        return all;
    }

    /** Solves until the tables let a solution pass. */
    private Answer propose(IntList assumptions, IntList wishes, long limit) {
        proposal = null;
        BooleanSupplier stop = () -> solver.conflicts() > limit || clock.isUp();
        while (!stop.getAsBoolean()) {
            space.prepare();
            Answer answer = solver.solve(assumptions, wishes, stop);
            if (answer != Answer.SATISFIED || !space.refine()) {
                return answer;
            }
        }
        return Answer.OPEN;
    }

    /** The worst review. The checker is spared while a series has cheaper lemmas. */
    private Claim.Review review(Effort effort) {
        boolean known = evidence.isScanned(claims);
        Set<Claim.Review> reviews = EnumSet.of(Claim.Review.HOLDS);
        for (boolean series : new boolean[] {true, false}) {
            for (Claim claim : reviews.contains(Claim.Review.LEARNT) ? List.<Claim>of() : claims) {
                if ((claim instanceof SeriesClaim) == series) {
                    reviews.add(claim.review(this::proposal, effort, known));
                }
            }
        }
        return reviews.contains(Claim.Review.LEARNT) ? Claim.Review.LEARNT : Collections.max(reviews);
    }

    private Proposal proposal() {
        if (proposal == null) {
            proposal = space.proposal();
        }
        return proposal;
    }

    /** Whether the model that was just found passes through the states that the solver has for each series. */
    boolean waypointsHold() {
        return waypointsHold;
    }

    /** The model that was just found, with its witnesses, replayed. */
    Solution solution() {
        Proposal found = proposal();
        List<Witness> witnesses =
                claims.stream().flatMap(claim -> claim.witness(found).stream()).toList();
        replay.check(found, witnesses);
        return new Solution(found, witnesses);
    }

    /** Gives a whole scan as much time as the solver has had since the last one. */
    public void scan() {
        if (scans) {
            evidence.scan(claims, Math.max(LEAST_SCAN_SECONDS, clock.seconds() - lastScan));
        }
        lastScan = clock.seconds();
    }
}
