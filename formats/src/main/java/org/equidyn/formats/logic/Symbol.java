package org.equidyn.formats.logic;

import java.util.List;
import org.equidyn.core.names.Names;

/**
 * An atom of an update function: a variable, or an uninterpreted function with its arguments.
 *
 * @param name the variable's or the function's
 * @param arguments the variables in parentheses, if any
 * @param applied whether there were parentheses
 */
public record Symbol(String name, List<String> arguments, boolean applied) {
    @Override
    public String toString() {
        return Names.shorten(applied ? name + "(" + String.join(", ", arguments) + ")" : name);
    }
}
