package org.equidyn.core.error;

/** Input that is wrong, with its place when that is known. The message reads {@code file:line:column: reason}. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final int column;
    private final String reason;

    /** An error whose place is not known. */
    public BadInputException(String reason) {
        this("", 0, 0, reason);
    }

    /** An error at a place; an empty file, and a line or column of 0, mean "not known". */
    public BadInputException(String file, int line, int column, String reason) {
        super(place(file, line, column) + reason);
        this.file = file;
        this.line = line;
        this.column = column;
        this.reason = reason;
    }

    private static String place(String file, int line, int column) {
        String place = file;
        if (line > 0) {
            place += (file.isEmpty() ? "line " : ":") + line + (column > 0 ? ":" + column : "");
        } else if (column > 0) {
            place += (file.isEmpty() ? "" : ": ") + "column " + column;
        }
        return place.isEmpty() ? "" : place + ": ";
    }

    /** This error, with the file and the line filled in where it had none. */
    public BadInputException at(String outerFile, int outerLine) {
        BadInputException placed =
                new BadInputException(file.isEmpty() ? outerFile : file, line == 0 ? outerLine : line, column, reason);
        placed.initCause(this);
        return placed;
    }

    /** The file, or an empty string. */
    public String file() {
        return file;
    }

    /** The line, from 1, or 0. */
    public int line() {
        return line;
    }

    /** The column, from 1, or 0. */
    public int column() {
        return column;
    }

    /** What is wrong, without the place. */
    public String reason() {
        return reason;
    }
}
