package org.equidyn.cli.infer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.equidyn.cli.Main;
import org.equidyn.cli.Run;
import org.equidyn.core.Model;
import org.equidyn.core.release.Project;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InferTest {
    @TempDir
    Path folder;

    private static Object[] stemCell(String command, Object... more) {
        Path table = Project.ROOT.resolve("examples/stem-cell.csv");
        return Stream.concat(Stream.of(command, Project.example("stem-cell"), "--observations", table), Stream.of(more))
                .toArray();
    }

    private static Run infer(Object... more) {
        return Run.of(stemCell("infer", more));
    }

    /** So many pigeons, each on one of fewer perches: no solver refutes that soon, and the hub is too wide for a scan. */
    private Object[] hopeless(Object... more) throws IOException {
        int perches = 14;
        StringBuilder network = new StringBuilder("component hub\n");
        List<String> clauses = new ArrayList<>();
        for (int pigeon = 0; pigeon <= perches; pigeon++) {
            StringJoiner somewhere = new StringJoiner(" | ", "(", ")");
            for (int perch = 0; perch < perches; perch++) {
                String name = "p" + pigeon + "_" + perch;
                network.append("input " + name + "\n" + name + " ->? hub\n");
                somewhere.add(name);
                for (int other = 0; other < pigeon; other++) {
                    clauses.add("!(" + name + " & p" + other + "_" + perch + ")");
                }
            }
            clauses.add(somewhere.toString());
        }
        Path file = Files.writeString(folder.resolve("pigeons.regnet"), network);
        Path properties =
                Files.writeString(folder.resolve("pigeons.properties"), "p: stable " + String.join(" & ", clauses));
        return Stream.concat(Stream.of("infer", file, "--properties", properties), Stream.of(more))
                .toArray();
    }

    @Test
    void theWrittenModelKeepsTheGraphAndHasTheWitnesses() {
        Path file = folder.resolve("m.sbml");
        JsonNode json =
                infer("--edges", "--fewest-edges", "--json", "-o", file).ok().json();
        assertThat(json.get("consistent").booleanValue()).isTrue();
        assertThat(json.get("fewestEdges").toString()).isEqualTo("{\"edges\":13,\"lower\":13}");
        assertThat(json.get("edges").findValuesAsText("status"))
                .hasSize(36)
                .filteredOn("required"::equals)
                .hasSize(11);
        assertThat(json.get("forcedLevels").get(0).toString())
                .isEqualTo("{\"property\":\"neural\",\"step\":0,\"component\":\"Relay\",\"level\":0}");
        Model model = NetworkFile.read(file).network().toModel();
        assertThat(model.graph().regulations()).hasSize(36);
        assertThat(model.minimize().graph().regulations()).hasSize(13);
        assertThat(json.get("witnesses")).hasSize(10);
        JsonNode renewal = json.get("witnesses").get(0).get("path").get(0);
        int[] state = model.graph().components().stream()
                .mapToInt(one -> renewal.get(one.name()).intValue())
                .toArray();
        assertThat(model.update(state)).isEqualTo(state);
    }

    @Test
    void severalModelsGetAFileEach() {
        assertThat(infer("--limit", "3", "-o", folder.resolve("m.regnet")).ok().out())
                .contains("3 models", "no uniform sample");
        assertThat(Stream.of("m", "m-2", "m-3")
                        .map(name -> NetworkFile.read(folder.resolve(name + ".regnet"))
                                .network()
                                .toModel()
                                .key()))
                .doesNotHaveDuplicates();
        assertThat(infer("--limit", "9", "--fewest-edges").ok().out()).contains("2 models", "No other graph");
    }

    @Test
    void aContradictionIsNamedAndWritesNoModel() {
        Path file = folder.resolve("m.regnet");
        Run run = infer("--property", "twin: stable !Renew & Growth & !Kinase", "--json", "-o", file)
                .ok();
        assertThat(run.json().get("consistent").toString()).isEqualTo("false");
        assertThat(run.json().get("contradiction"))
                .hasSize(2)
                .map(JsonNode::asText)
                .contains("twin");
        assertThat(run.err()).contains("none is written");
        assertThat(file).doesNotExist();
    }

    @Test
    void aSpaceWithoutAModelIsInconsistentOnItsOwn() {
        String network = "input A\ncomponent B\nA -> B\nrequire B[A] < B[]\n";
        assertThat(Run.fed(network, "infer", "-", "--stable", "A").ok().out())
                .contains("labels, rules and requirements allow no model");
    }

    @Test
    void aSearchThatRunsOutOfTimeIsNotKnown() throws IOException {
        Run run = Run.of(hopeless("--seconds", "0.2", "--json")).ok();
        assertThat(run.json().get("consistent").isNull()).isTrue();
        assertThat(run.json().get("complete").booleanValue()).isFalse();
        assertThat(run.err()).contains("--seconds");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalPrintsWhatIsKnown() throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dequidyn.terminal=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(hopeless()).map(String::valueOf).forEach(command::add);
        Path out = folder.resolve("out");
        Process process =
                new ProcessBuilder(command).redirectOutput(out.toFile()).start();
        try {
            StringBuilder shown = new StringBuilder();
            while (shown.indexOf("looking for a model") < 0) {
                int next = process.getErrorStream().read();
                assertThat(next).as(shown.toString()).isNotNegative();
                shown.append((char) next);
            }
            process.toHandle().destroy();
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }
        assertThat(out).content().startsWith("Not known");
    }

    @Test
    void aModelOnStandardOutputSendsTheResultsAside() {
        Run run = infer("--to", "aeon").ok();
        assertThat(NetworkFile.parse(run.out(), Format.AEON).network().graph().size())
                .isEqualTo(13);
        assertThat(run.err()).contains("Consistent");
    }

    @Test
    void optionsThatCannotWorkAreRefused() {
        infer("--limit", "0").refused(2, "at least 1");
        infer("--seconds", "0").refused(2, "--seconds");
        infer("--seconds", "NaN").refused(2, "--seconds");
        infer("--to", "bnet", "--json").refused(2, "give -o FILE");
        infer("--to", "bnet", "--limit", "2").refused(2, "needs -o FILE");
        Run.of(stemCell("report", "--edges", "--sample", "5")).refused(2, "in the place of a scan");
    }

    @Test
    void noModelReplacesTheWiring() throws IOException {
        Path wiring = Files.writeString(folder.resolve("m-2.regnet"), "input A\ncomponent B\nA ->? B\n");
        Run.of("infer", wiring, "-o", wiring).refused(2, "m-2.regnet");
        assertThat(Run.of("infer", wiring, "--limit", "2", "-o", folder.resolve("m.regnet"))
                        .status())
                .isEqualTo(2);
        assertThat(wiring).hasContent("input A\ncomponent B\nA ->? B");
    }

    @Test
    void aReportDrawsTheEdgesAndTheSmallestGraph() {
        Document page = Jsoup.parse(Run.of(stemCell("report", "--edges", "--fewest-edges", "--budget", "1e6"))
                .ok()
                .out());
        Elements figures = page.select("#inference figure");
        assertThat(figures).hasSize(2);
        assertThat(figures.get(0).select(".edge")).hasSize(34);
        assertThat(figures.get(0).select(".edge.optional")).hasSize(23);
        assertThat(figures.get(1).select(".edge")).hasSize(13);
    }

    @Test
    void aModelThatCouldNotBeWrittenIsNotSearchedFor() {
        infer("-o", folder).refused(2, "it is a folder");
        infer("-o", folder.resolve("missing/m.regnet")).refused(2, "cannot write");
        Run run = Run.of("infer", Project.example("lambda"), "-o", folder.resolve("m.bnet"));
        run.refused(2, "only Boolean");
        assertThat(run.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }
}
