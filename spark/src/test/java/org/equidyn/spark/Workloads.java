package org.equidyn.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.formats.NetworkFile;

/** The workloads with their known results, and sessions that stay on this machine. */
final class Workloads {
    static final Path FOLDER = Path.of(System.getProperty("equidyn.root"), "workloads");

    private Workloads() {}

    static SparkSession.Builder session(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1");
    }

    static Path file(String name) {
        return FOLDER.resolve(name + ".regnet");
    }

    static Space space(String name) {
        return Space.of(NetworkFile.read(file(name)).network());
    }

    /** Rows of workload, parametrizations and classes, for the spaces that a test can afford to walk. */
    static List<List<String>> counts() throws IOException {
        return rows("expected-counts.tsv")
                .filter(row -> row.get(1).length() <= 9)
                .toList();
    }

    /** Rows of workload, option, value, parametrizations and classes. */
    static List<List<String>> scans() throws IOException {
        return rows("expected-scans.tsv").toList();
    }

    static Scan scan(List<String> row) {
        Space space = space(row.get(0));
        String line = "known: " + row.get(1).substring(2) + " " + row.get(2);
        return Scan.of(space)
                .require(Property.parse(line, space.network().graph()))
                .build();
    }

    /** The lines of the files that Spark wrote, in order, without so many at the start of each. */
    static List<String> linesOfParts(Path folder, int skipped) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path part : files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .sorted()
                    .toList()) {
                Files.readAllLines(part).stream().skip(skipped).forEach(lines::add);
            }
        }
        return lines;
    }

    private static Stream<List<String>> rows(String file) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file)).stream().skip(1).map(line -> List.of(line.split("\t")));
    }
}
