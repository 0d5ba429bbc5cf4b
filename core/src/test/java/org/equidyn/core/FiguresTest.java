package org.equidyn.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private static final List<Component> V_AND_U = List.of(new Component("v", 2), new Component("u", 1));
    private static final Regulation U_V = new Regulation("u", 1, "v");
    private static final Regulation V_U = new Regulation("v", 1, "u");

    private static Model model(List<Regulation> edges, int[] v, int... u) {
        return Model.of(new RegulatoryGraph(V_AND_U, edges), v, u);
    }

    @Test
    void figure1() {
        Regulation loop = new Regulation("v", 2, "v");
        Model original = model(List.of(U_V, loop, V_U), new int[] {2, 2, 1, 1}, 0, 1);
        Model reduced = model(List.of(loop, V_U), new int[] {2, 1}, 0, 1);
        assertThat(original.minimize()).isEqualTo(reduced);
        for (Model model : List.of(original, reduced)) {
            TransitionSystem system = new TransitionSystem(model, UpdateScheme.ASYNCHRONOUS);
            // State (v, u) has the number 2 v + u.
            assertThat(IntStream.range(0, system.size())
                            .mapToObj(system::successors)
                            .toArray(int[][]::new))
                    .isDeepEqualTo(new int[][] {{2}, {0, 3}, {3, 4}, {5}, {2, 5}, {3}});
        }
    }

    @Test
    void figure2() {
        Regulation loop = new Regulation("v", 1, "v");
        Model canonical = model(List.of(U_V, loop), new int[] {0, 1, 0, 2}, 0);
        Model source = model(List.of(U_V, loop), new int[] {0, 2, 0, 2}, 0);
        Model reduced = model(List.of(U_V), new int[] {0, 2}, 0);
        assertThat(source.canonize()).isEqualTo(canonical);
        assertThat(canonical.isObservable(loop))
                .as("Min after Can keeps the loop")
                .isTrue();
        assertThat(canonical.normalize()).isEqualTo(source);
        assertThat(canonical.minimize()).isEqualTo(source.minimize()).isEqualTo(reduced);
    }
}
