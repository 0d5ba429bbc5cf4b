package org.equidyn.cli.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.cli.io.Console;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import picocli.CommandLine.Option;

/** {@code --inputs}: components that keep their level, whatever the file says. */
public final class InputsOption {
    @Option(
            names = "--inputs",
            paramLabel = "A,B|sources",
            description = "Make inputs of these components, or of all that have no regulator.")
    private List<String> inputs = new ArrayList<>();

    List<String> values() {
        return inputs;
    }

    /** The network with those inputs. */
    public Network apply(Console console, Network network) {
        RegulatoryGraph graph = network.graph();
        if (inputs.isEmpty()) {
            return network;
        }
        List<String> names = inputs.equals(List.of("sources"))
                ? IntStream.range(0, graph.size())
                        .filter(v -> graph.contexts(v).axes() == 0)
                        .mapToObj(v -> graph.component(v).name())
                        .toList()
                : names("--inputs", inputs, graph);
        if (names.stream().allMatch(name -> graph.component(name).input())) {
            console.note("--inputs has no effect: "
                    + (names.isEmpty() ? "every component has a regulator" : "these are inputs already"));
        }
        return network.withInputs(names);
    }

    /** The components that an option's values list. */
    public static List<String> names(String option, List<String> lists, RegulatoryGraph graph) {
        List<String> names = new ArrayList<>();
        for (String list : lists) {
            names.addAll(
                    graph.has(list)
                            ? List.of(list)
                            : Arrays.stream(list.split(",")).map(String::strip).toList());
        }
        for (String name : names) {
            if (!graph.has(name)) {
                throw new BadInputException(
                        option + ": " + (name.isEmpty() ? "a name is missing" : Names.unknown(name, graph)));
            }
        }
        return names;
    }
}
