package org.equidyn.enumerate.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.CountEstimate;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Direction;
import org.equidyn.space.twin.Hubs;
import org.equidyn.space.twin.Spaces;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EstimatesTest {
    /** The count with every row only bounded, so that a space whose count is known is estimated. */
    private static Count forgotten(Count count) {
        Amount unknown = new Amount(false, Optional.empty(), 0, Double.POSITIVE_INFINITY);
        return new Count(
                unknown,
                unknown,
                Optional.empty(),
                count.components().stream()
                        .map(row -> row.name().equals("hub")
                                ? new ComponentCount(
                                        row.name(),
                                        row.contexts(),
                                        unknown,
                                        unknown,
                                        row.method(),
                                        List.of(),
                                        Optional.empty())
                                : row)
                        .toList());
    }

    @Test
    @Tag("slow")
    void mostIntervalsHoldTheTruthAndNoneIsFarOff() {
        int held = 0;
        int intervals = 0;
        for (int seed = 0; seed < 150; seed++) {
            ComponentSpace hub = Spaces.hub(seed, 32);
            Space space = hub.normalizedOnly() ? Space.of(hub.network()).normalizedOnly() : Space.of(hub.network());
            Count count = space.count();
            boolean rare = count.isEmpty()
                    || Space.of(hub.network()
                                            .freeAll()
                                            .relabel(label -> Direction.suffices(label.with(Effect.NONE))
                                                    ? label.with(Effect.NONE)
                                                    : Label.ANY))
                                    .count()
                                    .classes()
                                    .log10Low()
                            > count.classes().log10Low() + 1;
            if (!rare) {
                CountEstimate estimate = space.estimate(forgotten(count), seed, Execution.defaults());
                for (boolean classes : List.of(false, true)) {
                    CountEstimate.Interval interval =
                            (classes ? estimate.classes() : estimate.parametrizations()).orElseThrow();
                    double truth = (classes ? count.classes() : count.parametrizations()).log10Low();
                    intervals++;
                    held += interval.low() <= truth + 1e-9 && truth <= interval.high() + 1e-9 ? 1 : 0;
                    assertThat(Math.abs(interval.log10() - truth))
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(interval.high() - interval.low() + 1e-9);
                }
            }
        }
        assertThat(intervals).isGreaterThan(150);
        assertThat((double) held / intervals).isGreaterThan(0.9);
    }

    @Test
    @Tag("slow")
    void theNinthDedekindNumberIsEstimatedWithinATenthOnAnyThreads() {
        Space space = Space.of(Hubs.signed(1, 8, Label.POSITIVE_OR_NONE));
        CountEstimate estimate = space.estimate(space.count(), 1, Execution.defaults());
        CountEstimate.Interval classes = estimate.classes().orElseThrow();
        assertThat(Math.log10(286386577668298411128469151667598498812366.0)).isBetween(classes.low(), classes.high());
        assertThat(classes.high() - classes.log10()).isLessThan(Math.log10(1.1));
        assertThat(space.estimate(space.count(), 1, Execution.defaults().withThreads(1)))
                .isEqualTo(estimate);
    }

    @Test
    void aSpaceThatRejectsNearlyEveryDrawGetsNoEstimate() {
        Space space = Space.of(Hubs.signed(1, 5, Label.of(Effect.POSITIVE, Effect.NEGATIVE)));
        CountEstimate estimate = space.estimate(forgotten(space.count()), 1, Execution.defaults());
        assertThat(estimate.classes()).isEmpty();
        assertThat(estimate.note().orElseThrow()).contains("hub", "too few");
    }
}
