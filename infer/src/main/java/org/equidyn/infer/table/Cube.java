package org.equidyn.infer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The contexts in which some edges are as they are in one context. */
record Cube(BitSet context, BitSet edges) {
    /** The diagram of so many cubes is small whichever edges they have. */
    private static final int FEW = 16;
    /**
     * Few and short cubes that together hold some contexts and none of some others, by sequential covering. A cube keeps only edges that
     * hold the indicator up, so it follows the signs.
     *
     * @param order the edges, the preferred ones first
     */
    static List<Cube> cover(Collection<BitSet> trues, Collection<BitSet> falses, Pushes pushes, int[] order) {
        ContextColumns wanted = new ContextColumns(trues, order.length);
        ContextColumns banned = new ContextColumns(falses, order.length);
        List<Cube> cubes = cover(wanted, banned, pushes, order);
        return cubes.size() <= FEW
                ? cubes
                : cover(wanted, banned, pushes, fewerEdges(cubes, trues, banned, pushes, order));
    }

    /** Many cubes over many edges have a huge diagram. So edges are dropped, the least used first, while the rest tell the contexts apart. */
    private static int[] fewerEdges(
            List<Cube> cubes, Collection<BitSet> trues, ContextColumns banned, Pushes pushes, int[] order) {
        int[] uses = new int[order.length];
        cubes.forEach(cube -> cube.edges.stream().forEach(edge -> uses[edge]++));
        BitSet dropped = new BitSet();
        for (int edge : Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingInt(edge -> uses[edge]))
                .toList()) {
            dropped.set(edge);
            dropped.set(edge, trues.stream().allMatch(context -> {
                BitSet left = pushes.holding(context);
                left.andNot(dropped);
                return banned.agreeing(left, context).isEmpty();
            }));
        }
        return Arrays.stream(order).filter(edge -> !dropped.get(edge)).toArray();
    }

    private static List<Cube> cover(ContextColumns wanted, ContextColumns banned, Pushes pushes, int[] order) {
        List<Cube> cubes = new ArrayList<>();
        List<BitSet> covered = new ArrayList<>();
        for (BitSet left = wanted.all(); !left.isEmpty(); ) {
            BitSet context = wanted.get(left.nextSetBit(0));
            BitSet edges =
                    shorten(grow(context, pushes.holding(context), wanted, left, banned, order), context, banned);
            cubes.add(new Cube(context, edges));
            covered.add(wanted.agreeing(edges, context));
            left.andNot(covered.get(covered.size() - 1));
        }
        return needed(cubes, covered, wanted.all().length());
    }

    /** Takes the edge that shuts out the most banned contexts for the wanted ones that it keeps, until none is let in. */
    private static BitSet grow(
            BitSet context, BitSet candidates, ContextColumns wanted, BitSet left, ContextColumns banned, int[] order) {
        BitSet edges = new BitSet();
        BitSet kept = left;
        for (BitSet in = banned.all(); !in.isEmpty(); ) {
            int best = -1;
            long most = 0;
            for (int edge : order) {
                if (candidates.get(edge)) {
                    long shutOut = (long) in.cardinality()
                            - banned.agreeing(in, edge, context).cardinality();
                    long gain = shutOut * wanted.agreeing(kept, edge, context).cardinality();
                    if (gain > most) {
                        most = gain;
                        best = edge;
                    }
                }
            }
            edges.set(best);
            in = banned.agreeing(in, best, context);
            kept = wanted.agreeing(kept, best, context);
        }
        return edges;
    }

    private static BitSet shorten(BitSet edges, BitSet context, ContextColumns banned) {
        for (int edge : edges.stream().toArray()) {
            edges.clear(edge);
            edges.set(edge, !banned.agreeing(edges, context).isEmpty());
        }
        return edges;
    }

    private static List<Cube> needed(List<Cube> cubes, List<BitSet> covered, int contexts) {
        int[] times = new int[contexts];
        covered.forEach(places -> places.stream().forEach(place -> times[place]++));
        List<Cube> needed = new ArrayList<>();
        for (int cube = 0; cube < cubes.size(); cube++) {
            if (covered.get(cube).stream().anyMatch(place -> times[place] == 1)) {
                needed.add(cubes.get(cube));
            } else {
                covered.get(cube).stream().forEach(place -> times[place]--);
            }
        }
        return needed;
    }
}
