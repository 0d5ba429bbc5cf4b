package org.equidyn.formats.maboss;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.FreeText;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Copies;
import org.equidyn.formats.logic.Definitions;
import org.equidyn.formats.logic.Tautologies;

/** Reads {@code Node A { logic = ...; rate_up = ...; rate_down = ...; }}. A node may step wherever that step's rate is not 0. */
public final class MabossReader {
    private static final int MAX_REFERENCES = 100;
    private static final Pattern NODE = Pattern.compile("(?i)\\s*+node\\s++[\\p{L}\\w]++\\s*+(\\{.*)?");

    /** A node, with the offset of each attribute's expression. */
    private record Node(int line, Map<String, Integer> attributes) {}

    private final Source source;
    private final FreeText text;
    private final Cursor in;
    private final Settings settings;
    private final Definitions definitions;
    private final Copies copies = new Copies();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Set<String> inputs = new HashSet<>();

    /** The attributes that have been evaluated, by offset. */
    private final Map<Integer, Rates.Cases> values = new HashMap<>();

    private int references;

    private MabossReader(Source source) {
        this.source = source;
        text = new FreeText(source);
        in = text.in();
        settings = new Settings(source);
        definitions = new Definitions(source);
    }

    /** Whether a line starts a node. */
    public static boolean isNode(String line) {
        return NODE.matcher(line).matches();
    }

    /** The model of a file. */
    public static Document read(Source source) {
        MabossReader reader = new MabossReader(source);
        reader.text.read(() -> {
            while (!reader.in.atEnd()) {
                reader.node();
            }
            reader.nodes.forEach(reader::define);
        });
        reader.settings.warnOfAssumptions();
        return new Document(reader.definitions.network(reader.inputs));
    }

    /** An expression may use what comes after it, so this only notes where each is. */
    private void node() {
        int line = text.line();
        if (!in.accept("node", true)) {
            throw in.expected("'Node'");
        }
        String name = in.name();
        Node node = new Node(line, new HashMap<>());
        Node earlier = nodes.putIfAbsent(name, node);
        if (earlier != null) {
            throw in.error(GraphDraft.twice("the node " + Names.shorten(name) + " is declared", earlier.line(), line));
        }
        in.expect("{");
        while (!in.accept("}")) {
            int at = text.line();
            String attribute = in.name();
            in.expect("=");
            if (node.attributes().put(attribute, in.position()) != null) {
                source.warn(
                        at,
                        Names.shorten(name) + " has the attribute " + Names.shorten(attribute)
                                + " twice; as in MaBoSS, the last holds");
            }
            if (in.accept("\"")) {
                in.word(c -> c != '"');
            }
            in.word(c -> c != ';' && c != '}');
            in.expect(";");
        }
    }

    // target = rate_up > 0 where the node is off, and rate_down = 0 where it is on
    private void define(String name, Node node) {
        Optional<Formula<LevelTest>> logic = nonZero(node, "logic");
        Formula<LevelTest> never = Formula.constant(false);
        Formula<LevelTest> rises = nonZero(node, "rate_up").or(() -> logic).orElse(never);
        Formula<LevelTest> falls =
                nonZero(node, "rate_down").or(() -> logic.map(Formula::not)).orElse(never);
        Formula<LevelTest> on = Formula.of(BooleanText.on(name));
        if (rises.equals(never) && falls.equals(never)) {
            inputs.add(name);
            definitions.define(name, on, node.line());
        } else {
            Formula.Builder<LevelTest> opposite =
                    new Formula.Builder<LevelTest>().append(rises).append(falls).xor();
            boolean alwaysOpposite = Tautologies.holdsAlways(opposite.build());
            definitions.define(
                    name, alwaysOpposite ? rises : on.not().and(rises).or(on.and(falls.not())), node.line());
        }
    }

    private Optional<Formula<LevelTest>> nonZero(Node node, String attribute) {
        return Optional.ofNullable(node.attributes().get(attribute)).map(offset -> {
            Rates.Cases value = value(node, offset);
            if (attribute.equals("logic") && value.conditions().containsKey(Rates.SOME_POSITIVE)) {
                throw in.errorAt(offset, "this logic is a $parameter that no .cfg file gives");
            } else if (!attribute.equals("logic") && value.mayBeNegative()) {
                throw in.errorAt(offset, "this rate may be negative");
            }
            return new Rates(copies).nonZero(value);
        });
    }

    private Rates.Cases value(Node node, int offset) {
        Rates.Cases value = values.get(offset);
        if (value == null) {
            if (++references > MAX_REFERENCES) {
                throw in.errorAt(
                        offset, "this attribute refers to itself, or through more than " + MAX_REFERENCES + " others");
            }
            in.moveTo(offset);
            value = Rates.evaluate(in, copies, rates -> operand(node, rates));
            if (in.peek() != ';') {
                throw in.expected("an operator or ';'");
            }
            references--;
            values.put(offset, value);
        }
        return value;
    }

    private void operand(Node node, Rates rates) {
        int start = in.position();
        // MaBoSS has truth values only in a .cfg file, so a node may be called True.
        boolean isNode = !in.atDigit() && nodes.containsKey(in.lookAhead(in::word));
        Optional<Rates.Cases> constant = isNode ? Optional.empty() : settings.constant(in);
        if (constant.isPresent()) {
            rates.push(constant.get());
            return;
        }
        boolean attribute = in.accept("@");
        String name = in.name();
        int end = in.position();
        Set<String> known = (attribute ? node.attributes() : nodes).keySet();
        if (in.peek() == '(') {
            throw in.errorAt(start, "the function " + Names.shorten(name) + " is not supported; only log and exp are");
        } else if (!known.contains(name)) {
            throw in.errorAt(start, Names.unknown(attribute ? "attribute" : "node", name, known));
        } else if (attribute) {
            rates.push(value(node, node.attributes().getOrDefault(name, 0)));
            in.moveTo(end);
        } else {
            rates.push(BooleanText.on(name));
        }
    }
}
