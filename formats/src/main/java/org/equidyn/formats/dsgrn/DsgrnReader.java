package org.equidyn.formats.dsgrn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.equidyn.core.Comparison;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/**
 * Reads a line for each node, {@code X : (A + B)(~C) : E}, as a space with distinct thresholds. Only the regulators and
 * their signs count, not how they are summed and multiplied.
 */
public final class DsgrnReader {
    private static final String SYMBOLS = "()+~:";
    /** What other formats write in their rules. DSGRN would take it for a part of a name. */
    private static final String FOREIGN = "&|!*,;=<>#";

    private static final Pattern NODE =
            Pattern.compile("\\s*+[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*+\\s*+:[\\p{L}\\p{N}_.()+~\\s-]*+(:[A-Z\\s]*+)?");

    private record Node(String name, List<Regulation> edges, boolean essential, boolean monotone, int line) {}

    private final GraphDraft draft;
    private final List<Node> nodes = new ArrayList<>();

    private DsgrnReader(Source source) {
        draft = new GraphDraft(source);
    }

    /** Whether a line can only be this format's. */
    public static boolean isNode(String line) {
        return NODE.matcher(line).matches();
    }

    /** The network of a file. */
    public static Document read(Source source) {
        DsgrnReader reader = new DsgrnReader(source);
        source.forEachLine(reader::node);
        reader.draft.distinctThresholds(0);
        Thresholds thresholds = reader.draft.buildThresholds();
        Network.Builder network = Network.builder(thresholds);
        for (Node node : reader.nodes) {
            int maxLevel = thresholds.graph().component(node.name()).maxLevel();
            // A Boolean table on which an edge acts has both levels anyway.
            if (node.essential() && maxLevel > 1 && !node.edges().isEmpty()) {
                network.require(node.name(), extreme(node, thresholds, Effect.NEGATIVE, 0));
                network.require(node.name(), extreme(node, thresholds, Effect.POSITIVE, maxLevel));
            }
            noteDifferences(node, maxLevel, source);
        }
        return new Document(network.build());
    }

    private void node(String text, int line) {
        // DSGRN drops quotes, since its networks are often kept as strings.
        Cursor in = new Cursor(text.replace('"', ' '));
        if (in.atEnd() || in.peek() == '.' || in.peek() == '@') {
            return;
        }
        String name = name(in);
        Map<String, Effect> signs = in.accept(":") ? regulators(in, name) : Map.of();
        String flags = in.accept(":") ? flags(in) : "";
        in.expectEnd(signs.isEmpty() && flags.isEmpty() ? "':' and the regulators" : "");
        draft.component(name, 1, false, line);
        List<Regulation> edges = new ArrayList<>();
        signs.forEach((regulator, sign) -> {
            Label label = flags.contains("E") ? Label.of(sign) : Label.of(sign, Effect.NONE);
            edges.add(draft.edge(regulator, Optional.empty(), name, label, line));
        });
        nodes.add(new Node(name, edges, flags.contains("E"), flags.contains("M"), line));
    }

    private static String name(Cursor in) {
        return in.expectWord(c -> !Cursor.isBlank(c) && (SYMBOLS + FOREIGN).indexOf(c) < 0, "a name");
    }

    private static Map<String, Effect> regulators(Cursor in, String target) {
        Map<String, Effect> signs = new LinkedHashMap<>();
        int depth = 0;
        while (!in.atEnd() && in.peek() != ':') {
            int start = in.position();
            if (in.accept("(")) {
                depth++;
            } else if (depth > 0 && in.accept(")")) {
                depth--;
            } else if (in.peek() == '<' || in.peek() == '[') {
                throw in.error("DSGRN's decay terms <...> and modification pairs [...] are not supported");
            } else if (!in.accept("+")) {
                boolean represses = in.accept("~");
                if (represses && in.peek() == '(') {
                    throw in.error("DSGRN applies ~ to the next name only: write it before each name that represses");
                }
                String regulator = name(in);
                if (signs.put(regulator, represses ? Effect.NEGATIVE : Effect.POSITIVE) != null) {
                    throw in.errorAt(
                            start,
                            Names.shorten(regulator) + " regulates " + Names.shorten(target)
                                    + " twice; DSGRN's networks with several thresholds on one edge are not supported");
                }
            }
        }
        if (depth > 0) {
            throw in.expected("')'");
        }
        return signs;
    }

    private static String flags(Cursor in) {
        StringBuilder flags = new StringBuilder();
        while (!in.atEnd()) {
            int start = in.position();
            String word = in.name();
            if (!word.matches("[EM]+")) {
                throw in.errorAt(
                        start,
                        word.matches("[EMB]+")
                                ? "DSGRN's flag B, for Boolean parameters, is not supported; E and M are"
                                : "unknown flag " + Names.shorten(word) + "; the flags are E and M");
            }
            flags.append(word);
        }
        return flags.toString();
    }

    /** That the parameter has a level where just the edges of one sign are active. */
    private static Formula<Comparison> extreme(Node node, Thresholds thresholds, Effect active, int level) {
        Map<String, Integer> regulators = new LinkedHashMap<>();
        node.edges().stream()
                .filter(edge -> edge.label().allows(active))
                .forEach(edge ->
                        regulators.put(edge.source(), thresholds.possible(edge).max()));
        return Formula.of(new Comparison(
                new Comparison.Parameter(regulators), Comparison.Operator.EQUAL, new Comparison.Level(level)));
    }

    /** A product of sums gives every table of two regulators, and every Boolean one of three. */
    private static void noteDifferences(Node node, int maxLevel, Source source) {
        if (!node.monotone() && node.edges().size() > (maxLevel == 1 ? 3 : 2)) {
            source.warn(
                    node.line(),
                    node.name() + " has " + node.edges().size() + " regulators, so DSGRN counts fewer"
                            + " parameters: it keeps the tables that its product of sums can give, and equidyn all with these"
                            + " signs, as DSGRN does under the flag M");
        }
        if (node.edges().stream()
                .anyMatch(edge ->
                        edge.source().equals(node.name()) && edge.label().allows(Effect.NEGATIVE))) {
            source.warn(
                    node.line(),
                    node.name() + " represses itself: where both sides of that threshold point at each"
                            + " other, DSGRN has a thin state, which can be stable, and equidyn a cycle of two states");
        }
    }
}
