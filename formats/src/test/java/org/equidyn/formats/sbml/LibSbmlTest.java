package org.equidyn.formats.sbml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.equidyn.core.Network;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.xml.XmlFixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** libSBML's offline check of what we write. Debian's package python3-sbml5 has it. */
class LibSbmlTest {
    private static final String PYTHON = "/usr/bin/python3";

    /** Prints each file's name and the numbers of its errors. */
    private static final String CHECK = """
        import libsbml, pathlib, sys
        for path in sorted(pathlib.Path(sys.argv[1]).iterdir()):
            document = libsbml.readSBMLFromFile(str(path))
            document.checkConsistency()
            errors = [document.getError(i) for i in range(document.getNumErrors())]
            print(path.name, *sorted({e.getErrorId() for e in errors if e.isError() or e.isFatal()}))
        """;

    @TempDir
    private Path folder;

    @BeforeAll
    static void needsLibSbml() throws Exception {
        assumeTrue(
                System.getenv("EQUIDYN_LIBSBML") != null
                        || (Files.isExecutable(Path.of(PYTHON))
                                && new ProcessBuilder(PYTHON, "-c", "import libsbml")
                                                .start()
                                                .waitFor()
                                        == 0),
                "libSBML is not installed");
    }

    /** Asserts that libSBML finds errors in just the files of which the writer warns. */
    private void assertValidUnlessWarned(List<NetworkFile> files) throws Exception {
        List<Boolean> warned = new ArrayList<>();
        for (NetworkFile file : files) {
            try (OutputStream out = Files.newOutputStream(folder.resolve((10_000 + warned.size()) + ".sbml"))) {
                warned.add(
                        file.write(Format.SBML, out).stream().anyMatch(warning -> warning.contains("not valid SBML")));
            }
        }
        Process python = new ProcessBuilder(PYTHON, "-c", CHECK, folder.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = new String(python.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertThat(lines).hasSameSizeAs(files);
        for (int i = 0; i < files.size(); i++) {
            // qual-20405 asks for terms, and qual-20501 forbids other attributes on an input.
            assertThat(lines.get(i)).matches(warned.get(i) ? "\\d+.sbml( 3020405| 3020501)+" : "\\d+.sbml");
        }
    }

    @Test
    void randomModelsAndTheirSpaces() throws Exception {
        List<NetworkFile> files = new ArrayList<>();
        for (int seed = 0; seed < 40; seed++) {
            Network model =
                    RandomNetworks.model(new Random(seed), 4, 1 + seed % 3, 48).toNetwork();
            List<String> regulated =
                    Refusals.names(model, v -> model.graph().contexts(v).axes() > 0);
            files.add(NetworkFile.of(seed % 4 == 0 ? model.free(regulated) : model.rename(name -> "1-" + name)));
        }
        String own = files.get(1).toText(Format.SBML);
        files.add(NetworkFile.parse(own.replace("qual:", "q:").replace("xmlns:qual", "xmlns:q"), Format.SBML));
        assertValidUnlessWarned(files);
    }

    @Test
    void publishedModels() throws Exception {
        List<NetworkFile> files = new ArrayList<>();
        for (Path path : XmlFixtures.publishedEndingIn(".zginml", "model.sbml")) {
            if (Files.size(path) < 50_000) {
                files.add(NetworkFile.read(path));
            }
        }
        assertValidUnlessWarned(files);
    }
}
