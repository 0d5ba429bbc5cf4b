package org.equidyn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.Callable;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.Failure;
import org.equidyn.cli.io.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code equidyn} command. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        // Picocli would load these packages at every start, for types of option that no command has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(run(Console.system(), args));
    }

    /** Runs a command and returns its exit status. Whatever goes wrong becomes a message, never a stack trace. */
    public static int run(Console console, String... args) {
        return run(console, () -> Commands.parserFor(args), args);
    }

    /** Runs a command line with other commands, such as those for Spark. */
    public static int run(Console console, Callable<CommandLine> commands, String... args) {
        try {
            return execute(console, commands.call(), args);
        } catch (ParameterException e) {
            console.error(UsageErrors.describe(e));
            return ExitStatus.BAD_INPUT;
        } catch (Throwable e) {
            Failure failure = Failure.of(e);
            console.error(failure.message());
            return failure.status();
        }
    }

    private static int execute(Console console, CommandLine commands, String... args) throws IOException {
        StringWriter help = new StringWriter();
        CommandLine commandLine = commands.setOut(new PrintWriter(help));
        ParseResult parsed = commandLine.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            console.print(out -> out.write(help.toString()));
            return ExitStatus.DONE;
        }
        if (!parsed.hasSubcommand()) {
            console.status(commandLine.getUsageMessage());
            return ExitStatus.BAD_INPUT;
        }
        Subcommand command = parsed.subcommand().commandSpec().commandLine().getCommand();
        return command.run(console);
    }
}
