package org.equidyn.formats.io;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as programs and spreadsheets write them, where a file should have a name or a sign. */
public final class BareNumbers {
    private static final Pattern NUMBER = Pattern.compile("([-+−]?)(\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");

    private BareNumbers() {}

    public static boolean matches(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** The sign of a number: 1, 0 or -1. It is taken from the digits, so that no exponent rounds it away. */
    public static OptionalInt sign(String word) {
        Matcher number = NUMBER.matcher(word);
        if (!number.matches()) {
            return OptionalInt.empty();
        }
        int size = number.group(2).chars().anyMatch(c -> c >= '1' && c <= '9') ? 1 : 0;
        return OptionalInt.of(number.group(1).isEmpty() || number.group(1).equals("+") ? size : -size);
    }
}
