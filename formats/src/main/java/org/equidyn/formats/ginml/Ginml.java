package org.equidyn.formats.ginml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Network;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.xml.XmlElement;

/** The vocabulary that the reader and the writer share. */
final class Ginml {
    /** Our attribute of a node, for a name that cannot be an id. */
    static final String OWN_NAME = "equidyn:component";

    private Ginml() {}

    /**
     * What the reader keeps for the writer.
     *
     * @param root the document
     * @param network what it was read as
     * @param otherEntries the rest of a zginml archive, by name
     */
    record Origin(XmlElement root, Network network, Map<String, byte[]> otherEntries) {}

    /** One of the thresholds that an {@code edge} element declares. */
    record Threshold(int level, String sign) {}

    /** Whether a character may be part of an id that stands in {@code nodeorder} and in formulas. */
    static boolean isIdPart(int c) {
        return !Cursor.isBlank(c) && "!&|():#".indexOf(c) < 0;
    }

    static String componentName(XmlElement node) {
        String name = node.rawAttribute(OWN_NAME);
        return name == null ? node.required("id") : name;
    }

    /** The thresholds of {@code effects="1:positive 2:negative"}, or the one of {@code minvalue} and {@code sign}. */
    static List<Threshold> thresholds(XmlElement edge) {
        if (!edge.has("effects")) {
            String sign = edge.rawAttribute("sign") == null ? "positive" : edge.attribute("sign");
            return List.of(new Threshold(edge.integer("minvalue", 1), sign));
        }
        List<Threshold> thresholds = new ArrayList<>();
        for (String effect : edge.words("effects")) {
            String[] parts = effect.split(":", 2);
            if (parts.length < 2) {
                throw edge.error("effects of <edge> must read like \"1:positive 2:negative\"");
            }
            thresholds.add(new Threshold(edge.wholeNumber(parts[0], "a threshold in effects"), parts[1]));
        }
        return thresholds;
    }
}
