package org.equidyn.infer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Regulation;
import org.equidyn.enumerate.scan.Property;

/** What an {@link Inference} has found. Each part is proved, or says that it is not complete. Immutable. */
public final class InferenceResult {
    /**
     * The edges of the smallest Min∘Norm graph that passes. The two numbers are equal once that is proved.
     *
     * @param edges those of the best model that was found
     * @param lower no model has fewer
     */
    public record FewestEdges(int edges, int lower) {}

    /**
     * A level that a property leaves open, but that is the same in all its witnesses, in every class that passes.
     *
     * @param property a stable state or a series
     * @param step the place of its condition, from 0
     * @param component the component's name
     * @param level the level
     */
    public record ForcedLevel(Property property, int step, String component, int level) {}

    /** Why a search ended. */
    public enum Ending {
        /** Every question is answered. */
        DONE,
        /** Its time was up, or it was told to stop. */
        STOPPED,
        /** Its clauses, or the rule of a further model, outgrew the memory. */
        OUT_OF_MEMORY
    }

    private final Inference inference;
    private final Ending ending;
    private final List<InferredModel> models;
    private final boolean hasAllModels;
    private final Optional<List<Property>> contradiction;
    private final Map<Regulation, EdgeStatus> edges;
    private final Optional<FewestEdges> fewestEdges;
    private final List<ForcedLevel> forcedLevels;
    private final boolean hasAllForcedLevels;

    InferenceResult(Inference inference, InferenceRun run, Ending ending) {
        this.inference = inference;
        this.ending = ending;
        models = run.models();
        hasAllModels = run.hasAllModels();
        contradiction = run.contradiction();
        edges = Collections.unmodifiableMap(run.edges());
        fewestEdges = run.fewestEdges();
        forcedLevels = run.forcedLevels();
        hasAllForcedLevels = run.hasAllForcedLevels();
    }

    /** What was asked. */
    public Inference inference() {
        return inference;
    }

    /** Why the search ended. */
    public Ending ending() {
        return ending;
    }

    /** Whether some model has every property; nothing if that is not known. */
    public Optional<Boolean> consistent() {
        return models.isEmpty() && contradiction.isEmpty() ? Optional.empty() : Optional.of(!models.isEmpty());
    }

    /** The models, of different classes. They are no uniform sample. */
    public List<InferredModel> models() {
        return models;
    }

    /** Whether it is proved that there is no further class or, among those with the fewest edges, no further graph. */
    public boolean hasAllModels() {
        return hasAllModels;
    }

    /**
     * Where no model exists, properties that none has together. If the search is {@link Ending#DONE}, none of them can be left out. There
     * are none if the space itself is empty.
     */
    public List<Property> contradiction() {
        return contradiction.orElse(List.of());
    }

    /** Each edge of the space's graph with its status, if that was asked for and a model was found. */
    public Map<Regulation, EdgeStatus> edges() {
        return edges;
    }

    /** The fewest edges, if they were asked for and a model was found. The first model has them. */
    public Optional<FewestEdges> fewestEdges() {
        return fewestEdges;
    }

    /** The forced levels, if they were asked for. */
    public List<ForcedLevel> forcedLevels() {
        return forcedLevels;
    }

    /** Whether it is proved that no other level is forced. Those of a series get only a short time, even in a search that is done. */
    public boolean hasAllForcedLevels() {
        return hasAllForcedLevels;
    }
}
