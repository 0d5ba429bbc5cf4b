package org.equidyn.formats.sbml;

import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.formats.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A qualitative species. Without {@code maxLevel}, its highest level is the highest that the file speaks of. */
final class Species {
    private final XmlElement element;
    private final String name;
    private final boolean declaresMaxLevel;
    private int maxLevel;
    private @Nullable Transition transition;

    Species(XmlElement element) {
        this.element = element;
        this.name = Qual.componentName(element);
        this.declaresMaxLevel = element.has("maxLevel");
        this.maxLevel = element.integer("maxLevel", Math.max(1, element.integer("initialLevel", 0)));
        if (isAlwaysZero()) {
            maxLevel = 1;
            element.warn(name + " has the highest level 0, so it is read as Boolean, with the constant target 0");
        }
        element.check(() -> new Component(name, maxLevel));
    }

    XmlElement element() {
        return element;
    }

    String name() {
        return name;
    }

    int maxLevel() {
        return maxLevel;
    }

    /** No later part of the file raises the highest level above this one. */
    int highestPossibleLevel() {
        return declaresMaxLevel ? maxLevel : LevelSet.MAX_LEVEL;
    }

    /** The transition that has this species as an output. */
    @Nullable
    Transition transition() {
        return transition;
    }

    void assign(Transition rule, XmlElement output) {
        if (transition != null && !transition.equals(rule)) {
            throw rule.error(
                    output,
                    name + " is already the output of " + transition + " on line "
                            + transition.element().line()
                            + "; several transitions for one species are not supported");
        }
        transition = rule;
    }

    /** Notes a level that the species must have. */
    void reaches(int level, XmlElement where, String what) {
        if (level < 0 || level > highestPossibleLevel()) {
            throw where.error(
                    what + " " + level + " is outside the levels 0.." + highestPossibleLevel() + " of " + name);
        }
        maxLevel = Math.max(maxLevel, level);
    }

    /** A comparison is all that shows the levels of a species that no rule sets. */
    void comparedWith(double number, LevelSet holds) {
        if (!declaresMaxLevel && !hasRule() && number <= LevelSet.MAX_LEVEL) {
            int level = (int) number;
            boolean holdsOnlyAbove = !holds.isEmpty() && holds.min() > level;
            maxLevel = Math.max(maxLevel, holdsOnlyAbove ? level + 1 : level);
        }
    }

    boolean isConstant() {
        return element.flag("constant") || element.flag("boundaryCondition");
    }

    boolean isAlwaysZero() {
        return element.integer("maxLevel", 1) == 0;
    }

    boolean isInput() {
        return !isAlwaysZero()
                && (isConstant()
                        || transition == null
                        || (!hasRule() && transition.inputs().isEmpty()));
    }

    private boolean hasRule() {
        return transition != null && transition.hasRule();
    }

    Component component() {
        return new Component(name, maxLevel, isInput());
    }
}
