package org.equidyn.formats.mnet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.Rule;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/** Reads {@code .mnet}: lines {@code A:2 <- B & !C:2}, of which the last true one sets the target, 0 at first. */
public final class MnetReader {

    private final Source source;
    private final GraphDraft draft;
    private final Map<String, List<Rule>> rules = new LinkedHashMap<>();
    private final Set<Regulation> edges = new HashSet<>();

    private MnetReader(Source source) {
        this.source = source;
        draft = new GraphDraft(source);
    }

    /** The model of a file. Its edges are the thresholds that the expressions name. */
    public static Document read(Source source) {
        MnetReader reader = new MnetReader(source);
        source.forEachLine(reader::line);
        return new Document(reader.network());
    }

    private void line(String text, int line) {
        Cursor in = Cursor.withComments(text);
        if (in.atEnd()) {
            return;
        }
        int start = in.position();
        String target = in.word();
        if (target.isEmpty() || isConstant(target)) {
            in.moveTo(start);
            throw in.expected("the name of a target");
        }
        int level = level(in);
        in.expect("<-");
        Formula<LevelTest> condition = Grammar.readLogic(in, formula -> operand(in, formula, target, line));
        in.expectEnd("'&', '|' or the end of the line");
        rules.computeIfAbsent(target, name -> new ArrayList<>()).add(new Rule(LevelSet.of(level), condition, line));
    }

    private static boolean isConstant(String word) {
        return word.equals("0") || word.equals("1");
    }

    private static int level(Cursor in) {
        int start = in.position();
        int level = in.accept(":") ? in.number() : 1;
        if (level > LevelSet.MAX_LEVEL) {
            throw in.errorAt(start, "level " + level + " is outside 0.." + LevelSet.MAX_LEVEL);
        }
        return level;
    }

    private void operand(Cursor in, Formula.Builder<LevelTest> formula, String target, int line) {
        String name = in.expectWord(Names::isNamePart, "a name, '!' or '('");
        if (isConstant(name)) {
            formula.constant(name.equals("1"));
            return;
        }
        int threshold = level(in);
        formula.atom(LevelTest.atLeast(name, threshold));
        Regulation edge = new Regulation(name, threshold, target);
        if (threshold > 0 && edges.add(edge)) {
            draft.edge(edge, line);
        }
    }

    private Network network() {
        rules.forEach((target, lines) -> {
            int maxLevel = lines.stream().mapToInt(rule -> rule.levels().max()).reduce(1, Math::max);
            draft.component(target, maxLevel, false, lines.get(0).line());
        });
        rules.values().forEach(lines -> lines.forEach(this::checkNames));
        Network.Builder network = Network.builder(draft.build());
        rules.forEach((target, lines) -> {
            List<Rule> firstMatch = new ArrayList<>(lines);
            Collections.reverse(firstMatch);
            firstMatch.add(new Rule(LevelSet.of(0), Formula.constant(true)));
            source.at(lines.get(0).line(), () -> network.rules(target, firstMatch));
        });
        return network.build();
    }

    private void checkNames(Rule rule) {
        for (LevelTest test : rule.condition().atoms()) {
            if (!draft.has(test.component())) {
                throw source.error(
                        rule.line(),
                        Names.shorten(test.component()) + " has no line of its own, which mnet needs for every name"
                                + Names.suggestion(test.component(), rules.keySet()));
            }
        }
    }
}
