package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.twin.Hubs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What {@link ScanTwinTest} cannot show of sets: their refusals, and sizes past any list. */
class ClassSetTest {
    private static final Execution EXECUTION = Execution.defaults();

    /** Each component has any function of the one before it. */
    private static Space ring(int size) {
        return Space.of(Network.of(new RegulatoryGraph(
                IntStream.range(0, size)
                        .mapToObj(v -> new Component("v" + v, 1))
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(v -> new Regulation("v" + (v + 1) % size, 1, "v" + v, Label.ANY))
                        .toList())));
    }

    @Test
    void aHugeSetIsWeighedAndReadWithoutBeingListed() {
        Space space = ring(60);
        ClassSet all = ClassSet.of(space, EXECUTION);
        String zeros = IntStream.range(0, 60).mapToObj(v -> "v" + v + "=0").collect(Collectors.joining(" & "));
        ClassSet rest = all.minus(
                all.where(Property.parse("off: stable " + zeros, space.network().graph())));
        BigInteger whole = BigInteger.valueOf(4).pow(60);
        assertThat(rest.weight().classes()).isEqualTo(whole.subtract(BigInteger.TWO.pow(60)));
        assertThat(rest.stream().limit(3).map(DynamicsClass::index).map(BigInteger::intValue))
                .containsExactly(2, 3, 6);
        assertThat(rest.get(rest.weight().classes().subtract(BigInteger.ONE)).index())
                .isEqualTo(whole.subtract(BigInteger.ONE));
    }

    @Test
    void whatHasNoAnswerIsRefused() {
        Space space = ring(2);
        ClassSet all = ClassSet.of(space, EXECUTION);
        assertThatThrownBy(() -> all.and(ClassSet.of(ring(3), EXECUTION)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("different spaces");
        assertThatThrownBy(() -> all.get(BigInteger.valueOf(16)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the set has 16");
        ScanResult sample = Scan.of(space).sample(3, 1).build().run();
        assertThatThrownBy(() -> sample.passingClasses(EXECUTION))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("whole scan");
    }

    /** The 2^4096 functions of 12 inputs. */
    @Test
    @Tag("slow")
    void aClassOfAWideHubIsFoundInLittleMemory() {
        ClassSet all = ClassSet.of(Space.of(Hubs.signed(1, 12, Label.ANY)), EXECUTION);
        assertThat(all.get(BigInteger.TEN).index()).isEqualTo(BigInteger.TEN);
    }
}
