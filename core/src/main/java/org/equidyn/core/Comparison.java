package org.equidyn.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The atom of a requirement: a comparison of one component's parameters with each other or with a level.
 *
 * @param left the first side
 * @param operator how the sides compare
 * @param right the second side
 */
public record Comparison(Term left, Operator operator, Term right) {
    /** A side of a comparison. */
    public sealed interface Term {}

    /**
     * A number.
     *
     * @param value the number
     */
    public record Level(int value) implements Term {}

    /**
     * The parameter of the context in which the regulators have these levels.
     *
     * @param regulators levels by name; a regulator that is left out is at 0
     */
    public record Parameter(Map<String, Integer> regulators) implements Term {
        /** Copies the map, in its order. */
        public Parameter {
            regulators = Collections.unmodifiableMap(new LinkedHashMap<>(regulators));
        }
    }

    /** A relation between two numbers. */
    public enum Operator {
        /** {@code =}. */
        EQUAL("="),
        /** {@code !=}. */
        NOT_EQUAL("!="),
        /** {@code <}. */
        LESS("<"),
        /** {@code <=}. */
        AT_MOST("<="),
        /** {@code >}. */
        GREATER(">"),
        /** {@code >=}. */
        AT_LEAST(">=");

        private final String symbol;

        Operator(String symbol) {
            this.symbol = symbol;
        }

        /** Whether {@code left OPERATOR right}. */
        public boolean holds(int left, int right) {
            return switch (this) {
                case EQUAL -> left == right;
                case NOT_EQUAL -> left != right;
                case LESS -> left < right;
                case AT_MOST -> left <= right;
                case GREATER -> left > right;
                case AT_LEAST -> left >= right;
            };
        }

        /** How the operator is written. */
        public String symbol() {
            return symbol;
        }
    }
}
