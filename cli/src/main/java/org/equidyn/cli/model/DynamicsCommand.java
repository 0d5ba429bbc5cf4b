package org.equidyn.cli.model;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.UpdateOption;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equidyn dynamics}. */
@Command(
        name = "dynamics",
        description = "Write a small model's transition system.",
        footer = {"%nExample:", "  equidyn dynamics examples/figure1a.regnet | dot -Tsvg > figure1b.svg"})
public final class DynamicsCommand implements Subcommand {
    private static final int MAX_STATES = 1 << 20;

    @Parameters(paramLabel = "FILE", description = "A model; - reads standard input.")
    private String file;

    @Mixin
    private UpdateOption update;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "dot or json (default: by the extension of -o, otherwise dot).")
    private @Nullable String to;

    @Option(names = "--json", description = "Short for --to json.")
    private boolean json;

    @Mixin
    private OutputOption output;

    @Mixin
    private InputOptions input;

    @Override
    public int run(Console console) throws IOException {
        boolean asJson = wantsJson();
        ModelFile source = ModelFile.read(console, input, file);
        checkSize(source);
        DynamicsWriter writer = new DynamicsWriter(source.model(), update.scheme());
        output.print(console, out -> {
            if (asJson) {
                JsonLine.write(out, line -> writer.writeJson(line, update.name()));
            } else {
                writer.writeDot(out);
            }
        });
        return ExitStatus.DONE;
    }

    private boolean wantsJson() {
        if (to == null) {
            return json || output.extension().equals("json");
        }
        boolean named = Choices.pick("--to", to, List.of("dot", "json")).equals("json");
        if (json && !named) {
            throw new BadInputException("--json and --to " + to + " ask for different formats");
        }
        return named;
    }

    private static void checkSize(ModelFile source) {
        BigInteger states = source.model().graph().components().stream()
                .map(component -> BigInteger.valueOf(component.maxLevel() + 1L))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        if (states.compareTo(BigInteger.valueOf(MAX_STATES)) > 0) {
            throw new LimitExceededException(
                    source.name() + ": the model has " + Numbers.readable(states)
                            + " states; dynamics writes at most " + Numbers.grouped(MAX_STATES)
                            + "\n  attractors lists its attractors, and scan --free none checks its paths, without listing states");
        }
    }
}
