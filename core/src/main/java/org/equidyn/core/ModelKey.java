package org.equidyn.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's Min∘Norm key. Two keys are equal exactly when their models have the same transition system, whatever their
 * graphs, labels and orders of components. {@link #equals} compares in full, never by hash alone.
 */
public final class ModelKey {
    /** The components' keys, by name. */
    private final List<ComponentKey> components;

    /** Min is left to each component's table, which saves building the minimal graph, unless some component has no table. */
    ModelKey(Model model) {
        RegulatoryGraph graph = model.graph();
        boolean tables = true;
        for (int v = 0; v < graph.size(); v++) {
            tables &= graph.contexts(v).atMost(Parameters.TABLE_CONTEXTS);
        }
        Model source = tables ? model : model.minimize();
        int[] ranks = graph.ranks();
        ComponentKey[] keys = new ComponentKey[ranks.length];
        for (int v = 0; v < keys.length; v++) {
            keys[ranks[v]] =
                    new ComponentKey(tables ? source.parametersOf(v).normalize() : source.parametersOf(v), ranks);
        }
        components = Arrays.asList(keys);
    }

    /**
     * A name for the dynamics that is the same on every machine and in every release: {@code 1-} and 32 hexadecimal
     * digits. Equal keys have equal fingerprints; the converse holds as it does for any hash.
     */
    public String fingerprint() {
        return Fingerprint.of(components);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelKey key && components.equals(key.components);
    }

    @Override
    public int hashCode() {
        return components.hashCode();
    }

    /** The fingerprint. */
    @Override
    public String toString() {
        return fingerprint();
    }
}
