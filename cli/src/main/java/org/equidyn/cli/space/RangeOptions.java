package org.equidyn.cli.space;

import java.math.BigInteger;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.TableForm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --limit} and {@code --start}: a range of consecutive classes. */
public final class RangeOptions {
    @Option(names = "--limit", paramLabel = "N", converter = WholeNumber.class, description = "Stop after N rows.")
    private @Nullable BigInteger limit;

    @Option(
            names = "--start",
            paramLabel = "INDEX",
            converter = WholeNumber.class,
            description = "Start at this class; the first is 0.")
    private @Nullable BigInteger start;

    /** The listing of the range as a job. */
    public ClassesJob job(Space space, TableForm form, Execution execution) {
        return ClassesJob.of(space, form, start, limit, execution);
    }

    @Nullable
    BigInteger limit() {
        return limit;
    }

    @Nullable
    BigInteger start() {
        return start;
    }
}
