package org.equidyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the code that the manual shows. */
class ManualCodeTest {
    @TempDir
    Path folder;

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Project.ROOT.resolve(page)).replace("\r", ""))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Given a source file, java compiles it first. */
    private String runJava(String program, Object... arguments) throws Exception {
        List<Object> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Files.writeString(folder.resolve("Example.java"), program)));
        command.addAll(List.of(arguments));
        return Processes.run(Project.ROOT, command.toArray()).ok().out().replace("\r", "");
    }

    @Test
    void theReadmesProgramRuns() throws Exception {
        assertThat(runJava(blocks("README.md", "java").get(0), Project.workload("lambda-strict")))
                .contains("75276 parametrizations in 14688 classes");
    }

    @Test
    void theScanProgramsPrintWhatIsShown() throws Exception {
        List<String> programs = blocks("docs/scans.md", "java");
        List<String> texts = blocks("docs/scans.md", "text");
        List<String> shown = texts.subList(texts.size() - programs.size(), texts.size());
        assertThat(programs).hasSize(2);
        for (int index = 0; index < programs.size(); index++) {
            assertThat(runJava(programs.get(index))).isEqualTo(shown.get(index));
        }
    }

    @Test
    void theLibrarysExpressionsHaveTheValuesInTheirComments() throws Exception {
        Pattern valued = Pattern.compile("(?m)^(.*); // (.*)$");
        String statements = String.join("", blocks("docs/library.md", "java"));
        String imports = Stream.of(
                        "java.math",
                        "java.nio.file",
                        "java.util",
                        "java.util.concurrent.atomic",
                        "org.equidyn.core",
                        "org.equidyn.enumerate",
                        "org.equidyn.enumerate.count",
                        "org.equidyn.enumerate.run",
                        "org.equidyn.enumerate.scan",
                        "org.equidyn.formats")
                .map(name -> "import " + name + ".*;")
                .collect(Collectors.joining());
        String body = valued.matcher(statements).replaceAll("System.out.println($1);");
        String printed = runJava(imports + "class Example { public static void main(String[] a) {" + body + "}}");
        assertThat(printed.lines().toList())
                .isNotEmpty()
                .isEqualTo(valued.matcher(statements)
                        .results()
                        .map(line -> line.group(2))
                        .toList());
    }

    @Test
    void thePythonPrintsTheValuesInItsComments() throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "python3"))),
                "there is no python3");
        String program = String.join("", blocks("docs/library.md", "python"));
        // The classes under test stand in for the launcher, which would build its own.
        String launcher = "r'%s', '-cp', r'%s', '%s'"
                .formatted(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        System.getProperty("java.class.path"),
                        Main.class.getName());
        Path script = Files.writeString(folder.resolve("example.py"), program.replace("\"./equidyn\"", launcher));
        assertThat(Processes.run(Project.ROOT, "python3", script)
                        .ok()
                        .out()
                        .lines()
                        .toList())
                .isNotEmpty()
                .isEqualTo(Pattern.compile("(?m)^print.*# (\\d+)$")
                        .matcher(program)
                        .results()
                        .map(line -> line.group(1))
                        .toList());
    }
}
