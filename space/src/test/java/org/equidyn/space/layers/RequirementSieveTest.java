package org.equidyn.space.layers;

import static org.assertj.core.api.Assertions.assertThat;

import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Spaces;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;

class RequirementSieveTest {
    @Test
    void keepsTheTablesThatTheAutomatonAccepts() {
        int compared = 0;
        for (int seed = 0; seed < 600; seed++) {
            TableSpace space = Spaces.hub(seed, 16).tables();
            Budget budget = new Budget(Execution.defaults());
            LayeredDiagram labelled = LayeredDiagram.of(space.withoutRequirements(), budget);
            if (!space.requirements().isEmpty()) {
                compared++;
                assertThat(Unfolding.children(
                                new RequirementSieve(labelled, space.requirements(), budget),
                                labelled.clamps(),
                                budget))
                        .as("seed %d", seed)
                        .isDeepEqualTo(
                                Unfolding.children(new GeneralAutomaton(space, budget), labelled.clamps(), budget));
            }
        }
        assertThat(compared).isGreaterThan(30);
    }
}
