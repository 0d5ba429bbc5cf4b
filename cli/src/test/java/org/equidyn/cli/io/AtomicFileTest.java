package org.equidyn.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void fileAppearsOnlyWhenWhole() throws IOException {
        Path file = folder.resolve("out");
        AtomicFile.write(file, out -> {
            out.write(new byte[1 << 20]);
            assertThat(file).doesNotExist();
        });
        assertThat(file).hasSize(1 << 20);
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void failureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void badPlaceIsFoundBeforeTheWork() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/out"), out -> fail("the work began")))
                .hasMessageEndingWith("no such file or folder");
        assertThatThrownBy(() -> AtomicFile.write(folder, out -> fail("the work began")))
                .hasMessageEndingWith("it is a folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linkAndPermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("private"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, Content.of(out -> out.write("new")));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
