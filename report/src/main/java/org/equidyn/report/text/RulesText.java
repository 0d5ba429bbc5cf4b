package org.equidyn.report.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.enumerate.scan.ComponentRules;

/** What is left of each open component, as formulas. */
public final class RulesText {
    private RulesText() {}

    /** The lines of {@code .regnet} for one class of a component: its edges whose thresholds are unknown, and then its rules. */
    public static List<String> lines(Network open, int component, ComponentRules.Choice choice) {
        Model model = choice.example().representative();
        String name = model.graph().component(component).name();
        List<String> lines = new ArrayList<>();
        for (Regulation edge : model.graph().regulations()) {
            if (edge.target().equals(name) && open.thresholds().isUnknown(edge.source(), name)) {
                lines.add(ThresholdText.name(edge) + " @" + edge.threshold());
            }
        }
        lines.addAll(InferenceText.rules(model, model.toNetwork().free(List.of(name))));
        return lines;
    }

    /** The table, for so many passing classes. */
    static String of(List<ComponentRules> rules, Network open, BigInteger passing) {
        if (rules.isEmpty()) {
            return "\nNo component is open, so there is no rule to choose.\n";
        }
        TextTable table = new TextTable("lrrl").row("component", "left", "share", "rule");
        for (ComponentRules own : rules) {
            String name = open.graph().component(own.component()).name();
            String left = Numbers.readable(own.classes());
            BigInteger rest = passing;
            for (ComponentRules.Choice choice : own.commonest()) {
                String share = Shares.percent(choice.classes(), passing);
                for (String line : lines(open, own.component(), choice)) {
                    table.row(name, left, share, line);
                    name = "";
                    left = "";
                    share = "";
                }
                rest = rest.subtract(choice.classes());
            }
            BigInteger more =
                    own.classes().subtract(BigInteger.valueOf(own.commonest().size()));
            if (more.signum() > 0) {
                String doubt = own.exact() ? "" : "; the search was cut off, so some may be more common than these";
                table.row(
                        name,
                        left,
                        Shares.percent(rest, passing),
                        "(" + Numbers.readable(more) + " more" + doubt + ")");
            }
        }
        return "\nRules left for each component, the commonest first, with their shares of the passing classes:\n"
                + table;
    }
}
