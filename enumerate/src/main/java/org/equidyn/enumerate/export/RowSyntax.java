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

    /** {@link #start} and {@link #middle} with the quotes beside them, for the rows that come by the million. */
    final byte[] quotedStart;

    final byte[] quotedMiddle;
    final byte[] between;
    final byte[][] leads;
    final byte[][] gaps;

    RowSyntax(RegulatoryGraph graph, Columns columns, ClassWriter.Format format) {
        boolean json = format == ClassWriter.Format.JSONL;
        String separator = format == ClassWriter.Format.TSV ? "\t" : ",";
        header = bytes(json ? "" : header(columns, separator));
        quote = bytes(json ? "\"" : "");
        unknown = bytes(json ? "null" : "");
        start = bytes(json ? "{\"class\": " : "");
        middle = bytes(json ? ", \"size\": " : separator);
        quotedStart = bytes(json ? "{\"class\": \"" : "");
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
