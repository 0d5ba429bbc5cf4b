package org.equidyn.formats.cnet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.io.UniqueNames;
import org.equidyn.formats.logic.Copies;
import org.jspecify.annotations.Nullable;

/** Reads {@code .v}, the number of nodes; {@code .l}, a node's name; {@code .n}, its regulators above its rows; and {@code .e}. */
public final class CnetReader {
    /** BNS has no labels, so its files say {@code # 1 = A}, and bioLQM's {@code # [A, B]}. */
    private static final Pattern NAME_IN_COMMENT = Pattern.compile("#\\h*+(\\d{1,9})\\h*+=\\h*+(\\H++)\\h*+");

    private static final Pattern NAMES_IN_COMMENT = Pattern.compile("#\\h*+\\[([^]]++)]\\h*+");

    private final Source source;
    private final Map<Integer, String> labels = new HashMap<>();
    private final Map<Integer, String> commented = new HashMap<>();
    private List<String> listed = List.of();
    private final SortedMap<Integer, TruthTable> tables = new TreeMap<>();
    private @Nullable TruthTable current;
    private int size;
    private int sizeLine;
    private boolean ended;

    private CnetReader(Source source) {
        this.source = source;
    }

    /** Whether the first line of a file, comments apart, starts this format. */
    public static boolean isStart(String line) {
        Cursor in = Cursor.withComments(line);
        return in.accept(".v") && in.atDigit() && !in.word().isEmpty() && in.atEnd();
    }

    /** The model of a file. */
    public static Document read(Source source) {
        CnetReader reader = new CnetReader(source);
        source.forEachLine(reader::line);
        return new Document(reader.network());
    }

    private void line(String text, int line) {
        Cursor in = Cursor.withComments(text);
        if (in.atEnd()) {
            comment(in.rest());
        } else if (ended) {
            source.warn(0, "what follows .e is left out");
        } else if (sizeLine == 0) {
            in.expect(".v");
            size = in.number();
            sizeLine = line;
            in.expectEnd("");
        } else if (in.accept(".l")) {
            label(in);
        } else if (in.accept(".n")) {
            table(in, line);
        } else if (in.accept(".e") || in.accept(".end")) {
            ended = true;
        } else if (current == null || in.peek() == '.') {
            throw in.error("expected .l, .n or .e, or a row below .n");
        } else {
            current.add(String.join("", in.words()));
        }
    }

    private void comment(String text) {
        Matcher one = NAME_IN_COMMENT.matcher(text);
        Matcher all = NAMES_IN_COMMENT.matcher(text);
        if (one.matches()) {
            commented.putIfAbsent(Integer.valueOf(one.group(1)), one.group(2));
        } else if (all.matches() && sizeLine == 0) {
            listed = List.of(all.group(1).split(",", -1));
        }
    }

    private int node(Cursor in) {
        int start = in.position();
        int node = in.number();
        if (node < 1 || node > size) {
            throw in.errorAt(start, "the node " + node + " is outside 1.." + size + ", which .v declares");
        }
        return node;
    }

    private void label(Cursor in) {
        int node = node(in);
        if (in.atEnd()) {
            throw in.expected("a name");
        } else if (labels.put(node, String.join(" ", in.words())) != null) {
            throw new BadInputException("the node " + node + " has two labels");
        }
    }

    private void table(Cursor in, int line) {
        int node = node(in);
        int count = in.number();
        List<Integer> regulators = new ArrayList<>();
        while (!in.atEnd()) {
            regulators.add(node(in));
        }
        if (regulators.size() != count) {
            throw new BadInputException(
                    "the node " + node + " has " + count + " regulators, but " + regulators.size() + " are listed");
        }
        current = new TruthTable(regulators, source, line);
        TruthTable earlier = tables.put(node, current);
        if (earlier != null) {
            throw new BadInputException(GraphDraft.twice("the node " + node + " is defined", earlier.line(), line));
        }
    }

    private List<String> names() {
        Map<Integer, String> names = new LinkedHashMap<>();
        for (int node = 1; node <= size; node++) {
            if (!tables.containsKey(node)) {
                throw source.error(sizeLine, "of these " + size + " nodes, the node " + node + " has no .n line");
            }
            String unlabelled =
                    listed.size() == size ? listed.get(node - 1).strip() : commented.getOrDefault(node, "x" + node);
            names.put(node, labels.getOrDefault(node, unlabelled));
        }
        return List.copyOf(UniqueNames.of(names, source).values());
    }

    private Network network() {
        List<String> names = names();
        GraphDraft draft = new GraphDraft(source);
        tables.forEach((node, table) -> {
            int line = table.line();
            draft.component(names.get(node - 1), 1, table.isInput(), line);
            table.regulators().stream()
                    .distinct()
                    .forEach(regulator ->
                            draft.edge(new Regulation(names.get(regulator - 1), 1, names.get(node - 1)), line));
        });
        Network.Builder network = Network.builder(draft.build());
        Copies copies = new Copies();
        tables.forEach((node, table) -> {
            String name = names.get(node - 1);
            List<String> regulators = table.regulators().stream()
                    .map(regulator -> names.get(regulator - 1))
                    .toList();
            if (!table.isInput()) {
                table.check(() -> network.rules(
                        name, BooleanText.rules(table.condition(name, regulators, copies), table.line())));
            }
        });
        return network.build();
    }
}
