package org.equidyn.formats.aeon;

import java.util.Set;
import org.equidyn.formats.io.Comments;

/**
 * What is written back of an {@code .aeon} file.
 *
 * @param comments its comments
 * @param unknownConstants the inputs that it leaves without a function, so that AEON has a parameter for each
 */
record AeonOrigin(Comments comments, Set<String> unknownConstants) {}
