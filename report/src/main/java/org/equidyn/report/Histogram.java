package org.equidyn.report;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equidyn.report.text.Shares;

/**
 * How many classes have each size, up to a common factor.
 *
 * @param weights for each size that occurs, its classes or its draws
 * @param sampled whether some weights come from a sample
 */
record Histogram(NavigableMap<BigInteger, BigInteger> weights, boolean sampled) {
    /** The classes in a sample. */
    static final int DRAWS = 10_000;

    static final long SEED = 1;

    /** The most pairs of sizes that an exact product multiplies. */
    private static final long MAX_PAIRS = 1_000_000;

    static Histogram of(Stream<BigInteger> sizes, boolean sampled) {
        NavigableMap<BigInteger, BigInteger> weights = new TreeMap<>();
        sizes.forEachOrdered(size -> weights.merge(size, BigInteger.ONE, BigInteger::add));
        return new Histogram(weights, sampled);
    }

    /** A class of a product is a class of each factor, and its size is the product of theirs. */
    static Histogram product(List<Histogram> factors) {
        Histogram product = of(Stream.of(BigInteger.ONE), false);
        long pairs = 0;
        for (Histogram factor : factors) {
            pairs += (long) product.weights.size() * factor.weights.size();
            if (pairs > MAX_PAIRS) {
                return sample(factors);
            }
            product = product.times(factor);
        }
        return product;
    }

    private Histogram times(Histogram other) {
        NavigableMap<BigInteger, BigInteger> product = new TreeMap<>();
        weights.forEach((size, weight) -> other.weights.forEach((otherSize, otherWeight) ->
                product.merge(size.multiply(otherSize), weight.multiply(otherWeight), BigInteger::add)));
        return new Histogram(product, sampled || other.sampled);
    }

    private static Histogram sample(List<Histogram> factors) {
        Random random = new Random(SEED);
        BigInteger[] sizes = new BigInteger[DRAWS];
        Arrays.fill(sizes, BigInteger.ONE);
        for (Histogram factor : factors) {
            NavigableMap<Double, BigInteger> byShareBelow = new TreeMap<>();
            BigInteger total = factor.classes();
            BigInteger below = BigInteger.ZERO;
            for (Map.Entry<BigInteger, BigInteger> entry : factor.weights.entrySet()) {
                byShareBelow.put(Shares.of(below, total), entry.getKey());
                below = below.add(entry.getValue());
            }
            Arrays.setAll(
                    sizes,
                    draw -> sizes[draw].multiply(Objects.requireNonNull(byShareBelow.floorEntry(random.nextDouble()))
                            .getValue()));
        }
        return of(Arrays.stream(sizes), true);
    }

    /** The part from one size up to, but without, another. */
    Histogram between(BigInteger from, BigInteger to) {
        return new Histogram(weights.subMap(from, true, to, false), sampled);
    }

    /** The sum of the weights. */
    BigInteger classes() {
        return weights.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The sum of the weights, each times its size. */
    BigInteger members() {
        return weights.entrySet().stream()
                .map(entry -> entry.getKey().multiply(entry.getValue()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
