package org.equidyn.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.equidyn.core.release.Project;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullDiskTest {
    @TempDir
    Path folder;

    @Test
    void aDiskThatFillsUpAtAnyPointLosesAndDoublesNoRow() throws IOException {
        Space space = Space.of(NetworkFile.read(Project.workload("toy")).network());
        Job job = ClassesJob.of(space, TableForm.CSV, null, null, Execution.defaults());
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
}
