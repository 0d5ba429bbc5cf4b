package org.equidyn.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.equidyn.core.error.BadInputException;

/** Lines of the form {@code key value}, in which a key may repeat: the syntax of everything that a job stores. */
final class Fields {
    private static final String SEAL = "end ";

    private final Map<String, List<String>> values = new LinkedHashMap<>();

    static Fields parse(String text) {
        Fields fields = new Fields();
        for (String line : text.split("\n", -1)) {
            int space = line.indexOf(' ');
            if (!line.isEmpty()) {
                fields.add(space < 0 ? line : line.substring(0, space), space < 0 ? "" : line.substring(space + 1));
            }
        }
        return fields;
    }

    /** Reads what {@link #sealed} wrote, and checks that it is whole. */
    static Fields unseal(String magic, int version, String text) {
        String first = text.substring(0, Math.max(0, text.indexOf('\n')));
        if (first.matches(magic + " [0-9]+")) {
            checkVersion(first.substring(magic.length() + 1), version);
        }
        String body = text.substring(0, text.lastIndexOf("\n" + SEAL) + 1);
        if (!first.equals(magic + " " + version) || !text.equals(seal(body))) {
            throw new BadInputException("it is cut short or damaged");
        }
        return parse(body);
    }

    static void checkVersion(String found, int known) {
        if (!found.equals(Integer.toString(known))) {
            throw new BadInputException("it has format version " + found + ", which needs a later equidyn");
        }
    }

    /** The choice that a stored word names. */
    static <T> T choice(String key, String word, T[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> new BadInputException("its " + key + ", " + word + ", needs a later equidyn"));
    }

    private static String seal(String body) {
        CRC32 crc = new CRC32();
        crc.update(body.getBytes(UTF_8));
        return body + SEAL + crc.getValue() + "\n";
    }

    /** The lines, between one that names the format and one with a checksum. */
    String sealed(String magic, int version) {
        return seal(magic + " " + version + "\n" + this);
    }

    /** Adds a value, which takes a line for each of its own. */
    Fields add(String key, Object value) {
        values.computeIfAbsent(key, unused -> new ArrayList<>())
                .addAll(List.of(value.toString().split("\n")));
        return this;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    String text(String key) {
        if (!has(key)) {
            throw new BadInputException("it lacks the field " + key);
        }
        return String.join("\n", all(key));
    }

    BigInteger number(String key) {
        if (!text(key).matches("-?[0-9]+")) {
            throw new BadInputException("its field " + key + " is no number");
        }
        return new BigInteger(text(key));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        values.forEach((key, lines) -> lines.forEach(line ->
                text.append(key).append(line.isEmpty() ? "" : " ").append(line).append('\n')));
        return text.toString();
    }
}
