package org.equidyn.checker.bdd;

/**
 * A transition that turns one variable over.
 *
 * @param variable the variable
 * @param guard the points from which it is taken
 */
public record Flip(int variable, Bdd guard) {
    int top() {
        return Math.min(variable, guard.top());
    }
}
