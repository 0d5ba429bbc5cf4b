package org.equidyn.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's Min∘Norm key. Two keys are equal exactly when their models have the same transition system, whatever their
 * graphs, labels and orders of components. {@link #equals} compares in full, never by hash alone.
 */
public final class ModelKey {
    /** The components' keys, by name. */
    private final List<ComponentKey> components = new ArrayList<>();

    ModelKey(Model minimal) {
        RegulatoryGraph graph = minimal.graph();
        List<Component> sorted = new ArrayList<>(graph.components());
        sorted.sort(Comparator.comparing(Component::name));
        int[] ranks = new int[sorted.size()];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[graph.indexOf(sorted.get(rank).name())] = rank;
        }
        for (Component component : sorted) {
            components.add(new ComponentKey(minimal.parametersOf(graph.indexOf(component.name())), ranks));
        }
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
