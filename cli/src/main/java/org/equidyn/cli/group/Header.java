package org.equidyn.cli.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.equidyn.core.Contexts;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.enumerate.export.Columns;

/** Which column of a table holds which parameter. Columns may come in any order, with others between them. */
final class Header {
    private static final Pattern PARAMETER = Pattern.compile("(?s)[^\\[]+\\[(.*=\\s*[0-9.]+\\s*)?]");

    private final List<String> titles;
    private final boolean foldCase;
    private final List<ComponentColumns> blocks = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    /** A component's contexts, and the column of each. */
    static final class ComponentColumns {
        final Contexts contexts;
        final int[] columns;

        ComponentColumns(Contexts contexts, int[] columns) {
            this.contexts = contexts;
            this.columns = columns;
        }
    }

    /** Matches the titles with the network's parameters. A component that the network fixes may be left out whole. */
    Header(Network network, List<String> titles) {
        this.titles = titles;
        foldCase = network.graph().components().stream()
                        .map(component -> component.name().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                == network.graph().size();
        Map<String, Integer> unclaimed = new HashMap<>();
        for (int column = 0; column < titles.size(); column++) {
            if (isParameter(titles.get(column)) && unclaimed.put(tidy(titles.get(column)), column) != null) {
                throw new BadInputException("the column " + Names.shorten(titles.get(column)) + " occurs twice");
            }
        }
        Columns columns = Columns.of(network);
        List<String> missing = new ArrayList<>();
        for (int component : columns.components()) {
            Contexts contexts = network.graph().contexts(component);
            List<String> names = columns.names(component);
            int[] places = new int[names.size()];
            Arrays.setAll(places, context -> unclaimed.getOrDefault(tidy(names.get(context)), -1));
            if (network.allowed(component).isFixed() && Arrays.stream(places).allMatch(place -> place < 0)) {
                if (places.length > 0) {
                    leftOut.add(contexts.component().name());
                }
                continue;
            }
            names.stream().filter(name -> unclaimed.remove(tidy(name)) == null).forEach(missing::add);
            blocks.add(new ComponentColumns(contexts, places));
        }
        checkMatch(unclaimed, missing);
    }

    private void checkMatch(Map<String, Integer> unclaimed, List<String> missing) {
        String lack = missing.isEmpty() ? "" : "there is no column " + Names.shorten(missing.get(0));
        if (!unclaimed.isEmpty()) {
            int column = unclaimed.values().stream().min(Integer::compare).orElseThrow();
            throw new BadInputException("the column " + Names.shorten(titles.get(column))
                    + " is no parameter of this network" + (lack.isEmpty() ? "" : ", and " + lack));
        }
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    lack + (missing.size() > 1 ? ", nor one for " + (missing.size() - 1) + " other parameters" : ""));
        }
    }

    /** Whether a title has the shape of a parameter's name. */
    static boolean isParameter(String title) {
        return PARAMETER.matcher(Names.trim(title)).matches();
    }

    /** Blanks are free in a title, and so is case unless it tells two components apart. */
    private String tidy(String title) {
        String tidy = Names.trim(title).replaceAll("\\h+", " ");
        return foldCase ? tidy.toLowerCase(Locale.ROOT) : tidy;
    }

    List<String> titles() {
        return titles;
    }

    List<ComponentColumns> blocks() {
        return blocks;
    }

    /** The fixed components that have no columns. */
    List<String> leftOut() {
        return leftOut;
    }
}
