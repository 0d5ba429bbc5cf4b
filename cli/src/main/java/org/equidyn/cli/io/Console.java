package org.equidyn.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.equidyn.jobs.output.Content;
import org.equidyn.report.text.Words;

/** The standard streams. Results go to standard output; notes, warnings and progress go to standard error. */
public final class Console {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean terminal;
    private final InputFiles inputs = new InputFiles();
    private int passingWidth;

    /** A console on these streams; {@code terminal} says whether a person watches standard error. */
    public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.terminal = terminal;
    }

    /** The process's own streams. {@code System.out} would hide a closed pipe and a full disk. */
    public static Console system() {
        boolean terminal = Boolean.getBoolean("equidyn.terminal");
        return new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err, terminal);
    }

    /** Standard input. */
    public InputStream in() {
        return in;
    }

    /** The files that have been read. */
    public InputFiles inputs() {
        return inputs;
    }

    /** Whether a person watches standard error. */
    public boolean isTerminal() {
        return terminal;
    }

    /** Whether standard output goes to the screen too. */
    public boolean resultsAreOnScreen() {
        return terminal && Boolean.getBoolean("equidyn.terminal.out");
    }

    /** Writes to standard output. If the reader leaves, as {@code head} does, the writing stops quietly. */
    public void write(Content content) throws IOException {
        StandardOutput sink = new StandardOutput(out);
        try {
            OutputStream buffered = new BufferedOutputStream(sink, BUFFER_BYTES);
            content.writeTo(buffered);
            buffered.flush();
        } catch (IOException | RuntimeException e) {
            if (!sink.readerLeft()) {
                throw e;
            }
        }
    }

    /** Writes text to standard output. */
    public void print(Content.Text text) throws IOException {
        write(Content.of(text));
    }

    /** Tells the user something that is neither a result nor a fault. */
    public void note(String message) {
        status("note: " + Words.printable(message) + "\n");
    }

    /** Tells the user of something doubtful in the input. */
    public void warn(String message) {
        status("warning: " + Words.printable(message) + "\n");
    }

    /** Tells the user why a command, or its work on one file, failed. */
    public void error(String message) {
        message.lines().findFirst().ifPresent(first -> status("equidyn: " + Words.printable(first) + "\n"));
        message.lines().skip(1).forEach(line -> status(Words.printable(line) + "\n"));
    }

    /** Writes text to standard error as it is. */
    public synchronized void status(String text) {
        clearPassing();
        err.print(text);
    }

    /** Shows a line that the next output replaces. */
    synchronized void showPassing(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, passingWidth - line.length())));
        err.flush();
        passingWidth = line.length();
    }

    synchronized void clearPassing() {
        if (passingWidth > 0) {
            err.print("\r" + " ".repeat(passingWidth) + "\r");
            err.flush();
            passingWidth = 0;
        }
    }
}
