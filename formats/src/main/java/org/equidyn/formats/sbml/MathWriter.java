package org.equidyn.formats.sbml;

import java.util.List;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.formats.io.Identifiers;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlNode;

/**
 * Writes a synthesized condition as MathML, in the forms that every reader gets right: and, or, and a species on the
 * left of eq, geq or leq with a number on the right.
 */
final class MathWriter {
    private final RegulatoryGraph graph;
    private final Identifiers ids;
    private final int level;

    /** A writer for the term of a level. */
    MathWriter(RegulatoryGraph graph, Identifiers ids, int level) {
        this.graph = graph;
        this.ids = ids;
        this.level = level;
    }

    /** A synthesized condition has no exclusive or, so each part is used once, and a join may change it. */
    XmlElement math(Formula<LevelTest> condition) {
        XmlElement whole = condition.fold(
                value -> new XmlElement(String.valueOf(value)),
                this::atom,
                operand -> apply("not").add(finished(operand)),
                (left, right) -> join("and", finished(left), finished(right)),
                (left, right) -> join("or", left, right));
        return new XmlElement("math").set("xmlns", Qual.MATHML).add(finished(whole));
    }

    /** The synthesizer's tests are runs of levels. */
    private XmlElement atom(LevelTest test) {
        int first = test.levels().min();
        int last = test.levels().max();
        if (first == last) {
            return compare("eq", test, first);
        }
        if (first == 0) {
            return compare("leq", test, last);
        }
        XmlElement from = compare("geq", test, first);
        return last >= graph.component(test.component()).maxLevel()
                ? from
                : join("and", from, compare("leq", test, last));
    }

    private XmlElement compare(String relation, LevelTest test, int number) {
        return apply(relation)
                .add(new XmlElement("ci").add(new XmlNode.Text(ids.of(test.component()))))
                .add(new XmlElement("cn").set("type", "integer").add(new XmlNode.Text(String.valueOf(number))))
                .verbatim();
    }

    /** A chain of one operator becomes one {@code apply}, which keeps the nesting shallow. */
    private static XmlElement join(String operator, XmlElement left, XmlElement right) {
        XmlElement joined = applies(operator, left) ? left : apply(operator).add(left);
        List<XmlNode> content = right.content();
        joined.content().addAll(applies(operator, right) ? content.subList(1, content.size()) : List.of(right));
        return joined;
    }

    /** bioLQM 0.7.1 reads an or of three or more operands as level 1, whatever the term's level; pairs it gets right. */
    private XmlElement finished(XmlElement element) {
        if (level < 2 || !applies("or", element)) {
            return element;
        }
        List<XmlElement> children = element.children();
        return inPairs(children.subList(1, children.size()));
    }

    private static XmlElement inPairs(List<XmlElement> operands) {
        int half = operands.size() / 2;
        return half == 0
                ? operands.get(0)
                : apply("or")
                        .add(inPairs(operands.subList(0, half)))
                        .add(inPairs(operands.subList(half, operands.size())));
    }

    private static boolean applies(String operator, XmlElement element) {
        return element.is("apply") && element.content().get(0) instanceof XmlElement first && first.is(operator);
    }

    private static XmlElement apply(String operator) {
        return new XmlElement("apply").add(new XmlElement(operator));
    }
}
