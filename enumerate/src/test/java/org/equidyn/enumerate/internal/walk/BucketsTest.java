package org.equidyn.enumerate.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.enumerate.Hubs;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;
import org.equidyn.enumerate.internal.table.ComponentSpace;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;
import org.equidyn.enumerate.run.Execution;
import org.junit.jupiter.api.Test;

class BucketsTest {
    /** The large pieces have more starts than there are rows. */
    @Test
    void asManyBucketsAreOpenedAsASetHasKeys() {
        Network network = Hubs.signed(2, 2, Label.ANY);
        TableSpace space = new ComponentSpace(network, network.graph().indexOf("hub"), false)
                .tables()
                .ownAxisLast();
        LayeredDiagram diagram = LayeredDiagram.of(space, new Budget(Execution.defaults()));
        int layers = space.grid().size();
        Stretch last = new Stretch(diagram, new KeyLayout(List.of(space.grid()), layers), 0, layers);
        Random random = new Random(1);
        Buckets buckets = new Buckets();
        long tables = 0;
        for (int starts : new int[] {1, 5, 1000, 3, 1000, 40}) {
            buckets.next(tables, buckets.starts());
            tables = 0;
            Set<Long> keys = new HashSet<>();
            for (int visit = 0; visit < 4 * starts; visit++) {
                long start = (long) random.nextInt(starts) << 32;
                int from = random.nextInt(200);
                int to = from + random.nextInt(100);
                int before = keys.size();
                IntStream.range(from, to).forEach(way -> keys.add(start | last.keys[way]));
                assertThat(buckets.add(start, last, from, to)).isEqualTo(keys.size() - before);
                tables += to - from;
            }
        }
    }
}
