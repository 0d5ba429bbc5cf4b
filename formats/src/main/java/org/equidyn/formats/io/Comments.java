package org.equidyn.formats.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equidyn.core.Regulation;
import org.equidyn.core.text.Cursor;

/**
 * The {@code #} comments of a text file, each tied to the statement that it stands above or beside, so that a writer can
 * put it back there. Those above the first statement stay at the top.
 */
public final class Comments {
    private final List<String> top = new ArrayList<>();
    private final Map<String, List<String>> tied = new LinkedHashMap<>();
    private final List<String> loose = new ArrayList<>();
    private boolean started;

    /** The key of a component's declaration. */
    public static String component(String name) {
        return "component\n" + name;
    }

    /** The key of an edge. */
    public static String edge(Regulation edge) {
        return "edge\n" + edge;
    }

    /** The key of a component's rules. */
    public static String rules(String name) {
        return "rules\n" + name;
    }

    /** Keeps what is left of a line, if that is a comment. */
    public void keep(Cursor in) {
        String comment = in.rest().stripTrailing();
        // A mark counts only on a line of its own, which is where a comment is written back.
        if (!comment.isEmpty() && !new Cursor(comment).accept("#! equidyn :")) {
            (started ? loose : top).add(comment);
        }
    }

    /** Ends a statement: ties to it the comments since the last one, and the one that may end its line. */
    public void tie(String key, Cursor in) {
        started = true;
        keep(in);
        if (!loose.isEmpty()) {
            tied.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(loose);
            loose.clear();
        }
    }

    /** Starts to write a document's text, with the comments at its top. */
    public static Text write(Document document) {
        return new Text(document.origin() instanceof Comments comments ? comments : new Comments());
    }

    /** Text that is being written. */
    public static final class Text {
        private final StringBuilder text = new StringBuilder();
        private final Map<String, List<String>> unwritten;
        private final List<String> bottom;

        private Text(Comments comments) {
            unwritten = new LinkedHashMap<>(comments.tied);
            bottom = comments.loose;
            comments.top.forEach(this::line);
        }

        /** Adds a line. */
        public void line(String line) {
            text.append(line).append('\n');
        }

        /** Adds a statement below its comments. */
        public void statement(String key, String line) {
            Objects.requireNonNullElse(unwritten.remove(key), List.<String>of()).forEach(this::line);
            line(line);
        }

        /** The text. Comments whose statement is gone come last. */
        public String finish() {
            unwritten.values().forEach(comments -> comments.forEach(this::line));
            bottom.forEach(this::line);
            return text.toString();
        }
    }
}
