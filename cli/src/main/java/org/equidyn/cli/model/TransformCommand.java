package org.equidyn.cli.model;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.core.Model;
import org.equidyn.formats.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that turn a model into another with the same dynamics. */
public abstract class TransformCommand implements Callable<Integer> {
    private final Console console;
    private final UnaryOperator<Model> transformation;

    @Parameters(paramLabel = "FILE", description = "A model; - reads standard input.")
    private String file;

    @Mixin
    private NetworkOutput output;

    @Option(names = "--json", description = "Short for --to json.")
    private boolean json;

    @Mixin
    private InputOptions input;

    private TransformCommand(Console console, UnaryOperator<Model> transformation) {
        this.console = console;
        this.transformation = transformation;
    }

    @Override
    public Integer call() throws IOException {
        Format format = output.format(console, json);
        ModelFile source = ModelFile.read(console, input, file);
        output.write(console, source.with(transformation.apply(source.model())), format);
        return ExitStatus.DONE;
    }

    /** {@code equidyn normalize}. */
    @Command(
            name = "normalize",
            description = "Replace each parameter by its monotone target value (Norm).",
            footer = {"%nExample:", "  equidyn normalize examples/figure2a.regnet"})
    public static final class Normalize extends TransformCommand {
        /** The command, on a console. */
        public Normalize(Console console) {
            super(console, Model::normalize);
        }
    }

    /** {@code equidyn canonize}. */
    @Command(
            name = "canonize",
            description = "Clamp each parameter to one level beyond its context (Can).",
            footer = {"%nExample:", "  equidyn canonize examples/figure2b.regnet"})
    public static final class Canonize extends TransformCommand {
        /** The command, on a console. */
        public Canonize(Console console) {
            super(console, Model::canonize);
        }
    }

    /** {@code equidyn complete}. */
    @Command(
            name = "complete",
            description = "Add every missing edge, keeping the dynamics (Comp).",
            footer = {"%nExample:", "  equidyn complete examples/figure2c.regnet"})
    public static final class Complete extends TransformCommand {
        /** The command, on a console. */
        public Complete(Console console) {
            super(console, Model::complete);
        }
    }
}
