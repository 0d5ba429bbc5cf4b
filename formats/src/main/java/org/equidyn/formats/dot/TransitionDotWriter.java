package org.equidyn.formats.dot;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.equidyn.core.TransitionSystem;

/** Draws a transition system: a box for each state, with a double border if it is stable. */
public final class TransitionDotWriter {
    private TransitionDotWriter() {}

    /** Streams the drawing, under a caption. */
    public static void write(TransitionSystem system, String caption, Writer out) throws IOException {
        out.write("digraph dynamics {\n  label=" + DotText.label(caption) + ";\n  node [shape=box];\n");
        for (int state = 0; state < system.size(); state++) {
            int[] successors = system.successors(state);
            String node = node(system.state(state));
            if (successors.length == 0 || successors[0] == state) {
                out.write("  " + node + " [peripheries=2];\n");
            }
            for (int successor : successors) {
                out.write("  " + node + " -> " + node(system.state(successor)) + ";\n");
            }
        }
        out.write("}\n");
    }

    private static String node(int[] levels) {
        return Arrays.stream(levels).mapToObj(Integer::toString).collect(Collectors.joining(",", "\"", "\""));
    }
}
