package org.equidyn.checker.bdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Sums a product of counts over some variables, by Dechter's bucket elimination: the factors that depend on a variable
 * are multiplied, and it is summed out. The whole product, which can be far larger, is never made.
 */
public final class BucketElimination {
    /** A factor, the variables still to be summed that it depends on, and the logarithm of its size. */
    private record Entry(Bdd counts, BitSet variables, double weight) {}

    private final BitSet left = new BitSet();
    private final List<Entry> entries = new ArrayList<>();

    /** For each variable, the cost of its bucket; NaN once a factor of it has changed. */
    private final double[] costs;

    private BucketElimination(int[] variables) {
        Arrays.stream(variables).forEach(left::set);
        costs = new double[left.length()];
        Arrays.fill(costs, Double.NaN);
    }

    /** The sum, over all settings of some variables, of the product of some factors. */
    public static Bdd sum(BddStore store, CountDiagrams counts, List<Bdd> factors, int[] variables) {
        BucketElimination buckets = new BucketElimination(variables);
        factors.forEach(buckets::add);
        BddStore.Scope scope = store.scope();
        while (!buckets.left.isEmpty()) {
            int variable = buckets.cheapest();
            Bdd product = store.constant(true);
            for (Entry entry : buckets.take(variable)) {
                product = counts.times(product, entry.counts());
            }
            buckets.add(counts.sum(product, store.variable(variable)));
            scope.keepOnly(buckets.entries.stream().map(Entry::counts).toList());
        }
        Bdd product = store.constant(true);
        for (Entry entry : buckets.entries) {
            product = counts.times(product, entry.counts());
        }
        return product;
    }

    private void add(Bdd counts) {
        if (counts.isEmpty()) { // a factor of 0 settles the sum
            entries.clear();
            left.clear();
        }
        BitSet variables = counts.support();
        variables.and(left);
        entries.add(new Entry(counts, variables, Math.log(counts.size())));
    }

    /** The variable whose bucket has the fewest variables, and then the smallest factors. */
    private int cheapest() {
        int best = -1;
        for (int variable = left.nextSetBit(0); variable >= 0; variable = left.nextSetBit(variable + 1)) {
            if (Double.isNaN(costs[variable])) {
                BitSet neighbours = new BitSet();
                double weight = 0;
                for (Entry entry : entries) {
                    if (entry.variables().get(variable)) {
                        neighbours.or(entry.variables());
                        weight += entry.weight();
                    }
                }
                costs[variable] = neighbours.cardinality() + weight / 100;
            }
            best = best < 0 || costs[variable] <= costs[best] ? variable : best;
        }
        return best;
    }

    private List<Entry> take(int variable) {
        List<Entry> bucket = new ArrayList<>();
        for (int place = entries.size() - 1; place >= 0; place--) {
            if (entries.get(place).variables().get(variable)) {
                bucket.add(entries.remove(place));
            }
        }
        bucket.forEach(entry -> entry.variables().stream().forEach(neighbour -> costs[neighbour] = Double.NaN));
        left.clear(variable);
        return bucket;
    }
}
