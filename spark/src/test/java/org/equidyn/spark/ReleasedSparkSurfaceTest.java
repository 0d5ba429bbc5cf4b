package org.equidyn.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.core.release.Surface;
import org.junit.jupiter.api.Test;

/** A program that was written against a released Spark module keeps working. */
class ReleasedSparkSurfaceTest {
    @Test
    void publicMembersStay() throws IOException {
        Surface.assertKept(
                getClass(),
                "api.txt",
                Stream.of(SparkJobs.class, SparkMain.class)
                        .flatMap(type -> Surface.of(type).stream())
                        .toList());
    }

    @Test
    void commandsAndFlagsStay() throws IOException {
        Surface.assertKept(getClass(), "flags.txt", Surface.ofCommands(ReleasedSparkSurfaceTest::help));
    }

    private static String help(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), false);
        SparkMain.run(console, () -> null, (command + " --help").strip().split(" "));
        return out.toString(UTF_8);
    }
}
