package org.equidyn.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** The bytes of a file that is being read, its name, and the warnings so far. */
public final class Source {
    /** The largest file, packed or unpacked. */
    public static final int MAX_BYTES = 128 << 20;

    private static final int MAX_WARNINGS = 100;

    private final String name;
    private final byte[] bytes;
    private final @Nullable Charset charset;
    private final Set<String> warnings;
    private final List<String> notes = new ArrayList<>();
    private @Nullable String text;
    private @Nullable Path file;

    /** Bytes under a name, with the encoding that the user gave, if any. */
    public Source(String name, byte[] bytes, @Nullable Charset charset) {
        this(name, bytes, charset, new LinkedHashSet<>());
    }

    private Source(String name, byte[] bytes, @Nullable Charset charset, Set<String> warnings) {
        this.name = name;
        this.bytes = bytes;
        this.charset = charset;
        this.warnings = warnings;
        checkSize(name, bytes.length);
    }

    /** Loads a file. */
    public static Source of(Path file, @Nullable Charset charset) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new BadInputException(name, 0, 0, "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(name, Files.size(file));
            Source source = of(in, name, charset);
            source.file = file;
            return source;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Loads a stream, but never much more than the limit. */
    public static Source of(InputStream in, String name, @Nullable Charset charset) {
        try {
            return new Source(name, in.readNBytes(MAX_BYTES + 1), charset);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static void checkSize(String name, long size) {
        if (size > MAX_BYTES) {
            throw new LimitExceededException(
                    name + ": the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    private static BadInputException unreadable(String name, IOException e) {
        String reason = "cannot be read: " + e.getMessage();
        if (e instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (e instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new BadInputException(name, 0, 0, reason);
    }

    /** Other bytes, such as an entry of this archive, that share this file's name, encoding and warnings. */
    public Source entry(byte[] content) {
        return new Source(name, content, charset, warnings);
    }

    /** The file that the bytes came from; a stream has none. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Loads another file that belongs to this one, and so has its encoding. */
    public Source companion(Path other) {
        return of(other, charset);
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** The bytes themselves, not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    /** Whether the bytes start as a zip archive does. */
    public boolean isZip() {
        return Decoding.isZip(bytes);
    }

    /** The text, without a byte-order mark and with every line ending as {@code \n}. An XML declaration is heeded. */
    public String text() {
        if (text == null) {
            text = read(0, () -> Decoding.decode(bytes, charset, this::warn));
        }
        return text;
    }

    /** Gives an action each line and its number from 1. An error that it throws gets this file and that line. */
    public void forEachLine(ObjIntConsumer<String> action) {
        Iterator<String> lines = text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            int current = number;
            at(current, () -> action.accept(lines.next(), current));
        }
    }

    /** Runs a step whose errors get this file and a line, where they have none. */
    public void at(int line, Runnable step) {
        read(line, () -> {
            step.run();
            return this;
        });
    }

    /** As {@link #at}, for a step that has a result. */
    public <T> T read(int line, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(name, line);
        } catch (LimitExceededException e) {
            throw placed(e, line);
        }
    }

    /** A refusal with this file and a line before its message, unless the file is there already. */
    public LimitExceededException placed(LimitExceededException refusal, int line) {
        String message = String.valueOf(refusal.getMessage());
        boolean placed = message.startsWith(name.isEmpty() ? "line " : name + ":");
        return placed ? refusal : new LimitExceededException(place(line, message));
    }

    /** An error at a line, or at 0 for the whole file. */
    public BadInputException error(int line, String reason) {
        return new BadInputException(name, line, 0, reason);
    }

    /** A refusal, at a line, of what is beyond a limit. */
    public LimitExceededException limit(int line, String reason) {
        return placed(new LimitExceededException(reason), line);
    }

    /** Notes something odd at a line, or at 0 for the whole file. */
    public void warn(int line, String message) {
        warnings.add(warnings.size() < MAX_WARNINGS ? place(line, message) : place(0, "more warnings are left out"));
    }

    /** Notes something odd about the whole file, with the first few culprits, unless there are none. */
    public void warnIfAny(String reason, Collection<String> culprits) {
        Refusals.warnIfAny(message -> warn(0, message), reason, culprits);
    }

    private String place(int line, String message) {
        return String.valueOf(error(line, message).getMessage());
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Notes a choice that the file leaves to its reader. */
    public void note(String message) {
        notes.add(place(0, message));
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
