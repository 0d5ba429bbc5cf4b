package org.equidyn.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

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

    /** A file or folder among the published models; without them, the test is skipped. */
    public static Path published(String name) {
        String folder = System.getenv("EQUIDYN_MODELS");
        assumeTrue(folder != null && !folder.isEmpty(), "EQUIDYN_MODELS is not set");
        return ROOT.resolve(folder).resolve(name);
    }
}
