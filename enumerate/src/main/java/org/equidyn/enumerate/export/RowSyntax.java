package org.equidyn.enumerate.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.equidyn.core.RegulatoryGraph;

/**
 * The fixed text of a row, around its numbers.
 *
 * <pre>
 * start "CLASS" middle "SIZE" leads[0] THRESHOLD leads[1] ... gaps[0] LEVEL between LEVEL ... gaps[1] LEVEL ... gaps[components]
 * </pre>
 */
final class RowSyntax {
    final byte[] header;
    final byte[] start;
    final byte[] middle;
    final byte[] quote;
    final byte[] unknown;

    /** {@link #middle} with the quotes beside it, for the rows that come by the million. */
    final byte[] quotedMiddle;

    final byte[] between;
    final byte[][] leads;
    final byte[][] gaps;

    /** The listed components, and for each component of the graph, the place in that list of the first from it on. */
    final int[] components;

    final int[] places;
    /** Whether every level is one digit, and so has the same place in every row's parameters. */
    final boolean oneDigit;

    RowSyntax(RegulatoryGraph graph, Columns columns, ClassWriter.Format format) {
        boolean json = format == ClassWriter.Format.JSONL;
        String separator = format == ClassWriter.Format.TSV ? "\t" : ",";
        header = bytes(json ? "" : header(columns, separator));
        quote = bytes(json ? "\"" : "");
        unknown = bytes(json ? "null" : "");
        start = bytes(json ? "{\"class\": " : "");
        middle = bytes(json ? ", \"size\": " : separator);

        quotedMiddle = bytes(json ? "\", \"size\": \"" : separator);
        between = bytes(json ? ", " : separator);
        List<String> edges = columns.thresholds();
        leads = new byte[edges.size()][];
        Arrays.setAll(
                leads,
                edge -> bytes(
                        json
                                ? (edge == 0 ? ", \"thresholds\": {" : ", ") + jsonString(edges.get(edge)) + ": "
                                : separator));
        String parameters = (edges.isEmpty() ? "" : "}") + ", \"parameters\": {";
        List<Integer> listed = columns.components();
        components = listed.stream().mapToInt(Integer::intValue).toArray();
        places = new int[graph.size() + 1];
        for (int component = graph.size(), place = components.length; component >= 0; component--) {
            place -= place > 0 && components[place - 1] == component ? 1 : 0;
            places[component] = place;
        }
        oneDigit =
                listed.stream().allMatch(component -> graph.component(component).maxLevel() < 10);
        gaps = new byte[listed.size() + 1][];
        for (int place = 0; place <= listed.size(); place++) {
            String gap;
            if (place == listed.size()) {
                gap = json ? (place == 0 ? parameters : "]") + "}}\n" : "\n";
            } else if (json) {
                String name = jsonString(graph.component(listed.get(place)).name());
                gap = (place == 0 ? parameters : "], ") + name + ": [";
            } else {
                gap = graph.component(listed.get(place)).input() ? "" : separator;
            }
            gaps[place] = bytes(gap);
        }
    }

    private static String header(Columns columns, String separator) {
        StringBuilder header = new StringBuilder("class" + separator + "size");
        for (String name : columns.all()) {
            // Whatever could end a cell occurs only in a name that has quotes.
            header.append(separator).append(name.contains("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name);
        }
        return header.append('\n').toString();
    }

    private static String jsonString(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\' || Character.isISOControl(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
