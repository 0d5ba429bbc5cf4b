package org.equidyn.formats.sif;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Where a table of edges has what, by the titles of its header.
 *
 * @param source the column of the regulators
 * @param target that of the targets
 * @param signs those whose titles could mean the sign, the likeliest first
 */
record EdgeColumns(int source, int target, List<Integer> signs) {
    private static final List<String> SOURCES =
            List.of("sourcegenesymbol", "source", "from", "regulator", "tf", "src", "entitya");
    private static final List<String> TARGETS =
            List.of("targetgenesymbol", "target", "to", "regulated", "tgt", "dst", "entityb");

    /** These are also what made-up genes are called, so they make a header only together with a sign's title. */
    private static final List<String> FIRSTS = List.of("gene1", "node1");

    private static final List<String> SECONDS = List.of("gene2", "node2");

    private static final List<String> SIGNS = List.of(
            "sign",
            "effect",
            "mor",
            "mode",
            "regulation",
            "interaction",
            "relation",
            "relationship",
            "type",
            "edge",
            "polarity",
            "direction",
            "weight");

    /** The columns, if these cells are a header. */
    static Optional<EdgeColumns> of(List<String> cells) {
        List<String> titles = cells.stream().map(EdgeColumns::folded).toList();
        List<Integer> signs = find(SIGNS, titles);
        for (List<List<String>> ends : List.of(List.of(SOURCES, TARGETS), List.of(FIRSTS, SECONDS))) {
            List<Integer> sources = find(ends.get(0), titles);
            List<Integer> targets = find(ends.get(1), titles);
            if (!sources.isEmpty() && !targets.isEmpty() && (ends.contains(SOURCES) || !signs.isEmpty())) {
                return Optional.of(new EdgeColumns(sources.get(0), targets.get(0), signs));
            }
        }
        return Optional.empty();
    }

    /** "Source node", "target_gene" and "Interaction Type" are source, target and interaction. */
    private static String folded(String title) {
        return title.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_.#\"()-]", "")
                .replaceFirst("(?<=..)(node|gene|name|id|type|sign)$", "");
    }

    private static List<Integer> find(List<String> known, List<String> titles) {
        return known.stream().map(titles::indexOf).filter(column -> column >= 0).toList();
    }
}
