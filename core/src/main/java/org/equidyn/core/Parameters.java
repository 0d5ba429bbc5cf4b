package org.equidyn.core;

import java.util.List;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.error.BadInputException;

/** One component's {@code K_v}: a packed table, or a diagram where the contexts are too many. Immutable. */
sealed interface Parameters permits TableParameters, DiagramParameters {
    /** Up to this many contexts a table is the faster form. */
    int TABLE_CONTEXTS = 1 << 16;

    /** The parameters that a diagram gives, in the form that suits them. */
    static Parameters of(Contexts contexts, Diagram levels) {
        if (contexts.atMost(TABLE_CONTEXTS) && !contexts.component().input()) {
            return TableParameters.of(contexts, ContextDiagrams.values(contexts, levels));
        }
        return new DiagramParameters(contexts, levels);
    }

    static void checkLength(Contexts contexts, int length) {
        if (length != contexts.size()) {
            throw new BadInputException(
                    contexts.component().name() + " has " + contexts.size() + " parameters, not " + length);
        }
    }

    Contexts contexts();

    /** The parameter of the context that holds a state. */
    int in(int[] state);

    /** The parameters in context order. */
    int[] toArray();

    /** The function from states to parameters. */
    Diagram diagram();

    Effect effect(int regulator, int threshold);

    /** The edges across which some parameter changes, in the order of the contexts' edges. */
    List<Regulation> observable();

    Parameters normalize();

    Parameters canonize();

    /** This function of states on other contexts, which have every observable edge. */
    Parameters over(Contexts other);
}
