package org.equidyn.cli.scan;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.UpdateOption;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.space.InputsOption;
import org.equidyn.cli.space.ScanMonitor;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.AttractorList;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Phenotypes;
import org.equidyn.enumerate.scan.Start;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.TextTable;
import org.equidyn.report.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equidyn attractors}. */
@Command(
        name = "attractors",
        description = "Count and list a model's stable states and cyclic attractors.",
        footer = {
            "%nExamples:",
            "  equidyn attractors examples/lambda-model.regnet",
            "  equidyn attractors examples/cell-fate.regnet --hold Growth=1,Damage=0",
            "  equidyn attractors examples/cell-fate.regnet --start '*=0' --show Caspase,CycB"
        })
public final class AttractorsCommand implements Subcommand {
    private static final int COLUMNS_PER_TABLE = 12;

    @Parameters(paramLabel = "FILE", description = "A model; - reads standard input.")
    private String file;

    @Option(names = "--hold", paramLabel = "A=0,B=1", description = "Hold these components at these levels.")
    private List<String> hold = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "A=1,*=0",
            description =
                    "Only the attractors that can be reached from these states; * is every other component that is no input.")
    private @Nullable String start;

    @Option(
            names = "--show",
            paramLabel = "A,B",
            description = "Also group all attractors into phenotypes, by the levels of these components.")
    private List<String> show = new ArrayList<>();

    @Mixin
    private UpdateOption update;

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = WholeNumber.class,
            description = "List at most N attractors; all are counted (default: ${DEFAULT-VALUE}).")
    private BigInteger limit = BigInteger.valueOf(100);

    @Mixin
    private JsonOption asJson;

    @Mixin
    private InputsOption inputs;

    @Mixin
    private InputOptions input;

    @Mixin
    private WorkOptions work;

    @Override
    public int run(Console console) throws IOException {
        Execution execution = work.execution();
        UpdateScheme scheme = update.scheme();
        Model model = model(console);
        RegulatoryGraph graph = model.graph();
        Perturbation held = PropertyOptions.perturbation(hold, graph);
        int most = limit.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
        Start from = start == null
                ? Start.ANYWHERE
                : PropertyOptions.parse("--start", start, text -> Start.parse(text, graph));
        List<String> shown = InputsOption.names("--show", show, graph);
        Phenotypes found;
        try (ScanMonitor monitor = new ScanMonitor(console, work, execution, "attractors")) {
            Execution watched =
                    monitor.advising("--hold on the inputs leaves fewer states").execution();
            found = shown.isEmpty()
                    ? new Phenotypes(AttractorList.of(model, scheme, held, from, most, watched), List.of())
                    : Phenotypes.of(model, scheme, held, from, shown, most, watched);
        }
        console.print(asJson.choose(
                json -> {
                    write(found.attractors(), graph, json);
                    write(found.groups(), json);
                },
                out -> out.write(text(found.attractors(), graph) + text(found.groups(), shown))));
        return ExitStatus.DONE;
    }

    private Model model(Console console) {
        Network network = inputs.apply(console, input.read(console, file).network());
        try {
            return network.toModel();
        } catch (BadInputException e) {
            throw new BadInputException(
                    InputOptions.nameOf(file),
                    0,
                    0,
                    e.reason()
                            + "\n  --inputs sources makes inputs of the components without a regulator"
                            + "\n  scan --tally attractors counts the attractors throughout a space");
        }
    }

    private void write(AttractorList found, RegulatoryGraph graph, JsonLine out) throws IOException {
        out.put("stable", found.stable()).put("cyclic", found.cyclic());
        out.put("update", update.name()).array("attractors");
        for (AttractorList.Attractor attractor : found.first()) {
            out.object().put("states", attractor.states()).object("levels");
            for (int v = 0; v < graph.size(); v++) {
                LevelSet levels = attractor.levels().get(v);
                out.put(graph.component(v).name(), new int[] {levels.min(), levels.max()});
            }
            out.end().end();
        }
        out.end();
    }

    private void write(List<Phenotypes.Phenotype> groups, JsonLine out) throws IOException {
        if (show.isEmpty()) {
            return;
        }
        out.array("phenotypes");
        for (Phenotypes.Phenotype group : groups) {
            out.object().object("levels");
            for (Map.Entry<String, LevelSet> levels : group.levels().entrySet()) {
                out.put(
                        levels.getKey(),
                        new int[] {levels.getValue().min(), levels.getValue().max()});
            }
            out.end().put("attractors", group.attractors()).end();
        }
        out.end();
    }

    private static String text(List<Phenotypes.Phenotype> groups, List<String> shown) {
        if (shown.isEmpty()) {
            return "";
        }
        TextTable table = new TextTable("r".repeat(shown.size() + 1));
        table.row(Stream.concat(shown.stream(), Stream.of("(attractors)")).toList());
        for (Phenotypes.Phenotype group : groups) {
            Stream<String> levels = group.levels().values().stream().map(LevelSet::toString);
            table.row(Stream.concat(levels, Stream.of(Numbers.readable(group.attractors())))
                    .toList());
        }
        return "\n" + Words.count(groups.size(), "phenotype") + ":\n" + table;
    }

    /** Models have more components than fit a line, so an attractor is a column. */
    private String text(AttractorList found, RegulatoryGraph graph) {
        List<AttractorList.Attractor> first = found.first();
        boolean all = found.stable().add(found.cyclic()).equals(BigInteger.valueOf(first.size()));
        StringBuilder text = new StringBuilder(Words.count(found.stable(), "stable state") + " and "
                + Words.count(found.cyclic(), "cyclic attractor")
                + (start == null ? "." : " can be reached from the start.")
                + (all ? "" : " Listed: " + Numbers.grouped(first.size()) + "; --limit lists more.") + "\n");
        for (int from = 0; from < first.size(); from += COLUMNS_PER_TABLE) {
            int[] numbers = IntStream.range(from, Math.min(first.size(), from + COLUMNS_PER_TABLE))
                    .toArray();
            TextTable table = new TextTable("l" + "r".repeat(numbers.length));
            BiConsumer<String, IntFunction<String>> row = (title, cell) -> table.row(
                    Stream.concat(Stream.of(title), Arrays.stream(numbers).mapToObj(cell))
                            .toArray(String[]::new));
            row.accept("(attractor)", number -> "" + (number + 1));
            row.accept("(states)", number -> Numbers.readable(first.get(number).states()));
            IntStream.range(0, graph.size())
                    .forEach(v -> row.accept(
                            graph.component(v).name(),
                            number -> first.get(number).levels().get(v).toString()));
            text.append('\n').append(table);
        }
        return text.toString();
    }
}
