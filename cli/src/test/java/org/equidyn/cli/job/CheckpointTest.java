package org.equidyn.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.equidyn.cli.Main;
import org.equidyn.cli.Project;
import org.equidyn.cli.Run;
import org.equidyn.cli.text.Numbers;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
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
        String state = Files.readString(folder.resolve(CheckpointFolder.STATE));

        Path moved = Files.copy(Project.workload("lambda-strict"), folder.resolve("moved.regnet"));
        Run again = Commands.run(command, moved.toString(), "--checkpoint", folder, "--threads", 3)
                .ok();
        assertThat(again.out()).isEqualTo(plain);
        assertThat(again.err()).containsPattern("has ([0-9,]+) of \\1 ");
        assertThat(folder.resolve(CheckpointFolder.STATE)).hasContent(state);
    }

    /** With a save after each position, a child has thousands of them to go when it is seen to pass a mark. */
    @ParameterizedTest
    @ValueSource(strings = {"classes", "count --method walk-network", "scan --series SERIES --json"})
    @Timeout(300)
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
        String state = Files.readString(checkpoint.resolve(CheckpointFolder.STATE));
        return Fields.unseal("equidyn-checkpoint", 1, state).number("next").longValueExact();
    }

    @Test
    void aDiskThatFillsUpAtAnyPointLosesAndDoublesNoRow() throws IOException {
        Job job = listing();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        job.run(job.positions(), Execution.defaults(), expected);
        Set<BigInteger> stops = new HashSet<>();
        for (int room = 0; room < 4000; room += 157) {
            Path path = folder.resolve("room-" + room);
            AtomicLong left = new AtomicLong(room);
            assertThatThrownBy(() -> {
                        try (Checkpoint full =
                                Checkpoint.open(path, job, Shard.WHOLE, out -> new SmallDisk(out, left))) {
                            full.finish(Execution.defaults(), BigInteger.valueOf(30));
                        }
                    })
                    .hasMessageContainingAll("No space left", path.toString(), "goes on");
            try (Checkpoint resumed = Checkpoint.open(path, job, Shard.WHOLE)) {
                stops.add(resumed.remaining().from());
                assertThat(resumed.finish(Execution.defaults(), null)).isEqualTo("144");
                ByteArrayOutputStream rows = new ByteArrayOutputStream();
                resumed.copyRows(rows);
                assertThat(rows.toString(UTF_8)).as("room for %d bytes", room).isEqualTo(expected.toString(UTF_8));
            }
        }
        assertThat(stops).hasSizeGreaterThan(2);
    }

    /** Takes what fits of a write, and then fails. */
    private static final class SmallDisk extends FilterOutputStream {
        private final AtomicLong room;

        SmallDisk(OutputStream out, AtomicLong room) {
            super(out);
            this.room = room;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int fits = (int) Math.min(length, room.get());
            out.write(bytes, offset, fits);
            room.addAndGet(-fits);
            if (fits < length) {
                throw new IOException("No space left on device");
            }
        }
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
        Path rows = folder.resolve(CheckpointFolder.ROWS);
        Files.writeString(rows, Files.readString(rows).replaceFirst("0", "1"));
        Commands.run("classes", "toy", "--checkpoint", folder).refused(2, rows.toString(), "damaged");

        Path state = folder.resolve(CheckpointFolder.STATE);
        String text = Files.readString(state);
        Files.writeString(state, text.replace("next 144", "next 143"));
        Commands.run("classes", "toy", "--checkpoint", folder).refused(2, state.toString(), "damaged");
        Files.writeString(state, text.replace("equidyn-checkpoint 1", "equidyn-checkpoint 2"));
        Commands.run("classes", "toy", "--checkpoint", folder).refused(2, "version 2", "later equidyn");
        Commands.run("classes", "toy", "--checkpoint", state).refused(2, "needs a folder");
    }
}
