package org.equidyn.cli.group;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.core.release.Project.example;
import static org.equidyn.core.release.Project.workload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.table.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GroupTest {
    private static final String NETWORK = "component é 2\né -?? é\n";
    private static final String TABLE = """
            run,é[é=0],é[é=1..2]
            a,2,0
            b,0,0
            c,1,0
            """;
    private static final String PRUNED = """
            run,é[é=0],é[é=1..2],count
            a,2,0,2
            b,0,0,1
            """;

    @TempDir
    Path folder;

    private Run group(byte[] table) throws IOException {
        return Run.fed(NETWORK, "group", "-", Files.write(folder.resolve("scan.CSV"), table));
    }

    private Run group(String table) throws IOException {
        return group(table.getBytes(UTF_8));
    }

    @Test
    void sortsAFolderAndReportsTheBadFile() throws IOException {
        Files.createDirectories(folder.resolve("inner/.hidden"));
        Files.copy(example("figure2a"), folder.resolve("a.regnet"));
        Files.copy(example("figure1a"), folder.resolve("b.regnet"));
        Run.of("convert", example("figure2c"), "-o", folder.resolve("inner/c.SBML"))
                .ok();
        for (String other : List.of("bad.bnet", "notes.txt", "data.json", "inner/.hidden/d.bnet")) {
            Files.writeString(folder.resolve(other), "A, (");
        }
        Run run = Run.of("group", folder, "--json", "--threads", 2);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("equidyn: " + folder.resolve("bad.bnet") + ":1", "note: skipped");
        assertThat(run.json().get("errors")).hasSize(1);
        assertThat(run.json().get("classes")).hasSize(2);
        assertThat(run.json().at("/classes/0/files").valueStream().map(JsonNode::asText))
                .containsExactly(
                        folder.resolve("a.regnet").toString(),
                        folder.resolve("inner/c.SBML").toString());
        assertThat(Run.of("group", folder, "--json", "--threads", 1)).isEqualTo(run);
        assertThat(Run.of("group", folder).out()).endsWith("3 models in 2 classes; 1 file left out\n");
    }

    @Test
    void everyParametrizationOfTheToyFallsIntoTheListedClasses() {
        Path toy = workload("toy");
        List<String> listed = Run.of("classes", toy).ok().lines();
        StringBuilder table = new StringBuilder(listed.get(0).replace("class,size,", "")).append('\n');
        for (int code = 0; code < 324; code++) {
            int v = code / 4;
            table.append("%d,%d,%d,%d,%d,%d\n".formatted(v / 27, v / 9 % 3, v / 3 % 3, v % 3, code / 2 % 2, code % 2));
        }
        List<String> pruned =
                Run.fed(table.toString(), "group", toy, "--table", "-").ok().lines();
        assertThat(pruned.subList(1, pruned.size()))
                .containsExactlyInAnyOrderElementsOf(listed.stream()
                        .skip(1)
                        .map(row -> row.replaceFirst("\\d+,(\\d+),(.*)", "$2,$1"))
                        .toList());
    }

    static Stream<byte[]> savedForms() {
        Stream<String> texts = Stream.of(
                TABLE,
                "\uFEFF" + TABLE,
                TABLE.replace("\n", "\r\n"),
                TABLE.replace('\n', '\r'),
                TABLE.strip(),
                TABLE.replace("\n", ",,\n"),
                TABLE.replace(',', ';'),
                TABLE.replace(',', '\t'),
                "sep=;\n" + TABLE.replace(',', ';').replace(";2", ";2,0"),
                "My scan, [draft]\n\n" + TABLE.replace("b,", ",,\n\nb,"),
                TABLE.replace(",", " , ").replace(" 0", " 0.0"),
                TABLE.replaceAll("([^,\n]+)", "\"$1\""),
                TABLE.replace("b,", TABLE.lines().findFirst().orElseThrow() + "\nb,"));
        Stream<byte[]> encodings =
                Stream.of(UTF_16, UTF_16LE, Charset.forName("windows-1252")).map(TABLE::getBytes);
        return Stream.concat(texts.map(text -> text.getBytes(UTF_8)), encodings);
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void tablesAsPeopleSaveThemGiveTheSameRows(byte[] table) throws IOException {
        assertThat(group(table).ok().out()).isEqualTo(PRUNED);
    }

    @Test
    void tableBeyondTheHeadIsStreamed() throws IOException {
        String table = TABLE + "d,1,1\n".repeat(1000);
        for (byte[] bytes :
                List.of(table.getBytes(UTF_8), ("\uFEFF" + table).getBytes(UTF_8), table.getBytes(UTF_16))) {
            TableFile text = TableFile.of("big", new ByteArrayInputStream(bytes), null, 100);
            RowClasses classes =
                    RowClasses.of(NetworkFile.parse(NETWORK, Format.REGNET).network(), text, null, note -> {});
            assertThat(classes.headline()).isEqualTo("1,003 rows in 3 classes");
        }
    }

    @Test
    void columnsMayComeInAnyOrder() throws IOException {
        assertThat(group("é[é=1..2],é[é=0]\n1,0\n2,0\n0,1\n0,2\n").ok().lines()).endsWith("1,0,1", "2,0,1", "0,1,2");
    }

    @Test
    void caseIsFreeUnlessItTellsComponentsApart() throws IOException {
        assertThat(group(TABLE.replace('é', 'É')).ok().out()).isEqualTo(PRUNED.replace('é', 'É'));
        Path table = Files.writeString(folder.resolve("two.csv"), "a[],A[]\n2,1\n");
        assertThat(Run.fed("component A\ncomponent a 2", "group", "-", table)
                        .ok()
                        .lines())
                .endsWith("2,1,1");
    }

    @Test
    void otherCellsStayText() throws IOException {
        assertThat(group("é[é=0],é[é=1..2],count,@x\n0,0,-1.5,\"=SUM(1,2)\"\n")
                        .ok()
                        .lines())
                .containsExactly("é[é=0],é[é=1..2],count,'@x,count_2", "0,0,-1.5,\"'=SUM(1,2)\",1");
    }

    @Test
    void badTablesNameLineAndCause() throws IOException {
        group(TABLE + "d,3,0\n").refused(2, "scan.CSV:5", "é[é=0] needs a level from 0 to 2, not 3");
        group(TABLE + "d,0.5,0\n").refused(2, "scan.CSV:5", "not 0.5");
        group(TABLE + "d,1\n").refused(2, "scan.CSV:5", "empty");
        group(TABLE + "d,1,1,1\n").refused(2, "scan.CSV:5", "4 cells");
        group("é[é=0],é[é=1..2],note\n0,0,\"open\n1,1,x\n").refused(2, "scan.CSV:2", "never closed");
        group("é[é=0]\n0\n").refused(2, "scan.CSV:1", "no column é[é=1..2]");
        group("é[é=0],é[é=0]\n").refused(2, "twice");
        group(TABLE.replace("run", "x[]")).refused(2, "x[] is no parameter");
        group("1,2\n").refused(2, "no row names the parameters");
        group("").refused(2, "empty");
    }

    @Test
    void aTableMayHaveMoreColumnsThanASpreadsheet() throws IOException {
        String network = "component t\n"
                + IntStream.range(0, 14)
                        .mapToObj(i -> "input r" + i + "\nr" + i + " -?? t\n")
                        .collect(Collectors.joining());
        Path table = folder.resolve("wide.csv");
        Run.fed(network, "classes", "-", "--limit", 2, "-o", table).ok();
        assertThat(Run.fed(network, "group", "-", table).ok().err()).contains("2 rows in 2 classes");
    }

    @Test
    void rowsMayBeNumberedAsInR() throws IOException {
        assertThat(group("\"é[é=0]\" \"é[é=1..2]\"\n\"1\" 2 0\n\"2\" 1 0\n")
                        .ok()
                        .lines())
                .endsWith("1,2,0,2");
    }
}
