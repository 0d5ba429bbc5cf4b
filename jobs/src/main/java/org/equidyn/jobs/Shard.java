package org.equidyn.jobs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Range;

/**
 * One of so many consecutive parts of a job, whose sizes differ by at most one position.
 *
 * @param index which, from 1
 * @param of how many
 */
public record Shard(long index, long of) {
    /** The job in one part. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern SYNTAX = Pattern.compile("([0-9]{1,18})/([0-9]{1,18})");

    /** Checks that there is such a part. */
    public Shard {
        if (index < 1 || index > of) {
            throw new BadInputException("there is no shard " + index + "/" + of + ": in I/N, I goes from 1 to N");
        }
    }

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("a shard is I/N, such as 3/8 for the third of eight, and not '" + text + "'");
        }
        return new Shard(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)));
    }

    /** This shard's share of some positions. */
    public Range cut(Range positions) {
        return positions.part(index - 1, of);
    }

    @Override
    public String toString() {
        return index + "/" + of;
    }
}
