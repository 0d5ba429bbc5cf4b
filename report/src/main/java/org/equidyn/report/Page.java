package org.equidyn.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.report.svg.Markup;
import org.equidyn.report.svg.Svg;

/** The page's frame, and the pieces that its sections share. */
final class Page {
    /** A wider picture is shown reduced, with a switch to its full size. */
    private static final double COLUMN_WIDTH = 1100;

    private final Markup body = new Markup();
    private final Markup contents = new Markup();
    private int mostNodes;

    Markup out() {
        return body;
    }

    /** Writes a section and lists it in the contents. */
    void section(String id, String heading, Runnable content) {
        contents.element("a", heading, "href", "#" + id);
        body.open("section", "id", id).element("h2", heading);
        content.run();
        body.end();
    }

    void paragraph(String text) {
        body.open("p").text(text).end();
    }

    /** Says that something is left out, or is not exact. */
    void notice(String text) {
        body.open("p", "class", "notice").text(text).end();
    }

    /** Starts a table, up to its first row. Columns from {@code firstNumber} on hold numbers. */
    void table(String kind, int firstNumber, String... headings) {
        body.open("table", "class", "list " + kind).open("thead").open("tr");
        for (int column = 0; column < headings.length; column++) {
            body.element("th", headings[column], "class", column < firstNumber ? "" : "number");
        }
        body.close().end().open("tbody");
    }

    /** A row of the user's text, and then numbers. */
    void row(String text, String... numbers) {
        row(List.of(text), List.of(numbers));
    }

    void row(List<String> texts, List<String> numbers) {
        body.open("tr");
        texts.forEach(text -> body.element("td", text));
        numbers.forEach(number ->
                Powers.html(body.open("td", "class", "number"), number).close());
        body.end();
    }

    void numbers(String... numbers) {
        row(List.of(), List.of(numbers));
    }

    void endTable() {
        body.close().end();
    }

    /** A picture, with its caption and a link that saves it under a name. */
    void figure(String name, Svg picture, String caption) {
        String markup = picture.markup();
        body.open("figure");
        if (picture.width() > COLUMN_WIDTH) {
            body.open("label", "class", "zoom")
                    .empty("input", "type", "checkbox")
                    .text(" Full size")
                    .close();
        }
        body.open("div", "class", "picture").raw(markup).close();
        String file = "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(markup.getBytes(StandardCharsets.UTF_8));
        body.open("figcaption")
                .text(caption + " ")
                .element("a", "Save as SVG", "download", name + ".svg", "href", file);
        body.close().end();
    }

    /** Lets the pointer pick out the edges of each node, in drawings of up to so many. */
    void pointAt(int nodes) {
        mostNodes = Math.max(mostNodes, nodes);
    }

    String finish(String title, String subtitle) {
        Markup page =
                new Markup().raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        page.empty("meta", "charset", "utf-8");
        page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        page.empty("meta", "http-equiv", "Content-Security-Policy")
                .with("content", "default-src 'none'; style-src 'unsafe-inline'");
        page.element("title", title + " · equidyn").open("style").raw(styleSheet());
        page.raw("@media screen {\n");
        for (int node = 0; node < mostNodes; node++) {
            page.raw("g:has(> .node.n" + node + ":hover) > .edge.n" + node + " { opacity: 1; }\n");
        }
        page.raw("}\n");
        page.close().end().open("body").open("header").element("h1", title).element("p", subtitle);
        page.open("nav").raw(contents.toString()).close().end();
        return page.open("main").raw(body.toString()).end().end().end().toString();
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A figure whose picture may be past a limit; a notice then stands in its place. */
    void figure(String name, Supplier<Svg> picture, String caption) {
        try {
            figure(name, picture.get(), caption);
        } catch (LimitExceededException e) {
            notice("Not drawn: " + e.getMessage() + ".");
        }
    }
}
