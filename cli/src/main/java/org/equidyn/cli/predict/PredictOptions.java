package org.equidyn.cli.predict;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.scan.PropertyOptions;
import org.equidyn.cli.space.ScanMonitor;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.infer.Inference;
import org.equidyn.infer.predict.Assay;
import org.equidyn.infer.predict.Prediction;
import org.equidyn.infer.predict.Screen;
import org.equidyn.report.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a prediction, and the way to it: by counting, by a sample, or by the solver. */
public final class PredictOptions {
    /** Most scans that end at all have ended by then. */
    private static final double COUNTING_SECONDS = 30;

    private static final double QUESTION_SECONDS = 10;

    @Option(
            names = "--readout",
            paramLabel = "CONDITION",
            description = "What is measured, such as 'CI=2'. It may repeat.")
    private List<String> readouts = new ArrayList<>();

    @Option(
            names = "--score",
            paramLabel = "SUM",
            description = "Also give the mean of a sum, such as 'A + B - 2*C', over the stable states.")
    private @Nullable String score;

    @Mixin
    private ScreenOptions screen;

    @Mixin
    private AssayOptions states;

    /**
     * The evidence of a prediction, and how to get at the classes that pass.
     *
     * @param draws the size of a sample, if one is wanted
     * @param seconds the time for finding the passing classes, and for each of the solver's questions, if it is given
     */
    public record Grounds(
            PropertyOptions properties, UpdateScheme scheme, OptionalLong draws, long seed, OptionalDouble seconds) {}

    /** Whether one of these options is given. */
    public boolean areGiven() {
        return !readouts.isEmpty() || score != null || screen.areGiven() || states.areGiven();
    }

    /** Reads all input, and gives the work that is left. */
    public Supplier<Prediction> prepare(
            Console console, SpaceFile file, InputOptions input, Grounds grounds, WorkOptions work) throws IOException {
        if (readouts.isEmpty() && score == null) {
            throw new BadInputException("a prediction needs a --readout, such as 'A=1', or a --score");
        }
        Assay plain = states.assay(
                "--readout", readouts, file.space().network().graph(), grounds.properties(), grounds.scheme());
        Assay assay = score == null ? plain : PropertyOptions.parse("--score", score, plain::score);
        Screen perturbations = screen.screen(console, file, input);
        List<Property> evidence = grounds.properties().read(console, file, input);
        return () -> new Run(console, file.space(), evidence, assay, perturbations, grounds, work).predict();
    }

    private record Run(
            Console console,
            Space space,
            List<Property> evidence,
            Assay assay,
            Screen screen,
            Grounds grounds,
            WorkOptions work) {
        Prediction predict() {
            if (grounds.draws.isPresent()) {
                Scan scan = Scan.of(space)
                        .update(grounds.scheme)
                        .require(evidence)
                        .sample(grounds.draws.getAsLong(), grounds.seed)
                        .build(work.execution());
                // An empty space has nothing to draw, and its answer is exact.
                if (!scan.isEmpty()) {
                    List<DynamicsClass> draws = draw(scan);
                    return watched("draws", execution -> Prediction.ofSample(draws, assay, screen, execution));
                }
            }
            return counted().orElseGet(this::bySolver);
        }

        private <T> T watched(String unit, Function<Execution, T> task) {
            try (ScanMonitor monitor = new ScanMonitor(console, work, work.execution(), unit)) {
                return task.apply(monitor.ignoringRate()
                        .advising(
                                "fewer perturbations, --outcomes stable-states, --hold on the inputs or --sample N make it shorter")
                        .execution());
            }
        }

        private List<DynamicsClass> draw(Scan scan) {
            List<DynamicsClass> draws = new ArrayList<>();
            watched("classes", execution -> scan.run(scan.positions(), execution, draws::add));
            if (draws.isEmpty()) {
                throw new LimitExceededException(
                        "none of the draws passes, so there are no shares\n  a larger --sample may have some;"
                                + " without it, the classes are counted or the solver is asked");
            }
            return draws;
        }

        /** Nothing if the passing classes, or some experiment, are beyond a limit or take too long. The solver has no scores. */
        private Optional<Prediction> counted() {
            boolean waits = space.network().isModel() || assay.readouts().isEmpty() || work.isForced();
            double seconds = grounds.seconds.orElse(waits ? Double.POSITIVE_INFINITY : COUNTING_SECONDS);
            AtomicLong since = new AtomicLong(System.nanoTime());
            BooleanSupplier late = () -> (System.nanoTime() - since.get()) / 1e9 > seconds;
            String reason;
            try {
                ClassSet passing = watched("classes", execution -> {
                    Execution limited = execution.withCancellation(late);
                    return ClassSet.of(space, limited).where(evidence, grounds.scheme, limited);
                });
                since.set(System.nanoTime());
                return Optional.of(watched(
                        "experiments",
                        execution -> Prediction.of(
                                passing,
                                assay,
                                screen,
                                execution.withCancellation(late).withProgress((done, total) -> {
                                    since.set(System.nanoTime());
                                    execution.progress().report(done, total);
                                }))));
            } catch (CancellationException e) {
                reason = "counting came no further in " + Numbers.duration(seconds)
                        + " (--seconds S or --force waits longer)";
            } catch (LimitExceededException e) {
                reason = String.valueOf(e.getMessage());
            }
            if (assay.readouts().isEmpty()) {
                throw new LimitExceededException(reason + "\n  --sample N estimates the shares of the scores");
            }
            console.note(reason.lines().findFirst().orElse("")
                    + "; so the solver answers, and --sample N would estimate shares");
            return Optional.empty();
        }

        private Prediction bySolver() {
            if (!assay.isOnStableStates()) {
                console.note(
                        "the solver looks at stable states, so it cannot rule out what a cycle does; --outcomes stable-states asks only for those");
            }
            if (assay.hasScore()) {
                console.note("--score has no effect: the solver gives no scores");
            }
            Duration time = Duration.ofNanos((long) (1e9 * Math.max(QUESTION_SECONDS, grounds.seconds.orElse(0))));
            Inference inference =
                    Inference.of(space).require(evidence).verdictOnly().within(time);
            return watched("experiments", execution -> Prediction.bySolver(inference, assay, screen, execution));
        }
    }
}
