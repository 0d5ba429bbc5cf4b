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

    List<XmlElement> terms() {
        return Qual.items(element, "listOfFunctionTerms", "functionTerm");
    }

    List<XmlElement> defaults() {
        return Qual.items(element, "listOfFunctionTerms", "defaultTerm");
    }

    boolean hasRule() {
        return !terms().isEmpty() || !defaults().isEmpty();
    }

    /** An error at a part of this transition, which it names. */
    BadInputException error(XmlElement part, String reason) {
        return part.place().error(this + ": " + reason);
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
