package org.equidyn.formats.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.formats.xml.XmlFixtures.publishedEndingIn;
import static org.equidyn.formats.xml.XmlFixtures.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.colomoto.biolqm.LogicalModel;
import org.colomoto.biolqm.io.ginml.GINMLFormat;
import org.colomoto.biolqm.io.sbml.SBMLFormat;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbml.jsbml.SBMLReader;
import org.sbml.jsbml.ext.qual.Input;
import org.sbml.jsbml.ext.qual.QualConstants;
import org.sbml.jsbml.ext.qual.QualModelPlugin;

/** bioLQM and JSBML read what we write. JSBML's checkConsistency uploads the model, and must never be called. */
class OutsideReadersTest {
    /** bioLQM's diagrams have no cache, and take minutes on much wider components. */
    private static final int MAX_REGULATORS = 16;

    @TempDir
    private Path folder;

    private static Model randomModel(int seed) {
        return RandomNetworks.model(new Random(seed), 5, 3, 48);
    }

    private LogicalModel throughBioLqm(NetworkFile file) throws Exception {
        return new SBMLFormat()
                .load(Files.write(folder.resolve("m.sbml"), write(file, Format.SBML))
                        .toFile());
    }

    /** Both keep the components in the order of the file. */
    private static void assertSameTargets(Model ours, LogicalModel theirs, Object what) {
        int size = ours.graph().size();
        assertThat(theirs.getComponents()).as("%s", what).hasSize(size);
        Random random = new Random(0);
        int[] state = new int[size];
        byte[] bytes = new byte[size];
        for (int round = 0; round < 500; round++) {
            for (int v = 0; v < size; v++) {
                state[v] = random.nextInt(ours.graph().component(v).maxLevel() + 1);
                bytes[v] = (byte) state[v];
            }
            int[] expected = new int[size];
            int[] actual = new int[size];
            Arrays.setAll(expected, v -> ours.parameter(v, state));
            Arrays.setAll(actual, v -> theirs.getTargetValue(v, bytes));
            assertArrayEquals(expected, actual, what::toString);
        }
    }

    @Test
    void bioLqmReadsTheDynamicsOfRandomModels() throws Exception {
        for (int seed = 0; seed < 40; seed++) {
            Model model = randomModel(seed);
            assertSameTargets(model, throughBioLqm(NetworkFile.of(model.toNetwork())), seed);
        }
    }

    @Test
    void bioLqmReadsTheDynamicsOfPublishedModels() throws Exception {
        for (Path path : publishedEndingIn("ginml", ".sbml")) {
            NetworkFile file = NetworkFile.read(path);
            RegulatoryGraph graph = file.network().graph();
            if (IntStream.range(0, graph.size()).allMatch(v -> graph.contexts(v).axes() <= MAX_REGULATORS)) {
                assertSameTargets(file.network().toModel(), throughBioLqm(file), path);
            }
        }
    }

    @Test
    void weReadWhatBioLqmWrites() throws Exception {
        for (int seed = 0; seed < 20; seed++) {
            Model model = randomModel(seed);
            LogicalModel theirs = throughBioLqm(NetworkFile.of(model.toNetwork()));
            new SBMLFormat().export(theirs, folder.resolve("theirs.sbml").toFile());
            new GINMLFormat().export(theirs, folder.resolve("theirs.ginml").toFile());
            for (String name : List.of("theirs.sbml", "theirs.ginml")) {
                assertThat(NetworkFile.read(folder.resolve(name))
                                .network()
                                .toModel()
                                .difference(model))
                        .as("seed %d, %s", seed, name)
                        .isEmpty();
            }
        }
    }

    @Test
    void jsbmlReadsTheDeclaredGraph() throws Exception {
        for (int seed = 0; seed < 20; seed++) {
            Model model = randomModel(seed);
            QualModelPlugin qual = (QualModelPlugin)
                    SBMLReader.read(NetworkFile.of(model.toNetwork()).toText(Format.SBML))
                            .getModel()
                            .getExtension(QualConstants.shortLabel);
            List<String> edges = new ArrayList<>();
            qual.getListOfTransitions().forEach(transition -> {
                String target = transition.getListOfOutputs().get(0).getQualitativeSpecies();
                for (Input input : transition.getListOfInputs()) {
                    edges.add(input.getQualitativeSpecies() + " -> " + target + " @" + input.getThresholdLevel());
                }
            });
            assertThat(edges)
                    .containsExactlyInAnyOrderElementsOf(model.graph().regulations().stream()
                            .map(Object::toString)
                            .toList());
            assertThat(qual.getListOfQualitativeSpecies().stream()
                            .map(species ->
                                    new Component(species.getId(), species.getMaxLevel(), species.getConstant())))
                    .isEqualTo(model.graph().components());
        }
    }
}
