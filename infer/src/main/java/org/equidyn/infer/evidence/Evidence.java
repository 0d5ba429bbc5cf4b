package org.equidyn.infer.evidence;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.symbolic.MemberDiagram;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.infer.table.Proposal;
import org.equidyn.infer.table.SpaceClauses;

/** All properties of a search, as claims on one space. */
public final class Evidence {
    private final Space space;
    private final SpaceClauses clauses;
    private final UpdateScheme scheme;
    private final Clock clock;
    private final int[] order;
    private final BooleanSupplier phases;
    private final Map<Map<String, LevelSet>, StateClauses> byPerturbation = new HashMap<>();
    private final List<Claim> claims = new ArrayList<>();

    /** The lists of claims whose passing classes are clauses, those for which just some are, and those that no scan takes. */
    private final Set<List<Claim>> scanned = new HashSet<>();

    private final Map<List<Claim>, Shortcut> sampled = new HashMap<>();
    private final Set<List<Claim>> refused = new HashSet<>();

    /**
     * States some properties.
     *
     * @param seed picks the levels that are tried first where none is observed; 0 tries the lowest
     */
    public Evidence(
            Space space, SpaceClauses clauses, List<Property> properties, UpdateScheme scheme, Clock clock, long seed) {
        this.space = space;
        this.clauses = clauses;
        this.scheme = scheme;
        this.clock = clock;
        RegulatoryGraph graph = space.network().graph();
        order = SweepOrder.of(graph);
        phases = seed == 0 ? () -> false : new SplittableRandom(seed)::nextBoolean;
        List<CheckedClaim> checked = new ArrayList<>();
        for (Property property : properties) {
            PerturbedQuery asked = property.perturbed(graph);
            Optional<List<Query.Step>> steps = AsSeries.of(asked, graph);
            if (steps.isEmpty()) {
                checked.add(new CheckedClaim(property, asked.query(), under(asked.held()), clock));
            }
            claims.add(
                    steps.isPresent()
                            ? new SeriesClaim(property, steps.get(), under(asked.held()), clock)
                            : checked.get(checked.size() - 1));
        }
        checked.forEach(CheckedClaim::constrainStableStates);
    }

    private StateClauses under(Map<String, LevelSet> held) {
        return byPerturbation.computeIfAbsent(held, key -> new StateClauses(clauses, scheme, held, order, phases));
    }

    /** One for each property, in their order. */
    public List<Claim> claims() {
        return claims;
    }

    /** The shortcuts to a model that has some claims. */
    public List<Shortcut> shortcuts(List<Claim> some, Effort effort) {
        if (isScanned(some)) {
            return effort.needsWaypoints()
                    ? some.stream()
                            .filter(SeriesClaim.class::isInstance)
                            .flatMap(claim -> claim.shortcut().stream())
                            .toList()
                    : List.of();
        }
        return sampled.containsKey(some)
                ? List.of(sampled.get(some))
                : some.stream().flatMap(claim -> claim.shortcut().stream()).toList();
    }

    /** Whether every solution has some claims. */
    public boolean isScanned(List<Claim> some) {
        return !scanned.isEmpty() && scanned.contains(some);
    }

    /** Gives a whole scan of some claims so many seconds, and learns its result. */
    public void scan(List<Claim> some, double seconds) {
        if (scanned.contains(some) || sampled.containsKey(some) || refused.contains(some)) {
            return;
        }
        List<Property> properties = some.stream().map(Claim::property).toList();
        Optional<Optional<MemberDiagram>> result;
        try {
            result = clock.within(seconds, execution -> ScanLemma.scan(space, properties, scheme, execution));
        } catch (LimitExceededException e) {
            refused.add(some);
            return;
        }
        ScanLemma lemma = new ScanLemma(clauses);
        result.ifPresent(passing -> {
            if (passing.isPresent() && !lemma.fits(passing.get())) {
                sampled.put(some, new Shortcut.Hint(lemma.one(passing.get())));
                return;
            }
            IntList clause = IntArrayList.of(passing.map(lemma::all).orElse(FALSE));
            some.forEach(claim -> clause.add(not(claim.guard())));
            clauses.circuit().solver().clause(clause);
            scanned.add(some);
        });
    }

    /** For each open component, a new literal under which its dynamics are not those of a proposal. */
    public IntList differences(Proposal proposal) {
        return new Lemma(under(Map.of()), proposal).differences();
    }
}
