package org.equidyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the console blocks of the README and the manual. A block has commands, each after {@code $ } and followed by its
 * standard output, in which a line {@code ...} stands for any lines. Each page starts in a fresh copy of the examples
 * and the workloads.
 */
class ManualTest {
    private static final Pattern WORD =
            Pattern.compile("\\s*(?:'([^']*)'|\"([^\"$`\\\\]*)\"|([\\w@%+=:,./-]+))(?=\\s|$)");

    private record Example(String command, List<String> output) {}

    @TestFactory
    Stream<DynamicTest> commandsPrintWhatThePagesShow() throws IOException {
        return pages().stream().map(page -> dynamicTest(page.getFileName().toString(), () -> check(page)));
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : pages()) {
            Matcher link = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link of " + page.getFileName()).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target))
                            .as("a link of " + page.getFileName())
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
            docs.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        Stream.of(Project.ROOT.resolve("README.md")).filter(Files::exists).forEach(pages::add);
        return pages;
    }

    @Test
    void dotsStandForAnyLinesAndNothingElseDoes() {
        assertThat(matches(List.of("a", "...", "d"), List.of("a", "b", "c", "d")))
                .isTrue();
        assertThat(matches(List.of("a", "..."), List.of("a"))).isTrue();
        assertThat(matches(List.of("a", "...", "c"), List.of("a", "c", "d"))).isFalse();
        assertThat(matches(List.of("a"), List.of("a", "b"))).isFalse();
        assertThat(matches(List.of("a", "b"), List.of("a"))).isFalse();
    }

    private static void check(Path page) throws IOException, InterruptedException {
        prepareWorkingFolder();
        for (Example example : examplesOf(Files.readAllLines(page))) {
            Run run = run(example.command());
            String place = page.getFileName() + ": $ " + example.command() + "\n" + run.err();
            assertThat(run.status()).as(place).isIn(0, 1);
            if (!matches(example.output(), run.lines())) {
                assertThat(run.out()).as(place).isEqualTo(String.join("\n", example.output()) + "\n");
            }
        }
    }

    private static List<Example> examplesOf(List<String> lines) {
        List<Example> examples = new ArrayList<>();
        boolean inside = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("```")) {
                inside = line.equals("```console");
            } else if (inside && line.startsWith("$ ")) {
                String command = line.substring(2);
                while (command.endsWith("\\")) {
                    command = command.substring(0, command.length() - 1) + lines.get(++i);
                }
                examples.add(new Example(command, new ArrayList<>()));
            } else if (inside) {
                examples.get(examples.size() - 1).output().add(line);
            }
        }
        return examples;
    }

    private static boolean matches(List<String> shown, List<String> printed) {
        if (!shown.contains("...")) {
            return shown.equals(printed);
        }
        int dots = shown.indexOf("...");
        if (printed.size() < dots || !shown.subList(0, dots).equals(printed.subList(0, dots))) {
            return false;
        }
        List<String> rest = shown.subList(dots + 1, shown.size());
        return Stream.iterate(dots, from -> from <= printed.size(), from -> from + 1)
                .anyMatch(from -> matches(rest, printed.subList(from, printed.size())));
    }

    /** A plain call runs in this process, which is much faster; anything else goes to a shell. */
    private static Run run(String command) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(command);
        while (word.lookingAt()) {
            words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3));
            word.region(word.end(), command.length());
        }
        if (word.regionStart() == command.length() && words.get(0).equals("./equidyn")) {
            return Run.of(words.subList(1, words.size()).toArray());
        }
        Path errors = Path.of(".errors");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).redirectError(errors.toFile());
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = shell.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(errors));
    }

    private static void prepareWorkingFolder() throws IOException {
        Path here = Path.of("").toAbsolutePath();
        assertThat(here).as("the working folder, which this test empties").endsWithRaw(Path.of("target", "work"));
        try (Stream<Path> old = Files.walk(here)) {
            for (Path path : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        for (String folder : List.of("examples", "workloads")) {
            try (Stream<Path> files = Files.walk(Project.ROOT.resolve(folder))) {
                for (Path file : files.toList()) {
                    Files.copy(file, here.resolve(Project.ROOT.relativize(file)));
                }
            }
        }
        Path launcher = Files.writeString(here.resolve("equidyn"), """
                #!/bin/sh
                exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 $JAVA_OPTS org.equidyn.cli.Main "$@"
                """);
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }
}
