package org.equidyn.enumerate.observations;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.jspecify.annotations.Nullable;

/** Reads a perturbation as people write it: {@code Cro=0, CI=1..2}, {@code Cro KO + N OE}, {@code Δcro} or {@code WT}. */
final class Mutants {
    private static final Pattern WILD_TYPE = Pattern.compile("none|wt|wild[ _-]?type|control|ctrl");
    private static final String OFF = "ko|knock[ _-]?out|null|del|deletion|-/-|δ|∆";
    private static final String ON = "oe|ox|over[ _-]?expressi(?:on|ed)|overexpressed|ectopic";
    private static final String KIND = "(?iu:(" + OFF + ")|(" + ON + "))";
    private static final Pattern AFTER = Pattern.compile("(.+?)[\\s._-]*" + KIND);
    private static final Pattern BEFORE = Pattern.compile(KIND + "[\\s._-]*(.+)");
    private static final Pattern MENTION = Pattern.compile(
            "(?<!\\p{L})" + KIND + "(?!\\p{L})|[Δ∆=]|(?i:(?<!\\p{L})(kd|knock[ _-]?down|s[ih]rna)(?!\\p{L}))");
    private static final Pattern BETWEEN = Pattern.compile("[,;&+]|(?<!-)/|\\sand\\s|(?<=\\d)\\s+(?=[^\\s,;&=]+\\s*=)"
            + "|(?<=[\\s._-](?i:ko|oe)|-/-|[Δ∆])\\s+|\\s+(?=[Δ∆]\\S)");
    private static final int LONGEST_NAME = 200;

    private Mutants() {}

    /** Whether a cell says in so many words that nothing is held. Python writes None for an empty cell. */
    static boolean isWildType(TableCell cell) {
        return WILD_TYPE.matcher(cell.folded()).matches() && !cell.text().equals("None");
    }

    /** The levels that a cell holds, in a column of some kind; null if it says nothing. */
    static @Nullable Map<String, LevelSet> read(TableCell cell, Keyword column, Titles known) {
        if (isWildType(cell) && !known.isComponent(cell)) {
            return Map.of();
        } else if ((cell.isUnknown() && !known.isComponent(cell)) || cell.text().equals("-")) {
            return null;
        }
        Map<String, LevelSet> held = new TreeMap<>();
        String[] parts = known.isComponent(cell) ? new String[] {cell.text()} : BETWEEN.split(cell.text(), -1);
        for (String part : Stream.of(parts).filter(text -> !text.isBlank()).toList()) {
            Map.Entry<Component, LevelSet> one = part(part.strip(), cell, column, known);
            if (held.put(one.getKey().name(), one.getValue()) != null) {
                throw cell.error("must hold " + Names.shorten(one.getKey().name()) + " at just one level");
            }
        }
        return held.isEmpty() ? null : held;
    }

    /** The levels that a name or a title holds, if all of it is a perturbation. */
    static Optional<Map<String, LevelSet>> inName(TableCell cell, Titles known) {
        if (cell.text().length() > LONGEST_NAME
                || !(mentions(cell) || AFTER.matcher(cell.text()).matches())) {
            return Optional.empty();
        }
        try {
            // Without a mark between them, as in CroKO, only capitals set the two apart: Sox is no S OX.
            return Optional.ofNullable(read(cell, Keyword.MUTANT, known))
                    .filter(held -> mentions(cell) || cell.text().matches(".*[\\p{Ll}\\d](KO|OE)"));
        } catch (BadInputException justAName) {
            return Optional.empty();
        }
    }

    /** Whether a name has a word such as KO in it. */
    static boolean mentions(TableCell cell) {
        return MENTION.matcher(cell.text()).find();
    }

    private static Map.Entry<Component, LevelSet> part(String part, TableCell cell, Keyword column, Titles known) {
        int sign = part.lastIndexOf('=');
        Optional<Component> bare = known.component(part);
        if (bare.isPresent() && (column == Keyword.KNOCK_OUT || column == Keyword.OVER_EXPRESSION)) {
            return Map.entry(
                    bare.get(),
                    LevelSet.of(column == Keyword.KNOCK_OUT ? 0 : bare.get().maxLevel()));
        } else if (sign >= 0) {
            Component component = component(part.substring(0, sign).strip(), cell, known);
            LevelSet levels = cell.with(part.substring(sign + 1)).levels(component);
            if (levels.size() != 1 && !part.substring(sign).contains("..")) {
                throw cell.error("must hold " + Names.shorten(component.name())
                        + " at just one level, or in a range such as 0..1");
            }
            return Map.entry(component, levels);
        }
        Matcher after = AFTER.matcher(part);
        Matcher before = BEFORE.matcher(part);
        boolean suffix = part.length() <= LONGEST_NAME && after.matches();
        if (bare.isPresent() || !(suffix || before.matches())) {
            throw cell.error("is no perturbation such as 'A=0, B=1', 'A KO' or 'WT'; a column 'hold' gives the levels"
                    + " that are held, and a column 'name' takes any text");
        }
        Component component = component(suffix ? after.group(1) : before.group(3), cell, known);
        return Map.entry(
                component, LevelSet.of((suffix ? after.group(2) : before.group(1)) != null ? 0 : component.maxLevel()));
    }

    private static Component component(String name, TableCell cell, Titles known) {
        return known.component(name)
                .orElseThrow(() -> cell.error("holds " + Names.shorten(name) + ", which is no component"
                        + known.suggestion(name) + " (a column 'hold' gives the levels that are held)"));
    }

    /** Two perturbations at once; a cell of the second is named if they contradict each other. */
    static @Nullable Map<String, LevelSet> both(
            @Nullable Map<String, LevelSet> one, @Nullable Map<String, LevelSet> other, TableCell cell) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        Map<String, LevelSet> all = new TreeMap<>(one);
        other.forEach((name, level) -> {
            if (!level.equals(all.getOrDefault(name, level))) {
                throw cell.error("holds " + Names.shorten(name) + " at a second level");
            }
            all.put(name, level);
        });
        return all;
    }
}
