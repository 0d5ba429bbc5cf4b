package org.equidyn.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The effects that an edge may have.
 *
 * @param effects the allowed effects, in the order of {@link Effect}; none at all leaves no parametrization
 */
public record Label(Set<Effect> effects) {
    /** {@code -??}: no constraint. */
    public static final Label ANY = of(Effect.values());
    /** {@code -?}: some effect, of any sign. */
    public static final Label OBSERVABLE = of(Effect.POSITIVE, Effect.NEGATIVE, Effect.DUAL);
    /** {@code ->}: a positive effect. */
    public static final Label POSITIVE = of(Effect.POSITIVE);
    /** {@code -|}: a negative effect. */
    public static final Label NEGATIVE = of(Effect.NEGATIVE);
    /** {@code ->?}: a positive effect or none. */
    public static final Label POSITIVE_OR_NONE = of(Effect.NONE, Effect.POSITIVE);
    /** {@code -|?}: a negative effect or none. */
    public static final Label NEGATIVE_OR_NONE = of(Effect.NONE, Effect.NEGATIVE);

    /** Copies the set. */
    public Label {
        effects = Collections.unmodifiableSet(copy(effects));
    }

    /** The label that allows just these effects. */
    public static Label of(Effect... effects) {
        return new Label(copy(Arrays.asList(effects)));
    }

    private static Set<Effect> copy(Collection<Effect> effects) {
        Set<Effect> copy = EnumSet.noneOf(Effect.class);
        copy.addAll(effects);
        return copy;
    }

    /** Whether an edge with this label may have the effect. */
    public boolean allows(Effect effect) {
        return effects.contains(effect);
    }

    /** This label, also allowing the effect. */
    public Label with(Effect effect) {
        Set<Effect> more = copy(effects);
        more.add(effect);
        return new Label(more);
    }

    /** This label, forbidding the effect. */
    public Label without(Effect effect) {
        Set<Effect> fewer = copy(effects);
        fewer.remove(effect);
        return new Label(fewer);
    }

    /** The effects in braces, as in {@code {none, positive}}. */
    @Override
    public String toString() {
        return effects.stream().map(Effect::toString).collect(Collectors.joining(", ", "{", "}"));
    }
}
