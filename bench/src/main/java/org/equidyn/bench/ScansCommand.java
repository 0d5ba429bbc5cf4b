package org.equidyn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.error.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the scans of published models, and checks their counts. */
@Command(
        name = "scans",
        description = "Time the scans that FOLDER/expected.tsv lists, each as a whole command with a 4 GB"
                + " heap. Exits with 1 if one misses its known counts.")
final class ScansCommand implements Callable<Integer> {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Pattern PASSING = Pattern.compile(
            "\"passing\":\\s*\\{\\s*\"parametrizations\":\\s*\"(\\d+)\",\\s*\"classes\":\\s*\"(\\d+)\"");
    private static final String UNKNOWN = "-";
    private static final String COLUMNS = "group\tfile\targuments\tparametrizations\tclasses\tpeer_seconds";

    @Parameters(paramLabel = "FOLDER", description = "The table's paths start from the folder above this one.")
    private Path folder;

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            description = "Only the rows whose group, file or arguments have this.")
    private String only = "";

    @Option(names = "--engine", description = "The engine (default: ${DEFAULT-VALUE}).")
    private String engine = "auto";

    @Option(
            names = "--limit",
            paramLabel = "SECONDS",
            description = "The most for one scan (default: ${DEFAULT-VALUE}).")
    private long limit = 60;

    /** A line of the table. */
    record Row(
            String group,
            String file,
            List<String> arguments,
            String parametrizations,
            String classes,
            String peerSeconds) {
        static Row parse(String line) {
            List<String> cells = List.of(line.split("\t", -1));
            List<String> arguments = WORD.matcher(cells.get(2))
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toList();
            return new Row(cells.get(0), cells.get(1), arguments, cells.get(3), cells.get(4), cells.get(5));
        }

        /** Whether a scan's output has the known counts, if there are any. */
        boolean accepts(String json) {
            Matcher passing = PASSING.matcher(json);
            return classes.equals(UNKNOWN)
                    || (passing.find()
                            && passing.group(1).equals(parametrizations)
                            && passing.group(2).equals(classes));
        }

        /** The file, and the option of the last property. */
        String name() {
            return file.substring(file.lastIndexOf('/') + 1) + " "
                    + arguments.stream().filter(word -> word.startsWith("--")).reduce("", (earlier, later) -> later);
        }
    }

    static List<Row> rows(Path table, String only) throws IOException {
        List<String> lines = Files.isRegularFile(table) ? Files.readAllLines(table) : List.of();
        if (lines.isEmpty() || !lines.get(0).startsWith(COLUMNS)) {
            throw new BadInputException(table + " is no table with the columns " + COLUMNS.replace("\t", ", "));
        }
        List<Row> rows = new ArrayList<>();
        for (int number = 1; number < lines.size(); number++) {
            String line = lines.get(number);
            if (line.split("\t", -1).length < COLUMNS.split("\t", -1).length) {
                throw new BadInputException(table.toString(), number + 1, 0, "the row has too few cells");
            }
            if (line.contains(only)) {
                rows.add(Row.parse(line));
            }
        }
        return rows;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Row> rows = rows(folder.resolve("expected.tsv"), only);
        WholeRun.prepare();
        System.out.println("| group | scan | seconds | the peer's | passing classes | counts |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        Path output = Files.createTempFile("equidyn-scan", ".json");
        try {
            boolean right = true;
            for (Row row : rows) {
                right &= time(row, output);
            }
            return right ? 0 : 1;
        } finally {
            Files.delete(output);
        }
    }

    private boolean time(Row row, Path output) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("scan", row.file(), "--json", "--engine", engine));
        command.addAll(row.arguments());
        WholeRun run =
                WholeRun.of(command, folder.resolve(".."), "4g", ProcessBuilder.Redirect.to(output.toFile()), limit);
        String json = Files.readString(output);
        Matcher passing = PASSING.matcher(json);
        System.out.printf(
                Locale.ROOT,
                "| %s | `%s` | %s%.2f | %s | %s | %s |%n",
                row.group(),
                row.name(),
                run.status() == WholeRun.TIMED_OUT ? ">" : "",
                run.seconds(),
                row.peerSeconds(),
                passing.find() ? passing.group(2) : UNKNOWN,
                row.classes().equals(UNKNOWN) ? "not known" : row.accepts(json) ? "right" : "MISSED");
        return row.accepts(json);
    }
}
