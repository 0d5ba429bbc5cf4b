package org.equidyn.report.text;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;

/** Small pieces of English. */
public final class Words {
    private static final int MAX_LISTED = 8;

    private Words() {}

    /** A number with its noun: {@code 1 class}, {@code 1,024 classes}. */
    public static String count(BigInteger number, String noun) {
        return Numbers.readable(number) + " " + (number.equals(BigInteger.ONE) ? noun : plural(noun));
    }

    public static String count(long number, String noun) {
        return count(BigInteger.valueOf(number), noun);
    }

    /** A regular noun's plural. */
    public static String plural(String noun) {
        return noun.matches(".*[^aeiou]y") ? noun.replaceFirst("y$", "ies") : noun + (noun.endsWith("s") ? "es" : "s");
    }

    /** {@code A, B and C}; a long list ends with how many more there are. */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        if (items.size() > MAX_LISTED) {
            int shown = MAX_LISTED - 1;
            return String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more";
        }
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Text from a file, with the control characters that would steer a terminal spelled out. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
