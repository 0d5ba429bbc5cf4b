package org.equidyn.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.Model;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.io.Source;

/** What the tests of the XML formats share. */
public final class XmlFixtures {
    private XmlFixtures() {}

    /** A path among the published models; without them the test is skipped. */
    public static Path published(String path) {
        String folder = System.getenv("EQUIDYN_MODELS");
        assumeTrue(folder != null && Files.isDirectory(Path.of(folder)), "EQUIDYN_MODELS names no folder");
        return Path.of(folder, path);
    }

    /** The readable published files whose names end so. */
    public static List<Path> publishedEndingIn(String... endings) throws IOException {
        try (Stream<Path> files = Files.walk(published(""))) {
            return files.filter(file -> Arrays.stream(endings).anyMatch(file.toString()::endsWith))
                    .filter(file ->
                            !file.endsWith("241/source.interaction.sbml") && !file.endsWith("272/source.raw.sbml"))
                    .sorted()
                    .toList();
        }
    }

    public static NetworkFile read(byte[] bytes, Format format) {
        return NetworkFile.read(new ByteArrayInputStream(bytes), "m." + format, format, null);
    }

    public static NetworkFile read(String text, Format format) {
        return read(text.getBytes(UTF_8), format);
    }

    public static byte[] write(NetworkFile file, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            file.write(format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static XmlElement tree(String text) {
        return XmlParser.parse(new Source("m.xml", text.getBytes(UTF_8), null));
    }

    /** A component's parameters, a digit a context. */
    public static String table(NetworkFile file, String component) {
        Model model = file.network().toModel();
        return Arrays.stream(model.parameters(model.graph().indexOf(component)))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
    }

    /** The message with which a text is refused. */
    public static String refusal(String text, Format format) {
        BadInputException error = catchThrowableOfType(BadInputException.class, () -> read(text, format));
        assertThat(error).as("the refusal of %s", text).isNotNull();
        return error.getMessage();
    }
}
