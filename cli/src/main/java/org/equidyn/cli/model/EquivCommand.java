package org.equidyn.cli.model;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.core.Component;
import org.equidyn.core.Difference;
import org.equidyn.core.names.Names;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.TextTable;
import org.equidyn.report.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code equidyn equiv}. */
@Command(
        name = "equiv",
        description = {
            "Say whether two models have the same dynamics.",
            "Their graphs and formats may differ; components match by name. A difference comes with a state that"
                    + " shows it, and with exit status 1."
        },
        footer = {"%nExample:", "  equidyn equiv examples/figure2a.regnet examples/figure2c.regnet"})
public final class EquivCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "A model; - reads standard input.")
    private String first;

    @Parameters(index = "1", paramLabel = "B", description = "Another model.")
    private String second;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private OutputOption output;

    @Mixin
    private InputOptions input;

    @Override
    public int run(Console console) throws IOException {
        InputOptions.checkStandardInputOnce(List.of(first, second));
        ModelFile one = ModelFile.read(console, input, first);
        ModelFile other = ModelFile.read(console, input, second);
        Optional<Difference> difference = one.model().difference(other.model());
        String text = difference.map(found -> describe(found, one, other)).orElse("equivalent\n");
        output.print(console, asJson.choose(json -> writeJson(difference, json), out -> out.write(text)));
        if (difference.isPresent()
                && !names(one.source()).equals(names(other.source()))
                && names(one.source().byNames()).equals(names(other.source().byNames()))) {
            console.note("the components' ids differ, but their names match; --names name compares by those");
        }
        return difference.isEmpty() ? ExitStatus.DONE : ExitStatus.DIFFERENT;
    }

    private static Set<String> names(NetworkFile file) {
        return file.network().graph().components().stream().map(Component::name).collect(Collectors.toSet());
    }

    private static String describe(Difference difference, ModelFile one, ModelFile other) {
        if (!(difference instanceof Difference.Step step)) {
            return "not equivalent: " + Words.printable(difference.toString()) + "\n";
        }
        String state = step.state().entrySet().stream()
                .map(level -> Names.quote(level.getKey()) + "=" + level.getValue())
                .collect(Collectors.joining(" "));
        return Words.printable("not equivalent: in the state " + state) + "\n"
                + new TextTable("lll")
                        .row("", move(step, step.first()), "in " + one.name())
                        .row("", move(step, step.second()), "in " + other.name());
    }

    private static String move(Difference.Step step, int direction) {
        int level = step.state().getOrDefault(step.component(), 0);
        String verb = List.of("falls to", "stays at", "rises to").get(direction + 1);
        return Names.quote(step.component()) + " " + verb + " " + (level + direction);
    }

    private static void writeJson(Optional<Difference> difference, JsonLine json) throws IOException {
        json.put("equivalent", difference.isEmpty());
        if (difference.orElse(null) instanceof Difference.Step step) {
            json.object("witness").put("component", step.component()).object("state");
            for (Map.Entry<String, Integer> level : step.state().entrySet()) {
                json.put(level.getKey(), level.getValue());
            }
            json.end().put("steps", List.of(step.first(), step.second())).end();
        } else {
            json.put("witness", null);
        }
        json.put("reason", difference.map(Difference::toString));
    }
}
