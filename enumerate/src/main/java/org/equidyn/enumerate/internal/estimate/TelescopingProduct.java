package org.equidyn.enumerate.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.poset.Antichain;
import org.equidyn.space.poset.IndicatorPoset;
import org.equidyn.space.sample.CouplingFromThePast;
import org.equidyn.space.sample.RelaxedPoset;
import org.equidyn.space.sample.SplitMix;
import org.equidyn.space.work.Budget;

/**
 * The number of a space's tables or classes as a product of ratios. The order's elements are pinned one by one, from its two
 * ends inwards, until only a widest antichain of w elements is left. With Z0 for the whole order, and Z1, ... for what is left
 * after ever more pins:
 *
 * <pre>
 *   count = (admissible / Z0) * (Z0 / Z1) * (Z1 / Z2) * ... * 2^w
 * </pre>
 *
 * <p>Z(i + 1) / Z(i) is the share of the ideals of stage i that already keep to the next pins. A pin is at an end of what is left,
 * so it keeps at least half. A pilot run ends each stage where about a third is kept.
 */
final class TelescopingProduct {
    private static final int KEPT_LANES = 20;

    /** The ratios that the count is divided by. */
    final List<IdealRatio> stages = new ArrayList<>();

    /** The share that is admissible, unless all are. */
    final List<IdealRatio> admissible = new ArrayList<>();

    private final int width;

    /** Plans the stages, and pays for their pilots from a budget. */
    TelescopingProduct(RelaxedPoset relaxed, long key, Budget pilots, Execution execution) {
        IndicatorPoset order = relaxed.order();
        Antichain middle = new Antichain(order, element -> true);
        width = middle.size();
        int[] pins = pins(order.size, middle);
        boolean[] pinned = new boolean[order.size];
        int done = 0;
        do {
            CouplingFromThePast coupling =
                    new CouplingFromThePast(order.on(element -> !pinned[element], order.implied::from), execution);
            CouplingFromThePast.Ideals pilot = coupling.run(SplitMix.of(key, done), 1);
            pilots.spend(pilot.steps() + 500L * order.size);
            if (done == 0 && !relaxed.isExact()) {
                long steps = CouplingFromThePast.LANES * relaxed.stepsPerCheck();
                admissible.add(new IdealRatio(coupling, relaxed::admissibleLanes, steps, pilot));
            }
            int[] coded = code(Arrays.copyOfRange(pins, done, pins.length), pinned, middle);
            int[] stage = Arrays.copyOf(coded, length(coded, pilot.elements()));
            if (stage.length > 0) {
                stages.add(new IdealRatio(coupling, elements -> keeping(stage, elements), 20L * order.size, pilot));
            }
            for (int end = done + stage.length; done < end; done++) {
                pinned[pins[done]] = true;
            }
        } while (done < pins.length);
    }

    /**
     * The elements off the antichain, from the far end inwards, a side at a time. If a rank beside the antichain is as wide, runs
     * are slow while ideals may end there instead, so that side comes first.
     */
    private static int[] pins(int size, Antichain middle) {
        int side = IntStream.range(0, size)
                                .map(middle::offset)
                                .filter(offset -> Math.abs(offset) == 1)
                                .sum()
                        >= 0
                ? 1
                : -1;
        return IntStream.range(0, size)
                .filter(element -> middle.offset(element) != 0)
                .boxed()
                .sorted(Comparator.comparing((Integer element) -> Integer.signum(middle.offset(element)) != side)
                        .thenComparingInt(element -> -Math.abs(middle.offset(element))))
                .mapToInt(element -> element)
                .toArray();
    }

    /** A pin as its element's number among those that are left if it must hold, and as that number's complement if it must fail. */
    private static int[] code(int[] pins, boolean[] pinned, Antichain middle) {
        int[] numbers = new int[pinned.length];
        for (int element = 1; element < numbers.length; element++) {
            numbers[element] = numbers[element - 1] + (pinned[element - 1] ? 0 : 1);
        }
        return Arrays.stream(pins)
                .map(element -> middle.offset(element) > 0 ? numbers[element] : ~numbers[element])
                .toArray();
    }

    /** How many pins leave enough of the pilot's lanes: at least one, if there is one. */
    private static int length(int[] pins, long[] pilot) {
        long lanes = -1;
        for (int count = 0; count < pins.length; count++) {
            lanes &= keeping(pins[count], pilot);
            if (count > 0 && Long.bitCount(lanes) < KEPT_LANES) {
                return count;
            }
        }
        return pins.length;
    }

    private static long keeping(int pin, long[] elements) {
        return pin >= 0 ? elements[pin] : ~elements[~pin];
    }

    private static long keeping(int[] pins, long[] elements) {
        long lanes = -1;
        for (int pin : pins) {
            lanes &= keeping(pin, elements);
        }
        return lanes;
    }

    List<IdealRatio> ratios() {
        return Stream.concat(admissible.stream(), stages.stream()).toList();
    }

    /** The natural logarithm of the count, once the ratios have had their runs. */
    double log() {
        return width * StrictMath.log(2)
                + admissible.stream().mapToDouble(IdealRatio::log).sum()
                - stages.stream().mapToDouble(IdealRatio::log).sum();
    }

    /** Its variance. The ratios have independent draws. */
    double variance() {
        return ratios().stream().mapToDouble(IdealRatio::variance).sum();
    }
}
