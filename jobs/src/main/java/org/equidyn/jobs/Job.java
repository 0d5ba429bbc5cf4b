package org.equidyn.jobs;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;

/**
 * Work on a space that has numbered <i>positions</i>, of which any range can be run alone, on any machine. A range gives
 * a short result, and may give rows; those of consecutive ranges join into exactly those of one run. Shards, the pieces
 * between two checkpoints and Spark's tasks are all such ranges.
 *
 * <p>A job is always made from its {@link #recipe()}, so the run that starts it and one that reads it from a file cannot
 * differ. Safe to share between threads.
 */
public abstract sealed class Job permits WalkJob, ClassesJob, ScanJob {
    final Fields recipe;
    /** For preparing the job, under the budget that it was first prepared with. */
    final Execution preparing;

    private final Space space;

    Job(Fields recipe, Execution execution) {
        this.recipe = recipe;
        preparing = execution.withBudget(
                Math.max(execution.budget(), recipe.number("budget").longValue()));
        Space all = Space.of(
                NetworkFile.parse(recipe.text("network"), Format.REGNET).network());
        space = Boolean.parseBoolean(recipe.text("normalized-only")) ? all.normalizedOnly() : all;
    }

    /** The start of a recipe. */
    static Fields recipe(String kind, Space space, Execution execution) {
        return new Fields()
                .add("kind", kind)
                .add("budget", execution.budget())
                .add("normalized-only", space.isNormalizedOnly())
                .add("network", NetworkFile.of(space.network()).toText(Format.REGNET));
    }

    /** The text from which {@link #read} makes this job again, in this release and in every later one. */
    public String recipe() {
        return recipe.toString();
    }

    /** The job that a recipe describes. Its costly preparation waits until it is needed. */
    public static Job read(String text, Execution execution) {
        Fields recipe = Fields.parse(text);
        return switch (recipe.text("kind")) {
            case WalkJob.KIND -> new WalkJob(recipe, execution);
            case ClassesJob.KIND -> new ClassesJob(recipe, execution);
            case ScanJob.KIND -> new ScanJob(recipe, execution);
            default -> throw new BadInputException("its job, " + recipe.text("kind") + ", needs a later equidyn");
        };
    }

    public Space space() {
        return space;
    }

    /** The threads, the budget and the engine that it was prepared under. The recipe has only the budget. */
    public Execution execution() {
        return preparing;
    }

    /** The form of the job's rows, if it has any. */
    public Optional<TableForm> table() {
        return recipe.has("table") ? Optional.of(TableForm.named(recipe.text("table"))) : Optional.empty();
    }

    /** All positions. */
    public abstract Range positions();

    /** What a position is, in the plural. */
    public abstract String unit();

    /** A guess at the seconds that a range takes on so many cores. */
    public abstract double seconds(Range range, int cores);

    /** Runs a range, writes its rows, if the job has any, without a header, and returns its result as one line. */
    public abstract String run(Range range, Execution execution, OutputStream rows) throws IOException;

    /** The result of a range and of the one that follows it. */
    public abstract String join(String first, String next);

    /** Adds what else the results depend on, each under the words for a job that differs in it. */
    abstract void describe(Map<String, String> meaning);

    private Map<String, String> meaning() {
        Map<String, String> meaning = new LinkedHashMap<>();
        meaning.put("another command", recipe.text("kind"));
        meaning.put("another network, or other --free or --labels", NetworkDigest.of(space.network()));
        meaning.put("another choice of --normalized-only", Boolean.toString(space.isNormalizedOnly()));
        describe(meaning);
        meaning.put("another table format", table().map(TableForm::toString).orElse(""));
        return meaning;
    }

    /** A digest of all that the results depend on, and of nothing else: no path, thread count or budget. */
    public String id() {
        return NetworkDigest.hash(meaning().values().toArray());
    }

    /** What another job has that makes its results differ, such as "other properties"; nothing if it is this job. */
    public Optional<String> difference(Job other) {
        Map<String, String> theirs = other.meaning();
        Map<String, String> ours = meaning();
        return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .filter(part -> !Objects.equals(ours.get(part), theirs.get(part)))
                .findFirst();
    }
}
