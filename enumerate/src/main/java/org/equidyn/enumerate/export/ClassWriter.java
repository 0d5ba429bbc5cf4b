package org.equidyn.enumerate.export;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.equidyn.core.Network;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.work.ParallelJob;

/**
 * Writes classes as lines of UTF-8: each one's number, its size and its representative's unknown thresholds and parameters. It has a buffer of
 * its own, so {@link #flush} at the end. For one thread.
 */
public final class ClassWriter implements Flushable {
    private static final int BUFFER_BYTES = 1 << 16;

    /** About what one thread puts together before it is its turn to write. With less, waking each other costs much. */
    private static final int PIECE_BYTES = 1 << 22;

    /** All pieces together take at most this part of the heap. */
    private static final int HEAP_SHARE = 16;

    private final OutputStream out;
    private final RowSyntax syntax;
    private final RowText rows;
    private final Bytes buffer = new Bytes();

    /** A format with a line for each class. */
    public enum Format {
        /** Comma-separated values under a header: {@code class}, {@code size}, and the {@link Columns}. */
        CSV,
        /** The columns of {@link #CSV}, separated by tabs. */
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
        this(new RowSyntax(network.graph(), Columns.of(network), format), out);
    }

    private ClassWriter(RowSyntax syntax, OutputStream out) {
        this.out = out;
        this.syntax = syntax;
        rows = new RowText(syntax);
    }

    /** Writes the line that names the columns; JSON lines have none. */
    public void writeHeader() {
        buffer.add(syntax.header);
    }

    /** Writes one class. */
    public void write(DynamicsClass found) throws IOException {
        writeMember(found, found);
    }

    /** Writes a member of a class, under the class's number and size. */
    public void writeMember(DynamicsClass of, DynamicsClass member) throws IOException {
        rows.add(of.index(), of.size(), member, buffer);
        spill();
    }

    /** Moves a cursor on by so many classes at most, writes each, and returns how many there were. */
    public long write(ClassCursor cursor, long most) throws IOException {
        long written = 0;
        long more;
        do {
            spill();
            more = rows.add(cursor, most - written, buffer, BUFFER_BYTES);
            written += more;
        } while (more > 0);
        return written;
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
        buffer.moveTo(out);
        ParallelJob job = new ParallelJob(execution, range.size());
        job.advance(1);
        BigInteger first = range.from().add(BigInteger.ONE);
        long bytes = Math.min(PIECE_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE / execution.threads());
        BigInteger each = BigInteger.valueOf(Math.max(1, bytes / rows.length()));
        LongFunction<BigInteger> start =
                piece -> first.add(each.multiply(BigInteger.valueOf(piece))).min(range.to());
        int threads = range.to()
                .subtract(first)
                .divide(each)
                .min(BigInteger.valueOf(execution.threads()))
                .intValue();
        AtomicLong next = new AtomicLong();
        try {
            job.drain(
                    Math.max(1, threads),
                    () -> Optional.of(next.getAndIncrement())
                            .filter(piece -> !start.apply(piece).equals(range.to())),
                    () -> new ClassWriter(syntax, out),
                    (own, piece) -> own.writePiece(
                            classes.cursor(new Range(start.apply(piece), start.apply(piece + 1))), piece, job));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void writePiece(ClassCursor cursor, long piece, ParallelJob job) {
        long written = rows.add(cursor, Long.MAX_VALUE, buffer, Integer.MAX_VALUE);
        job.inTurn(piece, this::flushUnchecked);
        job.advance(written);
    }

    private void flushUnchecked() {
        try {
            buffer.moveTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
