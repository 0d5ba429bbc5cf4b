package org.equidyn.core;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.digest.Sha256;

/**
 * Version 1 of the fingerprint. Users store it, so nothing here may change; docs/concepts.md is its definition.
 *
 * <p>A component's monotone target values are summed over all states, each state weighted by a product of
 * pseudo-random numbers, one a component. That sum depends on the function alone, so it is the same for a table and for
 * a diagram in any order of variables, and one pass over a diagram computes it.
 */
final class Fingerprint {
    private static final long PRIME = (1L << 61) - 1;
    private static final int LANES = 4;
    private static final int BYTES = 16;

    private final List<ComponentKey> components;
    private final Map<Integer, long[][]> weights = new HashMap<>();

    private Fingerprint(List<ComponentKey> components) {
        this.components = components;
    }

    static String of(List<ComponentKey> components) {
        Fingerprint sums = new Fingerprint(components);
        MessageDigest digest = Sha256.newDigest();
        for (ComponentKey component : components) {
            byte[] name = component.name().getBytes(StandardCharsets.UTF_8);
            ByteBuffer record = ByteBuffer.allocate(2 * Integer.BYTES + name.length + LANES * Long.BYTES);
            record.putInt(name.length).put(name).putInt(component.maxLevel());
            Diagram diagram = component.diagram();
            for (int lane = 0; lane < LANES; lane++) {
                record.putLong(sums.weightedSum(diagram, lane));
            }
            digest.update(record.array());
        }
        return "1-" + HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    private long weightedSum(Diagram diagram, int lane) {
        long[] sums = new long[diagram.size()];
        for (int node = 0; node < sums.length; node++) {
            long[][] byLevel = weights.computeIfAbsent(diagram.variable(node), rank -> weights(components.get(rank)));
            for (int level = 0; level < diagram.arity(node); level++) {
                long term = multiply(byLevel[level][lane], sumAt(diagram.child(node, level), sums));
                sums[node] = (sums[node] + term) % PRIME;
            }
        }
        return sumAt(diagram.root(), sums);
    }

    private static long sumAt(int node, long[] sums) {
        return Diagram.isLeaf(node) ? Diagram.value(node) : sums[node];
    }

    /** A component's weights add up to 1, so that a component which a diagram skips drops out of the sum. */
    private static long[][] weights(ComponentKey component) {
        long[][] weights = new long[component.maxLevel() + 1][LANES];
        Arrays.fill(weights[0], 1);
        for (int level = 1; level < weights.length; level++) {
            String seed = level + ":" + component.name();
            ByteBuffer random = ByteBuffer.wrap(Sha256.newDigest().digest(seed.getBytes(StandardCharsets.UTF_8)));
            for (int lane = 0; lane < LANES; lane++) {
                weights[level][lane] = Long.remainderUnsigned(random.getLong(), PRIME);
                weights[0][lane] = Math.floorMod(weights[0][lane] - weights[level][lane], PRIME);
            }
        }
        return weights;
    }

    // 2^61 is 1 modulo the prime, so the product's bits from 61 up are added to the 61 below them.
    private static long multiply(long a, long b) {
        long low = a * b;
        return ((low & PRIME) + (Math.multiplyHigh(a, b) << 3 | low >>> 61)) % PRIME;
    }
}
