package org.equidyn.report.output;

import java.util.regex.Pattern;

/** Keeps the users' text from being run by a spreadsheet. */
public final class Spreadsheets {
    private static final String FORMULA_STARTS = "=+-@";
    private static final Pattern NUMBER = Pattern.compile("[-+][0-9.,]*([eE][-+]?[0-9]+)?%?");

    private Spreadsheets() {}

    /** A cell that a spreadsheet would run as a formula gets the apostrophe that marks text. */
    public static String asText(String cell) {
        boolean formula = !cell.isEmpty() && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0;
        return formula && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }
}
