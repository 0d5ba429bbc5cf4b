package org.equidyn.core;

/**
 * The levels that a component's parameter may have in the contexts where a condition holds.
 *
 * @param levels the allowed levels
 * @param condition a condition on the regulators, constant on each context
 * @param line the line of the file that states the rule, for error messages, or 0
 */
public record Rule(LevelSet levels, Formula<LevelTest> condition, int line) {
    /** A rule that comes from no file. */
    public Rule(LevelSet levels, Formula<LevelTest> condition) {
        this(levels, condition, 0);
    }
}
