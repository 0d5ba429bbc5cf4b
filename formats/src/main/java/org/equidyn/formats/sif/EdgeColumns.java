package org.equidyn.formats.sif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equidyn.core.names.Names;

/**
 * Where a table of edges has what, by the titles of its header.
 *
 * @param source the column of the regulators
 * @param target that of the targets. Cytoscape has both ends in one, as {@code A (activates) B}
 * @param signs those whose titles could mean the sign, the likeliest first
 * @param flags the two that say whether an edge activates and whether it inhibits, as OmniPath's do; or none
 */
record EdgeColumns(int source, int target, List<Integer> signs, List<Integer> flags) {
    private static final List<String> SOURCES =
            List.of("sourcegenesymbol", "source", "from", "regulator", "tf", "src", "entitya");
    private static final List<String> TARGETS =
            List.of("targetgenesymbol", "target", "to", "regulated", "tgt", "dst", "entityb");

    /** These are also what made-up genes are called, so they make a header only together with a sign's title. */
    private static final List<String> FIRSTS = List.of("gene1", "node1");

    private static final List<String> SECONDS = List.of("gene2", "node2", "gene");
    private static final List<String> BOTH_ENDS = List.of("shared", "name");
    private static final List<String> SIGNS = List.of(
            "sign",
            "effect",
            "mor",
            "mode",
            "modeofregulation",
            "regulation",
            "interaction",
            "sharedinteraction",
            "relation",
            "relationship",
            "type",
            "edge",
            "polarity",
            "direction",
            "weight");
    private static final List<String> ACTIVATES =
            List.of("isstimulation", "isactivation", "consensusstimulation", "stimulation", "activation", "activates");
    private static final List<String> INHIBITS =
            List.of("isinhibition", "isrepression", "consensusinhibition", "inhibition", "repression", "inhibits");
    private static final Pattern MARKS = Pattern.compile("[\\s_.#\"()-]");
    private static final Pattern END_SUFFIX = Pattern.compile("(?<=..)(node|gene|name|id)$");
    private static final Pattern SIGN_SUFFIX = Pattern.compile("(?<=..)(name|type|sign)$");

    /** The columns, if these cells are a header. */
    static Optional<EdgeColumns> of(List<String> cells) {
        List<String> titles = cells.stream().map(EdgeColumns::folded).toList();
        List<String> signTitles =
                cells.stream().map(cell -> folded(cell, SIGN_SUFFIX)).toList();
        List<Integer> signs = find(SIGNS, signTitles);
        List<Integer> activates = find(ACTIVATES, titles);
        List<Integer> inhibits = find(INHIBITS, titles);
        List<Integer> flags =
                activates.isEmpty() || inhibits.isEmpty() ? List.of() : List.of(activates.get(0), inhibits.get(0));
        boolean plain = !find(TARGETS, titles).isEmpty();
        List<Integer> targets = find(plain ? TARGETS : SECONDS, titles);
        List<Integer> sources = new ArrayList<>(find(SOURCES, titles));
        sources.addAll(plain ? List.of() : find(FIRSTS, titles));
        if (!sources.isEmpty() && !targets.isEmpty() && (plain || !signs.isEmpty())) {
            // "Source" may also say where an edge was found. The regulator stands near its target, and mostly before
            // it.
            int target = targets.get(0);
            int source = Collections.min(
                    sources, Comparator.comparingInt(at -> at < target ? target - at : cells.size() + at));
            return Optional.of(new EdgeColumns(source, target, signs, flags));
        }
        return find(BOTH_ENDS, titles).stream()
                .filter(column -> signTitles.contains("interaction") || signTitles.contains("sharedinteraction"))
                .map(column -> new EdgeColumns(column, column, signs, flags))
                .findFirst();
    }

    /** Whether a cell is the title of a column of regulators, of targets or of Cytoscape's interactions. */
    static boolean isTitle(String cell) {
        String title = folded(cell);
        return !title.equals("gene")
                && (folded(cell, SIGN_SUFFIX).endsWith("interaction")
                        || Stream.of(SOURCES, TARGETS, FIRSTS, SECONDS).anyMatch(known -> known.contains(title)));
    }

    /** Whether a cell could be the title of the regulators' names. A database's symbols are so beyond doubt. */
    static boolean mayBeSource(String cell) {
        return SOURCES.indexOf(folded(cell)) > 0 || FIRSTS.contains(folded(cell));
    }

    static String folded(String title) {
        return folded(title, END_SUFFIX);
    }

    /** "Source node", "target_gene" and "Interaction Type" are source, target and interaction. */
    private static String folded(String title, Pattern suffix) {
        return suffix.matcher(MARKS.matcher(Names.fold(title)).replaceAll("")).replaceFirst("");
    }

    private static List<Integer> find(List<String> known, List<String> titles) {
        return known.stream().map(titles::indexOf).filter(column -> column >= 0).toList();
    }
}
