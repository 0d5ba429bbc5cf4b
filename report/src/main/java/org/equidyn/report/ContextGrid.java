package org.equidyn.report;

import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.equidyn.core.Contexts;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.report.svg.Markup;

/** A component's table as a grid: its first regulators down the side, its last ones across the top. */
final class ContextGrid {
    /** The most contexts that a grid shows. */
    static final int MAX_CONTEXTS = 1024;

    private static final int MAX_COLUMNS = 16;

    /** A taller grid is printed in smaller type, to fit a page. */
    private static final int MAX_ROOMY_ROWS = 24;

    private final Thresholds thresholds;
    private final RegulatoryGraph graph;
    private final Contexts contexts;
    private final Set<String> struck;

    /** The first axis that runs across the top. */
    private final int split;

    private final int columns;

    /** A grid on which the named regulators are struck out. */
    ContextGrid(Thresholds thresholds, int component, Set<String> struck) {
        this.thresholds = thresholds;
        graph = thresholds.graph();
        this.contexts = graph.contexts(component);
        this.struck = struck;
        int axis = contexts.axes();
        while (axis > 1 && span(axis - 1) <= MAX_COLUMNS && span(axis) * span(axis - 1) <= contexts.size()) {
            axis--;
        }
        split = axis;
        columns = span(split);
    }

    /** The number of contexts that agree on the axes before one. */
    private int span(int axis) {
        return IntStream.range(axis, contexts.axes()).map(contexts::intervals).reduce(1, (a, b) -> a * b);
    }

    /** Writes the grid; the consumer writes the {@code td} of a context. Cells come in context order. */
    void write(Markup out, String kind, String caption, IntConsumer cell) {
        out.open("table", "class", "grid " + kind + (contexts.size() / columns > MAX_ROOMY_ROWS ? " tall" : ""))
                .element("caption", caption)
                .open("thead");
        for (int axis = split; axis < contexts.axes(); axis++) {
            name(out.open("tr"), axis, split, "across");
            for (int column = 0; column < columns; column += span(axis + 1)) {
                out.element("th", interval(column, axis), "colspan", span(axis + 1));
            }
            out.end();
        }
        out.open("tr");
        for (int axis = 0; axis < split; axis++) {
            name(out, axis, 1, "down");
        }
        out.element("th", contexts.axes() == 0 ? "always" : "", "class", "name", "colspan", columns)
                .close()
                .close()
                .open("tbody");
        for (int first = 0; first < contexts.size(); first += columns) {
            out.open("tr");
            for (int axis = 0; axis < split; axis++) {
                if (first % span(axis + 1) == 0) {
                    out.element("th", interval(first, axis), "rowspan", span(axis + 1) / columns);
                }
            }
            IntStream.range(first, first + columns).forEach(cell);
            out.end();
        }
        out.close().end();
    }

    private void name(Markup out, int axis, int width, String direction) {
        String name = graph.component(contexts.regulator(axis)).name();
        out.open("th", "class", "name " + direction, "colspan", width)
                .element(struck.contains(name) ? "s" : "span", name)
                .close();
    }

    private String interval(int context, int axis) {
        int[] bounds = contexts.bounds(axis);
        int interval = contexts.interval(context, axis);
        if (thresholds.possible(contexts.regulation(axis, 1)).size() > 1) {
            return interval == 0 ? "low" : "high";
        }
        int last = bounds[interval + 1] - 1;
        return bounds[interval] == last ? Integer.toString(last) : bounds[interval] + "–" + last;
    }
}
