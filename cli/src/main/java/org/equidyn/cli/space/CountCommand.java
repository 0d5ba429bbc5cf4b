package org.equidyn.cli.space;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.ProgressBar;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.CountEstimate;
import org.equidyn.enumerate.count.Method;
import org.equidyn.jobs.WalkJob;
import org.equidyn.report.output.CountOutput;
import org.jspecify.annotations.Nullable;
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
public final class CountCommand implements Subcommand {
    private static final String WITHOUT_WALK = "--method auto counts without visiting every table";

    @Mixin
    private SpaceOptions space;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (default): the cheapest exact method, or proven bounds; formula: for spaces without"
                    + " labels; diagram: without visiting tables; walk: visit each component's tables; walk-network:"
                    + " visit every parametrization.")
    private String method = "auto";

    @Option(
            names = "--estimate",
            description = "Also estimate each total that is only bounded, with a 95%% confidence interval.")
    private boolean estimate;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same estimate everywhere.")
    private @Nullable Long seed;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private OutputOption output;

    @Mixin
    private WorkOptions work;

    @Mixin
    private LongOptions parts;

    @Override
    public int run(Console console) throws IOException {
        Method chosen = Choices.pick("--method", method, List.of(Method.values()));
        work.check();
        if (parts.areGiven() && chosen != Method.WALK_NETWORK) {
            throw new BadInputException("in a count, --shard and --checkpoint go with --method walk-network");
        }
        if (seed != null && !estimate) {
            throw new BadInputException("--seed goes with --estimate");
        }
        SpaceFile file = space.load(console);
        if (parts.areGiven()) {
            return WaysOn.otherwise(() -> runAsJob(console, file), WITHOUT_WALK);
        }
        output.print(console, out -> {
            Count count = count(console, file.space(), chosen);
            CountOutput.write(file.space(), count, estimate(console, file.space(), count), asJson.isOn(), out);
        });
        return ExitStatus.DONE;
    }

    private int runAsJob(Console console, SpaceFile file) throws IOException {
        WalkJob job = WalkJob.of(file.space(), work.execution());
        try (LongRun run = new LongRun(console, parts, work, job)) {
            run.finishCheckpoint();
            output.print(
                    console,
                    out -> CountOutput.write(job, run.result(), run.record(asJson.isOn()), asJson.isOn(), out));
        }
        return ExitStatus.DONE;
    }

    private Optional<CountEstimate> estimate(Console console, Space chosenSpace, Count count) {
        if (estimate && count.isExact()) {
            console.note("the count is exact, so nothing is estimated");
        }
        return estimate && !count.isExact()
                ? Optional.of(chosenSpace.estimate(count, Seeds.chosen(seed, "estimate", console), work.execution()))
                : Optional.empty();
    }

    private Count count(Console console, Space chosenSpace, Method chosen) {
        boolean walks = chosen == Method.WALK || chosen == Method.WALK_NETWORK;
        long limit = walks && !work.isForced()
                ? Math.round(WorkOptions.MAX_SECONDS / WalkJob.SECONDS_PER_TABLE * work.cores())
                : Long.MAX_VALUE;
        try (ProgressBar progress = new ProgressBar(console, "tables")) {
            return chosenSpace.count(
                    chosen, work.execution().withProgress(progress).withWalkLimit(limit));
        } catch (LimitExceededException e) {
            if (!walks) {
                throw e;
            }
            String reason = String.valueOf(e.getMessage());
            throw WaysOn.blamesBudget(reason)
                    ? WaysOn.refusal(reason, WITHOUT_WALK)
                    : work.refusal(reason, WITHOUT_WALK);
        }
    }
}
