package org.equidyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.core.release.Project.example;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    @TempDir
    Path folder;

    static Set<String> commands() {
        return Commands.names();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandIsListedAndHasAnExample(String command) {
        assertThat(Run.of("--help").ok().out()).contains("\n  " + command + " ");
        assertThat(Run.of(command, "--help").ok().out()).contains("Example", "  equidyn " + command + " ");
    }

    @Test
    void versionIsThatOfTheBuild() {
        assertThat(Run.of("--version").ok().out()).matches("equidyn \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void noCommandIsBadUsage() {
        Run run = Run.of();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Usage: equidyn");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cuont x | unknown command cuont; did you mean count?",
                "minimise x | did you mean minimize?",
                "count x --lables none | unknown option --lables; did you mean --labels?",
                "count x --labels strcit | did you mean strict?",
                "count x --threads 0 | --threads takes 1 to",
                "count x --threads many | 'many' is not an int",
                "count x y | unexpected argument y",
                "count | missing required parameter",
                "convert x --to smbl | did you mean sbml?",
                "convert x --from dot | --from takes regnet",
                "convert x --encoding klingon | unknown encoding klingon",
                "convert x -o out.sif | does not write sif",
                "convert x --json --to sbml | different formats",
                "convert nowhere.regnet | nowhere.regnet: no such file",
                "equiv - - | only once"
            })
    void badUsageGetsOneMessage(String line, String message) {
        Run.of((Object[]) line.split(" ")).refused(2, message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cor -> CI | did you mean Cro?",
                "Cro -> CI @4 | threshold 4",
                "CI -? Cro | twice",
            })
    void badInputNamesFileLineAndCause(String line, String cause) throws IOException {
        Path file =
                Files.writeString(folder.resolve("bad.regnet"), "component CI\ncomponent Cro 3\nCI -> Cro\n" + line);
        Run.of("count", file).refused(2, file + ":4", cause);
    }

    @Test
    void brokenZipAndXmlAreBadInput() throws IOException {
        Path zip = Files.writeString(folder.resolve("cut.zginml"), "PK\3\4 and no more");
        Run.of("count", zip).refused(2, zip.toString());
        Path xml = Files.writeString(folder.resolve("cut.ginml"), "<gxl>\n<graph>\n</gxl>");
        Run.of("count", xml).refused(2, xml + ":3");
    }

    @Test
    void closedPipeEndsQuietlyAndKeepsTheStatus() {
        Run endless = Run.into(failing(new IOException("Broken pipe")), "", "classes", example("lambda"));
        assertThat(endless).isEqualTo(new Run(0, "", ""));
        Run different = Run.into(
                failing(new IOException("Broken pipe")), "", "equiv", example("figure1a"), example("figure2a"));
        assertThat(different).isEqualTo(new Run(1, "", ""));
    }

    @Test
    void fullDiskIsAnError() {
        Run.into(failing(new IOException("No space left on device")), "", "classes", example("lambda"))
                .refused(2, "No space left on device");
    }

    @Test
    void outOfMemorySaysHowToGetMore() {
        Run.into(failing(new OutOfMemoryError()), "", "convert", example("lambda"))
                .refused(3, "out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void faultOfOursIsOneLineWithItsOwnStatus() {
        Run run = Run.into(failing(new AssertionError("wrong")), "", "convert", example("lambda"));
        run.refused(70, "internal error", "wrong");
        assertThat(run.err()).hasLineCount(1);
    }

    private static OutputStream failing(Throwable failure) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                if (failure instanceof IOException io) {
                    throw io;
                }
                throw (Error) failure;
            }
        };
    }
}
