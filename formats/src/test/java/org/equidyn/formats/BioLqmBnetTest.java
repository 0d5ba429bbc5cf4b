package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.colomoto.biolqm.LogicalModel;
import org.colomoto.biolqm.io.bnet.BNetFormat;
import org.equidyn.core.Model;
import org.equidyn.core.twin.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** bioLQM, as an outside reader of the bnet that we write. */
class BioLqmBnetTest {
    @Test
    void readsTheSameTargetInEveryState(@TempDir Path folder) throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            Model ours = RandomNetworks.model(new Random(seed), 5, 1, 32);
            Path file = Files.writeString(
                    folder.resolve("m.bnet"), NetworkFile.of(ours.toNetwork()).toText(Format.BNET));
            LogicalModel theirs = new BNetFormat().load(file.toFile());
            int size = ours.graph().size();
            assertThat(theirs.getComponents()).hasSize(size);
            int[] indices = theirs.getComponents().stream()
                    .mapToInt(node -> ours.graph().indexOf(node.getNodeID()))
                    .toArray();
            for (int code = 0; code < 1 << size; code++) {
                int[] state = new int[size];
                byte[] bytes = new byte[size];
                for (int v = 0; v < size; v++) {
                    bytes[v] = (byte) (code >> v & 1);
                    state[indices[v]] = bytes[v];
                }
                for (int v = 0; v < size; v++) {
                    assertThat((int) theirs.getTargetValue(v, bytes))
                            .as("seed %d", seed)
                            .isEqualTo(ours.parameter(indices[v], state));
                }
            }
        }
    }
}
