package org.equidyn.cli.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.core.Effect;
import org.equidyn.core.Model;
import org.equidyn.core.Regulation;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.TextTable;
import org.equidyn.report.text.Words;

/**
 * What minimizing did to a model's edges.
 *
 * @param removed the edges that have no effect on the dynamics, in the order of the file
 * @param kept the others
 */
public record EdgeSummary(List<Removed> removed, List<Kept> kept) {
    /**
     * A superfluous edge.
     *
     * @param edge the edge
     * @param onlyAfterNorm whether it changes a parameter of the model as written
     */
    public record Removed(Regulation edge, boolean onlyAfterNorm) {}

    /**
     * An edge that stays.
     *
     * @param edge the edge
     * @param effect its effect on the dynamics
     */
    public record Kept(Regulation edge, Effect effect) {
        /** Whether the edge's label rules its effect out. */
        public boolean contradictsLabel() {
            return !edge.label().allows(effect);
        }
    }

    /** Compares a model with its minimal form. */
    public static EdgeSummary of(Model model, Model minimal) {
        Set<Regulation> staying = new HashSet<>(minimal.graph().regulations());
        List<Removed> removed = new ArrayList<>();
        List<Kept> kept = new ArrayList<>();
        for (Regulation edge : model.graph().regulations()) {
            if (staying.contains(edge)) {
                kept.add(new Kept(edge, minimal.effect(edge)));
            } else {
                removed.add(new Removed(edge, model.isObservable(edge)));
            }
        }
        return new EdgeSummary(removed, kept);
    }

    /** One line of totals. */
    String headline() {
        long hidden = removed.stream().filter(Removed::onlyAfterNorm).count();
        long contradicting = kept.stream().filter(Kept::contradictsLabel).count();
        return removed.size() + " of " + Words.count((long) removed.size() + kept.size(), "edge") + " removed"
                + (hidden == 0 ? "" : " (" + hidden + " only after Norm)")
                + (contradicting == 0 ? "" : "; " + Words.count(contradicting, "edge") + " against the declared sign");
    }

    /** A row an edge; without {@code all}, only those that were removed or contradict their label. */
    String table(boolean all) {
        List<Kept> shown =
                kept.stream().filter(edge -> all || edge.contradictsLabel()).toList();
        if (removed.isEmpty() && shown.isEmpty()) {
            return "";
        }
        TextTable table = new TextTable("lllrll").row("", "source", "target", "threshold", "effect");
        for (Removed edge : removed) {
            row(table, edge.edge(), Effect.NONE, edge.onlyAfterNorm() ? "removed; only Norm reveals it" : "removed");
        }
        for (Kept edge : shown) {
            row(table, edge.edge(), edge.effect(), edge.contradictsLabel() ? declared(edge.edge()) : "");
        }
        return table.toString();
    }

    private static String declared(Regulation edge) {
        String signs = edge.label().effects().stream()
                .filter(effect -> effect != Effect.NONE)
                .map(Effect::toString)
                .collect(Collectors.joining(" or "));
        return "but declared " + (signs.isEmpty() ? "to have none" : signs);
    }

    private static void row(TextTable table, Regulation edge, Effect effect, String remark) {
        table.row("", edge.source(), edge.target(), Integer.toString(edge.threshold()), effect.toString(), remark);
    }

    /** Adds the members {@code removed} and {@code kept} to a JSON object. */
    JsonLine write(JsonLine json) throws IOException {
        json.array("removed");
        for (Removed edge : removed) {
            start(json, edge.edge()).put("onlyAfterNorm", edge.onlyAfterNorm()).end();
        }
        json.end().array("kept");
        for (Kept edge : kept) {
            start(json, edge.edge()).put("effect", edge.effect().toString());
            json.put("contradictsLabel", edge.contradictsLabel()).end();
        }
        return json.end();
    }

    private static JsonLine start(JsonLine json, Regulation edge) throws IOException {
        json.object().put("source", edge.source()).put("target", edge.target());
        return json.put("threshold", edge.threshold());
    }
}
