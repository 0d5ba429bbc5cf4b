package org.equidyn.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.equidyn.cli.Run;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.release.Project;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("it changes a setting of the whole JVM")
class ReportTest {
    @Test
    void showsTheKnownCountsOfLambda() throws Exception {
        Document page = Pages.of(Project.workload("lambda-strict"));
        Pages.assertSelfContained(page);
        assertThat(page.selectFirst("h1").text()).isEqualTo("lambda-strict.regnet");
        assertThat(page.html()).doesNotContain(Project.ROOT.toString());
        assertThat(Pages.texts(page, ".totals dd")).containsExactly("75,276", "14,688", "5.13");
        assertThat(Pages.texts(page, "#counts .row > text")).containsExactly("CI", "Cro", "CII", "N");
        assertThat(product(page, "#counts .parametrizations text")).isEqualTo(75_276);
        assertThat(product(page, "#counts .classes text")).isEqualTo(14_688);
        List<List<String>> sizes = Pages.rows(page, "table.sizes");
        assertThat(sizes.stream().mapToLong(row -> Pages.number(row.get(1))).sum())
                .isEqualTo(14_688);
        assertThat(page.select("#minimization, #dynamics, #scan, .notice")).isEmpty();
    }

    private static long product(Document page, String query) {
        return Pages.texts(page, query).stream().mapToLong(Pages::number).reduce(1, Math::multiplyExact);
    }

    @Test
    void barsEndAtTheLogarithmOfTheirCount() {
        Document page = Pages.of(Project.workload("lambda-free"));
        List<Element> ticks = page.select("#counts .tick");
        double decade = Double.parseDouble(ticks.get(1).attr("x"))
                - Double.parseDouble(ticks.get(0).attr("x"));
        assertThat(page.select("#counts .row > g"))
                .hasSize(8)
                .allSatisfy(bar -> assertThat(
                                Double.parseDouble(bar.selectFirst("rect").attr("width")))
                        .isCloseTo(decade * Math.log10(Pages.number(bar.text())), within(0.5)));
    }

    @Test
    void aTowerLeavesRoomForSmallCountsAndBoundsAreRanges() {
        StringBuilder network = new StringBuilder("component tower\ncomponent signed\ncomponent small\nx0 -?? small\n");
        for (int i = 0; i < 80; i++) {
            network.append("input x" + i + "\nx" + i + " -?? tower\n" + (i < 12 ? "x" + i + " ->? signed\n" : ""));
        }
        Document page = Pages.ofText(network.toString());
        // 2^(2^80) = 10^(3.64e23)
        assertThat(Pages.texts(page, "#counts .row > text")).containsExactly("tower", "signed", "small");
        assertThat(page.selectFirst("table.components tbody tr").html()).contains("10^(3.64×10<sup>23</sup>)");
        assertThat(page.select("#counts .row").stream()
                        .map(row -> row.select(".range").size()))
                .containsExactly(0, 2, 0);
        List<Double> widths = page.select("#counts .classes rect").stream()
                .map(bar -> Double.valueOf(bar.attr("width")))
                .toList();
        assertThat(widths).isSortedAccordingTo(Comparator.reverseOrder()).allMatch(width -> width > 10 && width <= 560);
        assertThat(page.select("#counts .notice").text()).contains("Only bounds for signed");
        assertThat(page.select("#sizes").text()).contains("Every class has one member");
    }

    @Test
    void marksWhatIsSuperfluousInLambdaAndItsAttractors() throws Exception {
        Document page = Pages.of(Project.example("lambda-model"));
        Pages.assertSelfContained(page);
        assertThat(Pages.texts(page, "#graph .superfluous title"))
                .containsExactly("CI on CI at threshold 2: activation, superfluous");
        assertThat(page.select("#graph .edge:has([stroke-dasharray])")).isEqualTo(page.select("#graph .superfluous"));
        assertThat(page.select("#dynamics .node")).hasSize(48);
        assertThat(Pages.texts(page, "#dynamics .stable text")).containsExactly("2000");
        assertThat(Pages.texts(page, "#dynamics .cyclic text")).containsExactly("0200", "0300");
    }

    @Test
    void tablesAndTransitionsAreThoseOfTheDefinitions() {
        int changes = 0;
        for (int seed = 0; seed < 30; seed++) {
            Model model = RandomNetworks.model(new Random(seed), 3, 2, 18);
            UpdateScheme scheme = UpdateScheme.values()[seed % 2];
            Document page = Pages.ofText(
                    NetworkFile.of(model.toNetwork()).toText(Format.REGNET),
                    "--free",
                    "none",
                    "--update",
                    seed % 2 == 0 ? "async" : "sync");
            PlainModel given = PlainModel.of(model);
            PlainModel normal = given.normalize();
            PlainModel minimal = given.minimize();
            assertThat(page.select("#graph .superfluous"))
                    .hasSize(given.edges().size() - minimal.edges().size());
            assertThat(page.select("#dynamics .edge"))
                    .hasSize(given.transitions(scheme).size());
            for (int v = 0; v < model.graph().size(); v++) {
                Component component = model.graph().component(v);
                Element change = page.selectFirst(".change:has(h3:matches(^" + component.name() + "$))");
                if (component.input() || Arrays.equals(given.tables()[v], minimal.tables()[v])) {
                    assertThat(change).as("seed " + seed).isNull();
                } else {
                    changes++;
                    assertThat(levels(change, ".given")).as("seed " + seed).isEqualTo(given.tables()[v]);
                    assertThat(levels(change, ".normalized")).as("seed " + seed).isEqualTo(normal.tables()[v]);
                    assertThat(levels(change, ".minimized")).as("seed " + seed).isEqualTo(minimal.tables()[v]);
                }
            }
        }
        assertThat(changes).isGreaterThan(15);
    }

    private static int[] levels(Element change, String table) {
        return Pages.texts(change, table + " td").stream()
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    @Test
    void aGridIsHeadedByItsRegulatorsIntervals() {
        Element table = Pages.of(Project.example("lambda-model")).selectFirst(".change .given");
        assertThat(Pages.texts(table, "thead th"))
                .containsExactly("Cro", "0", "1–3", "CII", "0", "1", "0", "1", "CI", "");
        assertThat(table.select("tbody tr").eachText()).containsExactly("0–1 2 2 0 2", "2 2 2 0 2");
    }

    @Test
    void showsWhatPassesAScan() throws Exception {
        Document page = Pages.of(Project.workload("lambda-strict"), "--attractors", "2");
        Pages.assertSelfContained(page);
        assertThat(page.selectFirst("#scan p").text())
                .startsWith("5,027 of 14,688 classes (34.2%), with 19,522 of 75,276");
        assertThat(Pages.texts(page, "#scan .classes text")).containsExactly("14,688", "5,027");
    }

    @Test
    void strikesOutTheLevelsThatAStableStateForbids() {
        // Only K(a=0) = 0 keeps a = 0 stable; K(a=1) is as free as before.
        Document page = Pages.ofText("component a\na -?? a\n", "--stable", "a=0");
        List<Element> cells = page.select(".remaining td");
        assertThat(cells.stream().map(cell -> Pages.texts(cell, "b"))).containsExactly(List.of("0"), List.of("0", "1"));
        assertThat(cells.stream().map(cell -> Pages.texts(cell, "s"))).containsExactly(List.of("1"), List.of());
        assertThat(Pages.rows(page, "table.edges"))
                .singleElement()
                .satisfies(row -> assertThat(row).startsWith("a on a at threshold 1", "1"));
    }

    @Test
    void saysWhenAScanIsASampleOrNothingPasses() {
        assertThat(Pages.of(Project.example("lambda"), "--attractors", "2", "--sample", "100", "--seed", "1")
                        .select("#scan .notice")
                        .text())
                .contains("is a sample", "of 100 drawn", "95% interval");
        Document none = Pages.of(Project.workload("toy"), "--stable-states", "100");
        assertThat(none.select("#scan .notice").text()).contains("Nothing passes");
        assertThat(none.select(".remaining")).isEmpty();
    }

    @Test
    void saysWhatItLeavesOut() {
        StringBuilder model = new StringBuilder("component wide\nwide := 1 if x0\nwide := 0\n");
        IntStream.range(0, 11).forEach(i -> model.append("input x" + i + "\nx" + i + " -?? wide\n"));
        Document page = Pages.ofText(model.toString());
        assertThat(page.select("#minimization .notice").text()).contains("2,048 contexts, and 2 after Min");
        assertThat(Pages.texts(page, ".minimized td")).containsExactly("0", "1");
        assertThat(page.select("#dynamics").text()).contains("4,096 states");
        assertThat(Pages.of(Project.workload("hub32-tall-signs"), "--budget", "1000")
                        .select("#sizes .notice")
                        .text())
                .contains("unavailable");
    }

    @Test
    void listsTheEdgesWhoseParametersContradictTheirLabels() {
        assertThat(Pages.ofText("component a\ninput b\nb -> a\na := 1 if !b\na := 0\n")
                        .select("#graph .notice")
                        .text())
                .contains("b on a at threshold 1 (effect: negative; label: {positive})");
    }

    @Test
    void anEmptySpaceIsAResult() throws Exception {
        Document page = Pages.ofText("component a\ninput b\nb -> a\na := 1 if !b\n");
        Pages.assertSelfContained(page);
        assertThat(Pages.texts(page, ".totals dd")).containsExactly("0", "0");
        assertThat(page.select("#counts .notice").text()).contains("no table of a");
    }

    @Test
    void namesStayText(@TempDir Path folder) throws Exception {
        List<String> names = List.of(
                "<script>alert(1)</script>",
                "</title></svg><img src=x onerror=alert(1)>",
                "\" onload=\"x' &amp; ]]><!--",
                "1e5..2^3 ~ λ蛋白",
                "W".repeat(300),
                "a\u0001\u202e\uffff");
        List<Component> components = names.stream()
                .map(name -> new Component(name, name.startsWith("1") ? 2 : 1))
                .toList();
        List<Regulation> edges = names.stream()
                .map(name -> new Regulation(name, 1, names.get(3)))
                .toList();
        int[][] tables = {{0}, {0}, {0}, new int[64], {0}, {0}};
        Path file = folder.resolve("<b>&.json");
        Files.writeString(
                file,
                NetworkFile.of(Model.of(new RegulatoryGraph(components, edges), tables)
                                .toNetwork())
                        .toText(Format.JSON));
        Document page = Pages.of(file, "--ctl", "EF \"<script>alert(1)</script>\"", "--sample", "10", "--seed", "1");
        Pages.assertSelfContained(page);
        assertThat(page.selectFirst("h1").text()).isEqualTo("<b>&.json");
        List<String> shown = new ArrayList<>(names);
        shown.set(5, "a\\u0001\\u202e\\uffff");
        assertThat(Pages.texts(page, "table.components td:first-child")).isEqualTo(shown);
        assertThat(Pages.texts(page, ".given .name s")).containsExactlyInAnyOrderElementsOf(shown);
        assertThat(Pages.texts(page, "#graph .node title"))
                .zipSatisfy(shown, (title, name) -> assertThat(title).startsWith(name));
        assertThat(page.select("table.properties").text()).contains(names.get(0));
    }

    @Test
    void thePageDependsOnNeitherThreadsNorLocale() {
        String first = Run.of("report", Project.example("lambda-model"), "--attractors", "2", "--threads", "1")
                .ok()
                .out();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Run.of("report", Project.example("lambda-model"), "--attractors", "2", "--threads", "3")
                            .ok()
                            .out())
                    .isEqualTo(first);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aRefusedReportLeavesNoFile(@TempDir Path folder) {
        Run.of("report", Project.example("lambda"), "-o", folder.resolve("r.pdf"))
                .refused(2, "HTML");
        Run.of("report", Project.example("lambda"), "--ctl", "EF Cr0", "-o", folder.resolve("r.html"))
                .refused(2, "Cr0");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"ginsim/exit.zginml, 12, 28", "bbm/001/source.raw.sbml, 321, 533"})
    void aPublishedModelIsShownWhole(String name, int components, int edges) throws Exception {
        Document page = Pages.of(Project.published(name), "--budget", "1e7");
        Pages.assertSelfContained(page);
        assertThat(page.select("#graph .node")).hasSize(components);
        assertThat(page.select("#graph .edge")).hasSize(edges);
        assertThat(Pages.texts(page, "table.components td:first-child").stream()
                        .flatMap(row -> Arrays.stream(row.split(", "))))
                .containsExactlyInAnyOrderElementsOf(Pages.texts(page, "#graph .node.component title").stream()
                        .map(title -> title.split(": ")[0])
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a ->? v,b -|? v; Of the 2 edges involved, all have a sign, and any may be without effect.",
                "a -> v,b -?? v; Of the 2 edges involved, 1 has a sign, and 1 must have an effect.",
                "a -? v,b -? v; Of the 2 edges involved, none has a sign, and all must have an effect.",
                "a -> v; The one edge involved has a sign, and must have an effect.",
                "a -?? v; The one edge involved may have any sign, and may be without effect."
            })
    void labelsAreSummedUpInPlainWords(String edges, String sentence) {
        assertThat(Pages.ofText("input a\ninput b\ncomponent v\n" + edges.replace(',', '\n'))
                        .text())
                .contains(sentence);
    }

    @Test
    void aCaptionExplainsOnlyWhatItsPictureHas() {
        assertThat(Pages.ofText("input a\ncomponent v\na -> v\nv := 1 if a\nv := 0\n")
                        .select("#graph figcaption")
                        .text())
                .contains("Every component is Boolean")
                .doesNotContain("dashed", "threshold");
        assertThat(Pages.of(Project.example("lambda-model"))
                        .select("#graph figcaption")
                        .text())
                .contains("dashed", "threshold")
                .doesNotContain("Boolean", "?");
    }

    @Test
    void theBarsOfAScanHaveTheNamesOfItsProperties(@TempDir Path folder) throws Exception {
        Path properties = Files.writeString(folder.resolve("p.txt"), "immunity: stable CI=2\n");
        Document page = Pages.of(Project.example("lambda"), "--properties", properties, "--attractors", "2");
        assertThat(Pages.texts(page, "#scan .row > title"))
                .containsExactly("whole space", "1. immunity", "2. attractors 2");
        assertThat(page.select("#scan").text()).doesNotContain("A dot");
    }
}
