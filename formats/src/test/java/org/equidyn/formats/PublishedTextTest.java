package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equidyn.core.Model;
import org.equidyn.core.ModelKey;
import org.equidyn.core.Network;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The published models in text formats. */
@EnabledIfEnvironmentVariable(named = "EQUIDYN_MODELS", matches = ".+")
class PublishedTextTest {
    private static final Map<String, String> WRONG = Map.of(
            "084/source.raw.aeon", ":167: the rule of RBOH uses RCN1, which is not declared as its regulator",
            "092/source.raw.aeon", ":139: the rule of Dest_compl uses GSK3, which is not declared as its regulator");

    private static List<Path> find(Predicate<String> name) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getenv("EQUIDYN_MODELS")))) {
            return files.filter(file -> name.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> textFiles() throws IOException {
        return find(name -> name.endsWith(".bnet") || name.endsWith(".aeon"));
    }

    static List<Path> modelFolders() throws IOException {
        return find(name -> name.startsWith("id-"));
    }

    @ParameterizedTest
    @MethodSource("textFiles")
    void opensAndSurvivesEveryFormatOrGetsAClearError(Path path) throws IOException {
        String error = WRONG.get(path.getParent().getFileName() + "/" + path.getFileName());
        if (error != null) {
            assertThatThrownBy(() -> NetworkFile.read(path)).hasMessageStartingWith(path + error);
            return;
        }
        NetworkFile file = NetworkFile.read(path);
        assertThat(file.warnings()).isEmpty();
        // A file may leave its inputs undeclared, where the writer gives each a rule and a marker.
        long declarations = file.network().graph().components().stream()
                .filter(input -> input.input())
                .mapToLong(input -> 3L * input.name().length() + 24)
                .sum();
        assertThat((long) file.toText(file.format()).length()).isLessThan(Files.size(path) * 3 / 2 + declarations);
        Model model = file.network().toModel();
        // The large models come as bnet too, and once through every format is enough.
        boolean repeat = file.format() == Format.AEON && Files.size(path) > 100_000;
        for (Format format :
                repeat ? List.of(Format.AEON) : RoundTripTest.formats().toList()) {
            Network back = RoundTripTest.through(format, file);
            assertThat(RoundTripTest.edges(back)).as("%s", format).isEqualTo(RoundTripTest.edges(file.network()));
            assertThat(back.toModel().difference(model)).as("%s", format).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("modelFolders")
    void theFormatsOfOneModelHaveOneKey(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<ModelKey> keys = files.map(
                            file -> NetworkFile.read(file).network().toModel().key())
                    .toList();
            assertThat(keys).hasSizeGreaterThan(1).containsOnly(keys.get(0));
        }
    }
}
