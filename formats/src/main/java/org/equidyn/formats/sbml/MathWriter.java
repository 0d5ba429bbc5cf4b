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
final class MathWriter implements Formula.Algebra<LevelTest, XmlElement> {
    private final RegulatoryGraph graph;
    private final Identifiers ids;
    private final int level;

    /** A writer for the term of a level. */
    MathWriter(RegulatoryGraph graph, Identifiers ids, int level) {
        this.graph = graph;
        this.ids = ids;
        this.level = level;
    }

    XmlElement math(Formula<LevelTest> condition) {
        return new XmlElement("math").set("xmlns", Qual.MATHML).add(finished(condition.fold(this)));
    }

    @Override
    public XmlElement constant(boolean value) {
        return new XmlElement(String.valueOf(value));
    }

    /** The synthesizer's tests are runs of levels. */
    @Override
    public XmlElement atom(LevelTest test) {
        int first = test.levels().min();
        int last = test.levels().max();
        if (first == last) {
            return compare("eq", test, first);
        }
        if (first == 0) {
            return compare("leq", test, last);
        }
        XmlElement from = compare("geq", test, first);
        return last >= graph.component(test.component()).maxLevel() ? from : and(from, compare("leq", test, last));
    }

    private XmlElement compare(String relation, LevelTest test, int number) {
        return apply(relation)
                .add(new XmlElement("ci").add(new XmlNode.Text(ids.of(test.component()))))
                .add(new XmlElement("cn").set("type", "integer").add(new XmlNode.Text(String.valueOf(number))))
                .verbatim();
    }

    @Override
    public XmlElement not(XmlElement operand) {
        return apply("not").add(finished(operand));
    }

    @Override
    public XmlElement and(XmlElement left, XmlElement right) {
        return join("and", finished(left), finished(right));
    }

    @Override
    public XmlElement or(XmlElement left, XmlElement right) {
        return join("or", left, right);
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
