package org.equidyn.cli.space;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.ClassSample;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.TableForm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which classes {@code classes} writes. */
final class Selection {
    @Mixin
    private RangeOptions consecutive;

    @Option(names = "--index", paramLabel = "INDEX", converter = WholeNumber.class, description = "Only this class.")
    private @Nullable BigInteger index;

    @Option(names = "--class-of", paramLabel = "MODEL", description = "Only the class that has this model's dynamics.")
    private @Nullable String classOf;

    @Option(
            names = "--members",
            paramLabel = "INDEX",
            converter = WholeNumber.class,
            description = "Every parametrization in this class.")
    private @Nullable BigInteger members;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = WholeNumber.class,
            description = "N classes, each drawn uniformly and independently.")
    private @Nullable BigInteger sample;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same sample everywhere.")
    private @Nullable Long seed;

    @Option(
            names = "--sample-over",
            paramLabel = "WHAT",
            description = "classes (default), or parametrizations, which draws a class in proportion to its size.")
    private @Nullable String sampleOver;

    /** Refuses options that do not go together. */
    void check() {
        if (Stream.of(consecutive.start(), index, classOf, members, sample)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new BadInputException("give only one of --start, --index, --class-of, --members and --sample");
        }
        if (sample == null && (seed != null || sampleOver != null)) {
            throw new BadInputException((seed != null ? "--seed" : "--sample-over") + " goes with --sample");
        }
        bySize();
    }

    boolean asksForNothing() {
        return BigInteger.ZERO.equals(consecutive.limit()) || BigInteger.ZERO.equals(sample);
    }

    boolean isOneClass() {
        return index != null || classOf != null;
    }

    boolean isConsecutive() {
        return !isOneClass() && members == null && sample == null;
    }

    /** The listing of consecutive classes as a job. */
    ClassesJob job(Space space, TableForm form, WorkOptions work) {
        return consecutive.job(space, form, work.execution());
    }

    private boolean bySize() {
        return sampleOver != null
                && !Choices.pick("--sample-over", sampleOver, List.of("classes", "parametrizations"))
                        .equals("classes");
    }

    /**
     * The selected rows.
     *
     * @param secondsPerRow tells whether the rows may be written without asking how many classes there are
     * @param models reads a model file
     */
    Listing select(
            Console console, Space space, WorkOptions work, double secondsPerRow, Function<String, ModelFile> models) {
        BigInteger limit = consecutive.limit();
        boolean fromFirst = consecutive.start() == null && isConsecutive();
        if (fromFirst && limit != null && work.allows(limit.doubleValue() * secondsPerRow)) {
            return new Listing.Run(space.listClasses(work.execution()), limit);
        }
        ModelFile model = classOf == null ? null : models.apply(classOf);
        ClassIndex classes;
        try {
            classes = space.classes(work.execution());
        } catch (LimitExceededException e) {
            if (sample != null && space.network().thresholds().areKnown()) {
                long chosen = Seeds.chosen(seed, "sample", console);
                console.note("the space is too wide to number its classes, so the rows have no class numbers");
                ClassSample draws = bySize()
                        ? space.sampleBySize(chosen, work.execution())
                        : space.sample(chosen, work.execution());
                return new Listing.Picks(
                        draws.first(WholeNumber.saturated(limited(sample))).iterator(), limited(sample));
            }
            if (fromFirst && work.isForced()) {
                return new Listing.Run(
                        space.listClasses(work.execution()), limited(BigInteger.valueOf(Long.MAX_VALUE)));
            }
            String reason = String.valueOf(e.getMessage());
            if (!WaysOn.blamesBudget(reason) || !space.network().thresholds().areKnown()) {
                throw e; // the first classes and draws spare only the numbering, and only on one graph
            }
            throw WaysOn.refusal(
                    reason,
                    WaysOn.FIX,
                    "--limit N lists the first classes without numbering them all; --force lists without end",
                    "--sample N draws classes at random without numbering them");
        }
        return model != null ? one(classes, indexOf(classes, model)) : select(console, classes, work.execution());
    }

    private Listing select(Console console, ClassIndex classes, Execution execution) {
        if (index != null) {
            return one(classes, index);
        } else if (members != null) {
            ClassIndex within = classes.members(members);
            return new Listing.Members(
                    classes.get(members), within.cursor(Range.first(within.size())), limited(within.size()));
        } else if (sample != null) {
            return draw(console, classes, limited(sample));
        }
        BigInteger start = consecutive.start();
        Range range =
                new Range(start == null ? BigInteger.ZERO : classes.get(start).index(), classes.size());
        return new Listing.Numbered(
                classes, new Range(range.from(), range.from().add(limited(range.size()))), execution);
    }

    private Listing one(ClassIndex classes, BigInteger number) {
        return new Listing.Picks(List.of(classes.get(number)).iterator(), limited(BigInteger.ONE));
    }

    private static BigInteger indexOf(ClassIndex classes, ModelFile model) {
        return classes.indexOf(model.model())
                .orElseThrow(() -> new BadInputException(
                        model.name(), 0, 0, "no parametrization in the space has this model's dynamics"));
    }

    private Listing draw(Console console, ClassIndex classes, BigInteger draws) {
        long chosen = Seeds.chosen(seed, "sample", console);
        long count = WholeNumber.saturated(draws);
        Stream<DynamicsClass> drawn = bySize() ? classes.sampleBySize(count, chosen) : classes.sample(count, chosen);
        return new Listing.Picks(drawn.iterator(), draws);
    }

    private BigInteger limited(BigInteger rows) {
        BigInteger limit = consecutive.limit();
        return limit == null ? rows : rows.min(limit);
    }
}
