package org.equidyn.cli.model;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.equidyn.cli.io.JsonLine;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.TransitionSystem;
import org.equidyn.core.UpdateScheme;
import org.equidyn.report.text.Words;

/** A transition system as DOT or JSON. */
final class DynamicsWriter {
    private final TransitionSystem system;
    private final List<String> names;

    DynamicsWriter(Model model, UpdateScheme scheme) {
        system = new TransitionSystem(model, scheme);
        names = model.graph().components().stream().map(Component::name).toList();
    }

    void writeDot(Writer out) throws IOException {
        out.write("digraph dynamics {\n  label=\"" + escape(String.join(",", names)) + "\";\n  node [shape=box];\n");
        for (int state = 0; state < system.size(); state++) {
            int[] successors = system.successors(state);
            String node = node(state);
            if (isStable(state, successors)) {
                out.write("  " + node + " [peripheries=2];\n");
            }
            for (int successor : successors) {
                out.write("  " + node + " -> " + node(successor) + ";\n");
            }
        }
        out.write("}\n");
    }

    private String node(int state) {
        return Arrays.stream(system.state(state))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(",", "\"", "\""));
    }

    /** Graphviz reads escapes and character entities in a label. */
    private static String escape(String text) {
        return Words.printable(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }

    private static boolean isStable(int state, int[] successors) {
        return successors.length == 0 || successors[0] == state;
    }

    void writeJson(JsonLine json, String update) throws IOException {
        json.object().key("update").value(update).key("components").strings(names);
        json.key("states").array();
        for (int state = 0; state < system.size(); state++) {
            json.value(system.state(state));
        }
        json.end().key("transitions").array();
        BitSet stable = new BitSet();
        for (int state = 0; state < system.size(); state++) {
            int[] successors = system.successors(state);
            stable.set(state, isStable(state, successors));
            for (int successor : successors) {
                json.value(new int[] {state, successor});
            }
        }
        json.end().key("stable").value(stable.stream().toArray()).end();
    }
}
