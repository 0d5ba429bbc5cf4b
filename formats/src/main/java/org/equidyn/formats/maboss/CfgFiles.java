package org.equidyn.formats.maboss;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the {@code .cfg} files that may belong to a network. MaBoSS is told of one, so only custom ties their names. */
final class CfgFiles {
    private CfgFiles() {}

    /** The one of the network's own name, or else those that start with it, unless another network's name fits them better. */
    static List<Path> of(Path network) {
        String stem = stem(network);
        Optional<Path> own = Stream.of(stem, name(network))
                .map(start -> network.resolveSibling(start + ".cfg"))
                .filter(file -> Files.isRegularFile(file) && !file.equals(network))
                .findFirst();
        if (own.isPresent()) {
            return List.of(own.get());
        }
        List<Path> related = startingWith(stem, network);
        List<String> otherStems = related.stream()
                .filter(file -> has(file, ".bnd") && !stem(file).equals(stem))
                .map(CfgFiles::stem)
                .toList();
        return related.stream()
                .filter(file -> has(file, ".cfg") && otherStems.stream().noneMatch(name(file)::startsWith))
                .toList();
    }

    private static List<Path> startingWith(String stem, Path network) {
        try (Stream<Path> files = Files.list(network.toAbsolutePath().resolveSibling("."))) {
            return files.map(file -> network.resolveSibling(file.getFileName()))
                    .filter(file -> name(file).startsWith(stem) && Files.isRegularFile(file) && !file.equals(network))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of(); // and each parameter is reported as given by no file
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stem(Path file) {
        return name(file).replaceFirst("(?<=.)[.][^.]*$", "");
    }

    private static boolean has(Path file, String extension) {
        return name(file).toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
