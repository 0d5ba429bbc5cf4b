package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.xml.Ids;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlWriter;

/** Writes SBML-qual. Of a network that came from SBML, everything but the inputs and the terms is kept. */
public final class SbmlWriter {
    private static final Pattern ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private final Network network;
    private final RegulatoryGraph graph;
    private final XmlElement oldModel;
    private final Map<String, XmlElement> oldSpecies = new HashMap<>();
    private final Ids ids;

    private SbmlWriter(Network network, XmlElement oldRoot) {
        this.network = network;
        graph = network.graph();
        oldModel = Objects.requireNonNull(oldRoot.child("model"));
        Map<String, String> oldIds = new HashMap<>();
        for (XmlElement species : Qual.species(oldModel)) {
            oldSpecies.put(Qual.componentName(species), species);
            oldIds.put(Qual.componentName(species), species.attribute("id"));
        }
        ids = new Ids(graph, oldRoot, oldIds, ID);
    }

    /** The file. */
    public static byte[] write(Document document) {
        checkFits(document.network());
        XmlElement root = document.origin() instanceof XmlElement kept ? kept.copy() : blank();
        XmlElement model = new SbmlWriter(document.network(), root).model();
        root.set("xmlns:qual", Qual.NAMESPACE).replace("model", List.of(model));
        // Set by its full name: other packages have a "required" of their own.
        if (root.attributes().stream().noneMatch(attribute -> isQualRequired(attribute.name(), root))) {
            root.attributes().add(new XmlElement.Attribute("qual:required", "true"));
        }
        return XmlWriter.write("", root);
    }

    private static boolean isQualRequired(String attribute, XmlElement root) {
        return attribute.endsWith(":required")
                && root.attribute("xmlns:" + attribute.substring(0, attribute.indexOf(':')))
                        .equals(Qual.NAMESPACE);
    }

    private static XmlElement blank() {
        return new XmlElement("sbml")
                .set("xmlns", Qual.CORE)
                .set("level", 3)
                .set("version", 1)
                .add(new XmlElement("model"));
    }

    /** A transition without terms leaves a function wholly open, but without inputs it would read as an input. */
    private static void checkFits(Network network) {
        for (int component = 0; component < network.graph().size(); component++) {
            String name = network.graph().component(component).name();
            AllowedLevels allowed = network.allowed(component);
            if (!network.requirements(component).isEmpty()) {
                throw new BadInputException("SBML cannot hold the requirements on " + name + "; regnet can");
            }
            if (!allowed.isFixed() && !allowed.isFree()) {
                throw new BadInputException(
                        "SBML cannot hold " + name + ", whose parameters are partly open; regnet can");
            }
            if (allowed.isFree() && allowed.contexts().axes() == 0) {
                throw new BadInputException(
                        "SBML cannot hold " + name + ", which has an open parameter and no regulator; regnet can");
            }
        }
    }

    private XmlElement model() {
        XmlElement model = oldModel.copy();
        if (!model.has("id")) {
            model.set("id", ids.fresh("model"));
        }
        String compartment = compartment(model);
        Map<String, Transition> oldTransitions = oldTransitions();
        List<XmlElement> species = new ArrayList<>();
        List<XmlElement> transitions = new ArrayList<>();
        Set<Transition> reused = new HashSet<>();
        for (int index = 0; index < graph.size(); index++) {
            Component component = graph.component(index);
            Transition old = oldTransitions.get(ids.of(component.name()));
            XmlElement element = species(component, compartment);
            species.add(element);
            if (!component.input()) {
                // A transition with several outputs is split, and its ids and notes go to the first.
                transitions.add(
                        new TransitionWriter(network, index, ids).write(old != null && reused.add(old) ? old : null));
            } else if (old != null && onlyCarriesNotes(old)) {
                element.set("qual:constant", false);
                transitions.add(old.element());
            }
        }
        Qual.setItems(model, "qual:listOfQualitativeSpecies", "qualitativeSpecies", species);
        Qual.setItems(model, "qual:listOfTransitions", "transition", transitions);
        return model;
    }

    /** The transitions by the ids of their outputs. */
    private Map<String, Transition> oldTransitions() {
        Map<String, Transition> byOutput = new HashMap<>();
        for (XmlElement element : Qual.transitions(oldModel)) {
            Transition transition = new Transition(element);
            transition.outputs().forEach(output -> byOutput.put(output.attribute("qualitativeSpecies"), transition));
        }
        return byOutput;
    }

    /** An input is written as constant, which every tool understands, unless its empty transition has notes. */
    private static boolean onlyCarriesNotes(Transition transition) {
        XmlElement element = transition.element();
        return !transition.hasRule()
                && transition.inputs().isEmpty()
                && transition.outputs().size() == 1
                && (element.child("notes") != null || element.child("annotation") != null);
    }

    /** The id of the first compartment, which is added if there is none. */
    private String compartment(XmlElement model) {
        List<XmlElement> compartments = Qual.items(model, "listOfCompartments", "compartment");
        if (!compartments.isEmpty()) {
            return compartments.get(0).attribute("id");
        }
        XmlElement compartment =
                new XmlElement("compartment").set("id", ids.fresh("cell")).set("constant", true);
        Qual.setItems(model, "listOfCompartments", "compartment", List.of(compartment));
        return compartment.attribute("id");
    }

    private XmlElement species(Component component, String compartment) {
        String id = ids.of(component.name());
        XmlElement old = oldSpecies.get(component.name());
        XmlElement species = old == null ? new XmlElement("qual:qualitativeSpecies") : old.copy();
        species.set("qual:id", id);
        if (old == null && !id.equals(component.name())) {
            species.set("qual:name", component.name());
            Qual.annotate(species, "name", component.name());
        }
        if (!species.has("compartment")) {
            species.set("qual:compartment", compartment);
        }
        return species.set("qual:maxLevel", component.maxLevel())
                .set("qual:constant", component.input())
                .unset("boundaryCondition");
    }
}
