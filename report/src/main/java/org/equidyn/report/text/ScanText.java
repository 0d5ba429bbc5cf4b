package org.equidyn.report.text;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.export.Columns;
import org.equidyn.enumerate.scan.Estimate;
import org.equidyn.enumerate.scan.ParameterResult;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.PropertyResult;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.Weight;

/** A scan's result for people to read: what each property leaves, and what that says of parameters and edges. */
public final class ScanText {
    /** The most rows of a table of parameters or edges. */
    private static final int MAX_ROWS = 500;

    private final ScanResult result;
    private final Scan scan;
    private final Thresholds thresholds;
    private final StringBuilder text = new StringBuilder();

    private ScanText(ScanResult result) {
        this.result = result;
        scan = result.scan();
        thresholds = scan.space().network().thresholds();
    }

    /** The whole text. */
    public static String of(ScanResult result, Explanations explanations) {
        ScanText writer = new ScanText(result);
        boolean verdicts = isOfModel(result) && !result.properties().isEmpty();
        if (verdicts) {
            writer.verdicts();
        } else {
            writer.properties();
            writer.summary();
        }
        explanations
                .sentences()
                .forEach(sentence ->
                        writer.text.append(Words.printable(sentence)).append('\n'));
        writer.tally();
        if (!verdicts && !result.passing().isZero()) {
            writer.parameters();
            writer.edges();
            writer.thresholds();
        }
        return writer.text + witnesses(result.scan(), explanations);
    }

    private static String witnesses(Scan scan, Explanations explanations) {
        return explanations
                .witnesses()
                .map(found -> WitnessText.text(found, scan.space().network().graph()))
                .orElse("");
    }

    /** What a scan tallies, in words: "stable states [A=0]". */
    public static String tallied(Scan scan) {
        return scan.tallied().orElseThrow().toString().replace('-', ' ')
                + (scan.talliedUnder().held().isEmpty() ? "" : " [" + scan.talliedUnder() + "]");
    }

    private void tally() {
        List<String[]> rows = result.tally().entrySet().stream()
                .map(row -> new String[] {
                    Numbers.readable(row.getKey()),
                    members(scan, row.getValue()),
                    Numbers.readable(row.getValue().classes()),
                    Shares.percent(row.getValue().classes(), result.passing().classes())
                })
                .toList();
        if (!rows.isEmpty()) {
            text.append('\n')
                    .append(table(
                            "rrrr",
                            rows,
                            tallied(scan),
                            "parametrizations",
                            scan.isSample() ? "draws" : "classes",
                            "share"));
        }
    }

    /** Whether a model was checked as it stands. */
    public static boolean isOfModel(ScanResult result) {
        Scan scan = result.scan();
        return scan.space().network().isModel()
                && !scan.isEmpty()
                && !scan.isSample()
                && result.range().equals(scan.positions());
    }

    /** The text for the first class that passes. */
    public static String ofFirst(Scan scan, DynamicsClass found, Explanations explanations) {
        Network network = scan.space().network();
        List<String[]> rows = new ArrayList<>();
        int[] chosen = found.thresholds();
        for (Regulation edge : network.thresholds().unknown()) {
            rows.add(new String[] {Columns.name(edge), "" + chosen[rows.size()]});
        }
        for (int component = 0; component < network.graph().size(); component++) {
            int[] levels = network.allowed(component).isFixed() ? new int[0] : found.parameters(component);
            for (int context = 0; context < levels.length; context++) {
                rows.add(new String[] {Columns.name(network.thresholds(), component, context), "" + levels[context]});
            }
        }
        return "The first class " + (scan.isSample() ? "of the sample " : "") + "that passes "
                + (found.isNumbered() ? "is number " + found.index() : "has no number")
                + (found.size().signum() < 0 ? "" : ", with " + Words.count(found.size(), "parametrization")) + ".\n"
                + (rows.isEmpty() ? "" : "\n" + table("lr", rows, "parameter", "level"))
                + witnesses(scan, explanations);
    }

    private static String table(String alignment, List<String[]> rows, String... titles) {
        TextTable table = new TextTable(alignment).row(titles);
        rows.stream().limit(MAX_ROWS).forEach(table::row);
        return table
                + (rows.size() > MAX_ROWS
                        ? "and " + Numbers.grouped(rows.size() - MAX_ROWS) + " more, which --json lists\n"
                        : "");
    }

    /** A property's name, with its perturbation. */
    public static String title(Property property) {
        return property.name()
                + (property.held().isEmpty()
                        ? ""
                        : property.held().entrySet().stream()
                                .map(hold -> hold.getKey() + "=" + hold.getValue())
                                .collect(Collectors.joining(", ", " [", "]")));
    }

    private void verdicts() {
        TextTable table = new TextTable("ll").row("property", "verdict");
        for (PropertyResult row : result.properties()) {
            table.row(
                    title(row.property()),
                    holds(row).map(holds -> holds ? "holds" : "fails").orElse("not checked"));
        }
        text.append(table).append(result.passing().isZero() ? "\nThe model fails.\n" : "\nThe model passes.\n");
    }

    /** Whether a model has a property; nothing if it was dropped before that was checked. */
    public static Optional<Boolean> holds(PropertyResult row) {
        return row.alone()
                .or(() -> Optional.of(row.remaining()).filter(left -> !left.isZero()))
                .map(weight -> !weight.isZero());
    }

    private void properties() {
        List<PropertyResult> rows = result.properties();
        boolean alone =
                rows.size() > 1 && rows.stream().allMatch(row -> row.alone().isPresent());
        TextTable table = new TextTable("lrrrr");
        table.row(cells("left after", "parametrizations", "classes", alone, "alone: parametrizations", "classes"));
        if (scan.isCounted()) {
            table.row(
                    "(the space)",
                    Numbers.readable(scan.total().parametrizations()),
                    Numbers.readable(scan.total().classes()));
        }
        boolean partShown = !scan.isSample() && result.range().equals(scan.positions());
        for (PropertyResult row : rows) {
            if (!row.constraint() && !partShown) {
                table.row(
                        scan.isSample() ? "(the sample)" : "(this part)",
                        "",
                        Numbers.readable(result.range().size()));
                partShown = true;
            }
            Weight own = row.alone().orElse(Weight.ZERO);
            table.row(cells(
                    title(row.property()),
                    members(scan, row.remaining()),
                    Numbers.readable(row.remaining().classes()),
                    alone,
                    members(scan, own),
                    Numbers.readable(own.classes())));
        }
        text.append(table).append('\n');
    }

    /** The parametrizations of some classes, or a dash if the scan does not count them. */
    public static String members(Scan scan, Weight weight) {
        return scan.countsParametrizations() ? Numbers.readable(weight.parametrizations()) : "-";
    }

    private static String[] cells(String title, String members, String classes, boolean more, String... others) {
        return Stream.concat(Stream.of(title, members, classes), more ? Stream.of(others) : Stream.empty())
                .toArray(String[]::new);
    }

    private void summary() {
        Weight passing = result.passing();

        String culprit = result.removedLast()
                .map(property -> ": " + Words.printable(property.name()) + " removed the last classes")
                .orElse("");
        if (scan.isEmpty()) {
            text.append("Nothing passes: the space is empty.\n");
        } else if (scan.isSample() && !result.range().isEmpty()) {
            estimate(result.estimate().orElseThrow(), culprit);
        } else if (passing.isZero()) {
            text.append("Nothing passes").append(culprit).append(".\n");
        } else {
            Weight total = scan.total();
            text.append("Passing: " + Numbers.readable(passing.parametrizations()) + " of "
                    + Words.count(total.parametrizations(), "parametrization") + " ("
                    + Shares.percent(passing.parametrizations(), total.parametrizations()) + "), in "
                    + Numbers.readable(passing.classes()) + " of " + Words.count(total.classes(), "class") + " ("
                    + Shares.percent(passing.classes(), total.classes()) + ").\n");
        }
    }

    private void estimate(Estimate estimate, String culprit) {
        text.append("Passing, in a sample: " + Numbers.readable(result.passing().classes()) + " of "
                + Words.count(result.range().size(), "draw") + culprit + ".\n");
        text.append("Estimate, not a count: " + Shares.percent(estimate.share(), RoundingMode.HALF_UP)
                + " of all classes pass (95% confidence interval " + Shares.percent(estimate.low(), RoundingMode.FLOOR)
                + " to " + Shares.percent(estimate.high(), RoundingMode.CEILING) + ").\n");
        result.estimatedClasses()
                .ifPresent(classes -> text.append(Shares.sentence(classes)).append('\n'));
    }

    private void parameters() {
        List<String[]> fixed = new ArrayList<>();
        List<String[]> open = new ArrayList<>();
        int levels = 0;
        for (ParameterResult parameter : result.parameters()) {
            String name = Columns.name(thresholds, parameter.component(), parameter.context());
            if (parameter.isFixed() && !scan.isSample()) {
                fixed.add(new String[] {name, parameter.remaining().toString()});
            } else {
                Stream<String> shares = parameter.parametrizations().stream()
                        .map(count -> count.signum() == 0
                                ? "-"
                                : Shares.percent(count, result.passing().parametrizations()));
                open.add(Stream.concat(Stream.of(name), shares).toArray(String[]::new));
                levels = Math.max(levels, parameter.parametrizations().size());
            }
        }
        if (!fixed.isEmpty()) {
            text.append("\nParameters that the properties fix:\n").append(table("lr", fixed, "parameter", "level"));
        }
        if (!open.isEmpty()) {
            String[] titles = Stream.concat(
                            Stream.of("parameter"), IntStream.range(0, levels).mapToObj(String::valueOf))
                    .toArray(String[]::new);
            text.append(
                    scan.isSample()
                            ? "\nParameters, with each level's share of the sample's passing parametrizations:\n"
                            : "\nParameters left open, with each level's share of the passing parametrizations:\n");
            text.append(table("l" + "r".repeat(levels), open, titles));
        }
    }

    private void thresholds() {
        List<String[]> rows = ThresholdText.rows(result).stream()
                .map(row -> row.toArray(String[]::new))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        text.append("\n" + ThresholdText.heading(result) + ":\n");
        text.append(table("l" + "r".repeat(rows.get(0).length - 1), rows.subList(1, rows.size()), rows.get(0)));
        if (!scan.isSample()) {
            List<String> orders = ThresholdText.orders(result);
            text.append('\n').append(ThresholdText.ordersHeading(orders)).append('\n');
            orders.forEach(
                    order -> text.append("  ").append(Words.printable(order)).append('\n'));
        }
    }

    private void edges() {
        List<String[]> rows = result.edges().entrySet().stream()
                .map(edge -> new String[] {
                    edge.getKey().source() + " -> " + edge.getKey().target() + " @" + thresholds.spell(edge.getKey()),
                    Shares.percent(edge.getValue(), result.passing().classes())
                })
                .toList();
        if (!rows.isEmpty()) {
            text.append("\nEdges, with the share of the " + (scan.isSample() ? "sample's " : "")
                    + "passing classes in which each has an effect:\n");
            text.append(table("lr", rows, "edge", "effect"));
        }
    }
}
