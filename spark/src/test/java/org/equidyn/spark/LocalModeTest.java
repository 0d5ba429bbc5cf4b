package org.equidyn.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.Main;
import org.equidyn.cli.io.Console;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.scan.Weight;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Isolated("it changes a setting of the whole JVM")
class LocalModeTest {
    private static SparkSession spark;

    @TempDir
    Path folder;

    private record Output(int status, String out, String err) {}

    @BeforeAll
    static void start() {
        spark = Workloads.session("local[2]").getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Output run(boolean onSpark, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, err, false);
        String[] args = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
        int status = onSpark ? SparkMain.run(console, () -> spark, args) : Main.run(console, args);
        return new Output(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static String out(boolean onSpark, Object... words) {
        Output output = run(onSpark, words);
        assertThat(output.status()).as(output.err()).isZero();
        return output.out();
    }

    @ParameterizedTest
    @MethodSource("org.equidyn.spark.Workloads#counts")
    void walksGiveTheKnownCounts(List<String> known) {
        Count count = SparkJobs.on(spark).walk(Workloads.space(known.get(0)));
        assertThat(count.parametrizations() + " " + count.classes()).isEqualTo(known.get(1) + " " + known.get(2));
    }

    @ParameterizedTest
    @MethodSource("org.equidyn.spark.Workloads#scans")
    void scansGiveTheKnownResults(List<String> known) {
        Weight passing =
                SparkJobs.on(spark).withPieces(3).scan(Workloads.scan(known)).passing();
        assertThat(passing.parametrizations() + " " + passing.classes()).isEqualTo(known.get(3) + " " + known.get(4));
    }

    @Test
    void aFunctionRunsOnEachClassInOrder() {
        Space space = Workloads.space("toy");
        MapFunction<DynamicsClass, String> fingerprint =
                found -> found.representative().key().fingerprint();
        assertThat(SparkJobs.on(spark)
                        .withPieces(7)
                        .map(space, fingerprint, Encoders.STRING())
                        .collectAsList())
                .isEqualTo(space.classes().stream()
                        .map(found -> found.representative().key().fingerprint())
                        .toList())
                .hasSize(144);
    }

    @Test
    void theCommandPrintsWhatThePlainOneDoes() throws IOException {
        Path file = Workloads.file("lambda-strict");
        for (List<Object> words : List.<List<Object>>of(
                List.of("count", file, "--method", "walk-network", "--normalized-only"),
                List.of("count", file, "--method", "walk-network", "--json", "--shard", "2/3"),
                List.of("scan", file, "--labels", "signs", "--stable-states", "1", "--update", "sync"),
                List.of("scan", file, "--attractors", "2", "--engine", "symbolic"),
                List.of("scan", Workloads.file("three-genes"), "--thresholds", "distinct", "--attractors", "2"),
                List.of("scan", file, "--attractors", "2", "--sample", "300", "--seed", "5", "--json"))) {
            assertThat(out(true, words.toArray())).isEqualTo(out(false, words.toArray()));
        }
    }

    @Test
    void rowsHaveTheUnknownThresholds() throws IOException {
        Path file = Workloads.file("two-genes");
        List<String> plain =
                out(false, "classes", file, "--thresholds", "any").lines().toList();
        out(true, "classes", file, "--thresholds", "any", "--to", "csv", "-o", folder.resolve("graphs"));
        assertThat(Workloads.linesOfParts(folder.resolve("graphs"), 1)).isEqualTo(plain.subList(1, plain.size()));
        assertThat(Workloads.linesOfParts(folder.resolve("graphs"), 0)).startsWith(plain.get(0));
    }

    @Test
    void classesGoThroughSparksWriters() throws IOException {
        Path file = Workloads.file("lambda-strict");
        List<String> plain = out(false, "classes", file).lines().toList();
        out(true, "classes", file, "--to", "csv", "-o", folder.resolve("csv"));
        assertThat(Workloads.linesOfParts(folder.resolve("csv"), 1)).isEqualTo(plain.subList(1, plain.size()));
        assertThat(Workloads.linesOfParts(folder.resolve("csv"), 0)).startsWith(plain.get(0));

        out(true, "classes", file, "-o", folder.resolve("parquet"));
        Dataset<Row> read = spark.read().parquet(folder.resolve("parquet").toString());
        assertThat(String.join(",", read.columns())).isEqualTo(plain.get(0));
        assertThat(read.collectAsList().stream()
                        .sorted(Comparator.comparingLong(row -> row.getLong(0)))
                        .map(row -> row.mkString(",")))
                .containsExactlyElementsOf(plain.subList(1, plain.size()));

        Output again = run(true, "classes", file, "-o", folder.resolve("parquet"));
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("exists already").hasLineCount(1);
    }

    @Test
    void aScanWritesItsTotalsAndThePassingClasses() throws IOException {
        Path file = Workloads.file("lambda-strict");
        out(false, "scan", file, "--stable-states", "1", "-o", folder.resolve("plain.csv"));
        out(
                true,
                "scan",
                file,
                "--stable-states",
                "1",
                "--to",
                "csv",
                "--totals",
                folder.resolve("totals"),
                "-o",
                folder.resolve("passing"));
        assertThat(Workloads.linesOfParts(folder.resolve("totals"), 1)).containsExactly("75276,14688,36683,7697");
        assertThat(Workloads.linesOfParts(folder.resolve("passing"), 1))
                .isEqualTo(Files.readAllLines(folder.resolve("plain.csv")).stream()
                        .skip(1)
                        .toList())
                .hasSize(7697);
    }

    @Test
    void aScanGoesPastTwoToTheTwentyStates() throws IOException {
        Path file = Files.writeString(
                folder.resolve("ring.bnet"),
                IntStream.range(0, 40)
                        .mapToObj(v -> "g" + v + ", g" + (v + 1) % 40 + "\n")
                        .collect(Collectors.joining()));
        List<Object> words =
                List.of("scan", file, "--free", "g1,g9,g20", "--labels", "none", "--attractors", 2, "--to", "csv");
        List<String> plain = out(false, words.toArray()).lines().toList();
        out(
                true,
                Stream.concat(words.stream(), Stream.of("-o", folder.resolve("passing")))
                        .toArray());
        assertThat(Workloads.linesOfParts(folder.resolve("passing"), 1))
                .isEqualTo(plain.subList(1, plain.size()))
                .hasSize(4);
    }

    @Test
    void numbersPast64BitsAndNamesThatDifferInCaseSurvive() throws IOException {
        String names = IntStream.range(0, 35)
                .mapToObj(n -> "component a" + n + "\ncomponent A" + n + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("many.regnet"), names + "component \"x, \"\"y\"\n");
        String start = "2000000000000000000000";
        out(
                true,
                "classes",
                file,
                "--start",
                start,
                "--limit",
                3,
                "--to",
                "csv",
                "-o",
                folder.resolve("csv"),
                "--pieces",
                1);
        assertThat(Workloads.linesOfParts(folder.resolve("csv"), 0))
                .isEqualTo(out(false, "classes", file, "--start", start, "--limit", 3)
                        .lines()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count toy --method diagram | 2 | walk-network
            count toy --pieces 0       | 2 | --pieces
            count toy --shard 3/2      | 2 | from 1 to N
            count toy --checkpoint c   | 2 | --checkpoint
            count nothing              | 2 | no such file
            classes toy                | 2 | -o FOLDER
            classes toy -o x --to tsv  | 2 | parquet
            """)
    void mistakesGetOneClearError(String command, int status, String words) {
        Object[] args = Arrays.stream(command.split(" ")).toArray();
        args[1] = Workloads.file((String) args[1]);
        Output output = run(true, args);
        assertThat(output.status()).isEqualTo(status);
        assertThat(output.out()).isEmpty();
        assertThat(output.err()).contains(words).doesNotContain("Exception");
    }

    @Test
    void oneOutputFolderMayLieInsideTheOtherButNotBeIt() {
        Path toy = Workloads.file("toy");
        out(
                true,
                "scan",
                toy,
                "--stable-states",
                "1",
                "-o",
                folder.resolve("a"),
                "--totals",
                folder.resolve("a/totals"));
        out(true, "scan", toy, "--stable-states", "1", "-o", folder.resolve("b/rows"), "--totals", folder.resolve("b"));
        for (String made : List.of("a", "a/totals", "b", "b/rows")) {
            assertThat(folder.resolve(made)).isDirectoryContaining("glob:**.parquet");
        }
        Output same = run(
                true,
                "scan",
                toy,
                "--stable-states",
                "1",
                "-o",
                folder.resolve("c"),
                "--totals",
                "file:" + folder.resolve("c"));
        assertThat(same.err()).contains("the same folder");
        assertThat(same.out()).isEmpty();
    }

    @Test
    void inputsMayBeAddressesOrBeShippedToTheDriver() throws IOException {
        Path toy = Files.copy(Workloads.file("toy"), folder.resolve("shipped.regnet"));
        String expected = out(true, "count", toy);
        assertThat(out(true, "count", "file://" + toy)).isEqualTo(expected);
        spark.sparkContext().hadoopConfiguration().set("fs.viewfs.mounttable.test.link./models", "file://" + folder);
        assertThat(out(true, "count", "viewfs://test/models/shipped.regnet")).isEqualTo(expected);
        System.setProperty("spark.submit.deployMode", "cluster");
        try {
            assertThat(run(true, "count", "away/shipped.regnet").err()).contains("--files");
            spark.sparkContext().addFile(toy.toString());
            assertThat(out(true, "count", "away/shipped.regnet")).isEqualTo(expected);
        } finally {
            System.clearProperty("spark.submit.deployMode");
        }
    }

    /** Local files under a scheme of their own that, like a web server, lists no folder. */
    public static final class Unlisted extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("unlisted:///");
        }

        @Override
        public FileStatus[] listStatus(org.apache.hadoop.fs.Path path) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aMabossNetworkIsFetchedWithItsSettings() throws IOException {
        Path network = Files.writeString(folder.resolve("m.bnd"), "Node A { logic = $variant ? A : !A; }");
        Path settings = Files.writeString(folder.resolve("m_runcfg.cfg"), "$variant = 0;");
        Files.writeString(folder.resolve("m2.bnd"), "");
        Files.writeString(folder.resolve("m2.cfg"), "$variant = 1;");
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        hadoop.set("fs.viewfs.mounttable.maboss.link./models", "file://" + folder);
        hadoop.set("fs.unlisted.impl", Unlisted.class.getName());
        String expected = out(true, "count", network, "--free", "none");
        assertThat(out(true, "count", "viewfs://maboss/models/m.bnd", "--free", "none"))
                .isEqualTo(expected);
        assertThat(run(true, "count", "unlisted://" + network).err()).contains("no .cfg file");
        Files.move(settings, folder.resolve("m.cfg"));
        assertThat(out(true, "count", "unlisted://" + network, "--free", "none"))
                .isEqualTo(expected);
    }
}
