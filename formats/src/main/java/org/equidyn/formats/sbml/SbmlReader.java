package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.equidyn.core.Formula;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Place;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Updates;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlParser;

/** Reads a logical model from SBML-qual. A component's name is its species' id. */
public final class SbmlReader {
    private static final List<String> QUANTITATIVE = List.of("listOfReactions", "listOfRules", "listOfEvents");

    private final SpeciesList species;

    private SbmlReader(XmlElement model) {
        this.species = new SpeciesList(model);
    }

    /** The network in a file, with the file's root element as its origin. */
    public static Document read(Source source) {
        XmlElement root = XmlParser.parse(source);
        XmlElement model = model(root);
        for (XmlElement list : model.children()) {
            if (QUANTITATIVE.contains(list.localName()) && !list.children().isEmpty()) {
                list.warn(list.localName() + " is no part of the logical model and is ignored");
            }
        }
        SbmlReader reader = new SbmlReader(model);
        Qual.transitions(model).forEach(element -> reader.declare(new Transition(element)));
        Network network = reader.network(source);
        reader.warnOfInitialLevels();
        Map<String, String> titles = new HashMap<>();
        reader.species.all().stream()
                .filter(one -> one.element().has("name"))
                .forEach(one -> titles.put(one.name(), one.element().attribute("name")));
        return new Document(network, root, titles);
    }

    /** Some tools mean a knock-out by that, and others an input's usual level. */
    private void warnOfInitialLevels() {
        List<Species> fixed = species.all().stream()
                .filter(one ->
                        one.isInput() && one.isConstant() && one.element().has("initialLevel"))
                .toList();
        if (!fixed.isEmpty()) {
            String hold = fixed.stream()
                    .map(one -> Names.quote(one.name()) + "=" + one.element().attribute("initialLevel"))
                    .collect(Collectors.joining(","));
            fixed.get(0)
                    .element()
                    .warn("a constant species is an input, which may have any level, whatever its initialLevel;"
                            + " --hold " + hold.replaceAll("\\p{Cc}", "?") + " fixes "
                            + (fixed.size() == 1 ? "it" : "them") + " there");
        }
    }

    private static XmlElement model(XmlElement root) {
        if (!root.is("sbml")) {
            throw root.error("not SBML: the root element is <" + root.localName() + ">, not <sbml>");
        }
        XmlElement model = root.child("model");
        if (model != null && !Qual.items(model, "listOfSubmodels", "submodel").isEmpty()) {
            throw model.error("submodels (the comp package) are not supported; flatten the model first");
        }
        if (model == null || Qual.species(model).isEmpty()) {
            String level = root.has("level") ? " Level " + root.attribute("level") : "";
            throw root.error(
                    "not SBML-qual: this SBML" + level + " file has no qualitativeSpecies, so no logical model");
        }
        return model;
    }

    /** Ties a transition to its outputs, and notes the levels that it shows species to have. */
    private void declare(Transition transition) {
        if (transition.defaults().size() > 1) {
            throw transition.error(transition.defaults().get(1), "there is more than one defaultTerm");
        }
        for (XmlElement input : transition.inputs()) {
            checkEffect(transition, input, "none");
            species.of(input).reaches(Qual.threshold(input), input, "thresholdLevel");
        }
        List<XmlElement> terms = new ArrayList<>(transition.terms());
        terms.addAll(transition.defaults());
        for (XmlElement output : transition.outputs()) {
            checkEffect(transition, output, "assignmentLevel");
            Species target = species.of(output);
            target.assign(transition, output);
            terms.forEach(term -> target.reaches(term.integer("resultLevel"), term, "resultLevel"));
        }
        transition
                .emptyTerms()
                .forEach(term ->
                        term.warn(transition + ": a term with an empty condition says nothing, and is ignored"));
        if (transition.outputs().isEmpty()) {
            transition.element().warn(transition + " has no output and is ignored");
        }
    }

    private static void checkEffect(Transition transition, XmlElement reference, String logical) {
        String effect = reference.attribute("transitionEffect");
        if (!effect.isEmpty() && !effect.equals(logical)) {
            throw transition.error(
                    reference,
                    "transitionEffect '" + effect + "' is not supported: an " + reference.localName()
                            + " of a logical model has '" + logical + "', and Petri nets are not read");
        }
    }

    private Network network(Source source) {
        // All terms come first: their comparisons may raise a highest level, on which the thresholds depend.
        Map<Species, TransitionRule> rules = new LinkedHashMap<>();
        for (Species target : species.all()) {
            Transition transition = target.transition();
            if (transition != null && !target.isInput()) {
                rules.put(target, new TransitionRule(transition, species));
            } else if (transition != null
                    && (transition.hasRule() || !transition.inputs().isEmpty())) {
                transition
                        .element()
                        .warn(target.name() + " is constant, so an input: the edges and the rule of " + transition
                                + " are dropped");
            }
        }
        RegulatoryGraph graph = graph(rules);
        Network.Builder builder = Network.builder(graph);
        Updates updates = new Updates(source, builder);
        for (Species target : species.all()) {
            TransitionRule rule = rules.get(target);
            Place place = target.element();
            if (target.isAlwaysZero()) {
                builder.rules(target.name(), BooleanText.rules(Formula.constant(false), 0));
            } else if (rule != null) {
                place.check(() -> rule.update(graph.contexts(graph.indexOf(target.name())), graph)
                        .ifPresentOrElse(
                                update -> updates.add(target.name(), update, place.line()),
                                () -> builder.rules(target.name(), rule.rules())));
            }
        }
        Network network = builder.build();
        rules.forEach((target, rule) -> rule.checkSingleValued(network, target.name()));
        return network;
    }

    private RegulatoryGraph graph(Map<Species, TransitionRule> rules) {
        List<Regulation> regulations = new ArrayList<>();
        rules.forEach((target, rule) -> {
            Transition transition = Objects.requireNonNull(target.transition());
            regulations.addAll(new TransitionEdges(transition, species, rule.tests()).into(target.name()));
        });
        return new RegulatoryGraph(
                species.all().stream().map(Species::component).toList(), regulations);
    }
}
