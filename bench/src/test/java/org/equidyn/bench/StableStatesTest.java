package org.equidyn.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.colomoto.biolqm.LogicalModel;
import org.colomoto.biolqm.service.LQMServiceManager;
import org.colomoto.biolqm.tool.fixpoints.FixpointList;
import org.colomoto.biolqm.tool.fixpoints.FixpointTask;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.AttractorList;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stable states of GINsim's models are those that bioLQM finds. This module is the one that has both programs. */
@EnabledIfEnvironmentVariable(named = "EQUIDYN_MODELS", matches = ".+")
class StableStatesTest {
    @TempDir
    Path folder;

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getenv("EQUIDYN_MODELS"), "ginsim"))) {
            return files.filter(file -> file.toString().endsWith("ginml"))
                    .sorted()
                    .toList();
        }
    }

    /** bioLQM reads no GINML, so it gets the model as SBML. */
    @ParameterizedTest
    @MethodSource("models")
    void bioLqmFindsTheSame(Path path) throws Exception {
        NetworkFile file = NetworkFile.read(path);
        Model model = file.network().toModel();
        LogicalModel theirs =
                LQMServiceManager.load(Files.writeString(folder.resolve("m.sbml"), file.toText(Format.SBML))
                        .toString());
        FixpointList found = new FixpointTask(theirs).call();
        Set<List<LevelSet>> expected = new HashSet<>();
        for (byte[] pattern : found) {
            List<List<LevelSet>> states = List.of(List.of());
            for (int v = 0; v < pattern.length; v++) {
                int[] levels = pattern[v] >= 0
                        ? new int[] {pattern[v]}
                        : IntStream.rangeClosed(0, model.graph().component(v).maxLevel())
                                .toArray();
                states = states.stream()
                        .flatMap(state -> Arrays.stream(levels)
                                .mapToObj(level -> Stream.concat(state.stream(), Stream.of(LevelSet.of(level)))
                                        .toList()))
                        .toList();
            }
            expected.addAll(states);
        }
        AttractorList ours = AttractorList.of(
                model, UpdateScheme.ASYNCHRONOUS, Perturbation.NONE, expected.size(), Execution.defaults());
        assertThat(ours.stable()).isEqualTo(expected.size());
        assertThat(ours.first().stream().map(AttractorList.Attractor::levels).collect(Collectors.toSet()))
                .isEqualTo(expected);
    }
}
