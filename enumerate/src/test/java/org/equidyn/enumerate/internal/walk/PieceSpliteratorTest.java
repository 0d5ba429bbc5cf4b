package org.equidyn.enumerate.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Hubs;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;

class PieceSpliteratorTest {
    /** A piece that a split cut further would be walked without its tails, many times slower. */
    @Test
    void splitsLeaveThePiecesAsTheyAre() {
        Network network = Hubs.signed(2, 3, Label.ANY);
        TableSpace space = new ComponentSpace(network, network.graph().indexOf("hub"), false)
                .tables()
                .ownAxisLast();
        LayeredDiagram diagram = LayeredDiagram.of(space, new Budget(Execution.defaults()));
        KeyLayout layout = new KeyLayout(List.of(space.grid()), space.grid().size());
        long size = diagram.paths().longValueExact();
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            long from = round == 0 ? 0 : random.nextLong(size / 2);
            long to = round == 0 ? size : size - random.nextLong(size / 4);

            List<PieceSpliterator.Piece> whole = pieces(new PieceSpliterator(diagram, layout, 8, from, to, size));
            assertThat(whole).hasSizeGreaterThan(1);
            assertThat(pieces(new PieceSpliterator(diagram, layout, 8, from, to, size / 500)))
                    .isEqualTo(whole);
        }
    }

    private static List<PieceSpliterator.Piece> pieces(Spliterator<PieceSpliterator.Piece> rest) {
        List<PieceSpliterator.Piece> pieces = new ArrayList<>();
        for (Spliterator<PieceSpliterator.Piece> first = rest.trySplit(); first != null; first = rest.trySplit()) {
            pieces.addAll(pieces(first));
        }
        rest.forEachRemaining(pieces::add);
        return pieces;
    }
}
