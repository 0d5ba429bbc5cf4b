package org.equidyn.formats.sbml;

import java.util.List;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.xml.XmlElement;

/** A view of a {@code transition} element. */
record Transition(XmlElement element) {
    List<XmlElement> inputs() {
        return Qual.items(element, "listOfInputs", "input");
    }

    List<XmlElement> outputs() {
        return Qual.items(element, "listOfOutputs", "output");
    }

    /** The terms that have a condition. */
    List<XmlElement> terms() {
        List<XmlElement> terms = Qual.items(element, "listOfFunctionTerms", "functionTerm");
        terms.removeIf(Transition::saysNothing);
        return terms;
    }

    /** The others, as CellNOptR writes one for each stimulus. */
    List<XmlElement> emptyTerms() {
        return Qual.items(element, "listOfFunctionTerms", "functionTerm").stream()
                .filter(Transition::saysNothing)
                .toList();
    }

    private static boolean saysNothing(XmlElement term) {
        XmlElement math = term.child("math");
        return math != null && math.text().isEmpty() && math.children().stream().allMatch(MathReader::isEmpty);
    }

    List<XmlElement> defaults() {
        return Qual.items(element, "listOfFunctionTerms", "defaultTerm");
    }

    /** A default beside nothing but empty terms is no rule: it holds "otherwise", and they do not say when. */
    boolean hasRule() {
        return !terms().isEmpty() || (!defaults().isEmpty() && emptyTerms().isEmpty());
    }

    /** An error at a part of this transition, which it names. */
    BadInputException error(XmlElement part, String reason) {
        return part.error(this + ": " + reason);
    }

    @Override
    public String toString() {
        if (element.has("id")) {
            return "transition " + element.attribute("id");
        }
        List<XmlElement> outputs = outputs();
        return outputs.isEmpty()
                ? "a transition"
                : "the transition to " + outputs.get(0).attribute("qualitativeSpecies");
    }
}
