package org.equidyn.jobs;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.export.ClassWriter;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.PropertyResult;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.Tallied;
import org.jspecify.annotations.Nullable;

/** A scan, with its positions and its results. Its rows, if it has a table, are the passing classes. */
public final class ScanJob extends Job {
    /** Roughly what it takes to look up and write a passing class. */
    private static final double SECONDS_PER_ROW = 1e-6;

    static final String KIND = "scan";

    private @Nullable Scan scan;

    ScanJob(Fields recipe, Execution execution) {
        super(recipe, execution);
    }

    /** The job of a scan, which lists the passing classes if it is given a form for them. */
    public static ScanJob of(Scan scan, @Nullable TableForm form, Execution execution) {
        Fields recipe = recipe(KIND, scan.space(), execution)
                .add("update", scan.scheme() == UpdateScheme.SYNCHRONOUS ? "sync" : "async")
                .add("each-alone", scan.countsEachAlone());
        scan.properties().forEach(property -> recipe.add("property", property));
        scan.tallied().ifPresent(what -> recipe.add("tally", (what + " " + scan.talliedUnder()).strip()));
        // A sample of nothing has no position, however many draws were asked for.
        BigInteger draws = scan.positions().size().max(BigInteger.ONE);
        scan.seed().ifPresent(seed -> recipe.add("sample", draws).add("seed", seed));
        return new ScanJob(form == null ? recipe : recipe.add("table", form), execution);
    }

    public synchronized Scan scan() {
        if (scan == null) {
            Scan.Builder builder = Scan.of(space())
                    .require(properties())
                    .update(recipe.text("update").equals("sync") ? UpdateScheme.SYNCHRONOUS : UpdateScheme.ASYNCHRONOUS)
                    .countEachAlone(Boolean.parseBoolean(recipe.text("each-alone")));
            if (recipe.has("sample")) {
                builder.sample(
                        recipe.number("sample").longValue(),
                        recipe.number("seed").longValue());
            }
            if (recipe.has("tally")) {
                String[] words = recipe.text("tally").split(" ", 2);
                builder.tally(
                        Fields.choice("tally", words[0], Tallied.values()),
                        words.length == 1
                                ? Perturbation.NONE
                                : Perturbation.parse(words[1], space().network().graph()));
            }
            scan = builder.build(preparing);
        }
        return scan;
    }

    private List<Property> properties() {
        return recipe.all("property").stream()
                .map(line -> Property.parse(line, space().network().graph()))
                .toList();
    }

    @Override
    public Range positions() {
        return scan().positions();
    }

    @Override
    public String unit() {
        return recipe.has("sample") ? "draws" : "classes";
    }

    @Override
    public double seconds(Range range, int cores) {
        return seconds(scan(), range, preparing, cores, table().isPresent());
    }

    /**
     * The seconds that some of a scan's positions are known to take on so many cores. Unless the explicit engine runs
     * alone, that is only the time for draws and rows.
     */
    public static double seconds(Scan scan, Range range, Execution execution, int cores, boolean lists) {
        boolean rowForEach = lists
                && scan.run(Range.first(BigInteger.ZERO), execution).properties().stream()
                        .allMatch(PropertyResult::constraint);
        double lookUps = SECONDS_PER_ROW * range.size().doubleValue();
        double drawing = scan.isSample() ? lookUps : 0;
        return (scan.runsExplicitly(execution) ? scan.estimateSeconds(range) : drawing) / cores
                + (rowForEach ? lookUps : 0);
    }

    @Override
    public String run(Range range, Execution execution, OutputStream rows) throws IOException {
        if (table().isEmpty()) {
            return scan().run(range, execution).toText();
        }
        ClassWriter writer = table().get().writer(space().network(), rows);
        try {
            ScanResult result = scan().run(range, execution, writingTo(writer));
            writer.flush();
            return result.toText();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** What writes each passing class as a row. It throws an {@link UncheckedIOException} if it cannot. */
    public static Consumer<DynamicsClass> writingTo(ClassWriter writer) {
        return passing -> {
            try {
                writer.write(passing);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    @Override
    public String join(String first, String next) {
        return scan().parseResult(first).merge(scan().parseResult(next)).toText();
    }

    /** Both jobs' properties are read and written again by this release, so its spelling of them does not matter. */
    @Override
    void describe(Map<String, String> meaning) {
        meaning.put("other properties", NetworkDigest.hash(properties().toArray()));
        meaning.put("another --update", recipe.text("update"));
        meaning.put(
                "another --sample or --seed",
                String.join("", recipe.all("sample")) + " " + String.join("", recipe.all("seed")));
        if (recipe.has("tally")) { // a job without one keeps its digest
            meaning.put("another --tally", recipe.text("tally"));
        }
        meaning.put("another choice of --alone", recipe.text("each-alone"));
    }
}
