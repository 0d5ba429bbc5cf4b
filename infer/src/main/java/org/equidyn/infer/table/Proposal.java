package org.equidyn.infer.table;

import java.util.BitSet;
import java.util.List;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.diagram.Diagram;
import org.jspecify.annotations.Nullable;

/** A parametrization that the solver proposes, as a diagram for each component. */
public final class Proposal {
    private final Network network;
    private final Diagram[] tables;
    private @Nullable Model model;
    private @Nullable Model minimal;

    Proposal(Network network, Diagram[] tables) {
        this.network = network;
        this.tables = tables;
    }

    /** The space's network, at the thresholds that were chosen. */
    public Network network() {
        return network;
    }

    /** The function from states to a component's parameters. */
    public Diagram table(int component) {
        return tables[component];
    }

    /** The step, -1, 0 or 1, that a component takes in a state. */
    public int step(int component, int[] state) {
        return Integer.signum(tables[component].valueAt(state) - state[component]);
    }

    /** The parameters that a component has somewhere between two states. */
    public BitSet targets(int component, int[] low, int[] high) {
        return tables[component].values(low, high);
    }

    public Model model() {
        if (model == null) {
            model = Model.ofDiagrams(network.graph(), List.of(tables));
        }
        return model;
    }

    /** The model after Min∘Norm. */
    public Model minimal() {
        if (minimal == null) {
            minimal = model().minimize();
        }
        return minimal;
    }
}
