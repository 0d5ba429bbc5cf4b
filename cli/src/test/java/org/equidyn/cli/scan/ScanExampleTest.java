package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.cli.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each Java block on the page of scans is a whole program, and prints the block that follows it. */
class ScanExampleTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```\\s*```text\n(.*?)```", Pattern.DOTALL);

    @Test
    void theExamplesCompileAndPrintWhatIsShown(@TempDir Path folder) throws IOException, InterruptedException {
        Matcher example = EXAMPLE.matcher(
                Files.readString(Project.ROOT.resolve("docs/scans.md")).replace("\r", ""));
        int found = 0;
        for (; example.find(); found++) {
            Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process process = new ProcessBuilder(
                            java,
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            source.toString())
                    .directory(Project.ROOT.toFile())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualToNormalizingNewlines(example.group(2));
            assertThat(process.waitFor()).isZero();
        }
        assertThat(found).isEqualTo(2);
    }
}
