package org.equidyn.infer.search;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.infer.evidence.Clock;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.evidence.SeriesClaim;
import org.equidyn.infer.sat.Solver.Answer;
import org.equidyn.infer.sat.UnaryNumber;

/** Finds the levels that a stable state or a series leaves open, but that are the same in every witness of every model that passes. */
public final class LevelBackbone implements Goal {
    /** The level of a component at a step of a property. */
    public record Cell(Property property, int step, int component, int level) {}

    private record Unobserved(Cell atFirst, int differs) {}

    /** A level on a path may be beyond proof, and nobody should wait for that: they get as long as all else took, or so many seconds. */
    private static final double LEAST_SERIES_SECONDS = 1;

    private final Oracle oracle;
    private final List<SeriesClaim> claims;
    private final boolean ofSeries;
    private final Possibilities others;
    private final List<Unobserved> cells = new ArrayList<>();
    private boolean started;

    private LevelBackbone(Oracle oracle, boolean ofSeries) {
        this.oracle = oracle;
        this.ofSeries = ofSeries;
        others = new Possibilities(oracle);
        claims = oracle.evidence().claims().stream()
                .filter(SeriesClaim.class::isInstance)
                .map(SeriesClaim.class::cast)
                .filter(claim -> (claim.waypoints().size() > 1) == ofSeries)
                .toList();
        started = claims.isEmpty();
    }

    /** The goal for the stable states, and that for the series. */
    public static List<LevelBackbone> of(Oracle oracle) {
        return List.of(new LevelBackbone(oracle, false), new LevelBackbone(oracle, true));
    }

    @Override
    public boolean advance(Effort effort) {
        if (!ofSeries) {
            return decide(effort);
        }
        Clock clock = oracle.clock();
        clock.limiting(Math.max(LEAST_SERIES_SECONDS, clock.seconds()), () -> {
            for (int round = 0; !isComplete() && !clock.isUp(); round++) {
                decide(new Effort(round, round > 0, true));
            }
        });
        return true;
    }

    private boolean decide(Effort effort) {
        if (!started && oracle.ask(IntList.of(), IntList.of(), effort) == Answer.SATISFIED) {
            claims.forEach(this::addCells);
            started = true;
        }
        return started && others.advance(effort);
    }

    private void addCells(SeriesClaim series) {
        for (int step = 0; step < series.waypoints().size(); step++) {
            UnaryNumber[] state = series.waypoints().get(step);
            for (int v = 0; v < state.length; v++) {
                int level = state[v].value(oracle.solver());
                int differs = not(state[v].is(level, oracle.space().circuit()));
                if (differs != FALSE) {
                    cells.add(new Unobserved(new Cell(series.property(), step, v, level), differs));
                    others.add(differs);
                }
            }
        }
    }

    @Override
    public String status() {
        return "a model is found; unobserved levels still to decide: " + others.undecided();
    }

    /** The levels that are proved to be forced. */
    public List<Cell> forced() {
        return cells.stream()
                .filter(cell -> others.isPossible(cell.differs).equals(Optional.of(false)))
                .map(Unobserved::atFirst)
                .toList();
    }

    /** Whether no other level is forced. */
    public boolean isComplete() {
        return started && others.undecided() == 0;
    }
}
