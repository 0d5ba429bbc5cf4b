package org.equidyn.infer.evidence;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import java.util.List;
import java.util.Optional;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.symbolic.MemberDiagram;
import org.equidyn.core.Regulation;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.table.SpaceClauses;

/**
 * The strongest lemma: the classes that pass a whole scan, with their diagram as clauses. It settles every question about a space that the
 * engines can take, where lemmas of single failures would be too many.
 */
final class ScanLemma {
    /** A node is a variable and four clauses, about a kilobyte. */
    private static final int MAX_NODES = 100_000;

    private final SpaceClauses space;
    private final Solver solver;

    ScanLemma(SpaceClauses space) {
        this.space = space;
        solver = space.circuit().solver();
    }

    /** Scans; the result is empty if nothing passes. */
    static Optional<MemberDiagram> scan(
            Space space, List<Property> properties, UpdateScheme scheme, Execution execution) {
        ScanResult result = Scan.of(space)
                .update(scheme)
                .countEachAlone(false)
                .require(properties)
                .build(execution)
                .run();
        return result.passing().isZero()
                ? Optional.empty()
                : Optional.of(result.passingClasses(execution).members());
    }

    /** Whether a set's whole diagram is worth its clauses. */
    boolean fits(MemberDiagram members) {
        return members.diagram().size() <= MAX_NODES && solver.hasRoom();
    }

    /** A literal under which the solution is a member: each node that is reached reads its indicator, and reaches a child. */
    int all(MemberDiagram members) {
        FrozenBdd diagram = members.diagram();
        int[] reached = new int[diagram.size()];
        reached[FrozenBdd.FALSE] = FALSE;
        reached[FrozenBdd.TRUE] = TRUE;
        int[][] values = new int[members.meanings().size()][];
        for (int node = FrozenBdd.TRUE + 1; node < reached.length; node++) {
            int variable = diagram.variable(node);
            if (values[variable] == null) {
                values[variable] = new int[] {solver.choice(), solver.choice()};
                demand(values[variable][0], members.meanings().get(variable), false);
                demand(values[variable][1], members.meanings().get(variable), true);
            }
            int low = reached[diagram.low(node)];
            int high = reached[diagram.high(node)];
            reached[node] = solver.choice();
            solver.clause(not(reached[node]), low, high);
            solver.clause(not(reached[node]), values[variable][0], high);
            solver.clause(not(reached[node]), values[variable][1], low);
            solver.clause(not(reached[node]), values[variable][0], values[variable][1]);
        }
        return reached[diagram.root()];
    }

    /** A literal under which the solution is on one path of the diagram. */
    int one(MemberDiagram members) {
        FrozenBdd diagram = members.diagram();
        int when = solver.choice();
        for (int node = diagram.root(); node != FrozenBdd.TRUE; ) {
            boolean high = diagram.low(node) == FrozenBdd.FALSE;
            demand(when, members.meanings().get(diagram.variable(node)), high);
            node = high ? diagram.high(node) : diagram.low(node);
        }
        return when;
    }

    private void demand(int when, Indicators.Meaning meaning, boolean value) {
        if (meaning.ofThreshold()) {
            Regulation edge =
                    space.network().graph().contexts(meaning.component()).regulation(meaning.place(), 1);
            solver.clause(not(when), signed(space.threshold(edge).atLeast(meaning.level()), value));
        } else {
            space.parameter(when, meaning.component(), meaning.place(), meaning.level(), value);
        }
    }
}
