package org.equidyn.cli.merge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.cli.job.Commands;
import org.equidyn.core.Network;
import org.equidyn.core.release.Project;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    private static final String WALK = "count --method walk-network";

    @TempDir
    Path folder;

    /** Runs every shard, each on another number of threads, and gives their files. */
    private List<Path> shards(String command, String workload, int count) throws IOException {
        Path parts = Files.createTempDirectory(folder, "parts");
        List<Path> files = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            files.add(parts.resolve("part-" + index));
            Path file = files.get(index - 1);
            String line = command + " --shard " + index + "/" + count + " --threads " + (1 + index % 3);
            if (command.startsWith("scan")) {
                Files.writeString(file, Commands.run(line, workload).ok().out());
            } else {
                Commands.run(line, workload, "-o", file).ok();
            }
        }
        return files;
    }

    private static Run merge(List<?> files, Object... more) {
        return Run.of(Stream.of(List.of("merge"), files, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classes",
                "classes --to tsv --normalized-only",
                "classes --to jsonl --start 77 --limit 1000",
                "classes --json",
                WALK,
                WALK + " --json",
                WALK + " --normalized-only --labels signs",
                "scan --series SERIES",
                "scan --series SERIES --attractors 2 --update sync --json",
                "scan --stable-states 1 --stable CI=2&Cro=0&CII=0&N=0",
                "scan --series SERIES --sample 500 --seed 3"
            })
    void mergedShardsAreTheSingleRun(String command) throws IOException {
        String single = Commands.run(command, "lambda-strict").ok().out();
        for (int count : new int[] {1, 2, 7}) {
            List<Path> files = shards(command, "lambda-strict", count);
            Collections.shuffle(files, new Random(count));
            assertThat(merge(files).ok().out()).as("%d shards", count).isEqualTo(single);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classes",
                "classes --to jsonl",
                "classes --json",
                WALK,
                WALK + " --json",
                "scan --stable-states 1",
                "scan --stable-states 1 --json",
                "scan --stable-states 1 --sample 5 --seed 1"
            })
    void thereMayBeMoreShardsThanClassesAndNoClassAtAll(String command) throws IOException {
        for (String network :
                List.of("component \"a, b\" 2\n\"a, b\" -> \"a, b\"\n", "component A\nA -?? A {dual}\n")) {
            String file =
                    Files.writeString(folder.resolve("small.regnet"), network).toString();
            assertThat(merge(shards(command, file, 11)).ok().out())
                    .isEqualTo(Commands.run(command, file).ok().out());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {WALK, "scan --stable-states 1"})
    void printedResultsMergeIntoEitherForm(String command) {
        String plain = Commands.run(command, "toy").ok().out();
        String json = Commands.run(command, "toy", "--json").ok().out();
        String plainShards = "";
        String jsonShards = "";
        for (String shard : List.of("2/3", "1/3", "3/3")) {
            plainShards += Commands.run(command, "toy", "--shard", shard).ok().out();
            jsonShards += Commands.run(command, "toy", "--shard", shard, "--json")
                    .ok()
                    .out();
        }
        assertThat(plainShards).contains("Shard 2/3");
        assertThat(Run.fed(plainShards, "merge", "-", "--json").ok().out()).isEqualTo(json);
        assertThat(Run.fed(jsonShards, "merge", "-", "--plain").ok().out()).isEqualTo(plain);
    }

    /** The files are JSON, so that only the shards' job goes through the regnet text of its recipe. */
    @Test
    void randomNetworksMergeIntoTheSingleRun() throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Network network = RandomNetworks.network(new Random(seed), 3, 2, 6, 12);
            String file = Files.writeString(
                            folder.resolve("random.json"),
                            NetworkFile.of(network).toText(Format.JSON))
                    .toString();
            for (String command : List.of("classes", WALK, "scan --attractors 1 --json")) {
                assertThat(merge(shards(command, file, 2 + seed % 2)).ok().out())
                        .as("seed %d: %s", seed, command)
                        .isEqualTo(Commands.run(command, file).ok().out());
            }
        }
    }

    @Test
    void aPartialCountIsMarkedAndHasTheUsualFields() {
        long parametrizations = 0;
        long classes = 0;
        for (int index = 1; index <= 4; index++) {
            JsonNode json = Commands.run(WALK, "lambda-strict", "--json", "--shard", index + "/4")
                    .ok()
                    .json();
            assertThat(json.fieldNames()).toIterable().contains("exact", "log10", "components");
            assertThat(json.at("/shard/index").asInt()).isEqualTo(index);
            assertThat(json.at("/shard/of").asInt()).isEqualTo(4);
            assertThat(json.at("/components/0/classes").isNull()).isTrue();
            parametrizations += Long.parseLong(json.get("parametrizations").textValue());
            classes += Long.parseLong(json.get("classes").textValue());
        }
        assertThat(List.of(parametrizations, classes)).containsExactly(75276L, 14688L);
    }

    @Test
    void aShardOfClassesIsAPlainTableOfABalancedPart() throws IOException {
        List<String> single = Commands.run("classes", "toy").ok().lines();
        List<String> rows = new ArrayList<>(single.subList(0, 1));
        List<Path> files = new ArrayList<>();
        for (int index = 1; index <= 5; index++) {
            Path file = folder.resolve(index + ".csv");
            Run run = Commands.run("classes", "toy", "--shard", index + "/5", "--manifest", file + ".shard")
                    .ok();
            assertThat(run.lines()).startsWith(single.get(0)).hasSizeBetween(29, 30);
            rows.addAll(run.lines().subList(1, run.lines().size()));
            files.add(Files.writeString(file, run.out()));
        }
        assertThat(rows).isEqualTo(single);
        assertThat(merge(files).ok().lines()).isEqualTo(single);
        assertThat(merge(List.of(folder)).ok().lines()).isEqualTo(single);
        merge(files, "--json").refused(2, "csv tables");

        Files.delete(folder.resolve("2.csv.shard"));
        merge(files).refused(2, "2.csv: it is a table without a manifest");
        Files.delete(folder.resolve("3.csv"));
        merge(List.of(folder)).refused(2, "3.csv: no such file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan --series SERIES", "scan --stable CI=2&Cro=0&CII=0&N=0 --to jsonl --json"})
    void thePassingClassesMergeWithTheirSummary(String command) throws IOException {
        Run single = Commands.run(command, "lambda-strict", "-o", folder.resolve("single"))
                .ok();
        List<Path> tables = new ArrayList<>();
        for (int index = 1; index <= 3; index++) {
            tables.add(folder.resolve("part-" + index));
            Commands.run(
                            command,
                            "lambda-strict",
                            "--shard",
                            index + "/3",
                            "-o",
                            tables.get(index - 1),
                            "--checkpoint",
                            folder.resolve("saved-" + index))
                    .ok();
        }
        assertThat(merge(tables, "-o", folder.resolve("merged")).ok().out()).isEqualTo(single.out());
        assertThat(folder.resolve("merged")).hasSameBinaryContentAs(folder.resolve("single"));
    }

    @Test
    void jsonLinesMergeIntoOneObject() throws IOException {
        assertThat(merge(shards("classes --to jsonl", "toy", 3), "--json").ok().out())
                .isEqualTo(Commands.run("classes --json", "toy").ok().out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"classes", WALK, WALK + " --json", "scan --stable-states 1", "scan --stable-states 1 --json"})
    void refusesByNameWhatDoesNotMakeUpTheWhole(String command) throws IOException {
        List<Path> files = shards(command, "toy", 5);
        merge(files.subList(0, 4)).refused(2, "shard 5/5 is missing");
        merge(List.of(files.get(1), files.get(4))).refused(2, "shards 1,3-4 of 5 are missing");
        merge(files, files.get(2)).refused(2, "shard 3/5 is repeated", "part-3");

        Path relabelled = shards(command + " --labels strict", "toy", 5).get(0);
        merge(List.of(relabelled), files.subList(1, 5).toArray())
                .refused(2, relabelled + ": ", "another network", "shard 1/5 is missing");
        Path half = shards(command, "toy", 2).get(0);
        merge(files, half).refused(2, half + ": it is one of 2 shards");

        byte[] whole = Files.readAllBytes(files.get(3));
        Path out = folder.resolve("merged");
        for (int length : new int[] {0, 1, 30, whole.length / 2, whole.length - 20, whole.length - 5}) {
            Files.write(files.get(3), Arrays.copyOf(whole, length));
            merge(files, "-o", out).refused(2, files.get(3) + ": it is " + (length > 0 ? "cut short" : ""));
            assertThat(out).doesNotExist();
        }
        whole[whole.length - 40] ^= 1;
        Files.write(files.get(3), whole);
        merge(files).refused(2, files.get(3) + ": ");
    }

    @Test
    void refusesShardsOfOtherPropertiesFormatsAndCommands() throws IOException {
        Path other = shards("scan --stable-states 2", "toy", 3).get(2);
        merge(shards("scan --stable-states 1", "toy", 3).subList(0, 2), other)
                .refused(2, other + ": ", "other properties");
        merge(shards(WALK, "toy", 3), other).refused(2, other + ": ", "another command");
        Path tabs = shards("classes --to tsv", "toy", 2).get(1);
        merge(shards("classes", "toy", 2), tabs).refused(2, tabs + ": ", "another table format");
        merge(List.of(Project.workload("toy"))).refused(2, "toy.regnet: ", "not the output of a run with --shard");
    }

    @Test
    void theHourGoesByTheShardAndAnyShardStartsAtOnce() throws IOException {
        String wide = Files.writeString(
                        folder.resolve("wide.regnet"),
                        "component A 2\ncomponent B 3\ncomponent C 3\n"
                                + "A -?? A\nB -?? A\nB -?? A @2\nB -?? A @3\nC -?? A\nC -?? A @2\nC -?? A @3\n")
                .toString();
        Path checkpoint = folder.resolve("checkpoint");
        for (String command : List.of("classes", WALK, "scan --stable-states 1 --engine explicit")) {
            Commands.run(command, wide, "--shard", "2/2", "--checkpoint", checkpoint)
                    .refused(3, "shard 2/2", "--force");
            assertThat(Commands.run(command, wide, "--shard", "99999999999999/100000000000000")
                            .ok()
                            .out())
                    .isNotEmpty();
        }
        assertThat(checkpoint).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            classes --shard 0/3                                  | from 1 to N
            classes --shard 4/3                                  | from 1 to N
            classes --shard 3                                    | I/N
            classes --shard 1/2 --sample 3                       | --sample
            classes --shard 1/2 --models m                       | --models
            classes --manifest m                                 | goes with --shard
            classes --checkpoint-every 3                         | goes with --checkpoint
            count --shard 1/2                                    | --method walk-network
            count --method walk-network --shard 1/2 --manifest m | for tables
            scan --stable-states 1 --first --shard 1/2           | --first
            scan --stable-states 1 --sample 9 --shard 1/2        | --seed
            """)
    void refusesOptionsThatDoNotGoTogether(String command, String words) {
        Commands.run(command, "toy").refused(2, words);
    }
}
