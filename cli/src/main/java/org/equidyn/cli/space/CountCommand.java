package org.equidyn.cli.space;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.ProgressBar;
import org.equidyn.cli.text.Choices;
import org.equidyn.cli.text.JsonWriter;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equidyn count}. */
@Command(
        name = "count",
        description = "Count a network's parametrizations, and the different dynamics that they give.",
        footer = {
            "%nExamples:",
            "  equidyn count examples/lambda.regnet",
            "  equidyn count examples/lambda-model.regnet --free CI,Cro --labels strict --json"
        })
public final class CountCommand implements Callable<Integer> {
    /** Roughly what a walk takes for a table on one core. */
    private static final double SECONDS_PER_TABLE = 10e-9;

    private final Console console;

    @Mixin
    private SpaceOptions space;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (default): the cheapest exact method, or proven bounds; formula: for spaces without"
                    + " labels; diagram: without visiting tables; walk: visit each component's tables; walk-network:"
                    + " visit every parametrization.")
    private String method = "auto";

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private OutputOption output;

    @Mixin
    private WorkOptions work;

    /** The command, on a console. */
    public CountCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Method chosen = Choices.pick("--method", method, List.of(Method.values()));
        work.check();
        SpaceFile file = space.load(console);
        output.print(console, out -> {
            Count count = count(file.space(), chosen);
            if (json) {
                JsonWriter writer = new JsonWriter(out).object();
                CountJson.write(count, writer);
                writer.end();
            } else {
                out.write(CountText.of(count));
            }
        });
        return ExitStatus.DONE;
    }

    private Count count(Space chosenSpace, Method chosen) {
        boolean walks = chosen == Method.WALK || chosen == Method.WALK_NETWORK;
        long limit = walks && !work.isForced()
                ? Math.round(WorkOptions.MAX_SECONDS / SECONDS_PER_TABLE * work.cores())
                : Long.MAX_VALUE;
        try (ProgressBar progress = new ProgressBar(console, "tables")) {
            return chosenSpace.count(chosen, work.execution(progress).withWalkLimit(limit));
        } catch (LimitExceededException e) {
            if (!walks) {
                throw e;
            }
            throw work.refusal(String.valueOf(e.getMessage()), "--method auto counts without visiting every table");
        }
    }
}
