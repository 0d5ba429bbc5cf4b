package org.equidyn.jobs.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Where a path leads when it is written to, as by the shell's {@code >}.
 *
 * @param file the end of its symbolic links, which need not exist
 * @param descriptor the number of this process's open descriptor that it names, if it does
 */
record Destination(Path file, OptionalInt descriptor) {
    /** As in Linux. */
    private static final int MAX_LINKS = 40;

    private static final Pattern DESCRIPTORS =
            Pattern.compile("/dev/fd|/proc/" + ProcessHandle.current().pid() + "(/task/[0-9]+)?/fd");

    /** Follows the links one by one, since that of a descriptor must not be followed. */
    static Destination of(Path path) throws IOException {
        Path file = path;
        for (int links = 0; links <= MAX_LINKS; links++) {
            Path folder = file.toAbsolutePath().getParent();
            String name = String.valueOf(file.getFileName());
            if (name.matches("[0-9]{1,9}")
                    && folder != null
                    && Files.isDirectory(folder)
                    && DESCRIPTORS.matcher(folder.toRealPath().toString()).matches()) {
                return new Destination(file, OptionalInt.of(Integer.parseInt(name)));
            } else if (!Files.isSymbolicLink(file)) {
                return new Destination(file, OptionalInt.empty());
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        throw new IOException("its symbolic links form a loop");
    }

    /** A device, a pipe or an open descriptor must be written to, not replaced. */
    boolean isStream() {
        return descriptor.isPresent() || (Files.exists(file) && !Files.isRegularFile(file));
    }

    boolean isDescriptor(int number) {
        return descriptor.equals(OptionalInt.of(number));
    }
}
