package org.equidyn.report.svg;

import java.util.stream.Stream;

/** Sizes of text, estimated without fonts so that every machine draws the same picture. */
public final class Lettering {
    /** The size of the font, in pixels. */
    public static final int SIZE = 14;

    /** How far a line's base lies below its middle. */
    public static final double DROP = 0.35 * SIZE;

    static final String FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";

    private static final int FIRST_WIDE_SCRIPT = 0x1100;

    private Lettering() {}

    /** The width of a text, in pixels. */
    public static double width(String text) {
        return SIZE
                * text.codePoints()
                        .mapToObj(Markup::visible)
                        .flatMapToInt(String::codePoints)
                        .mapToDouble(Lettering::ems)
                        .sum();
    }

    /** The width of the widest of some texts. */
    public static double widest(Stream<String> texts) {
        return texts.mapToDouble(Lettering::width).max().orElse(0);
    }

    private static double ems(int character) {
        if ("ijlftrI.,:;!|'()[]-/ ".indexOf(character) >= 0) {
            return 0.32;
        } else if (character >= FIRST_WIDE_SCRIPT) {
            return 1;
        } else if ("mwMW@%".indexOf(character) >= 0) {
            return 0.9;
        }
        return Character.isUpperCase(character) ? 0.72 : 0.56;
    }

    /** The text or, if it is wider than so many pixels, its two ends around an ellipsis. */
    public static String fitted(String text, double pixels) {
        int[] characters = text.codePoints().toArray();
        String shown = text;
        // No character is narrower than 4 pixels.
        for (int kept = (int) Math.min(characters.length / 2.0, pixels / 8);
                kept > 0 && width(shown) > pixels;
                kept--) {
            shown = new String(characters, 0, kept) + "…" + new String(characters, characters.length - kept, kept);
        }
        return shown;
    }
}
