package org.equidyn.enumerate.observations;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

/**
 * A cell of a table.
 *
 * @param text without the blanks around it
 * @param line the row's line in its file, from 1
 * @param column from 0
 */
record TableCell(String text, int line, int column) {
    private static final Set<String> UNKNOWN =
            Set.of("", "?", "*", "na", "n/a", "#n/a", "<na>", "nan", "none", "null", "nd", "n.d.");
    private static final Set<String> ON = Set.of("true", "t", "on", "yes");
    private static final Set<String> OFF = Set.of("false", "f", "off", "no");
    private static final String LEVEL = "(\\d{1,9})(?:[.,]0+)?(?:e[-+]?0+)?";
    private static final Pattern LEVELS = Pattern.compile(LEVEL + "(?:\\s*\\.\\.\\.?\\s*" + LEVEL + ")?");
    private static final Pattern NUMBER = Pattern.compile("[-+−]?(?:\\d++(?:[.,]\\d++)?|[.,]\\d++)(e[-+]?\\d++)?%?");
    private static final Component FLAG = new Component("flag", 1);
    private static final int LETTERS = 26;

    String folded() {
        return Names.fold(text);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    boolean isUnknown() {
        return !isDigit() && UNKNOWN.contains(folded());
    }

    /** Nearly every cell of a large table is one. */
    private boolean isDigit() {
        return text.length() == 1 && Names.isNumber(text);
    }

    /** Whether it could be a measurement, rightly written or not. A blank cell is one that is not known. */
    boolean isValue() {
        if (isDigit()) {
            return true;
        }
        String folded = folded();
        return UNKNOWN.contains(folded)
                || ON.contains(folded)
                || OFF.contains(folded)
                || LEVELS.matcher(folded).matches()
                || NUMBER.matcher(folded).matches();
    }

    /** The levels of a component that it allows. On is every level above 0, as a bare name is in a condition. */
    LevelSet levels(Component component) {
        int max = component.maxLevel();
        if (isDigit() && text.charAt(0) - '0' <= max) {
            return LevelSet.of(text.charAt(0) - '0');
        }
        String folded = folded();
        if (UNKNOWN.contains(folded)) {
            return LevelSet.range(0, max);
        } else if (ON.contains(folded) || OFF.contains(folded)) {
            return ON.contains(folded) ? LevelSet.range(1, max) : LevelSet.of(0);
        }
        Matcher range = LEVELS.matcher(folded);
        if (!range.matches()) {
            throw error(
                    NUMBER.matcher(folded).matches()
                            ? "is a measured value, but levels are needed: " + levelsOf(component)
                                    + ", so cut the values at its thresholds first"
                            : "is no level, range such as 0..1, on, off, or unknown (blank, ? or NA)");
        }
        int low = Integer.parseInt(range.group(1));
        int high = range.group(2) == null ? low : Integer.parseInt(range.group(2));
        if (high > max || low > high) {
            throw error(low > high ? "is an empty range" : "is too high: " + levelsOf(component));
        }
        return LevelSet.range(low, high);
    }

    private static String levelsOf(Component component) {
        return Names.shorten(component.name()) + " has the levels 0.." + component.maxLevel();
    }

    /** Whether it says yes, as 1 does. */
    boolean isSet() {
        if (!fits(FLAG)) {
            throw error("is neither 1 nor 0, so it does not say whether its treatment is given");
        }
        return !levels(FLAG).contains(0);
    }

    /** Whether it is a value that a component can have. */
    boolean fits(Component component) {
        try {
            return !levels(component).isEmpty();
        } catch (BadInputException noLevel) {
            return false;
        }
    }

    /** This place with another text, such as a part of its own. */
    TableCell with(String other) {
        return new TableCell(Names.trim(other), line, column);
    }

    /** Its column's name in a spreadsheet, such as C. */
    String letters() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.toString();
    }

    /** Its name in a spreadsheet, such as C4. */
    String place() {
        return letters() + line;
    }

    /** A sentence that goes on after the cell's place and text. */
    String says(String predicate) {
        return "cell " + place() + ": '" + Names.shorten(text) + "' " + predicate;
    }

    BadInputException error(String predicate) {
        return new BadInputException("", line, 0, says(predicate));
    }
}
