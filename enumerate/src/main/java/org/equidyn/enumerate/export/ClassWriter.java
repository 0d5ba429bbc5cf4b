package org.equidyn.enumerate.export;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.internal.work.ParallelJob;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/**
 * Writes classes as lines of UTF-8: each one's number, its size and its representative's unknown thresholds and parameters. It has a buffer of
 * its own, so {@link #flush} at the end. For one thread.
 */
public final class ClassWriter implements Flushable {
    private static final int BUFFER_BYTES = 1 << 16;

    /** About what one thread puts together before it is its turn to write. */
    private static final int PIECE_BYTES = 1 << 19;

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
        this(network.graph(), Columns.of(network), format, out);
    }

    private ClassWriter(RegulatoryGraph graph, Columns columns, Format format, OutputStream out) {
        this(
                new RowSyntax(graph, columns, format),
                columns.components().stream().mapToInt(Integer::intValue).toArray(),
                out);
    }

    private ClassWriter(RowSyntax syntax, int[] components, OutputStream out) {
        this.out = out;
        this.syntax = syntax;
        this.components = components;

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
        spill();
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
        long rows = 0;
        for (; rows < most && cursor.next(); rows++) {
            addRow(cursor, rows == 0);
            spill();
        }
        return rows;
    }

    /** A row that is not the first comes right after the last one that was added. */
    private void addRow(ClassCursor cursor, boolean first) {
        if (first) {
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
        endRow(first ? 0 : cursor.firstChanged(), cursor::parameters);
    }

    /**
     * Writes the classes in a range, with the bytes that a cursor gives. The execution's threads put the rows together, and one at a time
     * writes to the stream. Progress is in rows.
     */
    public void write(ClassIndex classes, Range range, Execution execution) throws IOException {
        if (range.isEmpty()) {
            return;
        }
        // The first row tells how long they are.
        write(classes.cursor(range), 1);
        BigInteger rows = BigInteger.valueOf(
                Math.max(1, PIECE_BYTES / (parameters.length() + 2 * number.length() + syntax.middle.length)));
        buffer.moveTo(out);
        ParallelJob job = new ParallelJob(execution, range.size());
        job.advance(1);
        AtomicLong next = new AtomicLong();
        LongFunction<BigInteger> start = piece -> range.from()
                .add(BigInteger.ONE)
                .add(rows.multiply(BigInteger.valueOf(piece)))
                .min(range.to());
        int threads = range.size()
                .divide(rows)
                .min(BigInteger.valueOf(execution.threads()))
                .intValue();
        try {
            job.drain(
                    Math.max(1, threads),
                    () -> Optional.of(next.getAndIncrement())
                            .filter(piece -> !start.apply(piece).equals(range.to())),
                    () -> new ClassWriter(syntax, components, out),
                    (own, piece) -> own.writePiece(
                            classes.cursor(new Range(start.apply(piece), start.apply(piece + 1))), piece, job));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void writePiece(ClassCursor cursor, long piece, ParallelJob job) {
        long rows = 0;
        for (; cursor.next(); rows++) {
            addRow(cursor, rows == 0);
        }
        job.inTurn(piece, this::flushUnchecked);
        job.advance(rows);
    }

    private void flushUnchecked() {
        try {
            buffer.moveTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addThresholds(int[] thresholds) {
        for (int edge = 0; edge < thresholds.length; edge++) {
            buffer.add(syntax.leads[edge]);
            buffer.add(thresholds[edge]);
        }
    }

    private void endRow(int firstChanged, IntFunction<int[]> tables) {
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
    }

    private void spill() throws IOException {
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
