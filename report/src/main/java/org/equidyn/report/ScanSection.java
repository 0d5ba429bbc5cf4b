package org.equidyn.report;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.scan.Estimate;
import org.equidyn.enumerate.scan.ParameterResult;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.PropertyResult;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.infer.EdgeStatus;
import org.equidyn.report.svg.GraphPicture;
import org.equidyn.report.svg.Markup;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.ScanText;
import org.equidyn.report.text.Shares;
import org.equidyn.report.text.Words;
import org.jspecify.annotations.Nullable;

/** What passes a scan, and what that leaves of each parameter and each edge. */
final class ScanSection {
    private ScanSection() {}

    static void write(Page page, ScanResult result) {
        Scan scan = result.scan();
        Weight passing = result.passing();
        String scheme = " under the " + scan.scheme().name().toLowerCase(Locale.ROOT) + " update.";
        if (result.estimate().isPresent()) {
            Estimate estimate = result.estimate().get();
            page.notice("This scan is a sample: " + Numbers.readable(passing.classes()) + " of "
                    + Numbers.readable(result.range().size())
                    + " drawn classes pass" + scheme + " So about "
                    + Shares.percent(estimate.share(), RoundingMode.HALF_UP) + " of all classes pass (95% interval "
                    + Shares.percent(estimate.low(), RoundingMode.FLOOR) + " to "
                    + Shares.percent(estimate.high(), RoundingMode.CEILING)
                    + "). "
                    + result.estimatedClasses()
                            .map(classes -> Shares.sentence(classes) + " ")
                            .orElse("")
                    + "The numbers below count draws, and a level that no draw has may still be possible.");
        } else {
            page.paragraph(Numbers.readable(passing.classes()) + " of "
                    + Numbers.readable(scan.total().classes()) + " classes ("
                    + Shares.percent(passing.classes(), scan.total().classes()) + "), with "
                    + Numbers.readable(passing.parametrizations())
                    + " of " + Numbers.readable(scan.total().parametrizations())
                    + " parametrizations, have every property" + scheme);
        }
        properties(page, result);
        scan.properties().forEach(property -> property.warnings().forEach(warning -> page.notice(warning + ".")));
        result.removedLast()
                .ifPresent(last -> page.notice("Nothing passes. The last classes are removed by: " + describe(last)));
        if (!passing.isZero()) {
            parameters(page, result);
            edges(page, result);
            ThresholdSection.write(page, result);
        }
    }

    private static void properties(Page page, ScanResult result) {
        List<PropertyResult> properties = result.properties();
        if (!result.scan().isSample()) {
            List<CountChart.Row> rows =
                    new ArrayList<>(List.of(row("whole space", result.scan().total())));
            properties.forEach(
                    property -> rows.add(row(rows.size() + ". " + brief(property.property()), property.remaining())));
            page.figure(
                    "scan",
                    CountChart.of("What remains after each property", rows),
                    "What remains as the properties are applied in turn, on a logarithmic scale.");
        }
        page.table("properties", 1, "property", "classes that have it", "classes left", "parametrizations left");
        for (int i = 0; i < properties.size(); i++) {
            PropertyResult property = properties.get(i);
            page.row(
                    (i + 1) + ". " + describe(property.property())
                            + (property.constraint() && result.scan().isSample()
                                    ? " (counted in the whole space)"
                                    : ""),
                    property.alone()
                            .map(alone -> Numbers.readable(alone.classes()))
                            .orElse("not counted"),
                    Numbers.readable(property.remaining().classes()),
                    ScanText.members(result.scan(), property.remaining()));
        }
        page.endTable();
    }

    /** A property without a name of its own is named after its kind, which need not be said twice. */
    private static String describe(Property property) {
        return property.toString().replaceFirst("^([a-z-]+)(?:-\\d+)?: (?=\\1 )", "");
    }

    /** The name that the user gave a property, or else its text. */
    private static String brief(Property property) {
        String text = describe(property);
        return text.equals(property.toString()) ? property.name() : text;
    }

    private static CountChart.Row row(String name, Weight weight) {
        return new CountChart.Row(name, Amount.of(weight.parametrizations()), Amount.of(weight.classes()));
    }

    private static void parameters(Page page, ScanResult result) {
        List<ParameterResult> parameters = result.parameters();
        if (parameters.isEmpty()) {
            return;
        }
        Map<Integer, Map<Integer, ParameterResult>> byComponent = new TreeMap<>();
        parameters.forEach(parameter -> byComponent
                .computeIfAbsent(parameter.component(), key -> new HashMap<>())
                .put(parameter.context(), parameter));
        page.out().element("h3", "The levels that remain");
        RegulatoryGraph graph = result.scan().space().network().graph();
        long settled = parameters.stream().filter(ParameterResult::isFixed).count();
        boolean struck = parameters.stream()
                .anyMatch(parameter -> Arrays.stream(parameter.possible().toArray())
                        .anyMatch(
                                level -> parameter.parametrizations().get(level).signum() == 0));
        boolean dotted = byComponent.entrySet().stream()
                .anyMatch(open ->
                        !graph.contexts(open.getKey()).atMost(open.getValue().size()));
        page.paragraph("Of " + Words.count(parameters.size(), "open parameter") + ", the scan leaves "
                + (settled == 0 ? "none with only one level." : Numbers.grouped(settled) + " with one level (framed).")
                + (struck ? " Levels that no passing parametrization has are struck out." : "")
                + (dotted ? " A dot marks a parameter that was never open." : ""));
        Markup out = page.out().open("div", "class", "grids");
        byComponent.forEach((component, open) -> {
            String name = graph.component(component).name();
            if (graph.contexts(component).atMost(ContextGrid.MAX_CONTEXTS)) {
                new ContextGrid(result.scan().space().network().thresholds(), component, Set.of())
                        .write(out, "remaining", name, context -> cell(out, open.get(context)));
            } else {
                page.notice(name + " has more than " + Words.count(ContextGrid.MAX_CONTEXTS, "context")
                        + "; equidyn scan --json lists them.");
            }
        });
        out.end();
    }

    private static void cell(Markup out, @Nullable ParameterResult parameter) {
        if (parameter == null) {
            out.element("td", "·", "class", "zero");
            return;
        }
        BigInteger all = parameter.parametrizations().stream().reduce(BigInteger.ZERO, BigInteger::add);
        out.open("td", "class", parameter.isFixed() ? "marked" : "");
        for (int level : parameter.possible().toArray()) {
            BigInteger having = parameter.parametrizations().get(level);
            out.element(having.signum() > 0 ? "b" : "s", Integer.toString(level))
                    .with("title", Shares.percent(having, all) + " of the passing parametrizations");
        }
        out.close();
    }

    private static void edges(Page page, ScanResult result) {
        if (result.edges().isEmpty()) {
            return;
        }
        BigInteger passing = result.passing().classes();
        Map<Regulation, BigInteger> optional = new LinkedHashMap<>(result.edges());
        optional.values().removeIf(passing::equals);
        int needed = result.edges().size() - optional.size();
        page.out().element("h3", "The edges that act");
        page.paragraph(
                optional.isEmpty()
                        ? "Every edge acts on the dynamics of every passing class."
                        : Numbers.grouped(needed) + " of "
                                + Words.count(result.edges().size(), "edge") + (needed == 1 ? " acts" : " act")
                                + " on the dynamics of every passing class. The table has the rest.");
        if (!optional.isEmpty() && !result.scan().isSample()) {
            Map<Regulation, EdgeStatus> statuses = new HashMap<>();
            result.edges()
                    .forEach((edge, classes) -> statuses.put(
                            edge,
                            classes.equals(passing)
                                    ? EdgeStatus.REQUIRED
                                    : classes.signum() == 0 ? EdgeStatus.EXCLUDED : EdgeStatus.OPTIONAL));
            InferenceSection.edges(page, result.scan().space().network(), statuses);
        }
        if (!optional.isEmpty()) {
            page.table("edges", 1, "edge", "passing classes in which it acts", "share");
            optional.forEach((edge, classes) -> page.row(
                    GraphPicture.describe(edge, result.scan().space().network().thresholds()),
                    Numbers.readable(classes),
                    Shares.percent(classes, passing)));
            page.endTable();
        }
    }
}
