package org.equidyn.cli.predict;

import java.io.IOException;
import java.math.BigInteger;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.UpdateOption;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.scan.PropertyOptions;
import org.equidyn.cli.space.Seeds;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.infer.predict.Prediction;
import org.equidyn.report.output.PredictionJson;
import org.equidyn.report.output.PredictionTable;
import org.equidyn.report.text.PredictionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equidyn predict}. */
@Command(
        name = "predict",
        description = {
            "Predict what perturbations do in the classes that pass, and rank them as next experiments.",
            "It takes the properties of scan. A model is taken as it is, unless --free is given. -o writes the table as CSV."
        },
        footer = {
            "%nExamples:",
            "  equidyn predict examples/lambda-model.regnet --readout CI=2 --readout 'Cro>=2' --knock-outs all",
            "  equidyn predict examples/lambda.regnet --observations examples/lambda.csv --readout CI=2 --knock-outs all --pairs"
        })
public final class PredictCommand implements Subcommand {
    @Mixin
    private SpaceOptions space;

    @Mixin
    private PredictOptions options;

    @Mixin
    private PropertyOptions properties;

    @Mixin
    private UpdateOption update;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = WholeNumber.class,
            description = "Draw N classes, and estimate the shares from those that pass.")
    private @Nullable BigInteger sample;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same sample everywhere.")
    private @Nullable Long seed;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description =
                    "If finding the passing classes, or one experiment, takes longer, the solver says what is possible (default: 30).")
    private @Nullable Double seconds;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private OutputOption output;

    @Mixin
    private WorkOptions work;

    @Override
    public int run(Console console) throws IOException {
        space.input().expectTables(properties.tables());
        work.check();
        boolean tableIsShown = output.isGiven() && output.file().isEmpty();
        if (sample == null && seed != null) {
            throw new BadInputException("--seed goes with --sample");
        } else if (seconds != null && !(seconds > 0)) {
            throw new BadInputException("--seconds must be more than 0");
        } else if (tableIsShown && asJson.isOn()) {
            throw new BadInputException("--json prints the results, so the table needs a file: give -o FILE");
        } else if (!Set.of("", "csv", "tsv", "txt").contains(output.extension())) {
            throw new BadInputException(
                    "predict writes a table as .csv or .tsv; report takes its options, and draws it");
        }
        PredictOptions.Grounds grounds = new PredictOptions.Grounds(
                properties,
                update.scheme(),
                sample == null ? OptionalLong.empty() : OptionalLong.of(WholeNumber.saturated(sample)),
                sample == null ? 0 : Seeds.chosen(seed, "sample", console),
                seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds));
        Supplier<Prediction> prepared =
                options.prepare(console, space.loadAsGiven(console), space.input(), grounds, work);
        output.checkWritable(console);
        Prediction prediction = prepared.get();
        if (!tableIsShown) {
            console.print(asJson.choose(
                    json -> PredictionJson.write(prediction, json), out -> out.write(PredictionText.of(prediction))));
        }
        if (output.isGiven()) {
            output.print(
                    console,
                    out -> PredictionTable.write(prediction, output.extension().equals("tsv") ? '\t' : ',', out));
        }
        return ExitStatus.DONE;
    }
}
