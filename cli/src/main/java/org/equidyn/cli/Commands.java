package org.equidyn.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.equidyn.cli.group.GroupCommand;
import org.equidyn.cli.infer.InferCommand;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.merge.MergeCommand;
import org.equidyn.cli.model.ConvertCommand;
import org.equidyn.cli.model.DynamicsCommand;
import org.equidyn.cli.model.EquivCommand;
import org.equidyn.cli.model.MinimizeCommand;
import org.equidyn.cli.model.TransformCommand;
import org.equidyn.cli.predict.ControlCommand;
import org.equidyn.cli.predict.PredictCommand;
import org.equidyn.cli.report.ReportCommand;
import org.equidyn.cli.scan.AttractorsCommand;
import org.equidyn.cli.scan.ScanCommand;
import org.equidyn.cli.space.ClassesCommand;
import org.equidyn.cli.space.CountCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The list of commands, and the top of the command line. */
@Command(
        name = "equidyn",
        description = "Counts, lists and compares the dynamics of multi-valued logical (Thomas) networks.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExample:",
            "  equidyn count examples/lambda.regnet",
            "%n'equidyn COMMAND --help' describes a command.",
            "Exit status: 0 done, 1 equiv found a difference, 2 bad usage or input, 3 beyond a limit."
        })
final class Commands {
    private static final int HELP_WIDTH = 100;
    private static final Map<String, Supplier<Subcommand>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("count", CountCommand::new);
        ALL.put("classes", ClassesCommand::new);
        ALL.put("scan", ScanCommand::new);
        ALL.put("infer", InferCommand::new);
        ALL.put("predict", PredictCommand::new);
        ALL.put("control", ControlCommand::new);
        ALL.put("attractors", AttractorsCommand::new);
        ALL.put("merge", MergeCommand::new);
        ALL.put("report", ReportCommand::new);
        ALL.put("minimize", MinimizeCommand::new);
        ALL.put("normalize", TransformCommand.Normalize::new);
        ALL.put("canonize", TransformCommand.Canonize::new);
        ALL.put("complete", TransformCommand.Complete::new);
        ALL.put("equiv", EquivCommand::new);
        ALL.put("group", GroupCommand::new);
        ALL.put("dynamics", DynamicsCommand::new);
        ALL.put("convert", ConvertCommand::new);
    }

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Commands() {}

    static Set<String> names() {
        return ALL.keySet();
    }

    /** A parser for these arguments. Reading a command's options takes time, so it knows only the one they name. */
    static CommandLine parserFor(String... args) throws IOException {
        CommandLine top = new CommandLine(new Commands());
        boolean named = args.length > 0 && ALL.containsKey(args[0]);
        if (!named) {
            top.getCommandSpec().version("equidyn " + Version.current());
        }
        ALL.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                CommandLine subcommand = new CommandLine(command.get());
                subcommand.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
                top.addSubcommand(name, subcommand);
            }
        });
        return top.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
    }
}
