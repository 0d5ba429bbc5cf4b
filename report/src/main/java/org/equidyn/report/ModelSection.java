package org.equidyn.report;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.UpdateScheme;
import org.equidyn.report.svg.DynamicsPicture;
import org.equidyn.report.svg.GraphPicture;
import org.equidyn.report.svg.Markup;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.Words;

/** What Norm and Min do to a model, and its transition system. */
final class ModelSection {
    private ModelSection() {}

    static void minimization(Page page, Network network) {
        Model model = network.toModel();
        RegulatoryGraph graph = model.graph();
        Model normal = model.normalize();
        Model minimal = normal.minimize();
        List<Regulation> superfluous = GraphPicture.superfluous(model);
        Set<String> losing = superfluous.stream().map(Regulation::target).collect(Collectors.toSet());
        List<Integer> changed = IntStream.range(0, graph.size())
                .filter(v -> !graph.component(v).input())
                .filter(v -> losing.contains(graph.component(v).name())
                        || !network.allowed(v).isNormalized())
                .boxed()
                .toList();
        if (changed.isEmpty()) {
            page.paragraph(
                    "The file's model is already minimal: Norm changes no parameter, and every edge acts on the dynamics.");
            return;
        }
        String removal = superfluous.isEmpty()
                ? "no edge."
                : superfluous.size() + " of " + Words.count(graph.regulations().size(), "edge") + ".";
        boolean framed = changed.stream().anyMatch(v -> !network.allowed(v).isNormalized());
        page.paragraph("Norm replaces each parameter by the level at which the component really stops; Min then removes"
                + " the edges that change no parameter. Neither changes the dynamics. In the file's model they change "
                + Words.count(changed.size(), "table") + " and remove " + removal
                + (framed ? " Parameters that Norm changes are framed." : "")
                + (regulators(minimal) < regulators(model) ? " Regulators that Min removes are struck out." : ""));
        for (int component : changed) {
            String name = graph.component(component).name();
            page.out().open("article", "class", "change").element("h3", name);
            List<String> removed = superfluous.stream()
                    .filter(edge -> edge.target().equals(name))
                    .map(GraphPicture::describe)
                    .toList();
            if (!removed.isEmpty()) {
                page.paragraph("Superfluous: " + String.join("; ", removed) + ".");
            }
            tables(page, component, model, normal, minimal);
            page.out().end();
        }
    }

    /** The number of pairs of a component and one of its regulators. */
    private static int regulators(Model model) {
        return IntStream.range(0, model.graph().size())
                .map(v -> model.graph().contexts(v).axes())
                .sum();
    }

    private static void tables(Page page, int component, Model model, Model normal, Model minimal) {
        Contexts before = model.graph().contexts(component);
        Contexts after = minimal.graph().contexts(component);
        boolean shrinks = !before.count().equals(after.count());
        Markup out = page.out();
        if (!before.atMost(ContextGrid.MAX_CONTEXTS)) {
            page.notice("The table has " + Numbers.readable(before.count()) + " contexts, and "
                    + Numbers.readable(after.count()) + " after Min. A report shows up to "
                    + Numbers.grouped(ContextGrid.MAX_CONTEXTS) + "; equidyn minimize writes all of it as rules.");
        }
        out.open("div", "class", "grids");
        if (before.atMost(ContextGrid.MAX_CONTEXTS)) {
            Set<String> gone = before.regulations().stream()
                    .map(Regulation::source)
                    .filter(source -> after.axisOf(model.graph().indexOf(source)) < 0)
                    .collect(Collectors.toSet());
            int[] given = model.parameters(component);
            int[] normalized = normal.parameters(component);
            ContextGrid grid = new ContextGrid(Thresholds.known(model.graph()), component, gone);
            if (Arrays.equals(given, normalized)) {
                table(out, grid, "given normalized", "As given, and after Norm", given, given);
            } else {
                table(out, grid, "given", "As given", given, normalized);
                String caption = shrinks ? "After Norm" : "After Norm, and after Min";
                table(out, grid, shrinks ? "normalized" : "normalized minimized", caption, normalized, given);
            }
        }
        if (after.atMost(ContextGrid.MAX_CONTEXTS) && shrinks) {
            int[] minimized = minimal.parameters(component);
            ContextGrid grid = new ContextGrid(Thresholds.known(minimal.graph()), component, Set.of());
            table(out, grid, "minimized", "After Min", minimized, minimized);
        }
        out.close();
    }

    private static void table(Markup out, ContextGrid grid, String kind, String caption, int[] levels, int[] compared) {
        grid.write(out, kind, caption, context -> {
            int level = levels[context];
            out.element("td", "" + level, "class", level != compared[context] ? "marked" : level == 0 ? "zero" : "");
        });
    }

    static void dynamics(Page page, Model model, UpdateScheme scheme) {
        List<Component> components = model.graph().components();
        BigInteger states = components.stream()
                .map(component -> BigInteger.valueOf(component.maxLevel() + 1L))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        if (states.compareTo(BigInteger.valueOf(DynamicsPicture.MAX_STATES)) > 0) {
            String notice = "The model has " + Numbers.readable(states) + " states; a report draws up to "
                    + DynamicsPicture.MAX_STATES + ".";
            Powers.html(page.out().open("p", "class", "notice"), notice).end();
            return;
        }
        page.pointAt(states.intValue());
        page.figure(
                "transition-system",
                DynamicsPicture.of(model, scheme),
                "The file's model under the " + scheme.name().toLowerCase(Locale.ROOT)
                        + " update. A state gives the levels of "
                        + components.stream().map(Component::name).collect(Collectors.joining(", "))
                        + ", in this order.");
    }
}
