package org.equidyn.formats.smbionet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.FreeText;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Copies;
import org.equidyn.formats.logic.OperatorWords;

/** Reads the blocks {@code VAR}, {@code REG}, {@code PARA} and {@code CTL}. */
public final class SmbionetReader {
    private static final Grammar<Formula.Builder<LevelTest>> GRAMMAR = OperatorWords.<LevelTest>ofFormulas()
            .infixRight("->", Grammar.OR - 1, formula -> formula.not().and().not());

    private static final List<String> BLOCKS = List.of("VAR", "REG", "PARA", "CTL", "END");

    /** What TotemBioNet adds. */
    private static final List<String> OTHER_BLOCKS = List.of("ENV_VAR", "INIT", "HOARE", "FAIRCTL");

    private final Source source;
    private final FreeText text;
    private final Cursor in;
    private final GraphDraft variables;
    private final Map<String, Resources> resources = new LinkedHashMap<>();
    private final Map<String, List<Formula<LevelTest>>> multiplexes = new HashMap<>();
    private final Copies copies = new Copies();
    private final StringBuilder properties = new StringBuilder();

    private SmbionetReader(Source source) {
        this.source = source;
        text = new FreeText(source);
        in = text.in();
        variables = new GraphDraft(source);
    }

    /** Whether the first line of a file, comments apart, starts this format. */
    public static boolean isStart(String line) {
        Cursor in = Cursor.withComments(line);
        return (in.accept("VAR") || in.accept("ENV_VAR"))
                && (in.atEnd() || (!in.word().isEmpty() && in.accept("=")));
    }

    /** The network of a file, with its CTL as properties. */
    public static Document read(Source source) {
        SmbionetReader reader = new SmbionetReader(source);
        reader.text.read(reader::blocks);
        return new Document(reader.network(), null, Map.of(), reader.properties.toString());
    }

    private void blocks() {
        block("VAR", this::variable);
        if (resources.isEmpty() && !in.atEnd()) {
            throw in.expected("VAR and the variables");
        }
        RegulatoryGraph graph = variables.build();
        block("REG", () -> multiplex(graph));
        block("PARA", () -> parameter(graph));
        block("CTL", this::formula);
        in.accept("END");
        in.expectEnd("VAR, REG, PARA and CTL in this order,");
    }

    private void block(String name, Runnable statement) {
        if (nextBlock().equals(name)) {
            in.word();
            while (!in.atEnd() && nextBlock().isEmpty()) {
                statement.run();
            }
        }
    }

    /** The name of the block that starts here, if any. A variable may be called like one. */
    private String nextBlock() {
        int start = in.position();
        String word = in.word();
        boolean statement = in.peek() == '=' || in.peek() == '[';
        in.moveTo(start);
        if (OTHER_BLOCKS.contains(word) && !statement) {
            throw in.error("TotemBioNet's block " + word + " is not supported; only VAR, REG, PARA and CTL are");
        }
        return BLOCKS.contains(word) && !statement ? word : "";
    }

    private void variable() {
        int line = text.line();
        String name = in.name();
        in.expect("=");
        int start = in.position();
        LevelSet range = range();
        if (range.min() != 0) {
            throw in.errorAt(start, "ranges that start above 0 are not supported");
        }
        variables.component(name, range.max(), false, line);
        resources.put(name, new Resources(name));
        in.expect(";");
    }

    /** {@code 1}, {@code 0 2} or {@code 0..2}. */
    private LevelSet range() {
        int start = in.position();
        int first = in.number();
        int last = in.accept("..") || in.atDigit() ? in.number() : first;
        if (first > last || last > LevelSet.MAX_LEVEL) {
            throw in.errorAt(
                    start, "the range " + first + ".." + last + " is empty, or not within 0.." + LevelSet.MAX_LEVEL);
        }
        return LevelSet.range(first, last);
    }

    private void multiplex(RegulatoryGraph graph) {
        int line = text.line();
        String name = in.name();
        in.expect("[");
        Formula<LevelTest> condition = GRAMMAR.parse(
                        in, new Formula.Builder<>(), (unused, formula) -> formula.append(operand(graph)))
                .build();
        in.expect("]");
        multiplexes.computeIfAbsent(name, unused -> new ArrayList<>()).add(condition);
        boolean more = in.accept("=>");
        while (more && in.peek() != ';') {
            Resources target = resourcesOf(Conditions.component(in, graph).name());
            source.at(line, () -> target.add(name, copies.of(condition)));
            in.accept(",");
        }
        in.expect(";");
    }

    /** A comparison, or the name of one earlier multiplex. */
    private Formula<LevelTest> operand(RegulatoryGraph graph) {
        int start = in.position();
        String name = in.word();
        List<Formula<LevelTest>> named = multiplexes.getOrDefault(name, List.of());
        if (!graph.has(name) && named.size() == 1) {
            return copies.of(named.get(0));
        }
        in.moveTo(start);
        return Conditions.operand(in, graph);
    }

    private void parameter(RegulatoryGraph graph) {
        int line = text.line();
        int start = in.position();
        if (!in.lookAhead(in::word).startsWith("K_")) {
            throw in.expected("a parameter such as K_x+a");
        }
        in.moveTo(start + "K_".length());
        Component component = Conditions.component(in, graph);
        List<String> names = new ArrayList<>();
        while (in.accept("+") || in.accept(":")) {
            names.add(in.name());
        }
        in.expect("=");
        LevelSet levels = range();
        if (levels.max() > component.maxLevel()) {
            throw in.errorAt(
                    start,
                    Names.shorten(component.name()) + ": level " + levels.max() + " is outside 0.."
                            + component.maxLevel());
        }
        source.at(line, () -> resourcesOf(component.name()).restrict(names, levels, line));
        in.expect(";");
    }

    /** The formulas become one property, on the line where the first starts, so that its errors lead there. */
    private void formula() {
        properties.append(properties.isEmpty() ? "\n".repeat(text.line() - 1) + "CTL: ctl (" : " & (");
        while (!in.atEnd() && !in.accept(";") && nextBlock().isEmpty()) {
            properties.append(in.word(c -> c != ';' && !Cursor.isBlank(c))).append(' ');
        }
        properties.append(')');
    }

    private Resources resourcesOf(String variable) {
        return Objects.requireNonNull(resources.get(variable));
    }

    private Network network() {
        RegulatoryGraph bare = variables.build();
        RegulatoryGraph unlabelled = withEdges(bare, target -> target.edges(bare));
        Network.Builder network = Network.builder(withEdges(bare, target -> target.label(unlabelled)));
        resources.values().forEach(target -> target.addTo(network, source));
        return network.build();
    }

    private RegulatoryGraph withEdges(RegulatoryGraph bare, Function<Resources, List<Regulation>> edges) {
        return new RegulatoryGraph(
                bare.components(),
                resources.values().stream().map(edges).flatMap(List::stream).toList());
    }
}
