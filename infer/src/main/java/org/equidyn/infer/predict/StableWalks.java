package org.equidyn.infer.predict;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.scan.Perturbation;

/** Random paths of one model from an assay's start. One that ends in a stable state is a cheap proof that this can be reached. */
final class StableWalks {
    private static final int WALKS = 8;

    /** Most paths that end at all do so in a few sweeps. */
    private static final int SWEEPS = 24;

    private final Network network;
    private final Assay assay;
    private final SplittableRandom random = new SplittableRandom(0);

    StableWalks(Model model, Assay assay) {
        network = model.toNetwork();
        this.assay = assay;
    }

    /** Whether some walk under a perturbation ends in a stable state that meets a condition. */
    boolean finds(Perturbation own, Formula<LevelTest> condition) {
        Perturbation held = assay.held().and(own);
        LevelSet[] ranges = assay.levels(held, Formula.constant(true));
        LevelSet[] starts = assay.levels(held, assay.start().condition(held));
        int[] state = new int[ranges.length];
        for (int walk = 0; walk < WALKS; walk++) {
            Arrays.setAll(state, v -> random.nextInt(starts[v].min(), starts[v].max() + 1));
            if (comesToRest(state, ranges)
                    && condition.holds(
                            test -> test.levels().contains(state[network.graph().indexOf(test.component())]))) {
                return true;
            }
        }
        return false;
    }

    private boolean comesToRest(int[] state, LevelSet[] ranges) {
        int[] order = IntStream.range(0, state.length).toArray();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            int[] seen = assay.scheme() == UpdateScheme.SYNCHRONOUS ? state.clone() : state;
            boolean moved = false;
            for (int place = 0; place < order.length; place++) {
                int other = random.nextInt(place, order.length);
                int v = order[other];
                order[other] = order[place];
                order[place] = v;
                int target = Math.max(
                        ranges[v].min(),
                        Math.min(ranges[v].max(), network.allowed(v).in(seen).min()));
                moved |= target != state[v];
                state[v] += Integer.signum(target - state[v]);
            }
            if (!moved) {
                return true;
            }
        }
        return false;
    }
}
