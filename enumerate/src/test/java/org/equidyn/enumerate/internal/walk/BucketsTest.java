package org.equidyn.enumerate.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Hubs;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BucketsTest {
    /** The large pieces have more starts than there are rows, and there are more pieces than stamps. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void asManyBucketsAreOpenedAsASetHasKeys(boolean dense) {
        Network network = dense ? Hubs.signed(2, 2, Label.ANY) : Hubs.signed(1, 4, Label.POSITIVE);
        TableSpace space = new ComponentSpace(network, network.graph().indexOf("hub"), false)
                .tables()
                .ownAxisLast();
        LayeredDiagram diagram = LayeredDiagram.of(space, new Budget(Execution.defaults()));
        int layers = space.grid().size();
        PartialKeys last =
                new PartialKeys(diagram, new KeyLayout(List.of(space.grid()), layers), dense ? 0 : layers / 2, layers);
        assertThat(last.isDense()).isEqualTo(dense);
        Random random = new Random(1);
        Buckets buckets = new Buckets();
        for (int piece = 0; piece < 300; piece++) {
            int starts = piece % 100 == 2 ? 8000 : 1 + random.nextInt(20);
            buckets.next(last);
            LongSet keys = new LongOpenHashSet();
            for (int visit = 0; visit < 4 * starts; visit++) {
                long start = (long) random.nextInt(starts) << 32;
                int from = random.nextInt(200);
                int to = from + random.nextInt(100);

                IntStream.range(from, to).forEach(way -> keys.add(start | last.keys[way]));
                buckets.add(start, last, from, to);
            }
            assertThat(buckets.size()).isEqualTo(keys.size());
        }
    }
}
