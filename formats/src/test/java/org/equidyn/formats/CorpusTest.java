package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's corpus: its seeds, which must open, and what it has found. */
class CorpusTest {
    static List<Path> corpus() throws IOException {
        Path folder =
                Path.of(System.getProperty("equidyn.root"), "formats/src/test/resources/org/equidyn/formats/corpus");
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void isReadAndWrittenBackUnlessItsNameSaysRefused(Path file) throws IOException {
        String name = file.getFileName().toString();
        boolean read = ObservationFuzzer.KINDS.contains(name.substring(name.lastIndexOf('.') + 1))
                ? ObservationFuzzer.check(Files.readAllBytes(file))
                : FormatFuzzer.check(
                        Files.readAllBytes(file), Format.ofFileName(name).orElse(null));
        assertThat(read).isEqualTo(!name.startsWith("refused-"));
    }
}
