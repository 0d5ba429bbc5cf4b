package org.equidyn.cli.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.equidyn.cli.infer.InferOptions;
import org.equidyn.cli.infer.SearchMonitor;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.predict.PredictOptions;
import org.equidyn.cli.scan.ScanOptions;
import org.equidyn.cli.space.ScanMonitor;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.cli.space.WaysOn;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.infer.Inference;
import org.equidyn.infer.predict.Prediction;
import org.equidyn.report.Report;
import org.equidyn.report.text.Explanations;
import org.equidyn.report.text.InferenceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equidyn report}. */
@Command(
        name = "report",
        description = "Write one page with the graph, the counts, a model's minimization and what passes a scan.",
        footer = {
            "%nExamples:",
            "  equidyn report examples/lambda-model.regnet -o lambda.html",
            "  equidyn report examples/lambda.regnet --attractors 2 -o scan.html",
            "  equidyn report examples/stem-cell.regnet --observations examples/stem-cell.csv --edges -o edges.html"
        })
public final class ReportCommand implements Subcommand {
    @Mixin
    private SpaceOptions space;

    @Mixin
    private OutputOption output;

    @Mixin
    private ScanOptions scan;

    @Mixin
    private InferOptions infer;

    @Mixin
    private PredictOptions predict;

    @Option(
            names = "--witness",
            description = "Show the paths behind the verdicts, in a model or in the first class that passes.")
    private boolean witness;

    @Mixin
    private WorkOptions work;

    @Override
    public int run(Console console) throws IOException {
        work.check();
        if (output.file().isEmpty() && console.resultsAreOnScreen()) {
            throw new BadInputException("a report is a page for a browser: name its file, as in -o report.html");
        } else if (!Set.of("", "html", "htm").contains(output.extension())) {
            throw new BadInputException("a report is an HTML page, so its file cannot end in ." + output.extension()
                    + "; convert --to svg draws the graph alone, and a browser prints the page to PDF");
        }
        scan.check(space.input());
        if (predict.areGiven()) {
            return reportPrediction(console);
        } else if (infer.areGiven()) {
            return reportInference(console);
        } else if ((scan.isGiven() || witness) && !scan.asksSomething()) {
            throw new BadInputException("a report's scan needs a property, such as --attractors 2, or --tally");
        }
        SpaceFile file = space.load(console);
        Report report = new Report(file.name(), file.source(), file.space());
        Scan.Builder builder = scan.asksSomething() ? scan.builder(console, file, space.input()) : null;
        output.print(
                console,
                out -> out.write(report.html(
                        work.execution(),
                        scan.scheme(),
                        builder == null
                                ? Optional.empty()
                                : WaysOn.ofScan(file.space(), () -> scan(console, builder)))));
        return ExitStatus.DONE;
    }

    private int reportPrediction(Console console) throws IOException {
        infer.check();
        if (infer.asksForEdges() || scan.tallied().isPresent() || witness) {
            throw new BadInputException(
                    "a page has a prediction in the place of a scan or an inference, so it takes none of --edges,"
                            + " --fewest-edges, --tally and --witness");
        }
        SpaceFile file = space.loadAsGiven(console);
        OptionalLong draws = scan.draws();
        Supplier<Prediction> prepared = predict.prepare(
                console,
                file,
                space.input(),
                new PredictOptions.Grounds(
                        scan.properties(),
                        scan.scheme(),
                        draws,
                        draws.isEmpty() ? 0 : scan.seed(console),
                        infer.seconds()),
                work);
        Report report = new Report(file.name(), file.source(), file.space());
        output.print(console, out -> out.write(report.html(work.execution(), prepared.get())));
        return ExitStatus.DONE;
    }

    private int reportInference(Console console) throws IOException {
        infer.check();
        if (scan.needsScan()) {
            throw new BadInputException(
                    "--edges, --fewest-edges and --seconds ask the solver in the place of a scan, so they take"
                            + " none of --tally, --alone, --sample and --engine");
        }
        SpaceFile file = space.load(console);
        Inference inference = infer.inference(console, file, scan.properties(), space.input(), work)
                .update(scan.scheme());
        Report report = new Report(file.name(), file.source(), file.space());
        try (SearchMonitor monitor = new SearchMonitor(console)) {
            output.print(
                    console,
                    out -> out.write(report.html(
                            work.execution(),
                            monitor.run(inference, work.execution()),
                            witness ? Set.of(InferenceText.Detail.WITNESSES) : Set.of())));
        }
        return ExitStatus.DONE;
    }

    private Optional<Report.Scanned> scan(Console console, Scan.Builder builder) {
        Execution execution = work.execution().withEngine(scan.engine());
        Scan prepared = builder.build(execution);
        ScanMonitor.checkLength(work, prepared, execution, /* lists= */ false);
        try (ScanMonitor monitor = new ScanMonitor(console, work, execution, "classes")) {
            long start = System.nanoTime();
            ScanResult result = prepared.run(prepared.positions(), monitor.execution());
            Explanations explanations =
                    Explanations.of(result, (System.nanoTime() - start) / 1e9, execution, console::note);
            if (witness) {
                List<DynamicsClass> first = new ArrayList<>();
                if (!result.passing().isZero()) {
                    prepared.runToFirst(
                            prepared.positions(), monitor.ignoringRate().execution(), first::add);
                }
                explanations = explanations.withWitnesses(result, first.stream().findFirst(), monitor.execution());
            }
            return Optional.of(new Report.Scanned(result, explanations));
        }
    }
}
