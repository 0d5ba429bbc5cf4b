package org.equidyn.cli.model;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.formats.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equidyn convert}. */
@Command(
        name = "convert",
        description = "Write a network in another format.",
        footer = {"%nExample:", "  equidyn convert examples/lambda-model.regnet -o lambda.sbml"})
public final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A network or a model; - reads standard input.")
    private String file;

    @Mixin
    private NetworkOutput output;

    @Option(names = "--json", description = "Short for --to json.")
    private boolean json;

    @Mixin
    private InputOptions input;

    /** The command, on a console. */
    public ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Format format = output.format(console, json);
        output.write(console, input.read(console, file), format);
        return ExitStatus.DONE;
    }
}
