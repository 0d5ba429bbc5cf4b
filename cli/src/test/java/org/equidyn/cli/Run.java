package org.equidyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.equidyn.cli.io.Console;

/** A command that was run in this process. Arguments are anything with a useful {@code toString}, such as paths. */
public record Run(int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public static Run of(Object... args) {
        return fed("", args);
    }

    /** A run with this text on standard input. */
    public static Run fed(String in, Object... args) {
        return into(new ByteArrayOutputStream(), in, args);
    }

    /** A run whose standard output is this stream. */
    public static Run into(OutputStream out, String in, Object... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(in.getBytes(UTF_8)), out, err, false);
        int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(
                status, out instanceof ByteArrayOutputStream kept ? kept.toString(UTF_8) : "", err.toString(UTF_8));
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asserts that the command succeeded. */
    public Run ok() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts that the command wrote no result and gave one error, with this status and these words. */
    public Run refused(int expected, String... words) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(out).isEmpty();
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(err.lines().filter(line -> line.startsWith("equidyn: "))).hasSize(1);
        return this;
    }

    public JsonNode json() {
        return parse(out);
    }

    public List<String> lines() {
        return out.lines().toList();
    }
}
