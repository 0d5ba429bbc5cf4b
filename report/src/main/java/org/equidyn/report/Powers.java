package org.equidyn.report;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.report.svg.Markup;

/** Sets numbers as a journal does: the terminal's {@code ~1.23e45} gets a raised exponent, and {@code ..} a dash. */
final class Powers {
    private static final Pattern EXPONENT = Pattern.compile("\\^(\\d+)");

    private Powers() {}

    static Markup html(Markup out, String number) {
        return write(out, number, exponent -> out.element("sup", exponent));
    }

    /** Inside a {@code text} element. Not every viewer knows {@code baseline-shift}, so the line is moved up and back. */
    static Markup svg(Markup out, String number) {
        return write(
                out,
                number,
                exponent -> out.element("tspan", exponent, "dy", -5, "font-size", "75%")
                        .element("tspan", "\u200a", "dy", 5));
    }

    private static Markup write(Markup out, String number, Consumer<String> raise) {
        String text = number.replaceAll("(\\d)e(\\d)", "$1×10^$2")
                .replace("..", " – ")
                .replace("~", "≈ ");
        Matcher exponent = EXPONENT.matcher(text);
        int done = 0;
        while (exponent.find()) {
            out.text(text.substring(done, exponent.start()));
            raise.accept(exponent.group(1));
            done = exponent.end();
        }
        return out.text(text.substring(done));
    }
}
