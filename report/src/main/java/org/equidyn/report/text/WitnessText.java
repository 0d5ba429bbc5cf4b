package org.equidyn.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.enumerate.scan.Witness;

/** Witnesses for people, as the changes from step to step. */
public final class WitnessText {
    private WitnessText() {}

    /** What a witness shows. */
    public static String heading(Witness witness) {
        boolean oneState = witness.path().size() == 1 && witness.loop().isEmpty();
        return ScanText.title(witness.property()) + (witness.holds() ? " holds" : " fails") + ", as this "
                + (oneState
                        ? "state shows"
                        : witness.shortest() ? "shortest path shows" : "path shows, which may not be the shortest");
    }

    /** For each step, its number and what changes in it; step 0 has every level. A loop comes last. */
    public static List<List<String>> rows(Witness witness, RegulatoryGraph graph) {
        List<List<Integer>> path = witness.path();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "0",
                IntStream.range(0, graph.size())
                        .mapToObj(v ->
                                graph.component(v).name() + "=" + path.get(0).get(v))
                        .collect(Collectors.joining(" "))));
        for (int step = 1; step < path.size(); step++) {
            rows.add(List.of("" + step, changes(path.get(step - 1), path.get(step), graph)));
        }
        int last = path.size() - 1;
        witness.loop()
                .ifPresent(loop -> rows.add(List.of(
                        "then",
                        loop == last
                                ? "it stays there"
                                : changes(path.get(last), path.get(loop), graph) + ", and on as after step " + loop)));
        return rows;
    }

    private static String changes(List<Integer> before, List<Integer> after, RegulatoryGraph graph) {
        String changes = IntStream.range(0, graph.size())
                .filter(v -> !before.get(v).equals(after.get(v)))
                .mapToObj(v -> graph.component(v).name() + " " + before.get(v) + "->" + after.get(v))
                .collect(Collectors.joining(", "));
        return changes.isEmpty() ? "no change" : changes;
    }

    static String text(List<Witness> witnesses, RegulatoryGraph graph) {
        StringBuilder text = new StringBuilder(witnesses.isEmpty() ? "\nNo verdict here has a witness.\n" : "");
        for (Witness witness : witnesses) {
            TextTable table = new TextTable("rl");
            rows(witness, graph).forEach(table::row);
            text.append("\n" + Words.printable(heading(witness)) + ":\n" + table);
        }
        return text.toString();
    }
}
