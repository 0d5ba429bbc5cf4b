package org.equidyn.cli.predict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.scan.PropertyOptions;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.formats.TextFile;
import org.equidyn.infer.predict.Screen;
import picocli.CommandLine.Option;

/** The options that list the perturbations of a prediction. */
final class ScreenOptions {
    @Option(
            names = "--perturb",
            paramLabel = "A=0,B=1..2",
            description = "Add this perturbation. It comes on top of --hold.")
    private List<String> perturb = new ArrayList<>();

    @Option(
            names = "--perturbations",
            paramLabel = "FILE|stored",
            description =
                    "Add those of a file, a line each, as 'A=0,B=1' or 'name: A=0'; or those that a zginml has stored.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--knock-outs", paramLabel = "A,B|all", description = "Add each of these components at 0.")
    private List<String> knockOuts = new ArrayList<>();

    @Option(
            names = "--over-expressions",
            paramLabel = "A,B|all",
            description = "Add each of these at its highest level.")
    private List<String> overExpressions = new ArrayList<>();

    @Option(names = "--pairs", description = "Also add each pair of all those.")
    private boolean pairs;

    boolean areGiven() {
        return pairs || !Stream.of(perturb, files, knockOuts, overExpressions).allMatch(List::isEmpty);
    }

    Screen screen(Console console, SpaceFile file, InputOptions input) {
        RegulatoryGraph graph = file.space().network().graph();
        List<Map.Entry<String, Perturbation>> given = new ArrayList<>();
        for (String holds : perturb) {
            given.add(
                    Map.entry("", PropertyOptions.parse("--perturb", holds, text -> Perturbation.parse(text, graph))));
        }
        for (String name : files) {
            given.addAll(
                    name.equals("stored")
                            ? stored(console, file).entrySet()
                            : read(console, input.locate(name), graph, input));
        }
        noteLostNames(console, given);
        Screen screen = Screen.WILD_TYPE
                .withNamed(given)
                .withKnockOuts(AssayOptions.components("--knock-outs", knockOuts, graph), graph)
                .withOverExpressions(AssayOptions.components("--over-expressions", overExpressions, graph), graph);
        Screen all = pairs ? screen.withPairs() : screen;
        if (pairs && all.size() == screen.size()) {
            console.note("--pairs has no effect without two perturbations of different components");
        }
        return all;
    }

    /** A perturbation is listed under its first title only. */
    private static void noteLostNames(Console console, List<Map.Entry<String, Perturbation>> given) {
        Map<Perturbation, String> titles = new HashMap<>();
        for (Map.Entry<String, Perturbation> named : given) {
            String name = named.getKey();
            String first = titles.putIfAbsent(
                    named.getValue(), name.isEmpty() ? named.getValue().toString() : name);
            if (first != null && !name.isEmpty() && !name.equals(first)) {
                console.note("'" + name + "' holds the same as '" + first + "', and is listed as that");
            }
        }
    }

    private static Map<String, Perturbation> stored(Console console, SpaceFile file) {
        Map<String, Perturbation> stored = new LinkedHashMap<>();
        file.source().perturbationWarnings().forEach(console::warn);
        file.source()
                .perturbations()
                .forEach((name, holds) -> stored.put(
                        name,
                        PropertyOptions.parse(
                                "--perturbations stored",
                                holds,
                                text -> Perturbation.parse(
                                        text, file.space().network().graph()))));
        if (stored.isEmpty()) {
            throw new BadInputException(
                    file.name(), 0, 0, "the file stores no perturbation; GINsim keeps them in a .zginml");
        }
        return stored;
    }

    private static List<Map.Entry<String, Perturbation>> read(
            Console console, String name, RegulatoryGraph graph, InputOptions input) {
        TextFile file = TextFile.read(console.inputs().add(Path.of(name)), input.charset());
        file.warnings().forEach(console::warn);
        List<String> lines = file.text().lines().map(String::strip).toList();
        List<Map.Entry<String, Perturbation>> all = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            // A colon after a quote or a hold is part of a component's name or of a comment.
            int colon = line.matches("[^\"=#:]*:.*") ? line.indexOf(':') : -1;
            try {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    all.add(Map.entry(
                            line.substring(0, Math.max(0, colon)).strip(),
                            Perturbation.parse(line.substring(colon + 1), graph)));
                }
            } catch (BadInputException e) {
                throw new BadInputException(name, number, 0, e.reason());
            }
        }
        if (all.isEmpty()) {
            throw new BadInputException(name, 0, 0, "the file has no perturbation");
        }
        return all;
    }
}
