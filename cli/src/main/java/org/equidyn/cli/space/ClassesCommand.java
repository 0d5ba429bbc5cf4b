package org.equidyn.cli.space;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.export.Columns;
import org.equidyn.formats.Format;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.TableForm;
import org.equidyn.report.text.CountText;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equidyn classes}. */
@Command(
        name = "classes",
        description = "List one parametrization for each dynamics, with the size of its class.",
        footer = {
            "%nExamples:",
            "  equidyn classes examples/lambda.regnet -o classes.csv",
            "  equidyn classes examples/lambda.regnet --sample 10 --seed 1 --models sample --to sbml"
        })
public final class ClassesCommand implements Subcommand {
    private static final List<String> TABLES = List.of("csv", "tsv", "jsonl", "json");

    // Rough costs, which only have to tell minutes from days.
    private static final double LOOKUP_IN_ROWS = 30;
    private static final double SECONDS_PER_FILE = 2e-3;

    @Mixin
    private SpaceOptions space;

    @Mixin
    private Selection selection;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description =
                    "csv, tsv or jsonl (default: by the extension of -o, otherwise csv). With --models, --index or"
                            + " --class-of, also any format of convert.")
    private @Nullable String to;

    @Option(names = "--json", description = "Print one JSON object, with the rows as its member \"classes\".")
    private boolean json;

    @Mixin
    private OutputOption output;

    @Option(
            names = "--models",
            paramLabel = "FOLDER",
            description = "Write each row as a model file in this folder (default format: regnet).")
    private @Nullable Path models;

    @Mixin
    private WorkOptions work;

    @Mixin
    private LongOptions parts;

    @Override
    public int run(Console console) throws IOException {
        selection.check();
        work.check();
        String format = format();
        if (parts.areGiven() && (models != null || !selection.isConsecutive())) {
            throw new BadInputException(
                    "--shard and --checkpoint make a table of consecutive classes, so they take none"
                            + " of --sample, --members, --index, --class-of and --models");
        }
        SpaceFile file = space.load(console);
        return WaysOn.otherwise(() -> list(console, file, format), WaysOn.FIX);
    }

    private int list(Console console, SpaceFile file, String format) throws IOException {
        boolean asTable = models == null && TABLES.contains(format);
        double secondsPerRow = asTable ? secondsPerRow(console, file.space().network()) : SECONDS_PER_FILE;
        if (parts.areGiven()) {
            return runAsJob(console, file, TableForm.named(format));
        }
        Listing listing = select(console, file, secondsPerRow);
        ListingWriter writer = new ListingWriter(console, file, listing);
        if (asTable) {
            boolean showProgress = output.file().isPresent() || !console.resultsAreOnScreen();
            output.write(console, writer.table(TableForm.named(format), showProgress));
        } else if (models == null) {
            output.write(console, out -> writer.writeModel(Format.named(format).orElseThrow(), out));
        } else {
            writer.writeModels(Format.named(format).orElseThrow(), models);
            console.note("wrote " + Words.count(writer.written(), "model") + " to " + models);
        }
        if (writer.foundNothing() && !selection.asksForNothing()) {
            explainEmptiness(console, file);
        }
        return ExitStatus.DONE;
    }

    private int runAsJob(Console console, SpaceFile file, TableForm form) throws IOException {
        ClassesJob job = selection.job(file.space(), form, work);
        try (LongRun run = new LongRun(console, parts, work, job)) {
            run.writeTable(output.file(), json);
        }
        if (job.classes().size().signum() == 0) {
            explainEmptiness(console, file);
        }
        return ExitStatus.DONE;
    }

    private void explainEmptiness(Console console, SpaceFile file) {
        CountText.emptiness(file.space().count(Method.AUTO, work.execution())).forEach(console::note);
    }

    /** The name of the format, checked against the other options. */
    private String format() {
        List<String> choices = new ArrayList<>(models == null ? TABLES : List.of());
        NetworkOutput.writable().stream()
                .map(Format::extension)
                .filter(name -> !choices.contains(name))
                .forEach(choices::add);
        if (models != null && (json || output.file().isPresent())) {
            throw new BadInputException("--models writes model files, so it takes neither -o nor --json");
        }
        String implied = choices.contains(output.extension()) ? output.extension() : models == null ? "csv" : "regnet";
        String format = to != null ? Choices.pick("--to", to, choices) : json ? "json" : implied;
        if (json && !format.equals("json")) {
            throw new BadInputException("--json and --to " + to + " ask for different formats");
        }
        if (models == null && !TABLES.contains(format) && !selection.isOneClass()) {
            throw new BadInputException(
                    format + " holds one model; --models FOLDER writes one for each class, and --index picks one");
        }
        return format;
    }

    private static double secondsPerRow(Console console, Network network) throws IOException {
        double seconds = WaysOn.otherwise(
                () -> ClassesJob.secondsPerRow(network),
                "--models FOLDER writes model files, which hold more",
                WaysOn.FIX);
        List<String> leftOut = IntStream.range(0, network.graph().size())
                .filter(component -> !network.graph().contexts(component).atMost(Columns.MAX_CONTEXTS))
                .mapToObj(component -> network.graph().component(component).name())
                .toList();
        if (!leftOut.isEmpty()) {
            console.note("the rows leave out " + Words.list(leftOut) + ": fixed, and too wide for a table");
        }
        return seconds;
    }

    private Listing select(Console console, SpaceFile file, double secondsPerRow) {
        Listing listing = selection.select(console, file.space(), work, secondsPerRow, model -> {
            InputOptions.checkStandardInputOnce(List.of(space.file(), model));
            return ModelFile.read(console, new InputOptions(), model);
        });
        BigInteger rows = listing.rows();
        double lookup = listing instanceof Listing.Picks && models == null ? LOOKUP_IN_ROWS : 1;
        work.checkLength(
                "listing " + Numbers.readable(rows) + (listing instanceof Listing.Members ? " members" : " classes"),
                rows.doubleValue() * secondsPerRow * lookup,
                "--limit N lists the first N, and --sample N draws N at random; count gives the numbers alone");
        return listing;
    }
}
