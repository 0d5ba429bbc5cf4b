package org.equidyn.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkFiles;
import org.apache.spark.sql.SparkSession;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.Format;
import org.equidyn.formats.TextFile;

/** Brings input files to the driver, which in cluster deploy mode runs on another machine than the user's. */
final class DriverFiles {
    private static final Pattern ADDRESS = Pattern.compile("(?s)file:/.*|[a-zA-Z][a-zA-Z0-9+.-]+://.*");

    private DriverFiles() {}

    /** A local path for a file: itself, a copy from one of Spark's file systems, or what {@code --files} has shipped. */
    static String locate(String file, Supplier<SparkSession> session) {
        try {
            if (ADDRESS.matcher(file).matches()) {
                org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(file);
                return file.startsWith("file:") ? path.toUri().getPath() : fetch(path, session.get());
            } else if ("cluster".equals(System.getProperty("spark.submit.deployMode"))
                    && !Files.exists(Path.of(file))) {
                return shipped(file, session.get());
            }
            return file;
        } catch (FileNotFoundException e) {
            throw new BadInputException(file, 0, 0, "no such file");
        } catch (IOException e) {
            throw new BadInputException(file, 0, 0, "cannot be read: " + e.getMessage());
        }
    }

    private static String fetch(org.apache.hadoop.fs.Path path, SparkSession spark) throws IOException {
        FileSystem files = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
        Path folder = Files.createTempDirectory("equidyn");
        folder.toFile().deleteOnExit();
        Path copy = copy(files, path, folder);
        if (Format.ofFileName(path.getName()).equals(Optional.of(Format.MABOSS))) {
            fetchSettings(files, path, folder);
        }
        return copy.toString();
    }

    /** MaBoSS's reader chooses among the .cfg files named after a network, and leaves out those of other networks. */
    private static void fetchSettings(FileSystem files, org.apache.hadoop.fs.Path network, Path folder)
            throws IOException {
        String stem = network.getName().substring(0, network.getName().lastIndexOf('.'));
        List<String> names;
        try {
            names = Stream.of(files.listStatus(network.getParent()))
                    .filter(file -> !file.isDirectory())
                    .map(file -> file.getPath().getName())
                    .filter(name -> name.startsWith(stem)
                            && name.matches("(?is).*[.](cfg|bnd)")
                            && !name.equals(network.getName()))
                    .toList();
        } catch (UnsupportedOperationException | IOException unlisted) {
            names = List.of(stem + ".cfg", network.getName() + ".cfg"); // as on a web server
        }
        for (String name : names) {
            try {
                copy(files, new org.apache.hadoop.fs.Path(network.getParent(), name), folder);
            } catch (FileNotFoundException absent) {
                // The reader warns of each parameter that no file gives.
            }
        }
    }

    /** The copy keeps the name, whose extension tells the format. */
    private static Path copy(FileSystem files, org.apache.hadoop.fs.Path path, Path folder) throws IOException {
        try (InputStream in = files.open(path)) {
            Path copy = folder.resolve(path.getName());
            copy.toFile().deleteOnExit();
            // One byte past the limit is enough for the reader's refusal.
            return Files.write(copy, in.readNBytes(TextFile.MAX_BYTES + 1));
        }
    }

    /** YARN puts shipped files in the working folder; other managers fetch them when the session starts. */
    private static String shipped(String file, SparkSession spark) {
        String name = String.valueOf(Path.of(file).getFileName());
        return Stream.of(name, SparkFiles.get(name))
                .filter(place -> Files.exists(Path.of(place)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file,
                        0,
                        0,
                        "no such file where the driver of "
                                + spark.sparkContext().applicationId() + " runs; in cluster deploy mode,"
                                + " ship it with spark-submit's --files, or give its address on a shared file system"));
    }
}
