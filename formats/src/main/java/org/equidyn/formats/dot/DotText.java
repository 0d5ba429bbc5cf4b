package org.equidyn.formats.dot;

/** Users' text as Graphviz must be given it. */
final class DotText {
    private DotText() {}

    /** A label, in which Graphviz would expand character entities. */
    static String label(String text) {
        return id(text.replace("&", "&amp;"));
    }

    static String id(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
