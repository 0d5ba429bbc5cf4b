package org.equidyn.formats.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.regnet.RequirementSyntax;
import org.equidyn.formats.regnet.RuleSyntax;
import org.jspecify.annotations.Nullable;

/** A component as the JSON model gives it, kept until the graph is known. */
final class ComponentEntry {
    private static final List<String> FIELDS = List.of("name", "max", "input", "parameters", "rules", "requirements");

    private final int line;

    private @Nullable List<LevelSet> parameters;
    private List<String> rules = List.of();
    private List<String> requirements = List.of();
    private String name = "";
    private int maxLevel = 1;
    private boolean input;

    /** Reads a component and declares it. */
    ComponentEntry(JsonCursor json, GraphDraft draft) {
        line = json.line();
        json.object("a component", field -> {
            switch (field) {
                case "name" -> name = json.string("\"name\"");
                case "max" -> maxLevel = json.number("\"max\"");
                case "input" -> input = json.truth("\"input\"");
                case "parameters" -> parameters = json.isNull() ? null : table(json);
                case "rules" -> rules = json.array("\"rules\"", () -> json.string("a rule"));
                case "requirements" ->
                    requirements = json.array("\"requirements\"", () -> json.string("a requirement"));
                default -> json.ignore(field, FIELDS);
            }
        });
        draft.component(name, maxLevel, input, line);
    }

    private static List<LevelSet> table(JsonCursor json) {
        // A table has millions of entries but few distinct ones.
        Map<LevelSet, LevelSet> distinct = new HashMap<>();
        return json.array(
                "\"parameters\"", () -> distinct.computeIfAbsent(json.levels("a level", "level"), set -> set));
    }

    /** Adds the parameters and requirements. Without any, the component is left free. */
    void addTo(Network.Builder network, RegulatoryGraph graph, Source source) {
        source.at(line, () -> {
            if (parameters != null && !(input && parameters.isEmpty())) {
                if (!rules.isEmpty()) {
                    throw new BadInputException(name + " has both \"parameters\" and \"rules\"");
                }
                network.table(name, parameters);
            }
            try {
                addStatements(network, graph);
            } catch (BadInputException e) {
                // The column counts within a string, not within the line.
                throw new BadInputException("in the rules or requirements of " + name + ": " + e.reason());
            }
        });
    }

    private void addStatements(Network.Builder network, RegulatoryGraph graph) {
        if (!rules.isEmpty()) {
            network.rules(
                    name,
                    rules.stream()
                            .map(rule -> RuleSyntax.read(new Cursor(rule), graph.component(name), graph, line))
                            .toList());
        }
        requirements.forEach(requirement -> RequirementSyntax.readInto(network, new Cursor(requirement)));
    }
}
