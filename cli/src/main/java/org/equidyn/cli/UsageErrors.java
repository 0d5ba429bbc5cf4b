package org.equidyn.cli;

import java.util.Collection;
import org.equidyn.core.names.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words for a command line that cannot be parsed: the cause, the likely intent and where to read more. */
final class UsageErrors {
    private UsageErrors() {}

    static String describe(ParameterException error) {
        CommandSpec command = error.getCommandLine().getCommandSpec();
        return cause(error, command) + "\nTry '" + command.qualifiedName() + " --help'.";
    }

    private static String cause(ParameterException error, CommandSpec command) {
        if (!(error instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            String message = String.valueOf(error.getMessage());
            return Character.toLowerCase(message.charAt(0)) + message.substring(1);
        }
        String word = unmatched.getUnmatched().get(0);
        if (word.length() > 1 && word.startsWith("-")) {
            return unknown("option", word.split("=", 2)[0], command.optionsMap().keySet());
        }
        return command.parent() == null
                ? unknown("command", word, command.subcommands().keySet())
                : "unexpected argument " + word;
    }

    private static String unknown(String kind, String word, Collection<String> known) {
        return "unknown " + kind + " " + word + Names.suggestion(word, known);
    }
}
