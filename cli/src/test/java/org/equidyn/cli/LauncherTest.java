package org.equidyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own logic, in a mock checkout whose mvn and java only say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Path temp;
    private Path checkout;

    @BeforeEach
    void makeCheckout(@TempDir Path folder) throws IOException {
        temp = folder.toRealPath();
        checkout = temp.resolve("a checkout");
        for (String module :
                List.of("core", "space", "checker", "enumerate", "infer", "formats", "jobs", "report", "cli")) {
            Files.createDirectories(checkout.resolve(module + "/src/main"));
            Files.createFile(checkout.resolve(module + "/src/main/A.java"));
            Files.createFile(checkout.resolve(module + "/pom.xml"));
        }
        Files.createFile(checkout.resolve("pom.xml"));
        script(checkout.resolve("equidyn"), Files.readString(Project.ROOT.resolve("equidyn")));
        script(temp.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        script(temp.resolve("bin/mvn"), """
                #!/bin/sh
                echo chatter
                [ -e broken ] && exit 1
                for word; do case $word in -Dequidyn.work=*) work=${word#*=} ;; esac; done
                mkdir "$work/equidyn-cli" && : >"$work/equidyn-cli/equidyn.jar"
                """);
    }

    @Test
    void buildsOnceAndSaysSoOnStandardErrorOnly() throws Exception {
        Run first = launch().ok();
        assertThat(first.err()).contains("building");
        assertThat(first.out()).doesNotContain("chatter");
        assertThat(launch()).isEqualTo(new Run(0, first.out(), ""));
    }

    @Test
    void passesArgumentsAndJavaOptionsUnharmedThroughSymlinks() throws Exception {
        Files.createSymbolicLink(temp.resolve("near"), Path.of("a checkout/equidyn"));
        Path link = Files.createSymbolicLink(temp.resolve("bin/far"), Path.of("../near"));
        assertThat(finish(start(link)).ok().lines())
                .containsSubsequence("-Xmx512m", "*", checkout + "/target/launcher/equidyn.jar")
                .endsWith("org.equidyn.cli.Main", "my *.regnet", "");
    }

    @Test
    void rebuildsWhenASourceIsNewerOrRemoved() throws Exception {
        launch().ok();
        age();
        assertThat(launch().err()).isEmpty();
        Files.writeString(checkout.resolve("formats/src/main/A.java"), "changed");
        assertThat(launch().err()).contains("building");
        age();
        Files.delete(checkout.resolve("core/src/main/A.java"));
        assertThat(launch().err()).contains("building");
    }

    @Test
    void failedBuildRunsNothingAndIsTriedAgain() throws Exception {
        launch().ok();
        age();
        Files.writeString(checkout.resolve("pom.xml"), "changed");
        Files.createFile(checkout.resolve("broken"));
        Run failed = launch();
        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("chatter", "the build failed");
        Files.delete(checkout.resolve("broken"));
        assertThat(launch().ok().err()).contains("building");
    }

    @Test
    void severalMayStartAtOnce() throws Exception {
        Path launcher = checkout.resolve("equidyn");
        for (Process process : List.of(start(launcher), start(launcher), start(launcher))) {
            assertThat(finish(process).ok().lines()).contains("org.equidyn.cli.Main");
        }
        assertThat(checkout.resolve("target/launcher")).isDirectoryNotContaining("glob:**/work.*");
    }

    /** Makes everything old, so that the next change is newer however coarse the file system's clock. */
    private void age() throws IOException {
        try (Stream<Path> files = Files.walk(checkout)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
            }
        }
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private Run launch() throws Exception {
        return finish(start(checkout.resolve("equidyn")));
    }

    private Process start(Path launcher) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(launcher.toString(), "my *.regnet", "").directory(temp.toFile());
        builder.environment().put("PATH", temp.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", temp.resolve("jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx512m *");
        return builder.start();
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void openJ9GetsNoOptionForHotSpotsLog() throws Exception {
        assertThat(launch().ok().lines()).contains("-Xlog:disable");
        Files.createDirectories(temp.resolve("jdk/lib/j9vm"));
        assertThat(launch().ok().out()).doesNotContain("-Xlog");
    }
}
