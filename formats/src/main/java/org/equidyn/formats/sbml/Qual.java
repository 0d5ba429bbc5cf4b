package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.List;
import org.equidyn.formats.xml.XmlElement;

/** The vocabulary that the reader and the writer share. */
final class Qual {
    static final String CORE = "http://www.sbml.org/sbml/level3/version1/core";
    static final String NAMESPACE = "http://www.sbml.org/sbml/level3/version1/qual/version1";
    static final String MATHML = "http://www.w3.org/1998/Math/MathML";

    /** Our annotation, for what SBML cannot say: {@code <equidyn xmlns="urn:equidyn:1" name="Bub2-Bfa1"/>}. */
    private static final String OWN = "equidyn";

    private static final String OWN_NAMESPACE = "urn:equidyn:1";

    private Qual() {}

    /** The items of a parent's {@code listOf…} elements. */
    static List<XmlElement> items(XmlElement parent, String list, String item) {
        List<XmlElement> items = new ArrayList<>();
        parent.children(list).forEach(element -> items.addAll(element.children(item)));
        return items;
    }

    /** Makes these the items of a parent's list. SBML allows no empty list, so that is left out. */
    static void setItems(XmlElement parent, String list, String item, List<XmlElement> items) {
        XmlElement fresh = new XmlElement(list);
        XmlElement old = parent.child(fresh.localName());
        XmlElement filled = (old == null ? fresh : old.copy()).replace(item, items);
        parent.replace(fresh.localName(), items.isEmpty() ? List.of() : List.of(filled));
    }

    static List<XmlElement> species(XmlElement model) {
        return items(model, "listOfQualitativeSpecies", "qualitativeSpecies");
    }

    static List<XmlElement> transitions(XmlElement model) {
        return items(model, "listOfTransitions", "transition");
    }

    /** The name of a species' component: its id, unless we annotated it with a name that is no valid id. */
    static String componentName(XmlElement species) {
        for (XmlElement own : annotations(species)) {
            String name = own.rawAttribute("name");
            if (name != null) {
                return name;
            }
        }
        return species.required("id");
    }

    /** An input's threshold, also under the draft's spelling; 0 if it states none. */
    static int threshold(XmlElement input) {
        return input.integer("thresholdLevel", input.integer("tresholdLevel", 0));
    }

    /** Our annotations of an element. */
    static List<XmlElement> annotations(XmlElement element) {
        return items(element, "annotation", OWN);
    }

    /** Gives a species or an input one annotation of ours, or none if the value is empty. Other tools' stay. */
    static void annotate(XmlElement element, String attribute, String value) {
        if (value.isEmpty() && annotations(element).isEmpty()) {
            return;
        }
        XmlElement old = element.child("annotation");
        XmlElement annotation = old == null ? new XmlElement("annotation") : old.copy();
        annotation.remove(child -> child.is(OWN));
        if (!value.isEmpty()) {
            annotation.add(new XmlElement(OWN).set("xmlns", OWN_NAMESPACE).set(attribute, value));
        }
        element.replace("annotation", annotation.content().isEmpty() ? List.of() : List.of(annotation));
    }
}
