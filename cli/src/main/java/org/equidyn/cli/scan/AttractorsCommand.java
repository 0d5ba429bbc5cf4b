package org.equidyn.cli.scan;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.TextTable;
import org.equidyn.report.text.Words;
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
            "  equidyn attractors examples/cell-fate.regnet --hold Growth=1,Damage=0"
        })
public final class AttractorsCommand implements Subcommand {
    private static final int COLUMNS_PER_TABLE = 12;

    @Parameters(paramLabel = "FILE", description = "A model; - reads standard input.")
    private String file;

    @Option(names = "--hold", paramLabel = "A=0,B=1", description = "Hold these components at these levels.")
    private List<String> hold = new ArrayList<>();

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
        AttractorList found;
        try (ScanMonitor monitor = new ScanMonitor(console, work, execution, "attractors")) {
            found = AttractorList.of(
                    model,
                    scheme,
                    held,
                    most,
                    monitor.advising("--hold on the inputs leaves fewer states").execution());
        }
        console.print(asJson.choose(json -> write(found, graph, json), out -> out.write(text(found, graph))));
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

    /** Models have more components than fit a line, so an attractor is a column. */
    private static String text(AttractorList found, RegulatoryGraph graph) {
        List<AttractorList.Attractor> first = found.first();
        boolean all = found.stable().add(found.cyclic()).equals(BigInteger.valueOf(first.size()));
        StringBuilder text = new StringBuilder(Words.count(found.stable(), "stable state") + " and "
                + Words.count(found.cyclic(), "cyclic attractor") + "."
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
