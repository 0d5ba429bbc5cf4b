package org.equidyn.report.text;

import java.math.BigInteger;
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
import org.equidyn.enumerate.scan.ComponentRules;
import org.equidyn.enumerate.scan.Estimate;
import org.equidyn.enumerate.scan.ParameterResult;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.PropertyResult;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.Weight;
import org.jspecify.annotations.Nullable;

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
        return of(result, explanations, null);
    }

    /** The whole text, with the rules, if there are any, in the place of the parameters. */
    public static String of(ScanResult result, Explanations explanations, @Nullable List<ComponentRules> rules) {
        ScanText writer = new ScanText(result);
        boolean verdicts = isOfModel(result) && !result.properties().isEmpty();
        if (verdicts) {
            writer.verdicts();
        } else {
            writer.properties();
            writer.summary();
        }
        explanations.sentences().forEach(writer::line);
        writer.tally();
        if (rules != null && !result.passing().isZero()) {
            writer.text.append(RulesText.of(
                    rules, result.scan().space().network(), result.passing().classes()));
        }
        if (!verdicts && !result.passing().isZero()) {
            if (rules == null) {
                writer.parameters();
            }
            writer.edges();
            writer.thresholds();
        }
        return writer.text + witnesses(result.scan(), explanations);
    }

    private void line(String line) {
        text.append(Words.printable(line)).append('\n');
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
                + (scan.talliedUnder().ranges().isEmpty() ? "" : " [" + scan.talliedUnder() + "]");
    }

    private void tally() {
        if (!result.tally().isEmpty()) {
            String unit = scan.isSample() ? "draws" : "classes";
            List<List<String>> rows = new ArrayList<>();
            result.tally()
                    .forEach((number, weight) -> rows.add(List.of(
                            Numbers.readable(number),
                            members(scan, weight),
                            Numbers.readable(weight.classes()),
                            share(weight.classes()))));
            text.append("\n" + table("rrrr", List.of(tallied(scan), "parametrizations", unit, "share"), rows));
        }
    }

    private String share(BigInteger classes) {
        return Shares.percent(classes, result.passing().classes());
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
        List<List<String>> rows = new ArrayList<>();
        int[] chosen = found.thresholds();
        for (Regulation edge : network.thresholds().unknown()) {
            rows.add(List.of(Columns.name(edge), "" + chosen[rows.size()]));
        }
        for (int component = 0; component < network.graph().size(); component++) {
            int[] levels = network.allowed(component).isFixed() ? new int[0] : found.parameters(component);
            for (int context = 0; context < levels.length; context++) {
                rows.add(List.of(Columns.name(network.thresholds(), component, context), "" + levels[context]));
            }
        }
        return "The first class " + (scan.isSample() ? "of the sample " : "") + "that passes "
                + (found.isNumbered() ? "is number " + found.index() : "has no number")
                + (found.size().signum() < 0 ? "" : ", with " + Words.count(found.size(), "parametrization")) + ".\n"
                + (rows.isEmpty() ? "" : "\n" + table("lr", List.of("parameter", "level"), rows))
                + witnesses(scan, explanations);
    }

    private static String table(String alignment, List<String> titles, List<List<String>> rows) {
        TextTable table = new TextTable(alignment).row(titles);
        rows.stream().limit(MAX_ROWS).forEach(table::row);
        int more = rows.size() - MAX_ROWS;
        return table + (more > 0 ? "and " + Numbers.grouped(more) + " more, which --json lists\n" : "");
    }

    /** A property's name, with its perturbation. */
    public static String title(Property property) {
        String held = property.perturbation().ranges().entrySet().stream()
                .map(hold -> hold.getKey() + "=" + hold.getValue())
                .collect(Collectors.joining(", "));
        return property.name() + (held.isEmpty() ? "" : " [" + held + "]");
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
        int columns = alone ? 5 : 3;
        TextTable table = new TextTable("lrrrr");
        table.row(List.of("left after", "parametrizations", "classes", "alone: parametrizations", "classes")
                .subList(0, columns));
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
            List<String> cells = List.of(
                    title(row.property()),
                    members(scan, row.remaining()),
                    Numbers.readable(row.remaining().classes()),
                    members(scan, own),
                    Numbers.readable(own.classes()));
            table.row(cells.subList(0, columns));
        }
        text.append(table).append('\n');
    }

    /** The parametrizations of some classes, or a dash if the scan does not count them. */
    public static String members(Scan scan, Weight weight) {
        return scan.countsParametrizations() ? Numbers.readable(weight.parametrizations()) : "-";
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
        result.estimatedClasses().map(Shares::sentence).ifPresent(this::line);
    }

    private void parameters() {
        List<List<String>> fixed = new ArrayList<>();
        List<List<String>> open = new ArrayList<>();
        int levels = 0;
        for (ParameterResult parameter : result.parameters()) {
            String name = Columns.name(thresholds, parameter.component(), parameter.context());
            if (parameter.isFixed() && !scan.isSample()) {
                fixed.add(List.of(name, parameter.remaining().toString()));
            } else {
                Stream<String> shares = parameter.parametrizations().stream()
                        .map(count -> count.signum() == 0
                                ? "-"
                                : Shares.percent(count, result.passing().parametrizations()));
                open.add(Stream.concat(Stream.of(name), shares).toList());
                levels = Math.max(levels, parameter.parametrizations().size());
            }
        }
        if (!fixed.isEmpty()) {
            text.append("\nParameters that the properties fix:\n");
            text.append(table("lr", List.of("parameter", "level"), fixed));
        }
        if (!open.isEmpty()) {
            Stream<String> numbers = IntStream.range(0, levels).mapToObj(String::valueOf);
            List<String> titles = Stream.concat(Stream.of("parameter"), numbers).toList();
            text.append(
                    scan.isSample()
                            ? "\nParameters, with each level's share of the sample's passing parametrizations:\n"
                            : "\nParameters left open, with each level's share of the passing parametrizations:\n");
            text.append(table("l" + "r".repeat(levels), titles, open));
        }
    }

    private void thresholds() {
        List<List<String>> rows = ThresholdText.rows(result);
        if (rows.isEmpty()) {
            return;
        }
        text.append("\n" + ThresholdText.heading(result) + ":\n");
        text.append(table("l" + "r".repeat(rows.get(0).size() - 1), rows.get(0), rows.subList(1, rows.size())));
        if (!scan.isSample()) {
            List<String> orders = ThresholdText.orders(result);
            text.append('\n').append(ThresholdText.ordersHeading(orders)).append('\n');
            orders.forEach(order -> line("  " + order));
        }
    }

    private void edges() {
        List<List<String>> rows = new ArrayList<>();
        result.edges()
                .forEach((edge, classes) ->
                        rows.add(List.of(ThresholdText.name(edge) + " @" + thresholds.spell(edge), share(classes))));
        if (!rows.isEmpty()) {
            text.append("\nEdges, with the share of the " + (scan.isSample() ? "sample's " : "")
                    + "passing classes in which each has an effect:\n");
            text.append(table("lr", List.of("edge", "effect"), rows));
        }
    }
}
