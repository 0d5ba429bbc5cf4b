package org.equidyn.cli.model;

import java.io.IOException;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.core.Network;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.formats.Format;
import org.equidyn.report.svg.GraphPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equidyn convert}. */
@Command(
        name = "convert",
        description = "Write a network in another format, or draw its graph with --to svg.",
        footer = {
            "%nExamples:",
            "  equidyn convert examples/lambda-model.regnet -o lambda.sbml",
            "  equidyn convert examples/lambda-model.regnet -o lambda.svg"
        })
public final class ConvertCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A network or a model; - reads standard input.")
    private String file;

    @Mixin
    private NetworkOutput output;

    @Option(names = "--json", description = "Short for --to json.")
    private boolean json;

    @Mixin
    private InputOptions input;

    @Override
    public int run(Console console) throws IOException {
        if (output.isPicture() && !json) {
            output.destination().print(console, out -> {
                Network network = input.read(console, file).network();
                try {
                    out.write(GraphPicture.of(network).markup());
                } catch (LimitExceededException e) {
                    throw new LimitExceededException(
                            e.getMessage() + "\n  --to dot writes a graph of any size, for Graphviz to draw");
                }
            });
        } else {
            Format format = output.format(console, json);
            output.write(console, input.read(console, file), format);
        }
        return ExitStatus.DONE;
    }
}
