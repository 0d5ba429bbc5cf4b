package org.equidyn.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.equidyn.cli.Main;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.NetworkFile;
import org.equidyn.jobs.Checkpoint;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.Shard;
import org.equidyn.jobs.TableForm;
import org.equidyn.report.text.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
    private static final String STATE = "equidyn.state";

    @TempDir
    Path folder;

    private static Job listing() {
        Space space = Space.of(NetworkFile.read(Project.workload("toy")).network());
        return ClassesJob.of(space, TableForm.CSV, null, null, Execution.defaults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classes",
                "classes --json",
                "classes --shard 2/3 --start 100",
                "count --method walk-network",
                "count --method walk-network --json --shard 2/3",
                "scan --series SERIES --stable-states 1",
                "scan --series SERIES --json --shard 1/2"
            })
    void givesThePlainOutputAndThenGivesItAgain(String command) throws IOException {
        String plain = Commands.run(command, "lambda-strict").ok().out();
        assertThat(Commands.run(command, "lambda-strict", "--checkpoint", folder)
                        .ok()
                        .out())
                .isEqualTo(plain);
        String state = Files.readString(folder.resolve(STATE));

        Path moved = Files.copy(Project.workload("lambda-strict"), folder.resolve("moved.regnet"));
        Run again = Commands.run(command, moved.toString(), "--checkpoint", folder, "--threads", 3)
                .ok();
        assertThat(again.out()).isEqualTo(plain);
        assertThat(again.err()).containsPattern("has ([0-9,]+) of \\1 ");
        assertThat(folder.resolve(STATE)).hasContent(state);
    }

    /** With a save after each position, a child has thousands of them to go when it is seen to pass a mark. */
    @ParameterizedTest
    @ValueSource(strings = {"classes", "count --method walk-network", "scan --series SERIES --json"})
    @Timeout(300)
    @Tag("slow")
    void aRunThatIsKilledGoesOnToTheSameOutput(String command) throws Exception {
        Path out = folder.resolve("out");
        Path checkpoint = folder.resolve("checkpoint");
        Object[] args = Commands.of(command, "lambda-signs", "--checkpoint", checkpoint, "-o", out);
        long reached = -1;
        for (int more : new int[] {1, 40, 9}) {
            Process child = start(args);
            try {
                while (position(checkpoint) < reached + more) {
                    assertThat(child.isAlive())
                            .as(Files.readString(folder.resolve("log")))
                            .isTrue();
                    Thread.sleep(2);
                }
                if (more == 9) {
                    Run.of(args).refused(2, checkpoint.toString(), "another run is using");
                }
            } finally {
                child.destroyForcibly().waitFor();
            }
            reached = position(checkpoint);
            assertThat(out).doesNotExist();
        }
        Run resumed = Run.of(args).ok();
        assertThat(resumed.err()).contains("has " + Numbers.grouped(reached) + " of ");
        assertThat(resumed.out())
                .isEqualTo(Commands.run(command, "lambda-signs", "-o", folder.resolve("plain"))
                        .ok()
                        .out());
        assertThat(out).hasSameBinaryContentAs(folder.resolve("plain"));
    }

    private Process start(Object[] args) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(line::add);
        line.addAll(List.of("--checkpoint-every", "1"));
        return new ProcessBuilder(line)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    /** Every state that can be seen at any moment must be whole. */
    private static long position(Path checkpoint) throws IOException {
        if (!Checkpoint.exists(checkpoint)) {
            return -1;
        }
        String state = Files.readString(checkpoint.resolve(STATE));
        Matcher parts = Pattern.compile("(?s)(equidyn-checkpoint 1\n.*\nnext ([0-9]+)\n.*\n)end ([0-9]+)\n")
                .matcher(state);
        assertThat(parts.matches()).as(state).isTrue();
        CRC32 crc = new CRC32();
        crc.update(parts.group(1).getBytes(UTF_8));
        assertThat(Long.parseLong(parts.group(3))).isEqualTo(crc.getValue());
        return Long.parseLong(parts.group(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            classes                | count --method walk-network          | another command
            classes                | classes --labels strict              | another network
            classes                | classes --normalized-only            | --normalized-only
            classes                | classes --to tsv                     | another table format
            classes                | classes --limit 5                    | --limit
            classes                | classes --shard 1/2                  | no --shard
            classes --shard 1/2    | classes --shard 2/2                  | --shard 1/2
            scan --stable-states 1 | scan --stable-states 2               | other properties
            scan --stable-states 1 | scan --stable-states 1 --update sync | --update
            """)
    void refusesAnotherJobAndKeepsItsOwn(String first, String second, String words) {
        String out = Commands.run(first, "toy", "--checkpoint", folder).ok().out();
        Commands.run(second, "toy", "--checkpoint", folder).refused(2, folder.toString(), words);
        assertThat(Commands.run(first, "toy", "--checkpoint", folder).ok().out())
                .isEqualTo(out);
    }

    @Test
    void refusesAFolderThatIsInUseDamagedOrFromALaterRelease() throws IOException {
        try (Checkpoint held = Checkpoint.open(folder, listing(), Shard.WHOLE)) {
            Commands.run("classes", "toy", "--checkpoint", folder).refused(2, "another run is using");
            held.finish(Execution.defaults(), null);
        }
        Path rows = folder.resolve("equidyn.rows");
        Files.writeString(rows, Files.readString(rows).replaceFirst("0", "1"));
        Commands.run("classes", "toy", "--checkpoint", folder).refused(2, rows.toString(), "damaged");

        Path state = folder.resolve(STATE);
        String text = Files.readString(state);
        Files.writeString(state, text.replace("next 144", "next 143"));
        Commands.run("classes", "toy", "--checkpoint", folder).refused(2, state.toString(), "damaged");
        Files.writeString(state, text.replace("equidyn-checkpoint 1", "equidyn-checkpoint 2"));
        Commands.run("classes", "toy", "--checkpoint", folder).refused(2, "version 2", "later equidyn");
        Commands.run("classes", "toy", "--checkpoint", state).refused(2, "needs a folder");
    }
}
