package org.equidyn.formats.cnet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Place;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Copies;
import org.equidyn.formats.logic.Tautologies;

/** One node's rows. As in CANA, the last row that matches holds, and where none does the value is 0. */
final class TruthTable implements Place {
    private final List<Integer> regulators;
    private final Source source;
    private final int line;

    /** Each pattern with its value, in the order in which they last came. */
    private final Map<String, Boolean> rows = new LinkedHashMap<>();

    private boolean restated;

    TruthTable(List<Integer> regulators, Source source, int line) {
        this.regulators = regulators;
        this.source = source;
        this.line = line;
    }

    List<Integer> regulators() {
        return regulators;
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public int line() {
        return line;
    }

    boolean isInput() {
        return regulators.isEmpty() && rows.isEmpty();
    }

    /** Adds a row, given without its blanks. */
    void add(String row) {
        int width = regulators.size();
        if (row.length() != width + 1 || !row.matches("[-01]*[01]")) {
            throw new BadInputException("expected a row with 0, 1 or - for each of " + width
                    + " regulators, and then the value 0 or 1, but found '" + Names.shorten(row) + "'");
        }
        String pattern = row.substring(0, width);
        boolean value = row.endsWith("1");
        restated |= Boolean.valueOf(!value).equals(rows.remove(pattern));
        rows.put(pattern, value);
    }

    /** Where the value is 1, over the regulators' names. It warns of rows that overlap or are missing. */
    Formula<LevelTest> condition(String name, List<String> names, Copies copies) {
        List<LevelTest> atoms = names.stream().map(BooleanText::on).toList();
        Formula.Builder<LevelTest> last = new Formula.Builder<LevelTest>().constant(false);
        Formula.Builder<LevelTest> ones = new Formula.Builder<LevelTest>().constant(false);
        Formula.Builder<LevelTest> zeros = new Formula.Builder<LevelTest>().constant(false);
        rows.forEach((pattern, value) -> {
            Formula<LevelTest> matches = copies.of(matches(pattern, atoms));
            (value ? ones : zeros).append(matches).or();
            if (value) {
                last.append(matches).or();
            } else {
                last.append(matches).not().and();
            }
        });
        Formula<LevelTest> on = ones.build();
        Formula<LevelTest> off = zeros.build();
        boolean overlap = !Tautologies.holdsAlways(on.and(off).not());
        if (overlap || restated) {
            warn("some rows of " + Names.shorten(name) + " contradict each other; as in CANA, the last holds");
        }
        // To list only the ones is a custom, and no gap.
        if ((rows.isEmpty() || rows.containsValue(false)) && !Tautologies.holdsAlways(on.or(off))) {
            warn("some rows of " + Names.shorten(name) + " are missing; as in CANA, they are 0");
        }
        return overlap ? last.build() : on;
    }

    private static Formula<LevelTest> matches(String pattern, List<LevelTest> atoms) {
        Formula.Builder<LevelTest> all = new Formula.Builder<LevelTest>().constant(true);
        int literals = 0;
        for (int at = 0; at < pattern.length(); at++) {
            if (pattern.charAt(at) != '-') {
                literals++;
                all.atom(atoms.get(at));
            }
            if (pattern.charAt(at) == '0') {
                all.not();
            }
        }
        // Joined from the right, each literal adds one node on top of a decision diagram.
        for (; literals > 0; literals--) {
            all.and();
        }
        return all.build();
    }
}
