package org.equidyn.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.equidyn.cli.Run;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.xml.sax.InputSource;

/** Runs reports, and reads them as a browser does. */
final class Pages {
    private Pages() {}

    static Document of(Object... args) {
        return Jsoup.parse(
                Run.of(Stream.concat(Stream.of("report"), Arrays.stream(args)).toArray())
                        .ok()
                        .out());
    }

    static Document ofText(String regnet, Object... options) {
        return Jsoup.parse(Run.fed(
                        regnet,
                        Stream.concat(Stream.of("report", "-", "--from", "regnet"), Arrays.stream(options))
                                .toArray())
                .ok()
                .out());
    }

    /** The texts of the elements that a query finds. */
    static List<String> texts(Element root, String query) {
        return root.select(query).stream().map(Element::text).toList();
    }

    static List<List<String>> rows(Element root, String table) {
        return root.select(table + " tbody tr").stream()
                .map(row -> texts(row, "td"))
                .toList();
    }

    static long number(String grouped) {
        return Long.parseLong(grouped.replace(",", ""));
    }

    /** Asserts that the page runs nothing and fetches nothing, and that each picture is a well-formed file. */
    static void assertSelfContained(Document page) throws Exception {
        assertThat(page.select("script, img, link, iframe, object, foreignObject, [src], [^on]"))
                .isEmpty();
        assertThat(page.select("style"))
                .singleElement()
                .extracting(Element::data)
                .asString()
                .doesNotContain("url(", "@import");
        assertThat(page.select("a[download]")).hasSameSizeAs(page.select("svg"));
        for (Element link : page.select("[href]")) {
            String target = link.attr("href");
            if (target.startsWith("#")) {
                assertThat(page.select(target)).hasSize(1);
            } else {
                assertThat(target).startsWith("data:image/svg+xml;base64,");
                String svg = new String(Base64.getDecoder().decode(target.split(",")[1]), StandardCharsets.UTF_8);
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
            }
        }
    }
}
