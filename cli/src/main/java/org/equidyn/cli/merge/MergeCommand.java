package org.equidyn.cli.merge;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.jobs.ScanJob;
import org.equidyn.jobs.TableForm;
import org.equidyn.jobs.WalkJob;
import org.equidyn.jobs.merge.ShardSet;
import org.equidyn.jobs.output.Content;
import org.equidyn.report.output.CountOutput;
import org.equidyn.report.output.ScanOutput;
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
public final class MergeCommand implements Subcommand {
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

    @Override
    public int run(Console console) throws IOException {
        if (json && plain) {
            throw new BadInputException("--json and --plain ask for different forms");
        }
        InputOptions.checkStandardInputOnce(files);
        ShardSet set = ShardSet.read(files, console.in(), Execution.defaults());
        boolean asJson = json
                || (!plain
                        && set.shards().stream()
                                .allMatch(shard -> shard.record().json()));
        if (set.job() instanceof WalkJob walk) {
            output.print(console, out -> CountOutput.write(walk, set.result(), Optional.empty(), asJson, out));
        } else if (set.job() instanceof ScanJob scan) {
            mergeScan(console, set, ScanOutput.of(scan, set.result(), Optional.empty(), asJson, console::note));
        } else {
            output.write(console, table(set, json ? "json" : output.extension()));
        }
        return ExitStatus.DONE;
    }

    /** As in a scan, {@code -o} takes the passing classes, if there are tables of them. */
    private void mergeScan(Console console, ShardSet set, String summary) throws IOException {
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

    private Content table(ShardSet set, String wanted) {
        TableForm form = set.job().table().orElseThrow();
        if (form == TableForm.JSONL && wanted.equals("json")) {
            return TableForm.JSON.around(set.job().space().network(), set::joinTables);
        }
        boolean another = Arrays.stream(TableForm.values())
                .anyMatch(other -> other != form && other.toString().equals(wanted));
        if (another || (plain && form == TableForm.JSON)) {
            throw new BadInputException("the shards are " + form + " tables, and merge keeps their format");
        }
        return set::joinTables;
    }
}
