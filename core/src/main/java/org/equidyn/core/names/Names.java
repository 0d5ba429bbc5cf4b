package org.equidyn.core.names;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;

/** How names are spelled, and which one a misspelling was meant to be. */
public final class Names {
    private static final int MAX_SHOWN = 120;
    private static final Pattern MARKS = Pattern.compile("(?<=[\\p{L}\\d])(?:[\\s._-]++(?=[\\p{L}\\d])|[.]$)");

    private Names() {}

    /** Whether a character may be part of a name that has no quotes: a letter with its accents, a digit or {@code _}. */
    public static boolean isNamePart(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || (c > '~' && Character.getType(c) == Character.NON_SPACING_MARK);
    }

    /** Whether a name needs no quotes. */
    public static boolean isPlain(String name) {
        for (int at = 0; at < name.length(); at += Character.charCount(name.codePointAt(at))) {
            if (!isNamePart(name.codePointAt(at))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Whether a word is made of the digits 0 to 9. */
    public static boolean isNumber(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') {
                return false;
            }
        }
        return !word.isEmpty();
    }

    /** A name as files and conditions spell it: in double quotes unless it is plain, with {@code ""} for a quote. */
    public static String quote(String name) {
        return isPlain(name) ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** A text with what a typist would not tell apart made alike: case, full-width letters, and the ways to write an accent. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** A name without the marks that programs and typists put between its parts, as in IL-2 and IL.2, or a full stop after it. */
    public static String bare(String name) {
        return MARKS.matcher(name).replaceAll("");
    }

    /** A cell without the blanks around it. No-break spaces are blanks, and spaces without width are nothing. */
    public static String trim(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "")
                .strip();
    }

    /** Text from a file, made fit for a one-line message. */
    public static String shorten(String text) {
        String shown = text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
        return shown.replaceAll("\\p{Cc}", "?");
    }

    /** The message {@code unknown component Cor; did you mean Cro?}, for the kind "component". */
    public static String unknown(String kind, String name, Collection<String> known) {
        return "unknown " + kind + " " + shorten(name) + suggestion(name, known);
    }

    /** The message for a name that no component of a graph has. */
    public static String unknown(String name, RegulatoryGraph graph) {
        return unknown("component", name, of(graph));
    }

    /** The names of a graph's components, in their order. */
    public static List<String> of(RegulatoryGraph graph) {
        return graph.components().stream().map(Component::name).toList();
    }

    /** {@code ; did you mean Cro?}, or nothing if no known name is near. */
    public static String suggestion(String name, Collection<String> known) {
        return nearest(name, known)
                .map(near -> "; did you mean " + shorten(near) + "?")
                .orElse("");
    }

    /** The first of the known names that are fewest slips away, if that is few for the name's length. Case is free. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > MAX_SHOWN) {
            return Optional.empty();
        }
        String folded = name.toLowerCase(Locale.ROOT);
        int fewest = Math.min(3, (name.length() + 2) / 4) + 1;
        String nearest = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) < fewest) {
                int slips = slips(folded, candidate.toLowerCase(Locale.ROOT));
                if (slips < fewest) {
                    fewest = slips;
                    nearest = candidate;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The edit distance, in which swapping two neighbours is one slip. */
    private static int slips(String one, String other) {
        int[][] slips = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int replaced = slips[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(replaced, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[one.length()][other.length()];
    }
}
