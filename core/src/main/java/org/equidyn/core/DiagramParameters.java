package org.equidyn.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;

/** Parameters as a decision diagram. An input is one too: its own level. */
record DiagramParameters(Contexts contexts, Diagram diagram) implements Parameters {
    private static final int RISES = 1;
    private static final int FALLS = 2;

    @Override
    public int in(int[] state) {
        return diagram.valueAt(state);
    }

    @Override
    public int[] toArray() {
        return contexts.component().input() ? new int[0] : ContextDiagrams.values(contexts, diagram);
    }

    @Override
    public Effect effect(int regulator, int threshold) {
        return named(() -> effectAcross(regulator, threshold));
    }

    private <T> T named(Supplier<T> work) {
        return DiagramLimits.naming(contexts.component().name(), work);
    }

    private Effect effectAcross(int regulator, int threshold) {
        DiagramStore store = DiagramStore.around(diagram);
        int root = store.copy(diagram);
        int change = store.combine(
                store.restrict(root, regulator, threshold - 1),
                store.restrict(root, regulator, threshold),
                (below, above) -> (below < above ? RISES : 0) | (below > above ? FALLS : 0));
        BitSet changes = store.freeze(change).values();
        return Effect.of(changes.get(RISES), changes.get(FALLS));
    }

    @Override
    public List<Regulation> observable() {
        List<Regulation> edges = new ArrayList<>();
        diagram.thresholds().forEach((regulator, levels) -> {
            int axis = contexts.axisOf(regulator);
            if (axis >= 0) { // an input depends on itself without an edge
                levels.stream()
                        .forEach(level -> edges.add(contexts.regulation(axis, contexts.intervalOf(axis, level))));
            }
        });
        return edges;
    }

    /** The two sweeps of the packed Norm, with each own level as an interval and a diagram for each. */
    @Override
    public Parameters normalize() {
        int own = contexts.target();
        int maxLevel = contexts.component().maxLevel();
        if (maxLevel == 1 || !diagram.thresholds().containsKey(own)) {
            return this;
        }
        return named(() -> swept(own, maxLevel));
    }

    private Parameters swept(int own, int maxLevel) {
        DiagramStore store = DiagramStore.around(diagram);
        int root = store.copy(diagram);
        int[] at = new int[maxLevel + 1];
        Arrays.setAll(at, level -> store.restrict(root, own, level));
        for (int level = 1; level <= maxLevel; level++) {
            int here = level;
            at[here] = store.combine(at[here], at[here - 1], (k, below) -> k < here ? Math.min(below, here - 1) : k);
        }
        for (int level = maxLevel - 1; level >= 0; level--) {
            int here = level;
            at[here] = store.combine(at[here], at[here + 1], (k, above) -> k > here ? Math.max(above, here + 1) : k);
        }
        return new DiagramParameters(contexts, store.freeze(store.select(own, at)));
    }

    @Override
    public Parameters canonize() {
        int axis = contexts.ownAxis();
        if (axis < 0) {
            return this;
        }
        return new DiagramParameters(
                contexts,
                named(() -> ContextDiagrams.withOwnLevel(
                        contexts, diagram, (k, level) -> contexts.clampIn(contexts.intervalOf(axis, level), k))));
    }

    @Override
    public Parameters over(Contexts other) {
        return Parameters.of(other, diagram);
    }
}
