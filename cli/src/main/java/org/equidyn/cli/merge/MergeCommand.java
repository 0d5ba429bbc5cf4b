package org.equidyn.cli.merge;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.Content;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.job.Extent;
import org.equidyn.cli.job.ScanJob;
import org.equidyn.cli.job.TableForm;
import org.equidyn.cli.job.WalkJob;
import org.equidyn.cli.scan.ScanOutput;
import org.equidyn.cli.space.CountOutput;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equidyn merge}. */
@Command(
        name = "merge",
        description = "Join the results of the shards of count, classes or scan into the result of one run.",
        footer = {
            "%nExample:",
            "  equidyn classes examples/lambda.regnet --shard 1/2 -o part-1.csv",
            "  equidyn classes examples/lambda.regnet --shard 2/2 -o part-2.csv",
            "  equidyn merge part-1.csv part-2.csv -o classes.csv"
        })
public final class MergeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "What the shards wrote, in any order; a folder stands for its files, and - for standard input.")
    private List<String> files;

    @Option(names = "--json", description = "Print one JSON object (default: the form that the shards have).")
    private boolean json;

    @Option(names = "--plain", description = "Print a count or a scan as text, though the shards are JSON.")
    private boolean plain;

    @Mixin
    private OutputOption output;

    /** The command, on a console. */
    public MergeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (json && plain) {
            throw new BadInputException("--json and --plain ask for different forms");
        }
        InputOptions.checkStandardInputOnce(files);
        ShardSet set = ShardSet.read(results(), console, Execution.defaults());
        boolean asJson = json
                || (!plain
                        && set.shards().stream()
                                .allMatch(shard -> shard.record().json()));
        if (set.job() instanceof WalkJob walk) {
            output.print(console, out -> CountOutput.write(walk, set.result(), Optional.empty(), asJson, out));
        } else if (set.job() instanceof ScanJob scan) {
            mergeScan(set, ScanOutput.of(console, scan, set.result(), Optional.empty(), asJson));
        } else {
            output.write(console, table(set, json ? "json" : output.extension()));
        }
        return ExitStatus.DONE;
    }

    /** As in a scan, {@code -o} takes the passing classes, if there are tables of them. */
    private void mergeScan(ShardSet set, String summary) throws IOException {
        if (set.shards().get(0).table().isEmpty()) {
            output.print(console, out -> out.write(summary));
            return;
        }
        if (output.isGiven()) {
            output.write(console, table(set, output.extension()));
        } else {
            console.note("-o FILE also joins the tables of the passing classes");
        }
        if (output.isGiven() && output.file().isEmpty()) {
            console.status(summary);
        } else {
            console.print(out -> out.write(summary));
        }
    }

    /** The files of results. A pattern such as {@code part-*} also names the manifests, which are no repeats. */
    private List<String> results() throws IOException {
        List<String> named = new ArrayList<>();
        for (String file : files) {
            named.addAll(Files.isDirectory(Path.of(file)) ? filesIn(Path.of(file)) : List.of(file));
        }
        Set<String> all = new HashSet<>(named);
        List<String> results = new ArrayList<>();
        for (String file : named) {
            String result = ShardFile.resultOf(file);
            if (result.equals(file) || all.add(result)) {
                results.add(result);
            }
        }
        return results;
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<String> found = entries.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .map(Path::toString)
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(folder.toString(), 0, 0, "the folder has no file to merge");
            }
            return found;
        }
    }

    private Content table(ShardSet set, String wanted) {
        TableForm form = set.job().table().orElseThrow();
        if (form == TableForm.JSONL && wanted.equals("json")) {
            return TableForm.JSON.around(set.job().space().network(), out -> join(set, form, out));
        }
        boolean another = Arrays.stream(TableForm.values())
                .anyMatch(other -> other != form && other.toString().equals(wanted));
        if (another || (plain && form == TableForm.JSON)) {
            throw new BadInputException("the shards are " + form + " tables, and merge keeps their format");
        }
        return out -> join(set, form, out);
    }

    private static void join(ShardSet set, TableForm form, OutputStream out) throws IOException {
        byte[] head = form.head(set.job().space().network());
        out.write(head);
        boolean started = false;
        for (ShardFile shard : set.shards()) {
            long rows = shard.record().table().orElseThrow().bytes() - head.length - form.tail().length;
            if (started && rows > 0) {
                out.write(form.separator());
            }
            started |= rows > 0;
            try (InputStream in = Files.newInputStream(shard.table().orElseThrow())) {
                if (!Arrays.equals(in.readNBytes(head.length), head) || Extent.copy(in, rows, out) != rows) {
                    throw new BadInputException(shard.name(), 0, 0, "it changed while it was being merged");
                }
            }
        }
        out.write(form.tail());
    }
}
