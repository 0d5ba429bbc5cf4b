package org.equidyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Uses the release as someone does who has only the archive and Java. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
    private static final Path TARGET = Project.ROOT.resolve("cli/target");
    private static final String NAME = "equidyn-" + System.getProperty("equidyn.version");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path launcher;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my tools"));
        Processes.run(place, "tar", "xzf", TARGET.resolve(NAME + ".tar.gz")).ok();
        home = place.resolve(NAME);
        launcher = Files.createSymbolicLink(folder.resolve("equidyn"), folder.relativize(home.resolve("bin/equidyn")));
    }

    @Test
    void countsScansAndReportsAGinsimModel() throws Exception {
        Processes.run(
                        folder,
                        launcher,
                        "convert",
                        home.resolve("examples/lambda-model.regnet"),
                        "-o",
                        "my model.zginml")
                .ok();
        assertThat(Processes.run(folder, launcher, "count", "my model.zginml", "--json")
                        .ok()
                        .json()
                        .get("classes")
                        .asText())
                .isEqualTo("151200");
        assertThat(Processes.run(folder, launcher, "scan", "my model.zginml", "--stable-states", "1", "--json")
                        .ok()
                        .json()
                        .at("/passing/classes")
                        .asText())
                .isEqualTo("80346");
        Run report =
                Processes.run(folder, launcher, "report", "my model.zginml").ok();
        assertThat(report.out())
                .isEqualTo(Run.of("report", folder.resolve("my model.zginml")).out());
        assertThat(report.err().lines()).allMatch(line -> line.contains("note"));
    }

    @Test
    void bothLayoutsAreInTheJar() throws Exception {
        String chain = IntStream.range(0, 8)
                .mapToObj(i -> "component c" + i + "\nc" + i + " -> c" + (i + 1) % 8 + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("ring.regnet"), chain);
        assertThat(Processes.run(folder, launcher, "convert", file, "--to", "svg")
                        .ok()
                        .out())
                .isEqualTo(Run.of("convert", file, "--to", "svg").out());
    }

    @Test
    void otherCommandsDoNotLoadTheLayoutLibrary() throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Run run = Processes.run(
                folder,
                java,
                "-verbose:class",
                "-jar",
                home.resolve("lib/equidyn.jar"),
                "convert",
                home.resolve("examples/lambda.regnet"));
        assertThat(run.ok().out())
                .contains("org.equidyn.cli.Main", "component CI 2")
                .doesNotContain("org.eclipse.", "com.google.");
    }

    @Test
    void theLauncherPassesOnTheExitStatus() throws Exception {
        assertThat(Processes.run(folder, launcher, "--version").ok().out())
                .isEqualTo(NAME.replaceFirst("-", " ") + "\n");
        Processes.run(folder, launcher, "count", "missing.regnet").refused(2, "missing.regnet");
    }

    @Test
    void everyCommandHasAManPageWithItsOptions() throws IOException {
        for (CommandLine command : Commands.parserFor().getSubcommands().values()) {
            String page = Files.readString(home.resolve("share/man/man1/equidyn-" + command.getCommandName() + ".1"))
                    .replace("\\-", "-");
            assertThat(page).contains("  equidyn " + command.getCommandName()).doesNotContain("%n", "${");
            command.getCommandSpec().options().stream()
                    .filter(option -> !option.hidden())
                    .forEach(option -> assertThat(page).contains(option.longestName()));
            assertThat(home.resolve("share/man/man1/equidyn.1"))
                    .content()
                    .contains(command.getCommandName().replace("-", "\\-") + "(1)");
        }
    }

    @Test
    void bashCompletesAnOption() throws Exception {
        String script =
                "source \"$0\"; COMP_LINE='equidyn count --norm'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_equidyn; echo \"${COMPREPLY[@]}\"";
        assertThat(Processes.run(
                                folder, "bash", "-c", script, home.resolve("share/bash-completion/completions/equidyn"))
                        .out())
                .isEqualTo("--normalized-only\n");
    }

    @Test
    void theNoticesNameEveryLibraryInTheJar() throws IOException {
        List<String> named = new ArrayList<>(List.of("org/equidyn/"));
        Pattern.compile("`([a-z][a-z0-9.]+)`(?=[, ]+[`|])")
                .matcher(Files.readString(home.resolve("licenses/THIRD-PARTY.md")))
                .results()
                .forEach(found -> named.add(found.group(1).replace('.', '/') + "/"));
        try (ZipFile jar = new ZipFile(home.resolve("lib/equidyn.jar").toFile())) {
            assertThat(jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(".class"))
                            .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
                            .filter(name -> named.stream().noneMatch(name::startsWith)))
                    .isEmpty();
        }
    }

    @Test
    void theZipHasTheLauncherForWindows() throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).contains(NAME + "/lib/equidyn.jar", NAME + "/LICENSE");
            String script = new String(
                    zip.getInputStream(zip.getEntry(NAME + "/bin/equidyn.cmd")).readAllBytes(), StandardCharsets.UTF_8);
            assertThat(script).startsWith("@echo off\r\n").contains("..\\lib\\equidyn.jar");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void otherNamesOfStandardOutputWriteWhereTheShellDoes() throws Exception {
        Files.writeString(folder.resolve("tiny.bnet"), "A, A\n");
        Files.createSymbolicLink(folder.resolve("screen"), Path.of("/dev/stdout"));
        for (String name : List.of("/dev/stdout", "/proc/self/fd/1", "screen")) {
            Processes.run(
                            folder,
                            "sh",
                            "-c",
                            "(echo head; ./equidyn equiv tiny.bnet tiny.bnet -o " + name + "; echo tail) >log")
                    .ok();
            assertThat(folder.resolve("log")).hasContent("head\nequivalent\ntail");
        }
    }

    @Test
    void aLocaleThatIsNotInstalledStillOpensAnyName() throws Exception {
        for (String locale : List.of("LANG=xx_XX.UTF-8", "LC_CTYPE=UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX")) {
            Processes.run(
                            folder,
                            "sh",
                            "-c",
                            "unset LC_ALL LC_CTYPE; f=$(printf '\\303\\244.bnet'); echo A, A >$f; " + locale
                                    + " ./equidyn count $f; status=$?; rm $f; exit $status")
                    .ok();
        }
    }
}
