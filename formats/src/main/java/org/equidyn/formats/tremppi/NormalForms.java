package org.equidyn.formats.tremppi;

import org.equidyn.core.Comparison;
import org.equidyn.core.Comparison.Operator;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.Network;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.logic.Updates;

/**
 * The requirements that a table is its own normal form. With t the threshold between two of the component's own intervals,
 *
 * <pre>
 *   K(above) &lt;  t   implies   K(above) = min(K(below), t - 1)
 *   K(below) &gt;= t   implies   K(below) = max(K(above), t)
 * </pre>
 */
final class NormalForms {
    private static final int MAX_CONTEXTS = 1 << 12;

    private NormalForms() {}

    /** Whether Norm can change a table over these contexts. */
    static boolean matter(Contexts contexts) {
        return contexts.ownAxis() >= 0 && contexts.component().maxLevel() > 1;
    }

    static void require(Network.Builder network, Contexts contexts) {
        String name = contexts.component().name();
        if (!contexts.atMost(MAX_CONTEXTS)) {
            throw new LimitExceededException(Names.shorten(name) + " has more contexts than the limit of "
                    + MAX_CONTEXTS + " for use_normalized; set that to false, and give --normalized-only");
        }

        for (int context = 0; context < contexts.size(); context++) {
            int[] state = contexts.lowestState(context);
            int threshold = state[contexts.target()]--;
            if (threshold == 0) {
                continue;
            }
            Comparison.Term above = Updates.parameter(contexts, context);
            Comparison.Term below = Updates.parameter(contexts, contexts.indexOf(state));
            Formula<Comparison> equal = Formula.of(new Comparison(above, Operator.EQUAL, below));
            if (threshold > 1) {
                network.require(
                        name,
                        equal.or(is(above, Operator.AT_LEAST, threshold))
                                .or(is(above, Operator.EQUAL, threshold - 1)
                                        .and(is(below, Operator.AT_LEAST, threshold))));
            }
            if (threshold < contexts.component().maxLevel()) {
                network.require(
                        name,
                        equal.or(is(below, Operator.LESS, threshold))
                                .or(is(below, Operator.EQUAL, threshold).and(is(above, Operator.LESS, threshold))));
            }
        }
    }

    private static Formula<Comparison> is(Comparison.Term parameter, Operator operator, int level) {
        return Formula.of(new Comparison(parameter, operator, new Comparison.Level(level)));
    }
}
