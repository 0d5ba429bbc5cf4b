package org.equidyn.enumerate.internal.scan.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Names;

/** Reads the parts of a property from one line of text. Errors have a column. */
public final class QueryParser {
    private static final List<String> KEYWORDS = List.of("series", "ctl", "stable", "stable-states", "attractors");

    private final String text;
    private final Cursor in;
    private final RegulatoryGraph graph;

    /** A parser at the start of a text. */
    public QueryParser(String text, RegulatoryGraph graph) {
        this.text = text;
        this.in = Cursor.withComments(text);
        this.graph = graph;
    }

    /** Whether only blanks or a comment are left. */
    public boolean atEnd() {
        return in.atEnd();
    }

    /** Reads a property's name, which may also have hyphens and dots without quotes. */
    public String name() {
        String name = in.peek() == '"' ? in.name() : in.word(QueryParser::isNamePart);
        if (name.isEmpty()) {
            throw in.expected("the property's name");
        }
        return name;
    }

    private static boolean isNamePart(int c) {
        return Names.isNamePart(c) || c == '-' || c == '.';
    }

    /** A property's name as {@link #name} reads it. */
    public static String quote(String name) {
        return name.codePoints().allMatch(QueryParser::isNamePart) ? name : Names.quote(name);
    }

    /** Reads what lies between a name and its keyword: a perturbation in square brackets, if any, and a colon. */
    public Map<String, Integer> heading() {
        Map<String, Integer> held = Map.of();
        if (in.accept("[")) {
            held = held();
            in.expect("]");
        }
        if (!in.accept(":")) {
            throw in.expected("':' after the property's name, as in 'lysis: series ...',");
        }
        return held;
    }

    /** Reads {@code A=0, B=2} up to the end. */
    public Map<String, Integer> perturbation() {
        Map<String, Integer> held = held();
        in.expectEnd("','");
        return held;
    }

    private Map<String, Integer> held() {
        Map<String, Integer> held = new LinkedHashMap<>();
        do {
            int start = in.position();
            Component component = Conditions.component(in, graph);
            in.expect("=");
            int levelStart = in.position();
            int level = in.number();
            if (level > component.maxLevel()) {
                throw in.errorAt(levelStart, component.name() + " has the levels 0.." + component.maxLevel());
            }
            if (held.put(component.name(), level) != null) {
                throw in.errorAt(start, component.name() + " is held twice");
            }
        } while (in.accept(","));
        return held;
    }

    /** Reads the word that says what kind of property follows. */
    public String keyword() {
        int start = in.position();
        String word = in.word(QueryParser::isNamePart);
        if (!KEYWORDS.contains(word)) {
            in.moveTo(start);
            throw in.expected("one of " + String.join(", ", KEYWORDS));
        }
        return word;
    }

    /**
     * A query and how it was written.
     *
     * @param query what it asks
     * @param text its text after the keyword, on one line and without a comment
     */
    public record Parsed(Query query, String text) {}

    /** Reads what follows a keyword, up to the end. */
    public Parsed body(String keyword) {
        int start = in.position();
        Query query =
                switch (keyword) {
                    case "series" -> series();
                    case "ctl" -> CtlParser.read(text, in, graph);
                    case "stable" -> new Query.Stable(Conditions.read(in, graph));
                    default -> attractors(keyword.equals("stable-states"));
                };
        in.expectEnd(
                switch (keyword) {
                    case "series" -> "an operator or ';'";
                    case "ctl", "stable" -> "an operator";
                    default -> "'..' or the end";
                });
        return new Parsed(query, text.substring(start, in.position()).strip().replaceAll("[\r\n]", " "));
    }

    private Query series() {
        List<Query.Step> steps = new ArrayList<>();
        do {
            Query.Stability stability = Query.Stability.ANY;
            if (in.accept("stable :")) {
                stability = Query.Stability.STABLE;
            } else if (in.accept("transient :")) {
                stability = Query.Stability.TRANSIENT;
            }
            steps.add(new Query.Step(Conditions.read(in, graph), stability));
        } while (in.accept(";"));
        return new Query.Series(List.copyOf(steps));
    }

    private Query attractors(boolean onlyStable) {
        int start = in.position();
        BigInteger min = count();
        BigInteger max = min;
        if (in.accept("..")) {
            max = in.atEnd() ? null : count();
        }
        if (max != null && max.compareTo(min) < 0) {
            throw in.errorAt(start, "no number is in " + min + ".." + max);
        }
        return new Query.Attractors(onlyStable, new NumberRange(min, max));
    }

    /** Inputs that are not held multiply the stable states, so a count may have any size. */
    private BigInteger count() {
        int start = in.position();
        String digits = in.word();
        if (!Names.isNumber(digits)) {
            in.moveTo(start);
            throw in.expected("a number");
        }
        return new BigInteger(digits);
    }
}
