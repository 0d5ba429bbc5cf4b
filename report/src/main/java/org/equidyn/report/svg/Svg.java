package org.equidyn.report.svg;

/**
 * A finished picture. It brings its own white ground and uses no style sheet, marker or id, so it looks the same inside
 * a page, on a dark one and on a slide.
 *
 * @param title what it shows, for those who cannot see it
 * @param width its width in pixels
 * @param height its height
 * @param shapes its content, as markup
 */
public record Svg(String title, double width, double height, String shapes) {
    /** Text and outlines. */
    public static final String INK = "#1b1f24";

    /** Secondary text. */
    public static final String GREY = "#59636e";

    /** Grid lines. */
    public static final String RULE = "#d8dde3";

    /** What the picture is about. It turns dark grey in print. */
    public static final String ACCENT = "#1f5fa8";

    /** A ground that stands out a little. */
    public static final String TINT = "#dfeaf7";

    /** The {@code svg} element, which is also a whole file. */
    public String markup() {
        return new Markup()
                .open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height)
                .with("viewBox", "0 0 " + Markup.length(width) + " " + Markup.length(height))
                .with("role", "img", "aria-label", title)
                .with("font-family", Lettering.FONT, "font-size", Lettering.SIZE, "fill", INK)
                .empty("rect", "width", width, "height", height, "rx", 8, "fill", "#fff")
                .raw("\n" + shapes)
                .end()
                .toString();
    }
}
