package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.names.Names;

/** What the user is told of a table's reading: what is doubtful, what was left out, and what was taken for what. */
final class Remarks {
    private static final int MAX_WARNINGS = 20;

    /** More titles that are no component, as in a table of all genes, get one warning together. */
    private static final int MAX_NAMED = 10;

    private final List<String> warnings = new ArrayList<>();
    private final Set<String> readings = new LinkedHashSet<>();
    private final Map<String, Integer> leftOut = new LinkedHashMap<>();

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Notes how something was understood. */
    void read(String clause) {
        readings.add(clause);
    }

    /** Counts rows or columns that play no part; {@code where} goes on after that word. */
    void leaveOut(int count, String what, String where) {
        if (count > 0) {
            leftOut.merge(what + "%s" + where, count, Integer::sum);
        }
    }

    /** Warns of rows or columns whose titles mean nothing. The components that lack a title may be among them, misspelt. */
    void leaveOut(List<TableCell> titles, String what, Titles known, Set<Component> found) {
        leaveOut(titles.size(), what, "");
        if (titles.size() <= MAX_NAMED) {
            titles.forEach(title -> warn("the " + what + " '" + Names.shorten(title.text()) + "' (cell " + title.place()
                    + ") is no component, and is left out" + known.suggestion(title.text())));
            return;
        }
        List<String> texts = titles.stream().map(TableCell::text).toList();
        warn(count(titles.size(), what + "%s") + " name no component, and are left out; the first is '"
                + Names.shorten(texts.get(0)) + "' (cell " + titles.get(0).place() + ")");
        known.graph().components().stream()
                .filter(component -> !found.contains(component))
                .limit(MAX_NAMED)
                .forEach(component -> Names.nearest(component.name(), texts)
                        .ifPresent(near -> warn("no " + what + " is called " + Names.shorten(component.name())
                                + ", but one is called '" + Names.shorten(near) + "'")));
    }

    List<String> warnings() {
        Stream<String> rest = Stream.of("and " + (warnings.size() - MAX_WARNINGS) + " more warnings")
                .filter(line -> warnings.size() > MAX_WARNINGS);
        return Stream.concat(warnings.stream().limit(MAX_WARNINGS), rest).toList();
    }

    /** The readings and what was left out, each after a semicolon. */
    String clauses() {
        StringBuilder text = new StringBuilder();
        readings.stream().limit(MAX_NAMED).forEach(clause -> text.append("; ").append(clause));
        if (readings.size() > MAX_NAMED) {
            text.append("; and so for ").append(readings.size() - MAX_NAMED).append(" more");
        }
        List<String> parts = leftOut.entrySet().stream()
                .map(kind -> count(kind.getValue(), kind.getKey()))
                .toList();
        return text + (parts.isEmpty() ? "; nothing is left out" : "; left out: " + String.join(", ", parts));
    }

    /** A number and a noun, in which {@code %s} is the place of the plural's s. */
    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d " + noun, number, number == 1 ? "" : "s");
    }
}
