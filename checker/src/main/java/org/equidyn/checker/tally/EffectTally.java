package org.equidyn.checker.tally;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.space.index.ActingEdges;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;

/** For each edge of a component, the classes in which it has an effect. An edge is looked at again only if its witness has changed. For one thread. */
final class EffectTally {
    private final ActingEdges effects;
    /** One for each edge, and a last one that takes what does not count. */
    private final SpillingSums classes;

    private final RunningSums running;
    private final int[] witnesses;
    private int lastWitness;

    EffectTally(Grid grid) {
        effects = new ActingEdges(grid);
        witnesses = new int[effects.edges()];
        classes = new SpillingSums(witnesses.length + 1);
        running = new RunningSums(classes, witnesses.length);
    }

    /** Counts so many classes with a table, which before one context is that of the last call. */
    void add(int[] table, int changedFrom, long count) {
        if (changedFrom <= lastWitness) {
            lastWitness = 0;
            for (int edge = 0; edge < witnesses.length; edge++) {
                if (witnesses[edge] >= changedFrom) {
                    witnesses[edge] = effects.witness(edge, table, changedFrom);
                    running.point(edge, witnesses[edge] < table.length ? edge : witnesses.length);
                }
                lastWitness = Math.max(lastWitness, witnesses[edge]);
            }
        }
        running.add(count);
    }

    /** Counts each of so many classes of a space of independent contexts once. */
    void addAll(TableSpace box, BigInteger count) {
        for (int edge = 0; edge < witnesses.length; edge++) {
            classes.add(edge, count.subtract(effects.withoutEffect(edge, box)));
        }
    }

    /** The counts, by edge. */
    List<BigInteger> counts() {
        running.settle();
        return IntStream.range(0, witnesses.length).mapToObj(classes::get).toList();
    }
}
