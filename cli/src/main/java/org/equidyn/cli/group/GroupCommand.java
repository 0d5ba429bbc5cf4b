package org.equidyn.cli.group;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.ThreadsOption;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.table.TableFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equidyn group}. */
@Command(
        name = "group",
        description = {
            "Sort models, or the rows of a table, into classes of equal dynamics.",
            "Given a network and a table of its parametrizations, with the columns that classes writes, it keeps the"
                    + " first row of each class and adds how many rows the class had."
        },
        footer = {
            "%nExamples:",
            "  equidyn group examples/figure*.regnet",
            "  equidyn group examples/lambda.regnet scan.csv -o pruned.csv"
        })
public final class GroupCommand implements Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Models and folders of models; or one network and one .csv, .tsv or .xlsx table.")
    private List<String> files;

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "The table, whatever its extension; - reads standard input.")
    private @Nullable String table;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private OutputOption output;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private InputOptions input;

    @Override
    public int run(Console console) throws IOException {
        List<String> tables = table != null
                ? List.of(table)
                : files.stream().filter(GroupCommand::isTable).toList();
        List<String> networks = table != null
                ? files
                : files.stream().filter(file -> !isTable(file)).toList();
        if (tables.size() == 1 && networks.size() == 1) {
            return groupRows(console, networks.get(0), tables.get(0));
        }
        if (table != null || networks.isEmpty()) {
            throw new BadInputException("a table needs one network beside it: equidyn group NETWORK TABLE");
        }
        ModelClasses classes = new ModelClasses(console, input, files, threads.count());
        output.print(console, asJson.choose(classes::writeJson, classes::writeText));
        return classes.status();
    }

    private static boolean isTable(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") || name.endsWith(".tsv") || InputOptions.isWorkbook(file);
    }

    private int groupRows(Console console, String networkFile, String tableFile) throws IOException {
        InputOptions.checkStandardInputOnce(List.of(networkFile, tableFile));
        input.expectTables(List.of(tableFile));
        Network network = input.read(console, networkFile).network();
        if (!network.thresholds().areKnown()) {
            throw new BadInputException(
                    InputOptions.nameOf(networkFile),
                    0,
                    0,
                    "a table's rows are grouped on one graph, and"
                            + " this network has unknown thresholds; model files are grouped whatever their graphs");
        }
        RowClasses classes;
        try (TableFile text = input.openTable(console, tableFile)) {
            classes = RowClasses.of(network, text, input.sheet(), console::note);
        }
        if (asJson.isOn() || InputOptions.isWorkbook(tableFile)) {
            console.inputs().add(Path.of(tableFile)); // only its pruned form may take its place
        }
        char separator = output.extension().equals("tsv") ? '\t' : ',';
        output.print(console, asJson.choose(classes::writeJson, out -> classes.writeTable(out, separator)));
        console.note(classes.headline());
        return ExitStatus.DONE;
    }
}
