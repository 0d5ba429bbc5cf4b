package org.equidyn.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.junit.jupiter.api.Test;

/** Holds the fingerprint to docs/concepts.md. Users store fingerprints, so the values here may never change. */
class FingerprintTest {
    private static final BigInteger PRIME = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);

    private static byte[] sha256(byte[] bytes) throws NoSuchAlgorithmException {
        return MessageDigest.getInstance("SHA-256").digest(bytes);
    }

    private static BigInteger weight(Component component, int level, int lane) throws NoSuchAlgorithmException {
        if (level > 0) {
            byte[] digest = sha256((level + ":" + component.name()).getBytes(StandardCharsets.UTF_8));
            return new BigInteger(1, digest, 8 * lane, 8);
        }
        BigInteger rest = BigInteger.ONE;
        for (int other = 1; other <= component.maxLevel(); other++) {
            rest = rest.subtract(weight(component, other, lane));
        }
        return rest;
    }

    private static String byDefinition(PlainModel model) throws NoSuchAlgorithmException {
        ByteBuffer records = ByteBuffer.allocate(1000);
        List<Component> sorted = new ArrayList<>(model.components());
        sorted.sort(Comparator.comparing(Component::name));
        for (Component component : sorted) {
            byte[] name = component.name().getBytes(StandardCharsets.UTF_8);
            records.putInt(name.length).put(name).putInt(component.maxLevel());
            for (int lane = 0; lane < 4; lane++) {
                BigInteger sum = BigInteger.ZERO;
                for (int[] state : model.states()) {
                    BigInteger term =
                            BigInteger.valueOf(model.monotoneTargetValue(model.index(component.name()), state));
                    for (int u = 0; u < state.length; u++) {
                        term = term.multiply(weight(model.components().get(u), state[u], lane));
                    }
                    sum = sum.add(term);
                }
                records.putLong(sum.mod(PRIME).longValueExact());
            }
        }
        return "1-" + HexFormat.of().formatHex(sha256(Arrays.copyOf(records.array(), records.position())), 0, 16);
    }

    @Property(seed = "1", tries = 100)
    void agreesWithTheDefinition(@ForAll Random random) throws NoSuchAlgorithmException {
        Model model = RandomNetworks.model(random, 3, 3, 24);
        assertThat(model.key().fingerprint()).isEqualTo(byDefinition(PlainModel.of(model)));
    }

    @Test
    void figure1KeepsItsFingerprint() {
        RegulatoryGraph graph = new RegulatoryGraph(
                List.of(new Component("v", 2), new Component("u", 1)),
                List.of(new Regulation("v", 2, "v"), new Regulation("v", 1, "u")));
        assertThat(Model.of(graph, new int[] {2, 1}, new int[] {0, 1}).key().fingerprint())
                .isEqualTo("1-be090e4e8b45a91f9ed5d69966bc8088");
    }
}
