package org.equidyn.checker.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Orders the active components so that each lies near its regulators. A <i>group</i> is a component with its regulators,
 * and the cost of an order is the sum of the groups' spans. Aloul's FORCE gives a start, which sifting improves.
 */
public final class ComponentOrder {
    private static final int STARTS = 6;
    private static final int FORCE_ROUNDS = 20;
    private static final int SIFT_ROUNDS = 10;

    /** A round of sifting takes components times edges steps; large networks get fewer rounds. */
    private static final long SIFT_STEPS = 1 << 22;

    private final int size;
    private final int[][] groups;
    private final int[][] groupsOf;
    private final int[] order;
    private final int[] position;

    private ComponentOrder(Subnetwork network, int[] active) {
        size = active.length;
        groups = new int[size][];
        IntArrayList[] lists = new IntArrayList[size];
        Arrays.setAll(lists, v -> new IntArrayList());
        for (int v = 0; v < size; v++) {
            IntArrayList group = IntArrayList.of(v);
            for (int regulator : network.regulators(active[v])) {
                if (regulator != active[v]) {
                    group.add(Arrays.binarySearch(active, regulator));
                }
            }
            groups[v] = group.toIntArray();
            for (int member : groups[v]) {
                lists[member].add(v);
            }
        }
        groupsOf = new int[size][];
        Arrays.setAll(groupsOf, v -> lists[v].toIntArray());
        order = IntStream.range(0, size).toArray();
        position = order.clone();
    }

    /**
     * The active components from the top down; each seed gives another order.
     *
     * @param regulatorsBelow whether regulators are to lie mostly below their targets, or mostly above
     */
    public static int[] of(Subnetwork network, long seed, boolean regulatorsBelow) {
        int[] active = network.active();
        ComponentOrder search = new ComponentOrder(network, active);
        search.optimize(new SplittableRandom(seed));
        if (search.regulatorsLieBelow() != regulatorsBelow) {
            IntArrays.reverse(search.order);
        }
        return Arrays.stream(search.order).map(v -> active[v]).toArray();
    }

    private void optimize(SplittableRandom random) {
        long rounds = SIFT_STEPS
                / (1
                        + size
                                * Arrays.stream(groups)
                                        .mapToLong(group -> group.length)
                                        .sum());
        int[] best = order;
        long bestCost = Long.MAX_VALUE;
        for (int start = 0; start < Math.max(1, Math.min(STARTS, rounds / SIFT_ROUNDS)); start++) {
            for (int place = 1; place < size; place++) {
                IntArrays.swap(order, place, random.nextInt(place + 1));
            }
            force();
            sift((int) Math.min(SIFT_ROUNDS, rounds));
            long cost = cost();
            if (cost < bestCost) {
                bestCost = cost;
                best = order.clone();
            }
        }
        System.arraycopy(best, 0, order, 0, size);
        locate();
    }

    private void locate() {
        for (int place = 0; place < size; place++) {
            position[order[place]] = place;
        }
    }

    private boolean regulatorsLieBelow() {
        long balance = 0;
        for (int[] group : groups) {
            for (int member : group) {
                balance += Integer.signum(position[member] - position[group[0]]);
            }
        }
        return balance > 0;
    }

    private long cost() {
        long cost = 0;
        for (int[] group : groups) {
            int first = size;
            int last = 0;
            for (int member : group) {
                first = Math.min(first, position[member]);
                last = Math.max(last, position[member]);
            }
            cost += last - first;
        }
        return cost;
    }

    /** Again and again, moves each component to the mean of its groups' centres. */
    private void force() {
        double[] centre = new double[size];
        double[] pull = new double[size];
        for (int round = 0; round < FORCE_ROUNDS; round++) {
            locate();
            for (int group = 0; group < size; group++) {
                centre[group] = 0;
                for (int member : groups[group]) {
                    centre[group] += (double) position[member] / groups[group].length;
                }
            }
            for (int v = 0; v < size; v++) {
                pull[v] = 0;
                for (int group : groupsOf[v]) {
                    pull[v] += centre[group] / groupsOf[v].length;
                }
            }
            IntArrays.mergeSort(order, (a, b) -> Double.compare(pull[a], pull[b]));
        }
        locate();
    }

    /** Moves one component after another to its cheapest place. */
    private void sift(int rounds) {
        boolean moved = true;
        for (int round = 0; moved && round < rounds; round++) {
            moved = false;
            for (int v = 0; v < size; v++) {
                int best = cheapestPlace(v);
                int step = Integer.signum(best - position[v]);
                for (int at = position[v]; at != best; at += step) {
                    order[at] = order[at + step];
                    position[order[at]] = at;
                }
                order[best] = v;
                position[v] = best;
                moved |= step != 0;
            }
        }
    }

    /**
     * What a group whose other members span {@code first..last} adds to the cost, by the component's place:
     *
     * <pre>
     *   place          ... first-1  first | first+1 ... last | last+1  last+2 ...
     *   its own group        2        1   |    1    ...   1  |   1       2
     *   another group        0        0   |    1    ...   1  |   0       0
     * </pre>
     */
    private int cheapestPlace(int v) {
        int[] bends = new int[size + 2];
        int[] jumps = new int[size + 2];
        for (int[] group : groups) {
            int first = size;
            int last = -1;
            boolean own = false;
            for (int member : group) {
                own |= member == v;
                if (member != v) {
                    int at = position[member] - (position[member] > position[v] ? 1 : 0);
                    first = Math.min(first, at);
                    last = Math.max(last, at);
                }
            }
            if (last >= 0 && own) {
                bends[1]--;
                bends[first + 1]++;
                bends[last + 2]++;
            } else if (last >= 0) {
                jumps[first + 1]++;
                jumps[last + 1]--;
            }
        }
        int best = 0;
        int bestCost = 0;
        for (int place = 1, slope = 0, cost = 0; place < size; place++) {
            slope += bends[place];
            cost += slope + jumps[place];
            if (cost < bestCost || (cost == bestCost && place == position[v])) {
                bestCost = cost;
                best = place;
            }
        }
        return best;
    }
}
