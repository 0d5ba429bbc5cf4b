package org.equidyn.bench.jmh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;

/**
 * A table with k edges that makes Min∘Norm work in a certain way. A multi-valued one has four levels and three
 * self-thresholds, on its last axis, where the packed Norm has the most to do; every other regulator is Boolean.
 */
public enum Input {
    /** Every edge is observable, and its only witness is the last pair of contexts. */
    BOOLEAN_LAST_WITNESS(1),
    /** No edge is observable. */
    BOOLEAN_NO_EDGE(1),
    /** Only the last edge is not observable, so that every word is compacted. */
    BOOLEAN_ONE_IDLE(1),
    /** Uniformly random: every test of an edge ends early, so this proves nothing. */
    BOOLEAN_RANDOM(1),
    /** As the Boolean one. */
    MULTI_LAST_WITNESS(3),
    /** As the Boolean one. */
    MULTI_NO_EDGE(3),
    /** Every column is Norm's longest chain, so Norm changes all words; the witnesses are still last. */
    MULTI_LONG_CHAINS(3),
    /** As the Boolean one. */
    MULTI_RANDOM(3);

    private final int maxLevel;

    Input(int maxLevel) {
        this.maxLevel = maxLevel;
    }

    int maxLevel() {
        return maxLevel;
    }

    int[] radices(int edges) {
        int[] radices = new int[edges - maxLevel + 1];
        Arrays.fill(radices, 2);
        radices[radices.length - 1] = maxLevel + 1;
        return radices;
    }

    int[] ownBounds() {
        return IntStream.rangeClosed(0, maxLevel + 1).toArray();
    }

    public int contexts(int edges) {
        return (maxLevel + 1) << (edges - maxLevel);
    }

    int[] levels(int edges) {
        int size = contexts(edges);
        SplittableRandom random = new SplittableRandom(edges);
        int[] levels = new int[size];
        Arrays.setAll(levels, context -> switch (this) {
            case BOOLEAN_LAST_WITNESS -> context == size - 1 ? 1 : 0;
            case BOOLEAN_ONE_IDLE -> context >= size - 2 ? 1 : 0;
            case BOOLEAN_NO_EDGE, MULTI_NO_EDGE -> maxLevel;
            case BOOLEAN_RANDOM, MULTI_RANDOM -> random.nextInt(maxLevel + 1);
            case MULTI_LAST_WITNESS -> context >= size - 4 ? context % 4 : 0;
            case MULTI_LONG_CHAINS -> context >= size - 4 ? context % 4 : chain(context);
        });
        return levels;
    }

    /** Each level points just one further, so that only following the whole column finds the target, 3. */
    private static int chain(int context) {
        return Math.min(3, context % 4 + 1);
    }

    /** A model of so many components that each have this table, after the inputs that regulate them all. */
    Model model(int components, int edges) {
        List<Component> all = new ArrayList<>();
        IntStream.range(0, edges - maxLevel).forEach(index -> all.add(new Component("i" + index, 1, true)));
        List<Component> inputs = List.copyOf(all);
        List<Regulation> regulations = new ArrayList<>();
        for (int index = 0; index < components; index++) {
            String name = "v" + index;
            all.add(new Component(name, maxLevel));
            inputs.forEach(input -> regulations.add(new Regulation(input.name(), 1, name)));
            IntStream.rangeClosed(1, maxLevel).forEach(level -> regulations.add(new Regulation(name, level, name)));
        }
        int[][] tables = new int[all.size()][0];
        Arrays.fill(tables, inputs.size(), tables.length, levels(edges));
        return Model.of(new RegulatoryGraph(all, regulations), tables);
    }
}
