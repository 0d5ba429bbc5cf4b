package org.equidyn.formats.regnet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.core.Thresholds;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Arrows;
import org.equidyn.formats.io.Comments;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.EffectWords;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/** Reads {@code .regnet}: first the graph, then the rules and requirements, which may stand before what they name. */
public final class RegnetReader {
    /** The words that start a statement, unless an arrow or {@code :=} follows. */
    public static final List<String> KEYWORDS = List.of("component", "input", "require", "thresholds");

    /** The part of a line that can be read only when the graph is known. */
    private record Deferred(Cursor in, int line, boolean requirement) {}

    private final Source source;
    private final GraphDraft draft;
    private final Comments comments = new Comments();
    private final List<Deferred> deferred = new ArrayList<>();

    private RegnetReader(Source source) {
        this.source = source;
        draft = new GraphDraft(source);
    }

    /** The network of a file. */
    public static Document read(Source source) {
        RegnetReader reader = new RegnetReader(source);
        source.forEachLine(reader::statement);
        return new Document(reader.network(reader.draft.buildThresholds()), reader.comments);
    }

    private void statement(String text, int line) {
        Cursor in = Cursor.withComments(text);
        if (in.atEnd()) {
            comments.keep(in);
            return;
        }
        int start = in.position();
        String first = in.name();
        Optional<Label> arrow = Arrows.read(in);
        if (arrow.isPresent()) {
            edge(first, arrow.get(), in, line);
        } else if (in.accept(":=")) {
            defer(first, new Deferred(in, line, false), start);
        } else if (first.equals("require")) {
            int formula = in.position();
            in.word(c -> c != '"' && c != '#' && !Names.isNamePart(c));
            defer(in.name(), new Deferred(in, line, true), formula);
        } else if (first.equals("thresholds")) {
            in.expect("distinct");
            in.expectEnd("");
            draft.distinctThresholds(line);
            comments.tie(first, in);
        } else if (KEYWORDS.contains(first)) {
            component(first.equals("input"), in, line);
        } else if (Names.nearest(first, KEYWORDS).isPresent()) {
            throw in.errorAt(start, Names.unknown("statement", first, KEYWORDS));
        } else {
            throw in.expected("an arrow (->, -|, -?, ->?, -|?, -??) or ':=' after " + Names.shorten(first));
        }
    }

    private void component(boolean input, Cursor in, int line) {
        String name = in.name();
        if (!in.atEnd() && !in.atDigit()) {
            throw in.expected(
                    "the highest level (a name with other characters than letters, digits and _ needs double quotes)");
        }
        int maxLevel = in.atEnd() ? 1 : in.number();
        in.expectEnd("");
        draft.component(name, maxLevel, input, line);
        comments.tie(Comments.component(name), in);
    }

    private void edge(String regulator, Label arrow, Cursor in, int line) {
        Label label = label(arrow, in);
        String target = in.name();
        label = label(label, in);
        Optional<LevelSet> thresholds = in.accept("@") ? RuleSyntax.thresholds(in) : Optional.of(LevelSet.of(1));
        label = label(label, in);
        in.expectEnd("'@' and a threshold, or the end of the line,");
        Regulation edge = draft.edge(regulator, thresholds, target, label, line);
        comments.tie(Comments.edge(edge), in);
    }

    /** The effects in braces, if those come next; else the label so far. */
    private static Label label(Label arrow, Cursor in) {
        if (in.peek() != '{') {
            return arrow;
        }
        if (!arrow.equals(Label.ANY)) {
            throw in.error("effects in braces go only with the arrow -??, and only once");
        }
        in.expect("{");
        Label label = Label.of();
        if (in.peek() != '}') {
            do {
                int start = in.position();
                label = label.with(EffectWords.named(in.name(), reason -> in.errorAt(start, reason)));
            } while (in.accept(","));
        }
        in.expect("}");
        return label;
    }

    private void defer(String component, Deferred statement, int start) {
        Cursor in = statement.in();
        in.moveTo(start);
        while (!in.atEnd()) {
            if (in.word(c -> c != '"' && c != '#').isEmpty()) {
                in.name();
            }
        }
        comments.tie(Comments.rules(component), in);
        in.moveTo(start);
        deferred.add(statement);
    }

    private Network network(Thresholds thresholds) {
        RegulatoryGraph graph = thresholds.graph();
        Network.Builder network = Network.builder(thresholds);
        Map<String, List<Rule>> rules = new LinkedHashMap<>();
        for (Deferred statement : deferred) {
            Cursor in = statement.in();
            source.at(statement.line(), () -> {
                if (statement.requirement()) {
                    RequirementSyntax.readInto(network, in);
                } else {
                    Component target = Conditions.component(in, graph);
                    in.expect(":=");
                    Rule rule = RuleSyntax.read(in, target, graph, statement.line());
                    warnOfImpossibleLevels(rule, graph);
                    rules.computeIfAbsent(target.name(), name -> new ArrayList<>())
                            .add(rule);
                }
            });
        }
        rules.forEach((name, list) -> source.at(list.get(0).line(), () -> network.rules(name, list)));
        return network.build();
    }

    private void warnOfImpossibleLevels(Rule rule, RegulatoryGraph graph) {
        for (LevelTest test : rule.condition().atoms()) {
            int maxLevel = graph.component(test.component()).maxLevel();
            if (test.levels().min() > maxLevel) {
                source.warn(
                        rule.line(),
                        "a comparison never holds: " + test.component() + " has the levels 0.." + maxLevel);
            }
        }
    }
}
