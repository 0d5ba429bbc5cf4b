package org.equidyn.cli.model;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.TransitionSystem;
import org.equidyn.core.UpdateScheme;
import org.equidyn.formats.dot.TransitionDotWriter;
import org.equidyn.formats.jsonline.JsonLine;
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
        TransitionDotWriter.write(system, Words.printable(String.join(",", names)), out);
    }

    void writeJson(JsonLine json, String update) throws IOException {
        json.put("update", update).put("components", names);
        json.array("states");
        for (int state = 0; state < system.size(); state++) {
            json.value(system.state(state));
        }
        json.end().array("transitions");
        BitSet stable = new BitSet();
        for (int state = 0; state < system.size(); state++) {
            int[] successors = system.successors(state);
            stable.set(state, successors.length == 0 || successors[0] == state);
            for (int successor : successors) {
                json.value(new int[] {state, successor});
            }
        }
        json.end().put("stable", stable.stream().toArray());
    }
}
