package org.equidyn.formats.json;

import java.util.ArrayList;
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
    private final List<String> rules = new ArrayList<>();
    private final List<String> requirements = new ArrayList<>();
    /** A table has millions of entries but few distinct ones. */
    private final Map<LevelSet, LevelSet> distinct = new HashMap<>();

    private @Nullable List<LevelSet> parameters;
    private String name = "";
    private int maxLevel = 1;
    private boolean input;

    private ComponentEntry(int line) {
        this.line = line;
    }

    /** Reads a component and declares it. */
    static ComponentEntry read(JsonCursor json, GraphDraft draft, Source source) {
        ComponentEntry entry = new ComponentEntry(json.line());
        json.object("a component", field -> {
            switch (field) {
                case "name" -> entry.name = json.string("\"name\"");
                case "max" -> entry.maxLevel = json.number("\"max\"");
                case "input" -> entry.input = json.truth("\"input\"");
                case "parameters" -> entry.parameters = json.isNull() ? null : entry.table(json);
                case "rules" -> json.array("\"rules\"", () -> entry.rules.add(json.string("a rule")));
                case "requirements" ->
                    json.array("\"requirements\"", () -> entry.requirements.add(json.string("a requirement")));
                default -> JsonReader.skip(json, field, FIELDS, source);
            }
        });
        draft.component(entry.name, entry.maxLevel, entry.input, entry.line);
        return entry;
    }

    private List<LevelSet> table(JsonCursor json) {
        List<LevelSet> table = new ArrayList<>();
        json.array(
                "\"parameters\"",
                () -> table.add(distinct.computeIfAbsent(json.levels("a level", "level"), levels -> levels)));
        return table;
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
