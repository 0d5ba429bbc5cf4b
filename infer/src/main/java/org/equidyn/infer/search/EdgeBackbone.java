package org.equidyn.infer.search;

import static org.equidyn.infer.sat.Solver.not;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equidyn.core.Regulation;
import org.equidyn.infer.evidence.Effort;

/** Finds, for each edge, whether it is idle in some model that passes, and whether it acts in some. */
public final class EdgeBackbone implements Goal {
    private final Oracle oracle;
    private final Possibilities idle;
    private final Possibilities acting;

    /** The edges that act in the first model, by their ends and, where it is known, their threshold. */
    private final Set<Regulation> actingAtFirst;

    private final Map<Regulation, Integer> witnesses = new LinkedHashMap<>();

    public EdgeBackbone(Oracle oracle, Solution first) {
        this.oracle = oracle;
        idle = new Possibilities(oracle);
        acting = new Possibilities(oracle);
        actingAtFirst = first.actingEdgesOf(oracle.space().network().thresholds());
        oracle.space().openEdges().stream()
                .filter(actingAtFirst::contains)
                .forEach(edge -> idle.add(oracle.space().idle(edge)));
    }

    @Override
    public boolean advance(Effort effort) {
        boolean done = idle.advance(effort);
        for (Regulation edge : oracle.space().openEdges()) {
            if (!actingAtFirst.contains(edge)) {
                acting.add(witnesses.computeIfAbsent(edge, oracle.space()::acting));
            }
        }
        done &= acting.advance(effort);
        // The witnesses are not needed again, and would only slow what follows.
        witnesses.values().stream()
                .filter(literal -> acting.isPossible(literal).isPresent())
                .forEach(literal -> oracle.solver().clause(not(literal)));
        return done;
    }

    @Override
    public String status() {
        long open = oracle.space().openEdges().stream()
                .filter(edge -> hasBoth(edge).isEmpty())
                .count();
        return "a model is found; edges still to decide: " + open;
    }

    /** Whether an edge acts in the first model. */
    public boolean actsAtFirst(Regulation edge) {
        return actingAtFirst.contains(edge);
    }

    /** Whether some model that passes differs from the first in that, if this is known. */
    public Optional<Boolean> hasBoth(Regulation edge) {
        if (!oracle.space().openEdges().contains(edge)) {
            return Optional.of(false);
        }
        return actsAtFirst(edge)
                ? idle.isPossible(oracle.space().idle(edge))
                : Optional.ofNullable(witnesses.get(edge)).flatMap(acting::isPossible);
    }
}
