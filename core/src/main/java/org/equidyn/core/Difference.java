package org.equidyn.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Why two models are not equivalent. Each kind's {@code toString} says it in plain words. */
public sealed interface Difference {
    /** The name of the component that differs. */
    String component();

    /**
     * Only one model has the component.
     *
     * @param component its name
     * @param inFirst whether the first model is the one that has it
     */
    record Missing(String component, boolean inFirst) implements Difference {
        @Override
        public String toString() {
            return "only the " + (inFirst ? "first" : "second") + " model has a component " + component;
        }
    }

    /**
     * The component has different levels.
     *
     * @param component its name
     * @param first its highest level in the first model
     * @param second its highest level in the second
     */
    record Levels(String component, int first, int second) implements Difference {
        @Override
        public String toString() {
            return component + " has levels 0.." + first + " in the first model and 0.." + second + " in the second";
        }
    }

    /**
     * A witness: a state in which the component takes different steps.
     *
     * @param component its name
     * @param state every component's level, in the first model's order
     * @param first the step, -1, 0 or 1, in the first model
     * @param second the step in the second
     */
    record Step(String component, Map<String, Integer> state, int first, int second) implements Difference {
        /** Copies the state, in its order. */
        public Step {
            state = Collections.unmodifiableMap(new LinkedHashMap<>(state));
        }

        @Override
        public String toString() {
            List<String> verbs = List.of("falls", "stays", "rises");
            return component + " " + verbs.get(first + 1) + " in the first model and " + verbs.get(second + 1)
                    + " in the second, in the state " + state;
        }
    }
}
