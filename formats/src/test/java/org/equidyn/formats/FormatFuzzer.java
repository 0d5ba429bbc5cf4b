package org.equidyn.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;

/**
 * The target that {@code formats/fuzz} gives to Jazzer. Reading may only succeed or refuse, and what was read must come
 * back the same from each format that takes it.
 */
public final class FormatFuzzer {
    private static Format format;
    private static boolean observations;

    private FormatFuzzer() {}

    /** Takes the name of the format to read, or of a kind of observations; any other word leaves it to the detection. */
    public static void fuzzerInitialize(String[] arguments) {
        format = Format.named(arguments[0]).orElse(null);
        observations = ObservationFuzzer.KINDS.contains(arguments[0]);
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        if (observations) {
            ObservationFuzzer.check(bytes);
        } else {
            check(bytes, format);
        }
    }

    /** Whether the bytes were read. */
    static boolean check(byte[] bytes, Format from) throws IOException {
        NetworkFile file;
        try {
            file = NetworkFile.read(new ByteArrayInputStream(bytes), "fuzzed", from, null);
        } catch (BadInputException | LimitExceededException refusal) {
            if (!refusal.getMessage().startsWith("fuzzed:")) {
                throw new AssertionError("the message does not name the file", refusal);
            }
            return false;
        }
        for (Format to : new LinkedHashSet<>(List.of(Format.REGNET, file.format()))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                file.write(to, out);
            } catch (BadInputException | LimitExceededException refusal) {
                continue;
            }
            Network back = NetworkFile.read(new ByteArrayInputStream(out.toByteArray()), "written", to, null)
                    .network();
            if (!same(file.network(), back)) {
                throw new AssertionError("the network changed on its way through " + to);
            }
        }
        return true;
    }

    private static boolean same(Network network, Network back) {
        if (!RoundTripTest.edges(network).equals(RoundTripTest.edges(back)) || network.isModel() != back.isModel()) {
            return false;
        }
        return !network.isModel()
                || network.toModel().difference(back.toModel()).isEmpty();
    }
}
