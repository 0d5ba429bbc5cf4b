package org.equidyn.checker.bdd;

import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The slow twin of a diagram: the set of its points, in which bit v of a point is the variable v. */
final class TruthTables {
    static final int VARIABLES = 7;
    static final int POINTS = 1 << VARIABLES;

    private TruthTables() {}

    static BitSet where(IntPredicate test) {
        BitSet points = new BitSet();
        IntStream.range(0, POINTS).filter(test).forEach(points::set);
        return points;
    }

    /** A function of some of the variables, of any density. */
    static BitSet random(Random random) {
        double density = random.nextDouble();
        int read = random.nextInt(POINTS) | random.nextInt(POINTS);
        BitSet values = where(point -> random.nextDouble() < density);
        return where(point -> values.get(point & read));
    }

    static int[] variables(int mask) {
        return IntStream.range(0, VARIABLES).filter(v -> (mask >> v & 1) == 1).toArray();
    }

    /** The points that differ from one in some variables at most. */
    static IntStream around(int point, int mask) {
        return IntStream.range(0, POINTS).filter(other -> (other & ~mask) == (point & ~mask));
    }

    static Bdd diagram(BddStore store, BitSet points) {
        return diagram(store, points, 0, 0);
    }

    private static Bdd diagram(BddStore store, BitSet points, int variable, int point) {
        if (variable == VARIABLES) {
            return store.constant(points.get(point));
        }
        BddStore.Scope scope = store.scope();
        return scope.result(store.variable(variable)
                .choose(
                        diagram(store, points, variable + 1, point | 1 << variable),
                        diagram(store, points, variable + 1, point)));
    }

    static BitSet points(Bdd function) {
        FrozenBdd frozen = new FrozenBdd(function);
        return where(point -> frozen.holds(v -> (point >> v & 1) == 1));
    }
}
