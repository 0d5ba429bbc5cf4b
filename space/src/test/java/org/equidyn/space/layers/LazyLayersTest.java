package org.equidyn.space.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equidyn.core.Network;
import org.equidyn.core.twin.PlainSpace;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.work.Budget;

class LazyLayersTest {
    private static void collect(Layers layers, Clamps clamps, int node, int[] table, int layer, List<String> found) {
        if (layer == table.length) {
            found.add(Arrays.toString(table));
            return;
        }
        for (table[layer] = 0; table[layer] < clamps.levels(layer); table[layer]++) {
            layers.release(layer + 1);
            int child = layers.child(layer, node, table[layer]);
            if (child != Layers.NONE) {
                collect(layers, clamps, child, table, layer + 1, found);
            }
        }
    }

    @Property(seed = "1", tries = 400)
    void lazyLayersAndTheDiagramHoldTheAdmissibleTables(@ForAll Random random) {
        Network network = RandomNetworks.network(random, 3, 3, 12, 2000);
        boolean normalizedOnly = random.nextInt(4) == 0;
        for (ComponentSpace component : ComponentSpace.of(network, normalizedOnly)) {
            if (component.isFixed()) {
                continue;
            }
            List<String> expected = PlainSpace.classes(network, component.index(), normalizedOnly).stream()
                    .flatMap(found -> found.members().stream())
                    .sorted(Arrays::compare)
                    .map(Arrays::toString)
                    .toList();
            Budget budget = new Budget(Execution.defaults());
            LayeredDiagram diagram = LayeredDiagram.of(component.tables(), budget);
            for (Layers layers : List.of(diagram, new LazyLayers(component.tables(), budget))) {
                List<String> found = new ArrayList<>();
                if (!layers.isEmpty()) {
                    collect(
                            layers,
                            diagram.clamps(),
                            0,
                            new int[diagram.clamps().layers()],
                            0,
                            found);
                }
                assertThat(found).isEqualTo(expected);
            }
        }
    }
}
