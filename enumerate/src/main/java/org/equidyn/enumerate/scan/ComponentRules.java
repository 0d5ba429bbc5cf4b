package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.List;
import org.equidyn.enumerate.DynamicsClass;

/**
 * What is left of one open component in a {@link ClassSet}. A class of the component is one way for it to step, in all states.
 *
 * @param component its index
 * @param classes how many of its classes occur in the set; always exact
 * @param commonest some of them, the most common first
 * @param exact whether no other is more common than one of those. If not, the search was cut off; their own counts are still exact
 */
public record ComponentRules(int component, BigInteger classes, List<Choice> commonest, boolean exact) {
    /**
     * One class of the component.
     *
     * @param example a class of the set in which the component steps so
     * @param classes how many classes of the set have that
     */
    public record Choice(DynamicsClass example, BigInteger classes) {}
}
