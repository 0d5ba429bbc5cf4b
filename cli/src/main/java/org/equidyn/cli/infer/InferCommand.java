package org.equidyn.cli.infer;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.UpdateOption;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.scan.PropertyOptions;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.infer.Inference;
import org.equidyn.infer.InferenceResult;
import org.equidyn.infer.InferredModel;
import org.equidyn.jobs.output.AtomicFile;
import org.equidyn.report.output.InferenceJson;
import org.equidyn.report.text.InferenceText;
import org.equidyn.report.text.InferenceText.Detail;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equidyn infer}. */
@Command(
        name = "infer",
        description = {
            "Find models that explain some observations, on a wiring of any width.",
            "It takes the properties of scan, and counts nothing. -o writes the model."
        },
        footer = {
            "%nExamples:",
            "  equidyn infer examples/stem-cell.regnet --observations examples/stem-cell.csv --edges",
            "  equidyn infer examples/stem-cell.regnet --observations examples/stem-cell.csv --fewest-edges -o model.bnet",
            "  equidyn infer examples/lambda.regnet --attractors 2 --limit 3"
        })
public final class InferCommand implements Subcommand {
    @Mixin
    private SpaceOptions space;

    @Mixin
    private PropertyOptions properties;

    @Mixin
    private UpdateOption update;

    @Mixin
    private InferOptions options;

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = WholeNumber.class,
            description =
                    "Find up to N models of different classes, or with --fewest-edges on different graphs. After -o m.sbml,"
                            + " the further ones are m-2.sbml and so on.")
    private BigInteger limit = BigInteger.ONE;

    @Option(names = "--seed", paramLabel = "S", description = "Break ties in another way (default: 0).")
    private long seed;

    @Option(names = "--witness", description = "Show the states and paths that explain the observations.")
    private boolean witness;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private NetworkOutput output;

    @Mixin
    private WorkOptions work;

    @Override
    public int run(Console console) throws IOException {
        space.input().expectTables(properties.tables());
        options.check();
        work.check();
        UpdateScheme scheme = update.scheme();
        Format format = output.format(console);
        checkOutput();
        SpaceFile file = space.load(console);
        Inference inference = options.inference(console, file, properties, space.input(), work)
                .update(scheme)
                .limit(limit.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue())
                .seed(seed);
        if (writes()) {
            output.destination().checkWritable(console);
            checkFormat(format, file.space().network().graph());
        }
        try (SearchMonitor monitor = new SearchMonitor(console)) {
            InferenceResult result = monitor.run(inference, work.execution());
            print(console, result);
            if (writes()) {
                write(console, file, format, result.models());
            }
        }
        return ExitStatus.DONE;
    }

    private boolean writes() {
        return output.destination().isGiven() || output.named().isPresent();
    }

    private boolean writesOnStandardOutput() {
        return writes()
                && output.destination()
                        .file()
                        .filter(file -> !AtomicFile.isStandardOutput(file))
                        .isEmpty();
    }

    private void checkOutput() {
        if (writesOnStandardOutput() && asJson.isOn()) {
            throw new BadInputException("--json prints the results, so the model needs a file: give -o FILE");
        } else if (writesOnStandardOutput() && limit.compareTo(BigInteger.ONE) > 0) {
            throw new BadInputException("a file holds one model, so --limit needs -o FILE");
        }
    }

    /** A format that refuses the components' levels or names does so in any model, such as one in which all are off. */
    private static void checkFormat(Format format, RegulatoryGraph graph) throws IOException {
        Network.Builder off = Network.builder(new RegulatoryGraph(graph.components(), List.of()));
        graph.components().stream()
                .filter(component -> !component.input())
                .forEach(component -> off.table(component.name(), List.of(LevelSet.of(0))));
        NetworkFile.of(off.build()).write(format, OutputStream.nullOutputStream());
    }

    private void print(Console console, InferenceResult result) throws IOException {
        if (asJson.isOn()) {
            console.print(out -> JsonLine.write(out, json -> InferenceJson.write(result, json)));
            return;
        }
        Set<Detail> details = writes() ? EnumSet.noneOf(Detail.class) : EnumSet.of(Detail.RULES);
        if (witness) {
            details.add(Detail.WITNESSES);
        }
        String text = InferenceText.of(result, details);
        if (writesOnStandardOutput()) {
            console.status(text);
        } else {
            console.print(out -> out.write(text));
        }
    }

    private void write(Console console, SpaceFile file, Format format, List<InferredModel> models) throws IOException {
        if (models.isEmpty()) {
            console.note("no model was found, so none is written");
        }
        Set<String> warnings = new LinkedHashSet<>();
        for (int place = 0; place < models.size(); place++) {
            NetworkFile model = file.source().with(models.get(place).model().toNetwork());
            output.destination().numbered(place + 1).write(console, out -> warnings.addAll(model.write(format, out)));
        }
        warnings.forEach(console::warn);
    }
}
