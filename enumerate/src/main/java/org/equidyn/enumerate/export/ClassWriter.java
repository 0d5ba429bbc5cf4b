package org.equidyn.enumerate.export;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.IntFunction;
import org.equidyn.core.Network;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.DynamicsClass;

/**
 * Writes classes as lines of UTF-8: each one's number, its size and its representative's unknown thresholds and parameters. It has a buffer of
 * its own, so {@link #flush} at the end. For one thread.
 */
public final class ClassWriter implements Flushable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final OutputStream out;
    private final RowSyntax syntax;
    private final int[] components;
    private final Bytes buffer = new Bytes();
    private final Bytes number = new Bytes();
    /** The last row from its size on. The next one mostly differs in the last components only. */
    private final Bytes parameters = new Bytes();
    /** Where in {@link #parameters} each listed component starts. */
    private final int[] starts;

    /** A format with a line for each class. */
    public enum Format {
        /** Comma-separated values under a header: {@code class}, {@code size}, and the {@link Columns}. */
        CSV,
        /** The same, separated by tabs. */
        TSV,
        /** JSON lines: {@code {"class": "0", "size": "4", "parameters": {"CI": [0, 0]}}}. */
        JSONL;

        /** The format's name and usual extension. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A writer for the classes of a network's space.
     *
     * @throws LimitExceededException if a component has too many parameters to list
     */
    public ClassWriter(Network network, Format format, OutputStream out) {
        Columns columns = Columns.of(network);
        this.out = out;
        syntax = new RowSyntax(network.graph(), columns, format);
        components = columns.components().stream().mapToInt(Integer::intValue).toArray();
        starts = new int[components.length + 1];
    }

    /** Writes the line that names the columns; JSON lines have none. */
    public void writeHeader() {
        buffer.add(syntax.header);
    }

    /** Writes one class. */
    public void write(DynamicsClass found) throws IOException {
        write(found.index(), found.size(), found);
    }

    /** Writes a member of a class, under the class's number and size. */
    public void writeMember(DynamicsClass of, DynamicsClass member) throws IOException {
        write(of.index(), of.size(), member);
    }

    private void write(BigInteger index, BigInteger size, DynamicsClass member) throws IOException {
        buffer.add(syntax.start);
        addIfKnown(index);
        buffer.add(syntax.middle);
        addIfKnown(size);
        addThresholds(member.thresholds());
        endRow(0, member::parameters);
    }

    /** A drawn class may have no number and no size. */
    private void addIfKnown(BigInteger value) {
        if (value.signum() < 0) {
            buffer.add(syntax.unknown);
        } else {
            addQuote();
            buffer.add(value);
            addQuote();
        }
    }

    private void addQuote() {
        buffer.add(syntax.quote);
    }

    /** Moves a cursor on by so many classes at most, writes each, and returns how many there were. */
    public long write(ClassCursor cursor, long most) throws IOException {
        IntFunction<int[]> tables = cursor::parameters;
        long rows = 0;
        for (; rows < most && cursor.next(); rows++) {
            if (rows == 0) {
                number.cut(0);
                number.add(cursor.index());
            } else {
                number.increment();
            }
            buffer.add(syntax.quotedStart);
            buffer.add(number);
            buffer.add(syntax.quotedMiddle);
            long size = cursor.sizeAsLong();
            if (size >= 0) {
                buffer.add(size);
            } else {
                buffer.add(cursor.size());
            }
            addQuote();
            addThresholds(cursor.thresholds());
            endRow(rows == 0 ? 0 : cursor.firstChanged(), tables);
        }
        return rows;
    }

    private void addThresholds(int[] thresholds) {
        for (int edge = 0; edge < thresholds.length; edge++) {
            buffer.add(syntax.leads[edge]);
            buffer.add(thresholds[edge]);
        }
    }

    private void endRow(int firstChanged, IntFunction<int[]> tables) throws IOException {
        int place = components.length;
        while (place > 0 && components[place - 1] >= firstChanged) {
            place--;
        }
        parameters.cut(starts[place]);
        for (; place < components.length; place++) {
            parameters.add(syntax.gaps[place]);
            parameters.add(tables.apply(components[place]), syntax.between);
            starts[place + 1] = parameters.length();
        }
        parameters.add(syntax.gaps[place]);
        buffer.add(parameters);
        if (buffer.length() >= BUFFER_BYTES) {
            buffer.moveTo(out);
        }
    }

    @Override
    public void flush() throws IOException {
        buffer.moveTo(out);
        out.flush();
    }
}
