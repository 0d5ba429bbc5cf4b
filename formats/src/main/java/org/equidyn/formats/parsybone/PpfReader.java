package org.equidyn.formats.parsybone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equidyn.core.Comparison;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.xml.XmlElement;

/** Reads the {@code SERIES} form of a Parsybone property file. */
public final class PpfReader {
    private PpfReader() {}

    /** What an {@code EXPR} or an {@code EDGE} asks of a state. */
    public record Step(Formula<LevelTest> condition, boolean stable, boolean transientState) {}

    /** The steps, in order. */
    public static List<Step> read(Source source, RegulatoryGraph graph) {
        XmlElement root = LooseXml.parse(source);
        if (!root.is("SERIES")) {
            throw root.error("a property of the form <" + root.name() + "> is not supported; only <SERIES> is");
        }
        LooseXml.allowOnly(root, List.of(), List.of("EXPR"));
        return steps(root, graph);
    }

    static List<Step> steps(XmlElement series, RegulatoryGraph graph) {
        List<Step> steps = new ArrayList<>();
        for (XmlElement expr : series.children()) {
            LooseXml.allowOnly(expr, List.of("values", "stable", "transient"), List.of());
            steps.add(step(expr, graph));
        }
        if (steps.isEmpty()) {
            throw series.error("the series is empty: it has no <EXPR>");
        }
        return steps;
    }

    static Step step(XmlElement element, RegulatoryGraph graph) {
        if (element.flag("stable") && element.flag("transient")) {
            throw element.error("a step cannot be both stable and transient");
        }
        return new Step(condition(element, "values", graph), element.flag("stable"), element.flag("transient"));
    }

    static Formula<LevelTest> condition(XmlElement element, String attribute, RegulatoryGraph graph) {
        List<String> names = Names.of(graph);
        return PmfSyntax.formula(element.required(attribute), element, in -> operand(in, graph, names));
    }

    /** An operand of our own conditions, but a species may be given by its position, and alone it says that its level is 1. */
    private static Formula<LevelTest> operand(Cursor in, RegulatoryGraph graph, List<String> names) {
        int start = in.position();
        String word = in.peek() == '"' ? in.name() : in.word();
        String name = PmfSyntax.nameOrPosition(word, names);
        Optional<Comparison.Operator> operator = Conditions.operator(in);
        if (graph.has(word) && operator.isEmpty() && graph.component(word).maxLevel() > 1) {
            return Formula.of(LevelTest.of(word, Comparison.Operator.EQUAL, 1));
        } else if (graph.has(name) && operator.isPresent() && in.atDigit()) {
            return Formula.of(LevelTest.of(name, operator.get(), in.number()));
        }
        in.moveTo(start);
        return Conditions.operand(in, graph);
    }
}
