package org.equidyn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the release's man pages and shell completion from the commands' own descriptions. */
public final class Manuals {
    private Manuals() {}

    /** Takes the folder to write in, which is laid out like {@code /usr/share}. */
    public static void main(String[] args) throws IOException {
        CommandLine top = Commands.parserFor();
        Path pages = Files.createDirectories(Path.of(args[0], "man", "man1"));
        Files.writeString(pages.resolve("equidyn.1"), page(top));
        for (CommandLine command : top.getSubcommands().values()) {
            Files.writeString(pages.resolve("equidyn-" + command.getCommandName() + ".1"), page(command));
        }
        Path completions = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
        Files.writeString(completions.resolve("equidyn"), AutoComplete.bash("equidyn", top));
    }

    /** Picocli's own generator writes AsciiDoc, and turning that into roff would bring Ruby into the build. */
    private static String page(CommandLine command) throws IOException {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        String name = spec.qualifiedName("-");
        List<String> lines = new ArrayList<>();
        lines.add(".TH " + escaped(name.toUpperCase(Locale.ROOT)) + " 1 \"\" \"equidyn " + Version.current() + "\"");
        lines.addAll(List.of(
                ".ad l",
                ".nh",
                ".SH NAME",
                escaped(name + " - " + String.join(" ", spec.usageMessage().description()))));
        lines.addAll(
                List.of(".SH SYNOPSIS", escaped(command.getHelp().synopsis(0).strip())));
        if (!command.getSubcommands().isEmpty()) {
            lines.add(".SH COMMANDS");
            command.getSubcommands()
                    .forEach((word, other) -> lines.addAll(entry(
                            name + "-" + word + "(1)",
                            other.getCommandSpec().usageMessage().description())));
        }
        lines.add(".SH OPTIONS");
        spec.positionalParameters()
                .forEach(parameter -> lines.addAll(entry(parameter.paramLabel(), parameter.description())));
        spec.options().stream()
                .filter(option -> !option.hidden())
                .forEach(option -> lines.addAll(entry(
                        String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : ""),
                        option.description())));
        lines.addAll(List.of(".SH EXAMPLES", ".nf"));
        command.getHelp()
                .footer()
                .strip()
                .lines()
                .filter(line -> !line.matches("Examples?:"))
                .forEach(line -> lines.add(escaped(line)));
        lines.add(".fi");
        if (command.getParent() != null) {
            lines.addAll(List.of(".SH SEE ALSO", ".BR equidyn (1)"));
        }
        return String.join("\n", lines) + "\n";
    }

    private static List<String> entry(String term, String[] description) {
        return List.of(".TP", "\\fB" + escaped(term) + "\\fR", escaped(String.join(" ", description)));
    }

    /** Text that roff shows as it is, so that an option or an example can be copied from the page. */
    private static String escaped(String text) {
        String plain = text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replaceAll("\\s*\\R\\s*", " ");
        return plain.startsWith(".") ? "\\&" + plain : plain;
    }
}
