package org.equidyn.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Regulation;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.ThresholdResult;

/** What a scan leaves of the unknown thresholds, in words. A sample forces no order. */
public final class ThresholdText {
    private ThresholdText() {}

    /** What the rows show. */
    public static String heading(ScanResult result) {
        return "Unknown thresholds, with each one's share of the "
                + (result.scan().isSample() ? "sample's " : "") + "passing parametrizations";
    }

    /** The titles, and a row for each unknown edge; nothing if there is none. */
    public static List<List<String>> rows(ScanResult result) {
        List<ThresholdResult> edges = result.thresholds();
        int highest = edges.stream()
                .mapToInt(edge -> edge.parametrizations().lastKey())
                .max()
                .orElse(0);
        List<List<String>> rows = new ArrayList<>();
        if (highest > 0) {
            rows.add(row("edge", highest, String::valueOf));
        }
        for (ThresholdResult edge : edges) {
            rows.add(row(
                    name(edge.edge()),
                    highest,
                    threshold -> edge.remaining().contains(threshold)
                            ? Shares.percent(
                                    Objects.requireNonNull(
                                            edge.parametrizations().get(threshold)),
                                    result.passing().parametrizations())
                            : "-"));
        }
        return rows;
    }

    private static List<String> row(String title, int highest, IntFunction<String> cells) {
        return Stream.concat(Stream.of(title), IntStream.rangeClosed(1, highest).mapToObj(cells))
                .toList();
    }

    static String name(Regulation edge) {
        return edge.source() + " -> " + edge.target();
    }

    /** What stands before some orders, or in place of none. */
    public static String ordersHeading(List<String> orders) {
        return orders.isEmpty()
                ? "The properties force no order of two thresholds."
                : "Orders of thresholds that the properties force:";
    }

    /** The orders that are forced, in words. */
    public static List<String> orders(ScanResult result) {
        return result.orders().stream()
                .map(order -> order.first().source() + " reaches its threshold on "
                        + order.first().target()
                        + switch (order.relation()) {
                            case LESS -> " before";
                            case AT_MOST -> " no later than";
                            case EQUAL -> " together with";
                            default -> " apart from";
                        }
                        + " that on " + order.second().target())
                .toList();
    }
}
