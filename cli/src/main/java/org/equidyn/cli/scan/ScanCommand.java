package org.equidyn.cli.scan;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.space.LongOptions;
import org.equidyn.cli.space.LongRun;
import org.equidyn.cli.space.ScanMonitor;
import org.equidyn.cli.space.Seeds;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.cli.space.WaysOn;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.Network;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.export.ClassWriter;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.enumerate.scan.ComponentRules;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.formats.Format;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.jobs.ScanJob;
import org.equidyn.jobs.TableForm;
import org.equidyn.report.output.RulesJson;
import org.equidyn.report.output.ScanJson;
import org.equidyn.report.output.ScanOutput;
import org.equidyn.report.text.CountText;
import org.equidyn.report.text.Explanations;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.ScanText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equidyn scan}. */
@Command(
        name = "scan",
        description = {
            "Find the parametrizations that explain some observations, checking each dynamics once.",
            "Properties may repeat, and all must hold. -o lists the classes that pass."
        },
        footer = {
            "%nExamples:",
            "  equidyn scan examples/lambda.regnet --series 'CI=0 & Cro=0 ; Cro=3 ; Cro=2' --attractors 2",
            "  equidyn scan examples/lambda.regnet --properties examples/lambda.properties -o passing.csv",
            "  equidyn scan examples/lambda-model.regnet --free none --ctl 'EF CI=2'"
        })
public final class ScanCommand implements Subcommand {
    private static final int RULES_SHOWN = 5;

    @Mixin
    private SpaceOptions space;

    @Mixin
    private ScanOptions options;

    @Option(names = "--first", description = "Stop at the first class that passes.")
    private boolean first;

    @Option(names = "--witness", description = "Show the paths behind the verdicts, in a model or with --first.")
    private boolean witness;

    @Option(
            names = "--rules",
            description = "Show what is left of each open component, as formulas, in the place of the parameters.")
    private boolean rules;

    @Option(
            names = "--draw",
            paramLabel = "N",
            converter = WholeNumber.class,
            description = "List N passing classes, drawn uniformly and independently with --seed. If -o is a folder,"
                    + " each becomes a model file there.")
    private @Nullable BigInteger draw;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private OutputOption output;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "List the passing classes as csv, tsv or jsonl (default: by the extension of -o, otherwise"
                    + " csv). With --first or --draw, also any format of convert.")
    private @Nullable String to;

    @Mixin
    private WorkOptions work;

    @Mixin
    private LongOptions parts;

    @Override
    public int run(Console console) throws IOException {
        options.checkAllButSeed(space.input());
        checkUsesOfAllPassing();
        work.check();
        String format = format();
        if (first && options.tallied().isPresent()) {
            throw new BadInputException("--first stops early, so it takes no --tally");
        }
        if (parts.areGiven()) {
            return runAsJob(console, format);
        }
        SpaceFile file = space.load(console);
        Scan.Builder builder = options.builder(console, file, space.input());
        output.check(console);
        Thresholds thresholds = file.space().network().thresholds();
        if (rules && thresholds.areDistinct() && !thresholds.areKnown()) {
            throw new BadInputException("--rules does not take unknown thresholds that must be distinct;"
                    + " without it, scan shows what is left of each parameter and threshold");
        }
        if (first) {
            options.noteThatAloneIsIdle(console);
        }
        return WaysOn.ofScan(file.space(), () -> runWhole(console, file, builder.build(execution()), format));
    }

    /** Refuses what does not go with {@code --rules} and {@code --draw}, which need all passing classes at once. */
    private void checkUsesOfAllPassing() {
        if (draw == null && options.seed() != null && !options.isSample()) {
            throw new BadInputException("--seed goes with --sample or --draw");
        } else if (draw != null && draw.signum() == 0) {
            throw new BadInputException("--draw is at least 1");
        } else if (draw == null && !rules) {
            return;
        }
        String reason = (draw == null ? "--rules" : "--draw") + " needs all passing classes, so it takes ";
        if (first || options.isSample()) {
            throw new BadInputException(reason + "no " + (first ? "--first" : "--sample"));
        } else if (parts.areGiven()) {
            throw new BadInputException(reason + "neither --shard nor --checkpoint");
        }
    }

    private int runWhole(Console console, SpaceFile file, Scan scan, String format) throws IOException {
        if (witness && !first && (!scan.space().network().isModel() || scan.isSample())) {
            throw new BadInputException("--witness shows one class: add --first, or check a model with --free none");
        }
        Range range = range(scan);
        if (draw != null) {
            long seed = Seeds.chosen(options.seed(), "draw", console);
            return runAndDraw(console, scan, new Ensemble(console, file, draw, seed, work), format);
        }
        long start = System.nanoTime();
        List<DynamicsClass> found = new ArrayList<>();
        List<ScanResult> results = new ArrayList<>();
        Optional<ClassWriter.Format> table = table(format).filter(named -> lists());
        try (ScanMonitor monitor = monitor(console)) {
            if (table.isPresent()) {
                output.write(console, out -> results.add(list(scan, range, monitor, table.get(), out, found)));
            } else {
                results.add(scan(scan, range, monitor, first ? found::add : null));
            }
        }
        if (table.isEmpty() && lists()) {
            writeModel(console, file, Format.named(format).orElseThrow(), found);
        }
        for (ScanResult result : results) { // none if the reader of the rows has left
            Optional<DynamicsClass> one = found.stream().findFirst();
            Explanations explanations = explain(console, result, one, (System.nanoTime() - start) / 1e9);
            report(console, result, one, explanations, rules ? rules(console, passing(console, result)) : null, null);
        }
        explainIfEmpty(console, scan);
        return ExitStatus.DONE;
    }

    private int runAndDraw(Console console, Scan scan, Ensemble ensemble, String format) throws IOException {
        record Solved(ScanResult result, ClassSet passing, double seconds) {}
        List<Solved> solved = new ArrayList<>();
        Supplier<ClassSet> passing = () -> {
            long start = System.nanoTime();
            ScanResult result;
            try (ScanMonitor monitor = monitor(console)) {
                result = scan.run(scan.positions(), monitor.execution());
            }
            solved.add(new Solved(result, passing(console, result), (System.nanoTime() - start) / 1e9));
            return solved.get(0).passing();
        };
        Optional<ClassWriter.Format> table = table(format);
        if (table.isPresent()) {
            output.write(console, out -> ensemble.writeTable(passing, table.get(), out));
        } else {
            ensemble.writeModels(
                    passing, Format.named(format).orElseThrow(), output.file().orElseThrow());
        }
        for (Solved one : solved) {
            Explanations explanations = explain(console, one.result(), Optional.empty(), one.seconds());
            List<ComponentRules> left = rules ? rules(console, one.passing()) : null;
            report(console, one.result(), Optional.empty(), explanations, left, ensemble);
        }
        explainIfEmpty(console, scan);
        return ExitStatus.DONE;
    }

    private ClassSet passing(Console console, ScanResult result) {
        try (ScanMonitor monitor = monitor(console)) {
            return result.passingClasses(monitor.execution());
        }
    }

    private List<ComponentRules> rules(Console console, ClassSet passing) {
        try (ScanMonitor monitor = monitor(console)) {
            return passing.rules(RULES_SHOWN, monitor.execution());
        }
    }

    private Explanations explain(Console console, ScanResult result, Optional<DynamicsClass> found, double seconds) {
        Explanations explanations = Explanations.of(result, seconds, execution(), console::note);
        if (!witness) {
            return explanations;
        }
        try (ScanMonitor monitor = monitor(console)) {
            return explanations.withWitnesses(result, found, monitor.execution());
        }
    }

    private Execution execution() {
        return work.execution().withEngine(options.engine());
    }

    /** Whether passing classes are written. */
    private boolean lists() {
        return output.isGiven() || to != null || draw != null;
    }

    private int runAsJob(Console console, String format) throws IOException {
        if (first || witness) {
            throw new BadInputException((first ? "--first stops early" : "--witness shows one class")
                    + ", so it takes neither --shard nor --checkpoint");
        }
        options.checkRepeatable();
        SpaceFile file = space.load(console);
        Scan.Builder builder = options.builder(console, file, space.input());
        return WaysOn.ofScan(file.space(), () -> runInParts(console, builder.build(execution()), format));
    }

    private int runInParts(Console console, Scan scan, String format) throws IOException {
        ScanJob job = ScanJob.of(scan, lists() ? TableForm.named(format) : null, execution());
        try (LongRun run = new LongRun(console, parts, work, job)) {
            if (!lists() || run.writeTable(output.file(), asJson.isOn())) {
                print(
                        console,
                        ScanOutput.of(job, run.result(), run.record(asJson.isOn()), asJson.isOn(), console::note));
            }
        }
        explainIfEmpty(console, scan);
        return ExitStatus.DONE;
    }

    private void explainIfEmpty(Console console, Scan scan) {
        if (scan.isEmpty()) {
            CountText.emptiness(scan.space().count(Method.AUTO, work.execution()))
                    .forEach(console::note);
        }
    }

    private boolean listsOnStandardOutput() {
        return lists() && output.file().isEmpty();
    }

    private static Optional<ClassWriter.Format> table(String format) {
        return Stream.of(ClassWriter.Format.values())
                .filter(choice -> Choices.nameOf(choice).equals(format))
                .findFirst();
    }

    private String format() {
        if (asJson.isOn() && listsOnStandardOutput()) {
            throw new BadInputException("--json prints the results, so the passing classes need a file: give -o FILE");
        }
        List<String> choices = new ArrayList<>(
                Stream.of(ClassWriter.Format.values()).map(Choices::nameOf).toList());
        NetworkOutput.writable().forEach(model -> choices.add(model.extension()));
        String implied = choices.contains(output.extension()) ? output.extension() : "csv";
        String format = to == null ? implied : Choices.pick("--to", to, choices);
        if (draw != null) {
            return formatOfDraws(format);
        } else if (!first && table(format).isEmpty()) {
            throw new BadInputException(format + " holds one model, so it goes with --first; the passing classes are"
                    + " listed as csv, tsv or jsonl, and --json prints the results");
        }
        return format;
    }

    private String formatOfDraws(String format) {
        boolean folder = Ensemble.isFolder(output);
        boolean namesModel = Format.named(output.extension()).isPresent();
        if (to == null && folder) {
            return Format.REGNET.extension();
        } else if (table(format).isEmpty()
                && !folder
                && (namesModel || output.file().isEmpty())) {
            throw new BadInputException(
                    format + " holds one model, so --draw needs a folder for them: give -o FOLDER --to " + format);
        } else if (table(format).isPresent()
                && output.file().filter(Files::isDirectory).isPresent()) {
            throw new BadInputException("a folder gets a model file for each draw, and " + format
                    + " is a table: give -o FILE, or a format of models with --to");
        }
        return format;
    }

    /** The positions to scan. The first that passes may come at once, so the explicit engine looks in an hour's worth. */
    private Range range(Scan scan) {
        Range range = scan.positions();
        if (!first) {
            ScanMonitor.checkLength(work, scan, execution(), lists() && draw == null);
            return range;
        }
        while (scan.runsExplicitly(execution())
                && !work.allows(scan.estimateSeconds(range) / work.cores())
                && range.size().bitLength() > 1) {
            range = Range.first(range.size().shiftRight(Math.max(1, range.size().bitLength() - Long.SIZE)));
        }
        return range;
    }

    private ScanMonitor monitor(Console console) {
        ScanMonitor monitor = new ScanMonitor(console, work, execution(), "classes");
        if (first) {
            return monitor.ignoringRate();
        }
        return listsOnStandardOutput() && console.resultsAreOnScreen() ? monitor.hidden() : monitor;
    }

    private ScanResult scan(Scan scan, Range range, ScanMonitor monitor, @Nullable Consumer<DynamicsClass> passing) {
        Execution execution = monitor.execution();
        if (passing == null) {
            return scan.run(range, execution);
        }
        ScanResult result = first ? scan.runToFirst(range, execution, passing) : scan.run(range, execution, passing);
        if (result.passing().isZero() && !range.equals(scan.positions())) {
            throw work.refusal(
                    "none of the first " + Numbers.readable(range.size()) + " classes passes, and "
                            + Numbers.readable(scan.positions().size()) + " would take over an hour",
                    "--sample N looks among N classes drawn at random");
        }
        return result;
    }

    private ScanResult list(
            Scan scan,
            Range range,
            ScanMonitor monitor,
            ClassWriter.Format table,
            OutputStream out,
            List<DynamicsClass> found)
            throws IOException {
        ClassWriter writer = new ClassWriter(scan.space().network(), table, monitor.untimed(out));
        writer.writeHeader();
        Consumer<DynamicsClass> keeping = found::add;
        Consumer<DynamicsClass> writing = ScanJob.writingTo(writer);
        ScanResult result = scan(scan, range, monitor, first ? keeping.andThen(writing) : writing);
        monitor.close(); // the bar goes before the last rows come
        writer.flush();
        return result;
    }

    private void writeModel(Console console, SpaceFile file, Format format, List<DynamicsClass> found)
            throws IOException {
        if (found.isEmpty()) {
            console.note("no class passes, so no model is written");
            return;
        }
        Network model = found.get(0).representative().toNetwork();
        output.write(
                console, out -> file.source().with(model).write(format, out).forEach(console::warn));
    }

    private void report(
            Console console,
            ScanResult result,
            Optional<DynamicsClass> found,
            Explanations explanations,
            @Nullable List<ComponentRules> left,
            @Nullable Ensemble ensemble)
            throws IOException {
        Scan scan = result.scan();
        if (asJson.isOn()) {
            console.print(out -> JsonLine.write(out, json -> {
                if (found.isPresent()) {
                    ScanJson.writeFirst(scan, found.get(), explanations, json);
                } else {
                    ScanJson.write(result, explanations, first ? json.put("first", null) : json);
                }
                if (left != null) {
                    RulesJson.write(left, result, json);
                }
                if (ensemble != null) {
                    ensemble.describe(json);
                }
            }));
            return;
        }
        String text = found.isPresent()
                ? ScanText.ofFirst(scan, found.get(), explanations)
                : ScanText.of(result, explanations, left);
        print(console, text);
    }

    /** The results give way to the rows on standard output. */
    private void print(Console console, String text) throws IOException {
        if (listsOnStandardOutput()) {
            console.status(text);
        } else {
            console.print(out -> out.write(text));
        }
    }
}
