package org.equidyn.enumerate.observations;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

/**
 * A cell of a table, without the blanks around its text.
 *
 * @param line the row's line in its file, from 1
 * @param column from 0
 */
record TableCell(String text, int line, int column) {
    private static final Set<String> UNKNOWN = Set.of("", "?", "na", "n/a", "#n/a", "nan");
    private static final Set<String> ON = Set.of("true", "on", "yes");
    private static final Set<String> OFF = Set.of("false", "off", "no");
    private static final String LEVEL = "(\\d{1,9})(?:[.,]0+)?(?:[eE][-+]?0+)?";
    private static final Pattern LEVELS = Pattern.compile(LEVEL + "(?:\\s*(?:\\.\\.|…)\\s*" + LEVEL + ")?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*[.,]?\\d+([eE][-+]?\\d+)?%?");
    private static final int LETTERS = 26;

    TableCell {
        text = text.replace('\u00A0', ' ').strip();
    }

    String folded() {
        return text.toLowerCase(Locale.ROOT);
    }

    boolean isUnknown() {
        return UNKNOWN.contains(folded());
    }

    /** Whether it could be a measurement, rightly written or not. */
    boolean isValue() {
        return isUnknown()
                || ON.contains(folded())
                || OFF.contains(folded())
                || LEVELS.matcher(text).matches()
                || NUMBER.matcher(text).matches();
    }

    /** The levels of a component that it allows. On is every level above 0, as a bare name is in a condition. */
    LevelSet levels(Component component) {
        int max = component.maxLevel();
        if (isUnknown()) {
            return LevelSet.range(0, max);
        }
        if (ON.contains(folded()) || OFF.contains(folded())) {
            return ON.contains(folded()) ? LevelSet.range(1, max) : LevelSet.of(0);
        }
        Matcher range = LEVELS.matcher(text);
        String has = Names.shorten(component.name()) + " has the levels 0.." + max;
        if (!range.matches()) {
            throw error(
                    NUMBER.matcher(text).matches()
                            ? "is a measured value, but levels are needed: " + has
                                    + ", so cut the values at its thresholds first"
                            : "is no level, range such as 0..1, on, off, or unknown (blank, ? or NA)");
        }
        int low = Integer.parseInt(range.group(1));
        int high = range.group(2) == null ? low : Integer.parseInt(range.group(2));
        if (high > max || low > high) {
            throw error(low > high ? "is an empty range" : "is too high: " + has);
        }
        return LevelSet.range(low, high);
    }

    /** Its name in a spreadsheet, such as C4. */
    String place() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.toString() + line;
    }

    /** An error that goes on after the cell's place and text. */
    BadInputException error(String predicate) {
        return new BadInputException("", line, 0, "cell " + place() + ": '" + Names.shorten(text) + "' " + predicate);
    }
}
