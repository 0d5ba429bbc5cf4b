package org.equidyn.space.index;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import org.equidyn.core.digest.Sha256;

/**
 * Uniform numbers from SHA-256 of the seed, the draw and a counter. No library's generator is promised to stay the same,
 * and a draw that depends on no other can be made by any thread.
 */
public record Sampler(long seed) {
    /** A number below a bound: the first of the draw's candidates, of just enough bits, that is. */
    public BigInteger draw(long draw, BigInteger bound) {
        MessageDigest digest = Sha256.newDigest();
        int bits = bound.subtract(BigInteger.ONE).bitLength();
        int blocks = bits / (Byte.SIZE * digest.getDigestLength()) + 1;
        long counter = 0;
        while (true) {
            ByteBuffer random = ByteBuffer.allocate(blocks * digest.getDigestLength());
            for (int block = 0; block < blocks; block++) {
                ByteBuffer input = ByteBuffer.allocate(3 * Long.BYTES);
                random.put(digest.digest(
                        input.putLong(seed).putLong(draw).putLong(counter++).array()));
            }
            BigInteger candidate = new BigInteger(1, random.array()).shiftRight(Byte.SIZE * random.capacity() - bits);
            if (candidate.compareTo(bound) < 0) {
                return candidate;
            }
        }
    }
}
