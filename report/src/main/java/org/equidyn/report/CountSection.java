package org.equidyn.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.report.svg.Lettering;
import org.equidyn.report.svg.Markup;
import org.equidyn.report.text.CountText;
import org.equidyn.report.text.Numbers;

/** The totals, and parametrizations against classes for each component. */
final class CountSection {
    /** With more components, those that have the same counts share a row. */
    private static final int MAX_SINGLE_ROWS = 24;

    /** The rows of a chart that fits a printed page. */
    private static final int MAX_CHART_ROWS = 28;

    private CountSection() {}

    static void totals(Page page, Count count, Thresholds thresholds) {
        Markup out = page.out().open("dl", "class", "totals");

        if (!thresholds.areKnown()) {
            total(out, "graphs", true, Numbers.readable(thresholds.graphs()));
        }
        Amount members = count.parametrizations();
        Amount classes = count.classes();
        total(out, "parametrizations", members.isExact(), CountText.amount(members));
        total(out, "classes of equal dynamics", classes.isExact(), CountText.amount(classes));
        count.factor()
                .ifPresent(factor ->
                        total(out, "parametrizations a class, on average", factor.isExact(), CountText.factor(factor)));
        out.end();
    }

    private static void total(Markup out, String meaning, boolean exact, String number) {
        out.open("div").element("dt", meaning + (exact ? "" : " (proven bounds)"));
        Powers.html(out.open("dd"), number).close().close();
    }

    static void write(Page page, Count count, Thresholds thresholds) {
        List<List<ComponentCount>> groups = groups(count);
        int charts = (groups.size() + MAX_CHART_ROWS - 1) / MAX_CHART_ROWS;
        for (int chart = 0; chart < charts; chart++) {
            List<CountChart.Row> rows =
                    groups.subList(chart * groups.size() / charts, (chart + 1) * groups.size() / charts).stream()
                            .map(CountSection::row)
                            .toList();
            String part = charts == 1 ? "" : " (part " + (chart + 1) + " of " + charts + ", each with its own axis)";
            page.figure(
                    "counts",
                    CountChart.of("Parametrizations and classes of each component", rows),
                    "Each component's admissible tables, and the classes among them, on a logarithmic scale" + part
                            + (thresholds.areDistinct() ? "." : ". The totals are their products.")
                            + (groups.stream().anyMatch(group -> group.size() > 1)
                                    ? " Components with the same counts share a row."
                                    : ""));
        }
        page.table("components", 1, "component", "contexts", "parametrizations", "classes", "method");
        for (List<ComponentCount> group : groups) {
            ComponentCount first = group.get(0);
            page.row(
                    group.stream().map(ComponentCount::name).collect(Collectors.joining(", ")),
                    Numbers.readable(first.contexts()),
                    CountText.amount(first.parametrizations()),
                    CountText.amount(first.classes()),
                    first.method().toString());
        }
        page.endTable();
        CountText.remarks(count, thresholds).forEach(page::notice);
    }

    private static CountChart.Row row(List<ComponentCount> group) {
        ComponentCount first = group.get(0);
        String more = group.size() == 1 ? "" : " and " + (group.size() - 1) + " more";
        return new CountChart.Row(
                Lettering.fitted(first.name(), more.isEmpty() ? 220 : 130) + more,
                first.parametrizations(),
                first.classes());
    }

    /** The rows, without the inputs: in the file's order if they are few, and otherwise the largest first. */
    private static List<List<ComponentCount>> groups(Count count) {
        List<ComponentCount> regulated = count.components().stream()
                .filter(row -> row.contexts().signum() > 0)
                .toList();
        if (regulated.size() <= MAX_SINGLE_ROWS) {
            return regulated.stream().map(List::of).toList();
        }
        Map<List<Object>, List<ComponentCount>> alike = new LinkedHashMap<>();
        regulated.stream()
                .sorted(Comparator.comparingDouble(
                        row -> -row.parametrizations().log10High()))
                .forEach(row -> alike.computeIfAbsent(
                                List.of(row.contexts(), row.parametrizations(), row.classes(), row.method()),
                                key -> new ArrayList<>())
                        .add(row));
        return List.copyOf(alike.values());
    }
}
