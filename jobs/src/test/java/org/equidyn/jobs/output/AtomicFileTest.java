package org.equidyn.jobs.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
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

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDanglingLinkIsFollowedAndALoopRefused() throws IOException {
        Files.createDirectory(folder.resolve("store"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("store/real"));
        AtomicFile.write(link, out -> out.write('x'));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("store/real")).hasContent("x");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> AtomicFile.write(loop, out -> fail("the work began")))
                .hasMessageEndingWith("loop");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void ownerAndGroupStay() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root may give a file away");
        Path file = Files.writeString(folder.resolve("out"), "old");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);
        AtomicFile.write(file, out -> out.write('x'));
        assertThat(Files.readAttributes(file, "unix:uid,gid"))
                .containsEntry("uid", 4321)
                .containsEntry("gid", 8765);
    }

    @Test
    void theDraftOfAKilledRunIsRemovedAndThatOfALiveOneIsNot(@TempDir Path place) throws IOException {
        Path dead = Files.writeString(place.resolve(".equidyn-1f.tmp"), "half a table");
        Path locked = Files.writeString(place.resolve(".equidyn-2f.tmp"), "growing");
        Path elsewhere = Files.writeString(place.resolve(".equidyn-0-3f-1.tmp"), "of another machine");
        Path other = Files.writeString(place.resolve(".notes.tmp"), "the user's");
        try (FileChannel writer = FileChannel.open(locked, StandardOpenOption.WRITE)) {
            writer.lock();
            AtomicFile.write(place.resolve("outer"), out -> {
                out.write(1);
                out.flush();
                AtomicFile.write(place.resolve("inner"), inner -> inner.write(2));
            });
        }
        assertThat(dead).doesNotExist();
        assertThat(List.of(locked, elsewhere, other, place.resolve("outer"))).allMatch(Files::exists);
    }
}
