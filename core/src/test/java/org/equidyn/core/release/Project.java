package org.equidyn.core.release;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Where the tests find their files. */
public final class Project {
    public static final Path ROOT = Path.of(System.getProperty("equidyn.root"));

    private Project() {}

    public static Path example(String name) {
        return ROOT.resolve("examples/" + name + ".regnet");
    }

    public static Path workload(String name) {
        return ROOT.resolve("workloads/" + name + ".regnet");
    }

    /** The packages that the library modules export to everyone. */
    public static Set<String> exportedPackages() throws IOException {
        Set<String> exported = new HashSet<>();
        for (String module : List.of("core", "space", "enumerate", "formats")) {
            Pattern.compile("exports ([\\w.]+);")
                    .matcher(Files.readString(ROOT.resolve(module + "/src/main/java/module-info.java")))
                    .results()
                    .forEach(export -> exported.add(export.group(1)));
        }
        return exported;
    }

    /** A file or folder among the published models; without them, the test is skipped. */
    public static Path published(String name) {
        String folder = System.getenv("EQUIDYN_MODELS");
        assumeTrue(folder != null && !folder.isEmpty(), "EQUIDYN_MODELS is not set");
        return ROOT.resolve(folder).resolve(name);
    }
}
