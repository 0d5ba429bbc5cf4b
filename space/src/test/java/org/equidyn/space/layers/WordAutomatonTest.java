package org.equidyn.space.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Hubs;
import org.equidyn.space.twin.Spaces;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;

class WordAutomatonTest {
    @Test
    void itsDiagramIsThatOfTheGeneralAutomaton() {
        int compared = 0;
        for (long seed = 0; compared < 300; seed++) {
            TableSpace space = Spaces.hub(seed, 36).tables();
            if (WordAutomaton.applies(space)) {
                assertSameDiagram(space);
                compared++;
            }
        }
    }

    @Test
    void theLastBitOfAWordIsAContextToo() {
        Network network = Hubs.signed(1, 5, Label.NEGATIVE);
        TableSpace space = new ComponentSpace(network, network.graph().indexOf("hub"), false).tables();
        assertThat(space.grid().size()).isEqualTo(Long.SIZE);
        assertSameDiagram(space);
    }

    private static void assertSameDiagram(TableSpace space) {
        Budget budget = new Budget(Execution.defaults().withBudget(Long.MAX_VALUE));
        Clamps clamps = Clamps.of(List.of(space.grid()));
        assertThat(Arrays.deepEquals(
                        Unfolding.children(new WordAutomaton(space, budget), clamps, budget),
                        Unfolding.children(new GeneralAutomaton(space, budget), clamps, budget)))
                .as("%s", space)
                .isTrue();
    }
}
