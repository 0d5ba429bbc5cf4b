package org.equidyn.formats.sif;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BareNumbers;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/** The Boolean network of a list of edges. Any text can be a name there, so odd ones are refused or get a warning. */
final class Wiring {
    private static final Pattern EXPRESSION = Pattern.compile("^[!^]|\\s[&|=]|[&|=]\\s|&[!^]|->|-\\||<-");
    private static final Pattern OPERATOR =
            Pattern.compile("[&|!^~=<>*]|^[(:]|^[-+)]+$|[,;:]$|(^|\\s)(AND|OR|NOT|and|or|not)(\\s|$)");

    private final Source source;
    private final Map<String, Integer> lines = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> lookalikes = new HashMap<>();
    private final Map<List<String>, Label> labels = new LinkedHashMap<>();
    private final Set<String> strangeRelations = new HashSet<>();
    private boolean warnedOfNumber;

    Wiring(Source source) {
        this.source = source;
    }

    /** Whether a text would be taken for a name without a word. */
    static boolean isName(String text) {
        return !text.isEmpty()
                && !EXPRESSION.matcher(text).find()
                && !OPERATOR.matcher(text).find();
    }

    /** Declares a component, unless it is known, and gives its name. An accent is the same, be it a character of its own or not. */
    String component(String spelled, int line) {
        String name = spellings.computeIfAbsent(Normalizer.normalize(spelled, Normalizer.Form.NFC), key -> spelled);
        if (lines.putIfAbsent(name, line) != null) {
            return name;
        } else if (EXPRESSION.matcher(name).find()) {
            throw source.error(
                    line,
                    "the name '" + Names.shorten(name) + "' holds an operator, and a list of edges has no expressions"
                            + " such as those of CIF or boolSim");
        } else if (OPERATOR.matcher(name).find()) {
            source.warn(
                    line,
                    "'" + Names.shorten(name) + "' is read as one name, though it looks like a part of an expression");
        }
        String alike = lookalikes.putIfAbsent(Names.bare(Names.fold(name)), name);
        if (alike != null) {
            source.warn(
                    line,
                    Names.shorten(name) + " and " + Names.shorten(alike) + " (line " + lines.get(alike)
                            + ") are read as two components; if they are one, spell them alike");
        }
        return name;
    }

    /** Declares an edge and its ends. A pair that has both signs may have any effect. */
    void edge(String first, String relation, String second, int line) {
        String left = component(first, line);
        String right = component(second, line);
        if (!Relations.isKnown(relation) && strangeRelations.add(relation)) {
            source.warn(
                    line,
                    "the relation " + Names.shorten(relation) + " names no sign, so its edges may have any effect");
        }
        List<String> ends = Relations.isReversed(relation) ? List.of(right, left) : List.of(left, right);
        if (!warnedOfNumber && BareNumbers.matches(ends.get(1))) {
            warnedOfNumber = true;
            source.warn(
                    line,
                    "the target " + Names.shorten(ends.get(1)) + " is a bare number; such numbers are read as names");
        }
        labels.merge(ends, Relations.label(relation), Wiring::joined);
    }

    static Label joined(Label one, Label other) {
        return one.equals(other) ? one : Label.ANY;
    }

    /** The network, in which all parameters are open but for what gates rule out. */
    Network network() {
        Gates gates = new Gates(source, lines, labels);
        GraphDraft draft = new GraphDraft(source);
        lines.forEach((name, line) -> {
            if (!gates.has(name)) {
                draft.component(name, 1, false, line);
            }
        });
        gates.edges().forEach((ends, label) -> draft.edge(new Regulation(ends.get(0), 1, ends.get(1), label), 0));
        Network.Builder network = Network.builder(draft.build());
        gates.addRules(network);
        return network.build();
    }
}
