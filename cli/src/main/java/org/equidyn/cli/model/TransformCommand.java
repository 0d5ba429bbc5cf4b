package org.equidyn.cli.model;

import java.io.IOException;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.core.Model;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.formats.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that turn a model into another with the same dynamics. */
public abstract class TransformCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A model; - reads standard input.")
    private String file;

    @Mixin
    private NetworkOutput output;

    @Option(names = "--json", description = "Short for --to json.")
    private boolean json;

    @Mixin
    private InputOptions input;

    abstract Model transform(Model model);

    @Override
    public int run(Console console) throws IOException {
        Format format = output.format(console, json);
        ModelFile source = ModelFile.read(console, input, file);
        output.write(console, source.with(transform(source.model())), format);
        return ExitStatus.DONE;
    }

    /** {@code equidyn normalize}. */
    @Command(
            name = "normalize",
            description = "Replace each parameter by its monotone target value (Norm).",
            footer = {"%nExample:", "  equidyn normalize examples/figure2a.regnet"})
    public static final class Normalize extends TransformCommand {
        @Override
        Model transform(Model model) {
            return model.normalize();
        }
    }

    /** {@code equidyn canonize}. */
    @Command(
            name = "canonize",
            description = "Clamp each parameter to one level beyond its context (Can).",
            footer = {"%nExample:", "  equidyn canonize examples/figure2b.regnet"})
    public static final class Canonize extends TransformCommand {
        @Override
        Model transform(Model model) {
            return model.canonize();
        }
    }

    /** {@code equidyn complete}. */
    @Command(
            name = "complete",
            description = "Add every missing edge, keeping the dynamics (Comp).",
            footer = {"%nExample:", "  equidyn complete examples/figure2c.regnet"})
    public static final class Complete extends TransformCommand {
        @Override
        Model transform(Model model) {
            try {
                return model.complete();
            } catch (LimitExceededException e) {
                throw new LimitExceededException(e.getMessage()
                        + "\n  equiv and group compare models on different graphs without completing them");
            }
        }
    }
}
