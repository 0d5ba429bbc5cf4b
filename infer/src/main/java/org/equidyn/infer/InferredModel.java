package org.equidyn.infer;

import java.util.List;
import org.equidyn.core.Model;
import org.equidyn.enumerate.scan.Witness;

/**
 * A model that has every property.
 *
 * @param model on the graph of the space; where thresholds are unknown, on one of its graphs
 * @param witnesses one for each stable state and series, with whole states, and for other properties as {@link Witness} says
 */
public record InferredModel(Model model, List<Witness> witnesses) {}
