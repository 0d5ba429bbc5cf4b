package org.equidyn.jobs;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Map;
import org.equidyn.core.Network;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.export.ClassWriter;
import org.equidyn.enumerate.export.Columns;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** A listing of consecutive classes. A position is a class's number; a result is the number of rows. */
public final class ClassesJob extends Job {
    static final String KIND = "classes";

    // Rough costs, which only have to tell minutes from days.
    private static final double SECONDS_PER_ROW = 100e-9;
    private static final double SECONDS_PER_CELL = 4e-9;

    private @Nullable ClassIndex classes;

    ClassesJob(Fields recipe, Execution execution) {
        super(recipe, execution);
    }

    /** The listing from a class on, or from the first, of so many rows at most, or of all. */
    public static ClassesJob of(
            Space space, TableForm form, @Nullable BigInteger start, @Nullable BigInteger limit, Execution execution) {
        Fields recipe = recipe(KIND, space, execution).add("table", form).add("start", start == null ? 0 : start);
        return new ClassesJob(limit == null ? recipe : recipe.add("limit", limit), execution);
    }

    /** Roughly what it takes to write a row of a network's table. */
    public static double secondsPerRow(Network network) {
        double cells = Columns.of(network).components().stream()
                .mapToDouble(component -> network.graph().contexts(component).size())
                .sum();
        return SECONDS_PER_ROW + cells * SECONDS_PER_CELL;
    }

    /** The space's classes. */
    public synchronized ClassIndex classes() {
        if (classes == null) {
            try {
                classes = space().classes(preparing);
            } catch (LimitExceededException e) {
                throw new LimitExceededException(e.getMessage()
                        + "\n  --budget allows more work; --free A,B opens only these components of a model");
            }
        }
        return classes;
    }

    @Override
    public Range positions() {
        BigInteger start = recipe.number("start");
        BigInteger from = start.signum() == 0 ? start : classes().get(start).index();
        BigInteger size = classes().size();
        return new Range(from, recipe.has("limit") ? size.min(from.add(recipe.number("limit"))) : size);
    }

    @Override
    public String unit() {
        return "classes";
    }

    /** Rows leave in order through one stream, so more cores are not counted on. */
    @Override
    public double seconds(Range range, int cores) {
        return range.size().doubleValue() * secondsPerRow(space().network());
    }

    @Override
    public String run(Range range, Execution execution, OutputStream rows) throws IOException {
        ClassWriter writer = table().orElseThrow().writer(space().network(), rows);
        writer.write(classes(), range, execution);
        writer.flush();
        return range.size().toString();
    }

    @Override
    public String join(String first, String next) {
        return new BigInteger(first).add(new BigInteger(next)).toString();
    }

    @Override
    void describe(Map<String, String> meaning) {
        meaning.put("another --start or --limit", recipe.number("start") + " " + String.join("", recipe.all("limit")));
    }
}
