package org.equidyn.space.layers;

/** Tables as paths, one layer a context. Nodes are numbered within their layer; the root is node 0 of layer 0. */
public interface Layers {
    /** No node. */
    int NONE = -1;

    /** Whether there is not even a root. */
    boolean isEmpty();

    /** The node of the next layer that a level leads to, or {@link #NONE}. */
    int child(int layer, int node, int level);

    /** Says that the nodes of a layer seen so far will not be asked about again. */
    default void release(int layer) {}
}
