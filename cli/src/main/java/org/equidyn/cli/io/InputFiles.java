package org.equidyn.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.equidyn.core.error.BadInputException;

/** The files that a command has read, so that its result replaces none of them. */
public final class InputFiles {
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    InputFiles() {}

    /** Remembers a file, and returns it. */
    public Path add(Path file) {
        files.add(file);
        return file;
    }

    /** Refuses a place for a result that is one of the files, under whatever name. */
    public void checkApart(Path result) throws IOException {
        for (Path file : Files.isRegularFile(result) ? files : Set.<Path>of()) {
            if (Files.exists(file) && Files.isSameFile(file, result)) {
                throw new BadInputException(
                        "the result would overwrite " + file + ", which this command reads; write it to another file");
            }
        }
    }
}
