package org.equidyn.cli.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.table.TableFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --from} and {@code --encoding}: how the files on the command line are read. */
public final class InputOptions {
    /** The file name that stands for standard input. */
    public static final String STANDARD_INPUT = "-";

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description =
                    "The input's format, where neither extension nor content tells: regnet, json, sbml, ginml,"
                            + " zginml, bnet, aeon, mnet, sif, pmf, dsgrn, rules, boolsim, edges, smbionet, tremppi, bma, maboss, graphml or cnet.")
    private @Nullable String from;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The input's character encoding, such as windows-1250 (default: found from the content).")
    private @Nullable String encoding;

    @Option(
            names = "--names",
            paramLabel = "id|name",
            description = "The attribute of an SBML species or a GINML node that names a component (default: id).")
    private String names = "id";

    @Option(
            names = "--sheet",
            paramLabel = "NAME|N",
            description = "The sheet of an .xlsx workbook (default: the only one that has the table).")
    private @Nullable String sheet;

    private boolean sheetIsOfTables;
    private UnaryOperator<String> locator = UnaryOperator.identity();

    /** What messages call a file on the command line. */
    public static String nameOf(String file) {
        return file.equals(STANDARD_INPUT) ? "standard input" : file;
    }

    /** Refuses a list of files that names standard input twice. */
    public static void checkStandardInputOnce(List<String> files) {
        if (files.indexOf(STANDARD_INPUT) != files.lastIndexOf(STANDARD_INPUT)) {
            throw new BadInputException("standard input can be read only once");
        }
    }

    /** Reads a file and shows its warnings. */
    public NetworkFile read(Console console, String file) {
        NetworkFile read = readQuietly(console, file);
        read.notes().forEach(console::note);
        read.warnings().forEach(console::warn);
        if (sheet != null && !sheetIsOfTables && !isWorkbook(file)) {
            console.note("--sheet has no effect: no file is an .xlsx workbook");
        }
        if (byNames() && !Set.of(Format.SBML, Format.GINML, Format.ZGINML).contains(read.format())) {
            console.note("--names has no effect: in " + read.format() + ", a component has just one name");
        }
        return read;
    }

    /** Reads a file and leaves its warnings to the caller. */
    public NetworkFile readQuietly(Console console, String file) {
        boolean byNames = byNames();
        NetworkFile read;
        if (file.equals(STANDARD_INPUT)) {
            read = NetworkFile.read(console.in(), nameOf(file), format(), charset());
        } else {
            Path path = console.inputs().add(Path.of(locate(file)));
            read = sheet != null && !sheetIsOfTables && isWorkbook(file)
                    ? NetworkFile.readSheet(path, sheet)
                    : NetworkFile.read(path, format(), charset());
        }
        return byNames ? read.byNames() : read;
    }

    /** Whether a file is called as an Excel workbook is. */
    public static boolean isWorkbook(String file) {
        return file.toLowerCase(Locale.ROOT).matches("(?s).*[.]xls[xm]");
    }

    /** Tells of the command's tables. If one is a workbook, {@code --sheet} is theirs and not the network's. */
    public void expectTables(List<String> files) {
        sheetIsOfTables = files.stream().anyMatch(InputOptions::isWorkbook);
    }

    /** The sheet that the user gave, if any. */
    public @Nullable String sheet() {
        return sheet;
    }

    /** Sets how a file's name becomes a local path, for a command that takes more than those. */
    public void locateWith(UnaryOperator<String> locator) {
        this.locator = locator;
    }

    /** The local path of a file on the command line. */
    public String locate(String file) {
        return locator.apply(file);
    }

    /** Whether components are called by their names rather than their ids. */
    public boolean byNames() {
        return Choices.pick("--names", names, List.of("id", "name")).equals("name");
    }

    /** The format that the user gave, if any. */
    public @Nullable Format format() {
        if (from == null) {
            return null;
        }
        String name = Format.named(from).map(Format::extension).orElse(from);
        return Choices.pick(
                "--from",
                name,
                Arrays.stream(Format.values()).filter(Format::isReadable).toList());
    }

    /** The encoding that the user gave, if any. */
    public @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("unknown encoding " + encoding + "; some are UTF-8, UTF-16 and windows-1252");
        }
    }

    /** Opens a table in a file or on standard input, and warns of what had to be guessed. */
    public TableFile openTable(Console console, String file) throws IOException {
        TableFile table = file.equals(STANDARD_INPUT)
                ? TableFile.of(nameOf(file), console.in(), charset())
                : TableFile.open(Path.of(locate(file)), file, charset());
        table.warnings().forEach(console::warn);
        return table;
    }
}
