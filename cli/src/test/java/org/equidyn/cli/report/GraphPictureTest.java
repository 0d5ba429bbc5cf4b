package org.equidyn.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.release.Project;
import org.equidyn.report.svg.GraphPicture;
import org.equidyn.report.svg.Svg;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphPictureTest {
    private static Document draw(String regnet) {
        return Jsoup.parse(
                Run.fed(regnet, "convert", "-", "--from", "regnet", "--to", "svg")
                        .ok()
                        .out(),
                Parser.xmlParser());
    }

    @Test
    void thePictureInTheReadmeIsCurrent(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("lambda.svg");
        Run.of("convert", Project.example("lambda-model"), "-o", file).ok();
        assertThat(Files.readString(Project.ROOT.resolve("docs/lambda.svg")))
                .as("./equidyn convert examples/lambda-model.regnet -o docs/lambda.svg")
                .isEqualToNormalizingNewlines(Files.readString(file));
    }

    @Test
    void eachSignHasAShapeOfItsOwn() {
        Document svg = draw("input u 4\ncomponent v\nu -> v\nu -|? v @2\nu -?? v @3 {dual}\nu -? v @4\n");
        assertThat(svg.select(".edge").stream()
                        .map(edge -> edge.className().split(" ")[1] + " "
                                + edge.child(2).tagName() + " "
                                + edge.select("text").text()))
                .containsExactly("activation polygon 1", "inhibition path 2", "dual polygon 3", "unsigned circle 4");
        assertThat(svg.select(".edge polygon").eachAttr("points").stream().map(points -> points.split(" ").length))
                .containsExactly(3, 4);
        assertThat(svg.select(".legend > text").eachText())
                .contains("activation", "inhibition", "dual", "unsigned", "threshold", "input")
                .doesNotContain("superfluous");
    }

    @Test
    void aModelsEdgesHaveTheSignsOfItsParameters() {
        Document svg =
                draw("input a\ninput b\ninput c\ncomponent v\na -?? v\nb -?? v\nc -|? v\nv := 1 if a & !b\nv := 0\n");
        assertThat(svg.select(".edge title").eachText())
                .containsExactly(
                        "a on v at threshold 1: activation",
                        "b on v at threshold 1: inhibition",
                        "c on v at threshold 1: inhibition, superfluous");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1, 0",
        "1, 1",
        "2, 1",
        "4, 0",
        "4, 9",
        "5, 25",
        "12, 30",
        "70, 0",
        "70, 30",
        "200, 500",
        "401, 0",
        "40, 2001"
    })
    void boxesStayApartAndInsideWhateverTheGraph(int components, int edges) {
        Random random = new Random(edges);
        Set<Regulation> regulations = new LinkedHashSet<>();
        while (regulations.size() < edges) {
            regulations.add(new Regulation(
                    "gene" + random.nextInt(components), 1 + random.nextInt(2), "gene" + random.nextInt(components)));
        }
        Network network = Network.of(new RegulatoryGraph(
                IntStream.range(0, components)
                        .mapToObj(i -> new Component("gene" + i, 2))
                        .toList(),
                List.copyOf(regulations)));
        Svg picture = GraphPicture.of(network);
        assertThat(GraphPicture.of(network)).isEqualTo(picture);
        Document svg = Jsoup.parse(picture.markup(), Parser.xmlParser());
        assertThat(svg.select(".edge")).hasSize(edges);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (Element rect : svg.select(".node rect")) {
            double[] at = Stream.of("x", "y", "width", "height")
                    .map(rect::attr)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Rectangle2D box = new Rectangle2D.Double(at[0], at[1], at[2], at[3]);
            assertThat(boxes.stream().noneMatch(box::intersects)).isTrue();
            assertThat(box.getMinX() >= 0
                            && box.getMinY() >= 0
                            && box.getMaxX() < picture.width()
                            && box.getMaxY() < picture.height())
                    .isTrue();
            boxes.add(box);
        }
        assertThat(boxes).hasSize(components);
    }

    @Test
    @Tag("slow")
    void soTheyDoInTheLargestGraph() {
        boxesStayApartAndInsideWhateverTheGraph(2000, 10_000);
    }

    @Test
    void aHugeGraphIsRefusedAndItsReportSaysSo() {
        String regnet =
                IntStream.range(0, 2001).mapToObj(i -> "component c" + i + "\n").collect(Collectors.joining());
        Run.fed(regnet, "convert", "-", "--from", "regnet", "--to", "svg").refused(3, "2,001 components", "--to dot");
        Run.fed(regnet, "convert", "-", "--from", "regnet", "--to", "dot").ok();
        assertThat(Run.fed(regnet, "report", "-", "--from", "regnet").ok().out())
                .contains("Not drawn: the graph has 2,001 components");
    }
}
