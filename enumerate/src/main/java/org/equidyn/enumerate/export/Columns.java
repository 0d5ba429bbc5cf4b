package org.equidyn.enumerate.export;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Contexts;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;

/**
 * The parameters that a table of classes lists, and what it calls them: {@code CI[CI=0..1 Cro=0 CII=1]} is the parameter
 * of CI in that context. Beside an unknown threshold a regulator is {@code low} or {@code high}, and {@code Cro->CI}
 * is that threshold. A name that is not plain is in double quotes, so no title starts as a spreadsheet formula does.
 */
public final class Columns {
    /** The most contexts of a listed component. A fixed one with more is left out: it is the same in every row. */
    public static final int MAX_CONTEXTS = 1 << 16;

    private final RegulatoryGraph graph;
    private final Thresholds thresholds;
    private final List<Integer> components;

    private Columns(Thresholds thresholds, List<Integer> components) {
        this.thresholds = thresholds;
        graph = thresholds.graph();
        this.components = List.copyOf(components);
    }

    /**
     * A network's columns.
     *
     * @throws LimitExceededException if a component with open parameters has more than {@link #MAX_CONTEXTS}
     */
    public static Columns of(Network network) {
        List<Integer> listed = new ArrayList<>();
        for (int component = 0; component < network.graph().size(); component++) {
            Contexts contexts = network.graph().contexts(component);
            if (contexts.atMost(MAX_CONTEXTS)) {
                listed.add(component);
            } else if (!network.allowed(component).isFixed()) {
                throw new LimitExceededException(contexts.component().name() + " has " + contexts.count()
                        + " parameters; a table of classes lists at most " + MAX_CONTEXTS + " for a component");
            }
        }
        return new Columns(network.thresholds(), listed);
    }

    /** The indices of the listed components, ascending. */
    public List<Integer> components() {
        return components;
    }

    /** The names of a component's parameters, in context order; none for an input. */
    public List<String> names(int component) {
        Contexts contexts = graph.contexts(component);
        return IntStream.range(0, contexts.component().input() ? 0 : contexts.size())
                .mapToObj(context -> name(thresholds, component, context))
                .toList();
    }

    /** The names of the thresholds, and then of each listed component's parameters. */
    public List<String> all() {
        return Stream.concat(thresholds().stream(), components.stream().flatMap(component -> names(component).stream()))
                .toList();
    }

    /** The names of the unknown thresholds. */
    public List<String> thresholds() {
        return thresholds.unknown().stream().map(Columns::name).toList();
    }

    /** The name of an edge's unknown threshold. */
    public static String name(Regulation edge) {
        return Names.quote(edge.source()) + "->" + Names.quote(edge.target());
    }

    /** The name of a component's parameter in a context. */
    public static String name(RegulatoryGraph graph, int component, int context) {
        return name(Thresholds.known(graph), component, context);
    }

    /** A parameter's name where thresholds may be unknown. */
    public static String name(Thresholds thresholds, int component, int context) {
        RegulatoryGraph graph = thresholds.graph();
        Contexts contexts = graph.contexts(component);
        StringJoiner name =
                new StringJoiner(" ", Names.quote(contexts.component().name()) + "[", "]");
        for (int axis = 0; axis < contexts.axes(); axis++) {
            int[] bounds = contexts.bounds(axis);
            int interval = contexts.interval(context, axis);
            int low = bounds[interval];
            int high = bounds[interval + 1] - 1;
            String regulator =
                    Names.quote(graph.component(contexts.regulator(axis)).name());
            if (thresholds.possible(contexts.regulation(axis, 1)).size() > 1) {
                name.add(regulator + (interval == 0 ? "=low" : "=high"));
            } else {
                name.add(regulator + "=" + low + (high > low ? ".." + high : ""));
            }
        }
        return name.toString();
    }
}
