package org.equidyn.report.text;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Factor;

/** A count for people to read: a row a component, the totals, and what they mean for a scan. */
public final class CountText {
    private CountText() {}

    /** The whole text. */
    public static String of(Count count, Thresholds thresholds) {
        TextTable table = new TextTable("lrrrl").row("component", "contexts", "parametrizations", "classes", "method");
        for (ComponentCount row : count.components()) {
            boolean input = row.contexts().signum() == 0;
            table.row(
                    row.name(),
                    input ? "-" : Numbers.readable(row.contexts()),
                    amount(row.parametrizations()),
                    amount(row.classes()),
                    input ? "(input)" : row.method().toString());
        }
        table.row("total", "", amount(count.parametrizations()), amount(count.classes()));
        StringBuilder text = new StringBuilder(table.toString()).append('\n');
        text.append(withNoun(count.parametrizations(), "parametrization"));
        text.append(thresholds.areKnown() ? " in " : " on " + Numbers.readable(thresholds.graphs()) + " graphs, in ");
        text.append(withNoun(count.classes(), "class")).append(count.isExact() ? ".\n" : " (proven bounds).\n");
        count.factor().ifPresent(factor -> text.append(shrinking(factor, count.isExact()) + "\n"));
        for (String line : remarks(count, thresholds)) {
            text.append(Words.printable(line)).append('\n');
        }
        return text.toString();
    }

    /** Sentences on why the space is empty or only bounded, and on what its rows count if thresholds are unknown. */
    public static List<String> remarks(Count count, Thresholds thresholds) {
        if (count.isEmpty()) {
            return emptiness(count);
        }
        List<String> lines = bounds(count);
        if (lines.isEmpty() && !count.isExact()) {
            lines.add("Only bounds for the classes: the sum over the orders of thresholds is past the budget; a larger"
                    + " budget may make it exact, and so may --labels strict");
        }
        if (!thresholds.areKnown()) {
            lines.add("A component's row is over all thresholds of the edges into it."
                    + (thresholds.areDistinct()
                            ? " A source's edges share its thresholds out, so the totals are less than the rows' products."
                            : ""));
        }
        return lines;
    }

    /** Every digit; {@code ~1.23e45} for an exact count that is long; {@code 1.23e45..6.79e50} for bounds. */
    public static String amount(Amount amount) {
        if (amount.isExact()) {
            return amount.value()
                    .map(Numbers::readable)
                    .orElseGet(() -> "~" + Numbers.power(amount.log10Low(), HALF_UP));
        }
        return Numbers.power(amount.log10Low(), FLOOR) + ".." + Numbers.power(amount.log10High(), CEILING);
    }

    private static String withNoun(Amount amount, String noun) {
        return amount(amount) + " " + (amount.value().equals(Optional.of(BigInteger.ONE)) ? noun : Words.plural(noun));
    }

    private static String shrinking(Factor factor, boolean countIsExact) {
        if (factor.log10High() == 0) {
            return "Each parametrization has dynamics of its own, so a scan does not shrink.";
        }
        return "A scan of one member a class shrinks by a factor of " + factor(factor)
                + (factor.isExact() && !countIsExact ? ", which is no bound but exact." : ".");
    }

    /** A factor, or its bounds. */
    public static String factor(Factor factor) {
        return factor.isExact()
                ? Numbers.factor(factor.log10Low(), HALF_UP)
                : Numbers.factor(factor.log10Low(), FLOOR) + ".." + Numbers.factor(factor.log10High(), CEILING);
    }

    /** The components that have no admissible table, each with the constraints that cause it. */
    public static List<String> emptiness(Count count) {
        List<String> lines = new ArrayList<>();
        for (ComponentCount row : count.components()) {
            if (row.isEmpty()) {
                lines.add("The space is empty: no table of " + row.name() + " meets "
                        + (row.conflict().size() > 1 ? "all of: " : "")
                        + (row.conflict().isEmpty() ? "its constraints" : String.join("; ", row.conflict())) + ".");
            }
        }
        return lines;
    }

    /** The components that are only bounded, those with the same reason together. */
    private static List<String> bounds(Count count) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (ComponentCount row : count.components()) {
            if (!row.isExact()) {
                byReason.computeIfAbsent(row.note().orElse("past the budget"), reason -> new ArrayList<>())
                        .add(row.name());
            }
        }
        List<String> lines = new ArrayList<>();
        byReason.forEach((reason, names) -> lines.add("Only bounds for " + Words.list(names) + ": " + reason));
        return lines;
    }
}
