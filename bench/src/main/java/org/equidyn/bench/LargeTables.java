package org.equidyn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes large tables of observations, with seeded random levels, for a network of genes that each regulate only themselves. */
final class LargeTables {
    private static final String FOLDER = "target/bench/";
    private static final int COMPONENTS = 10;

    private LargeTables() {}

    /** The commands that scan them: 20,000 genes by 100 observations in either direction, and 10,000 whole stable states. */
    static List<List<String>> scans() throws IOException {
        String network =
                write("loops.sif", IntStream.range(0, COMPONENTS).mapToObj(gene -> "g" + gene + " + g" + gene));
        return Stream.of(
                        write("genes-across.csv", table("name", "g", 20_000, "s", 100)),
                        write("genes-down.csv", table("gene", "s", 100, "g", 20_000)),
                        write("whole-states.csv", table("name", "g", COMPONENTS, "s", 10_000)))
                .map(table -> List.of("scan", network, "--observations", table))
                .toList();
    }

    private static Stream<String> table(String corner, String across, int columns, String down, int rows) {
        Random random = new Random(1);
        return Stream.concat(
                Stream.of(row(corner, IntStream.range(0, columns).mapToObj(column -> across + column))),
                IntStream.range(0, rows)
                        .mapToObj(row ->
                                row(down + row, random.ints(columns, 0, 2).mapToObj(Integer::toString))));
    }

    static String row(String first, Stream<String> cells) {
        return cells.collect(Collectors.joining(",", first + ",", ""));
    }

    /** Writes a file among the benchmarks' own, and gives its path from the top of the checkout. */
    static String write(String name, Stream<String> lines) throws IOException {
        Files.write(Files.createDirectories(BenchMain.root().resolve(FOLDER)).resolve(name), lines.toList());
        return FOLDER + name;
    }
}
