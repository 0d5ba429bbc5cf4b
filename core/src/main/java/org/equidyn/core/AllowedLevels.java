package org.equidyn.core;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equidyn.core.diagram.Diagram;
import org.jspecify.annotations.Nullable;

/** What a network's rules say of one component: the levels that its parameter may have in each context. */
public final class AllowedLevels {
    private final Contexts contexts;
    private final Diagram diagram;
    private final List<LevelSet> sets;
    /** Made on first use; threads that race make equal values. */
    private volatile @Nullable Parameters parameters;

    /** The diagram's values are places in {@code candidates}, which may hold repeats and sets that never occur. */
    AllowedLevels(Contexts contexts, Diagram diagram, List<LevelSet> candidates) {
        this.contexts = contexts;
        int[] occurring = diagram.values().stream().toArray();
        Map<LevelSet, Integer> places = new LinkedHashMap<>();
        int[] renumbered = new int[candidates.size()];
        boolean same = true;
        for (int value : occurring) {
            renumbered[value] = places.computeIfAbsent(candidates.get(value), set -> places.size());
            same &= renumbered[value] == value;
        }
        this.sets = List.copyOf(places.keySet());
        this.diagram = same ? diagram : diagram.map(value -> renumbered[value]);
    }

    static AllowedLevels free(Contexts contexts) {
        return new AllowedLevels(
                contexts,
                Diagram.constant(0),
                List.of(LevelSet.range(0, contexts.component().maxLevel())));
    }

    static AllowedLevels fixed(Contexts contexts, Diagram levels) {
        List<LevelSet> singletons = IntStream.rangeClosed(
                        0, contexts.component().maxLevel())
                .mapToObj(LevelSet::of)
                .toList();
        return new AllowedLevels(contexts, levels, singletons);
    }

    /** These levels on contexts that differ in labels only, or in thresholds that the levels ignore. */
    AllowedLevels over(Contexts relabelled) {
        return new AllowedLevels(relabelled, diagram, sets);
    }

    /** The component's contexts. */
    public Contexts contexts() {
        return contexts;
    }

    /** The distinct sets that occur in some context. */
    public List<LevelSet> sets() {
        return sets;
    }

    /** Whether each context has one level. This holds for an input, whose target is its own level. */
    public boolean isFixed() {
        for (LevelSet set : sets) {
            if (set.size() != 1) {
                return false;
            }
        }
        return true;
    }

    /** Whether the component is fixed, at parameters that are their own normal form. */
    public boolean isNormalized() {
        return isFixed()
                && parameters().normalize().diagram().sameFunction(parameters().diagram());
    }

    /** Whether each context has every level. */
    public boolean isFree() {
        return sets.size() == 1 && sets.get(0).size() == contexts.component().maxLevel() + 1;
    }

    /** The levels in the context that holds a state. */
    public LevelSet in(int[] state) {
        return sets.get(diagram.valueAt(state));
    }

    /**
     * The levels in context order; nothing for an input.
     *
     * @throws org.equidyn.core.error.LimitExceededException if there are too many contexts for a table
     */
    public List<LevelSet> toList() {
        if (contexts.component().input()) {
            return List.of();
        }
        return Arrays.stream(ContextDiagrams.values(contexts, diagram))
                .mapToObj(sets::get)
                .toList();
    }

    /**
     * The function from states to places in {@link #sets()}. For equidyn's own modules; not public API.
     */
    @SuppressWarnings("exports")
    public Diagram diagram() {
        return diagram;
    }

    /** The parameters of a component that is fixed. */
    Parameters parameters() {
        Parameters known = parameters;
        if (known == null) {
            known = Parameters.of(contexts, diagram.map(place -> sets.get(place).min()));
            parameters = known;
        }
        return known;
    }
}
