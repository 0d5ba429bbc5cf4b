package org.equidyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeExampleTest {
    @Test
    void theJavaExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        Matcher block =
                Pattern.compile("(?s)```java\\R(.*?)```").matcher(Files.readString(Project.ROOT.resolve("README.md")));
        assertThat(block.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), block.group(1));
        // Given a source file, java compiles it first.
        Run run = Processes.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source,
                Project.workload("lambda-strict"));
        assertThat(run.ok().out()).contains("75276 parametrizations in 14688 classes");
    }
}
