package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.Cautions;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Identifiers;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlIds;
import org.equidyn.formats.xml.XmlNode;
import org.equidyn.formats.xml.XmlWriter;

/** Writes SBML-qual. Of a network that came from SBML, everything but the inputs and the terms is kept. */
public final class SbmlWriter {

    private final Network network;
    private final RegulatoryGraph graph;
    private final XmlElement oldModel;
    private final Map<String, XmlElement> oldSpecies = new HashMap<>();
    private final Identifiers ids;
    private final InputLabels labels;

    private SbmlWriter(Network network, XmlElement oldRoot, Consumer<String> warnings) {
        this.network = network;
        graph = network.graph();
        oldModel = Objects.requireNonNull(oldRoot.child("model"));
        Qual.species(oldModel).forEach(species -> oldSpecies.put(Qual.componentName(species), species));
        ids = XmlIds.of(graph, oldRoot, oldSpecies);
        labels = new InputLabels(network, warnings);
    }

    /** The file. */
    public static byte[] write(Document document, Consumer<String> warnings) {
        checkFits(document.network());
        XmlElement root = document.origin() instanceof XmlElement kept ? kept.copy() : blank();
        SbmlWriter writer = new SbmlWriter(document.network(), root, warnings);
        root.replace("model", List.of(writer.model()));
        writer.warn(warnings);
        // libSBML refuses two prefixes for one package.
        String prefix = root.attributes().stream()
                .filter(attribute -> attribute.name().startsWith("xmlns:")
                        && attribute.value().strip().equals(Qual.NAMESPACE))
                .map(attribute -> attribute.name().substring("xmlns:".length()))
                .findFirst()
                .orElse("qual");
        root.set("xmlns:" + prefix, Qual.NAMESPACE);
        // Set by its full name: other packages have a "required" of their own.
        if (root.attributes().stream().noneMatch(attribute -> attribute.name().equals(prefix + ":required"))) {
            root.attributes().add(new XmlElement.Attribute(prefix + ":required", "true"));
        }
        return XmlWriter.write(
                "", root, name -> name.startsWith("qual:") ? prefix + name.substring("qual".length()) : name);
    }

    private void warn(Consumer<String> warnings) {
        ids.warn("SBML", warnings);
        Cautions.warnOfHighLevels(network, warnings);
        List<String> withoutTerms =
                Refusals.names(network, index -> !network.allowed(index).isFixed());
        if (!withoutTerms.isEmpty()) {
            warnings.accept(
                    "this is not valid SBML, which has no unknown function: AEON and equidyn read a transition without"
                            + " terms as one, and bioLQM as the constant 0. Such are those of "
                            + Refusals.some(withoutTerms));
        }
        labels.warnOfInvalid(warnings);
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
        Set<String> usedIds = new HashSet<>();
        oldSpecies.values().forEach(element -> usedIds.add(element.attribute("id")));
        for (int index = 0; index < graph.size(); index++) {
            Component component = graph.component(index);
            XmlElement former = oldSpecies.get(component.name());
            Transition old = oldTransitions.get(former == null ? "" : former.attribute("id"));
            XmlElement element = species(component, compartment);
            species.add(element);

            if (!component.input()) {
                // A transition with several outputs is split, and its ids and notes go to the first.
                transitions.add(new TransitionWriter(network, index, ids, labels, usedIds)
                        .write(old != null && reused.add(old) ? old : null));
            } else if (old != null && !old.hasRule() && old.inputs().isEmpty()) {
                moveNotes(old.element(), element);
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

    /** An input is written as constant, which may be no transition's output, so its species takes over the notes. */
    private static void moveNotes(XmlElement transition, XmlElement species) {
        XmlElement notes = transition.child("notes");
        XmlElement own = species.child("notes");
        if (notes != null && own == null) {
            species.content().add(0, notes);
        } else if (notes != null) {
            // Notes have one body, or else any number of paragraphs.
            XmlElement body = new XmlElement("body").set("xmlns", "http://www.w3.org/1999/xhtml");
            Stream.of(own, notes).forEach(part -> body.content().addAll(paragraphs(part)));
            species.replace("notes", List.of(new XmlElement("notes").add(body)));
        }
        XmlElement annotation = transition.child("annotation");
        if (annotation != null && species.child("annotation") == null && !species.has("metaid")) {
            species.add(annotation);
            if (transition.has("metaid")) {
                species.set("metaid", transition.attribute("metaid"));
            }
        }
    }

    private static List<XmlNode> paragraphs(XmlElement notes) {
        XmlElement page = Objects.requireNonNullElse(notes.child("html"), notes);
        return Objects.requireNonNullElse(page.child("body"), page).content();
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
        if (ids.made().containsKey(component.name())) {
            species.set("qual:name", species.has("name") ? species.attribute("name") : component.name());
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
