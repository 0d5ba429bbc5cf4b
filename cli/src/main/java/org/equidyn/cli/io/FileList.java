package org.equidyn.cli.io;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.equidyn.formats.Format;

/** The model files that a list of files and folders stands for. */
public final class FileList {
    private FileList() {}

    /** Each file once: named ones as given, a folder's by name. A folder without models stays, to be reported. */
    static List<String> expand(List<String> arguments) throws IOException {
        InputOptions.checkStandardInputOnce(arguments);
        Set<String> files = new LinkedHashSet<>();
        for (String argument : arguments) {
            Set<String> found = isFolder(argument) ? modelsIn(Path.of(argument)) : Set.of();
            files.addAll(found.isEmpty() ? Set.of(argument) : found);
        }
        return new ArrayList<>(files);
    }

    /** Whether an argument is a folder, and so may stand for many files. */
    public static boolean isFolder(String argument) {
        return !argument.equals(InputOptions.STANDARD_INPUT) && Files.isDirectory(Path.of(argument));
    }

    private static Set<String> modelsIn(Path folder) throws IOException {
        Set<String> found = new TreeSet<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return !inner.equals(folder) && isHidden(inner)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && !attributes.isOther() && hasModelExtension(file)) {
                    found.add(file.toString());
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException error) {
                if (!(error instanceof FileSystemLoopException) && !isHidden(file)) {
                    found.add(file.toString()); // reading it reports the cause, and the other files are not lost
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    private static boolean hasModelExtension(Path file) {
        return Format.ofFileName(file.toString()).filter(Format::isReadable).isPresent();
    }
}
