package org.equidyn.formats.sif;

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
    private static final Pattern SUFFIX = Pattern.compile("(?<=..)(node|gene|name|id|type|sign)$");

    /** The columns, if these cells are a header. */
    static Optional<EdgeColumns> of(List<String> cells) {
        List<String> titles = cells.stream().map(EdgeColumns::folded).toList();
        List<Integer> signs = find(SIGNS, titles);
        List<Integer> activates = find(ACTIVATES, titles);
        List<Integer> inhibits = find(INHIBITS, titles);
        List<Integer> flags =
                activates.isEmpty() || inhibits.isEmpty() ? List.of() : List.of(activates.get(0), inhibits.get(0));
        for (List<List<String>> ends :
                List.of(List.of(SOURCES, TARGETS), List.of(SOURCES, SECONDS), List.of(FIRSTS, SECONDS))) {
            List<Integer> sources = find(ends.get(0), titles);
            List<Integer> targets = find(ends.get(1), titles);
            if (!sources.isEmpty() && !targets.isEmpty() && (ends.contains(TARGETS) || !signs.isEmpty())) {
                return Optional.of(new EdgeColumns(sources.get(0), targets.get(0), signs, flags));
            }
        }
        return find(BOTH_ENDS, titles).stream()
                .filter(column -> titles.contains("interaction") || titles.contains("sharedinteraction"))
                .map(column -> new EdgeColumns(column, column, signs, flags))
                .findFirst();
    }

    /** Whether a cell is the title of a column of regulators, of targets or of Cytoscape's interactions. */
    static boolean isTitle(String cell) {
        String title = folded(cell);
        return !title.equals("gene")
                && (title.endsWith("interaction")
                        || Stream.of(SOURCES, TARGETS, FIRSTS, SECONDS).anyMatch(known -> known.contains(title)));
    }

    /** "Source node", "target_gene" and "Interaction Type" are source, target and interaction. */
    static String folded(String title) {
        String letters = MARKS.matcher(Names.fold(title)).replaceAll("");
        return SUFFIX.matcher(letters).replaceFirst("");
    }

    private static List<Integer> find(List<String> known, List<String> titles) {
        return known.stream().map(titles::indexOf).filter(column -> column >= 0).toList();
    }
}
