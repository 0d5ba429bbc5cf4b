package org.equidyn.formats.io;

import java.util.List;
import java.util.Optional;
import org.equidyn.core.Label;
import org.equidyn.core.text.Cursor;

/** The six arrows that {@code .regnet} and {@code .aeon} share. */
public final class Arrows {
    /** An arrow comes before those that it starts with. */
    private static final List<String> SYMBOLS = List.of("->?", "-|?", "-??", "->", "-|", "-?");

    private static final List<Label> LABELS = List.of(
            Label.POSITIVE_OR_NONE,
            Label.NEGATIVE_OR_NONE,
            Label.ANY,
            Label.POSITIVE,
            Label.NEGATIVE,
            Label.OBSERVABLE);

    private Arrows() {}

    /** Reads an arrow, if one comes next. */
    public static Optional<Label> read(Cursor in) {
        for (int arrow = 0; arrow < SYMBOLS.size(); arrow++) {
            if (in.accept(SYMBOLS.get(arrow))) {
                return Optional.of(LABELS.get(arrow));
            }
        }
        return Optional.empty();
    }

    /** Whether an arrow says exactly this label. */
    public static boolean has(Label label) {
        return LABELS.contains(label);
    }

    /** The narrowest arrow that allows all of a label's effects. */
    public static String around(Label label) {
        Label narrowest = Label.ANY;
        for (Label candidate : LABELS) {
            if (candidate.effects().containsAll(label.effects())
                    && candidate.effects().size() < narrowest.effects().size()) {
                narrowest = candidate;
            }
        }
        return SYMBOLS.get(LABELS.indexOf(narrowest));
    }
}
